cmake_minimum_required(VERSION 3.21)
project(consumer LANGUAGES CXX)

if(DEFINED MEDCAL_REPOSITORY)
  include(FetchContent)
  FetchContent_Declare(medcal GIT_REPOSITORY "${MEDCAL_REPOSITORY}" GIT_TAG main)
  FetchContent_MakeAvailable(medcal)
else()
  find_package(medcal 0.1 REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE medcal::core)
