# Settings for building medcal itself. A project that includes medcal keeps its own.
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)

if(NOT MSVC)
  add_compile_options(-Wall -Wextra)
endif()

if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # GCC 12 gives these falsely, inside the standard library and Boost.
  add_compile_options(-Wno-restrict -Wno-array-bounds -Wno-stringop-overflow -Wno-stringop-overread
    -Wno-maybe-uninitialized -Wno-free-nonheap-object)
endif()

if(MEDCAL_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

if(EMSCRIPTEN)
  add_compile_options(-fwasm-exceptions -msimd128 -msign-ext -mnontrapping-fptoint)
  add_link_options(-fwasm-exceptions -sALLOW_MEMORY_GROWTH)
  # The decision diagram recurses once for each variable. The setting was renamed in 3.1.27.
  if(EMSCRIPTEN_VERSION VERSION_LESS 3.1.27)
    add_link_options(-sTOTAL_STACK=2097152)
  else()
    add_link_options(-sSTACK_SIZE=2097152)
  endif()
endif()
