file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_library(medcal_core STATIC ${sources})
add_library(medcal::core ALIAS medcal_core)
set_target_properties(medcal_core PROPERTIES EXPORT_NAME core OUTPUT_NAME medcal)
if(NOT EMSCRIPTEN)
  set_target_properties(medcal_core PROPERTIES POSITION_INDEPENDENT_CODE ON)
endif()

target_compile_features(medcal_core PUBLIC cxx_std_20)
target_include_directories(medcal_core
  PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>"
  PRIVATE src)
target_link_libraries(medcal_core
  PUBLIC Boost::headers
  PRIVATE "$<BUILD_INTERFACE:nlohmann_json::nlohmann_json>")
set_source_files_properties(src/commands/commands.cpp PROPERTIES
  COMPILE_DEFINITIONS "MEDCAL_VERSION=\"${PROJECT_VERSION}\"")
if(MSVC)
  target_compile_options(medcal_core PRIVATE /utf-8)
endif()

if(MEDCAL_FUZZ)
  target_compile_options(medcal_core PRIVATE -fsanitize=fuzzer-no-link)
endif()

if(EMSCRIPTEN)
  # Every page that embeds the calculator downloads this code, so only the hot loops may be large.
  set(cold_sources ${sources})
  list(FILTER cold_sources EXCLUDE REGEX
    "/src/(bdd/|json/|automaton/(chain|circuit)_|fold/(moments|relative)|circuit/logic|simulate/(evaluator|exhaustive|monte_carlo)|steps/(med_cal|matrix_view|trace))")
  set_source_files_properties(${cold_sources} PROPERTIES COMPILE_OPTIONS -Os)
endif()
