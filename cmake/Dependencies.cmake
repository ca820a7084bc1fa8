# Boost.Multiprecision and nlohmann/json, both of which are headers only.
if(EMSCRIPTEN)
  # The system's include folder also holds the host's C library, so only these two are linked in.
  find_path(MEDCAL_BOOST_DIR boost/multiprecision/cpp_int.hpp
    PATHS /usr/include /usr/local/include /opt/homebrew/include NO_CMAKE_FIND_ROOT_PATH REQUIRED)
  find_path(MEDCAL_JSON_DIR nlohmann/json.hpp
    PATHS /usr/include /usr/local/include /opt/homebrew/include NO_CMAKE_FIND_ROOT_PATH REQUIRED)
  set(medcal_headers "${PROJECT_BINARY_DIR}/headers")
  file(MAKE_DIRECTORY "${medcal_headers}")
  file(CREATE_LINK "${MEDCAL_BOOST_DIR}/boost" "${medcal_headers}/boost" SYMBOLIC)
  file(CREATE_LINK "${MEDCAL_JSON_DIR}/nlohmann" "${medcal_headers}/nlohmann" SYMBOLIC)
  foreach(target Boost::headers nlohmann_json::nlohmann_json)
    if(NOT TARGET ${target})
      add_library(${target} INTERFACE IMPORTED)
      target_include_directories(${target} INTERFACE "${medcal_headers}")
    endif()
  endforeach()
else()
  find_package(Boost 1.74 CONFIG REQUIRED)
  find_package(nlohmann_json 3.10 CONFIG REQUIRED)
endif()
