file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" src/*.cpp)

# Each folder compiles as one unit, which spares most of the time that Boost's templates take.
foreach(source IN LISTS sources)
  get_filename_component(folder "${source}" DIRECTORY)
  string(MAKE_C_IDENTIFIER "${folder}" group)
  set_source_files_properties("${source}" PROPERTIES UNITY_GROUP "${group}")
endforeach()

# Compiled for speed: every file in a folder named loops/, and those whose paths start as listed.
# In WebAssembly the rest is compiled for size.
set(hot_paths
  base/json/
  base/number/number
  engine/analysis
  engine/automaton/
  engine/fold/moments
  engine/fold/relative
  model/cell
  model/chain_circuit
  model/chances
  model/families/family
  model/logic/
  model/model.cpp
  model/validate
  open/parse_design
  model/evaluate/evaluator
  simulate/exhaustive
  simulate/monte_carlo
  steps/matrix_view
  steps/med_cal)
list(JOIN hot_paths "|" hot_pattern)
set(hot_pattern "/loops/|^src/(${hot_pattern})")
set(hot_sources ${sources})
list(FILTER hot_sources INCLUDE REGEX "${hot_pattern}")
list(FILTER sources EXCLUDE REGEX "${hot_pattern}")
add_library(medcal_hot_loops OBJECT ${hot_sources})
add_library(medcal_core STATIC ${sources} $<TARGET_OBJECTS:medcal_hot_loops>)
add_library(medcal::core ALIAS medcal_core)
set_target_properties(medcal_core PROPERTIES EXPORT_NAME core OUTPUT_NAME medcal)
target_compile_definitions(medcal_core PRIVATE "MEDCAL_VERSION=\"${PROJECT_VERSION}\"")

foreach(target medcal_core medcal_hot_loops)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target}
    PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>"
    PRIVATE src)
  target_link_libraries(${target}
    PUBLIC Boost::headers
    PRIVATE "$<BUILD_INTERFACE:nlohmann_json::nlohmann_json>")
  if(NOT EMSCRIPTEN)
    set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  endif()
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # In position-independent code GCC otherwise inlines no function that another could replace.
    target_compile_options(${target} PRIVATE -fno-semantic-interposition)
  endif()
  if(MSVC)
    target_compile_options(${target} PRIVATE /utf-8)
  endif()
  if(MEDCAL_FUZZ)
    target_compile_options(${target} PRIVATE -fsanitize=fuzzer-no-link)
  endif()
endforeach()

if(EMSCRIPTEN)
  # Every page that embeds the calculator downloads this code, so only the hot loops may be large.
  # Emscripten turns inlining off for -Oz, but a call to a one-line function is longer than its body.
  target_compile_options(medcal_core PRIVATE -Oz -finline-functions)
  foreach(target medcal_core medcal_hot_loops)
    target_compile_definitions(${target} PRIVATE BOOST_FORCEINLINE=inline)
    # 128-bit products are emulated here, so Boost is faster with 32-bit limbs.
    target_compile_options(${target} PUBLIC -U__SIZEOF_INT128__)
  endforeach()
endif()
