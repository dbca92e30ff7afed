# Gives shortrate::shortrate to add_subdirectory and FetchContent. It needs cargo on the PATH.
cmake_minimum_required(VERSION 3.16)
file(STRINGS "${CMAKE_CURRENT_LIST_DIR}/Cargo.toml" version REGEX "^version = ")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version}")
project(shortrate VERSION ${version} LANGUAGES C)

find_program(SHORTRATE_CARGO cargo HINTS "$ENV{HOME}/.cargo/bin" "$ENV{USERPROFILE}/.cargo/bin")
if(NOT SHORTRATE_CARGO)
  message(FATAL_ERROR "shortrate needs cargo: install Rust")
endif()
set(SHORTRATE_TARGET "" CACHE STRING "Rust's name for the target, when cross-compiling")
if(CMAKE_CROSSCOMPILING AND NOT SHORTRATE_TARGET)
  message(FATAL_ERROR "Set SHORTRATE_TARGET to Rust's name for the target")
endif()
if(WIN32 OR APPLE)
  set(has_elf_tools OFF)
else()
  set(has_elf_tools ON)
endif()
option(SHORTRATE_PRELINK "Hide every symbol but sr_* (needs ELF binutils)" ${has_elf_tools})

if(SHORTRATE_PRELINK)
  set(library "${PROJECT_BINARY_DIR}/libshortrate.a")
  set(command "${CMAKE_COMMAND}" -E env "CARGO=${SHORTRATE_CARGO}" "TARGET=${SHORTRATE_TARGET}"
    "CC=${CMAKE_C_COMPILER} ${CMAKE_C_FLAGS}" "AR=${CMAKE_AR}" "OBJCOPY=${CMAKE_OBJCOPY}"
    sh tools/build-library.sh "${PROJECT_BINARY_DIR}")
else()
  set(command "${SHORTRATE_CARGO}" rustc --locked --lib --profile c-library --features c-library
    --crate-type staticlib --target-dir "${PROJECT_BINARY_DIR}/cargo")
  set(library "${PROJECT_BINARY_DIR}/cargo")
  if(SHORTRATE_TARGET)
    list(APPEND command --target "${SHORTRATE_TARGET}")
    string(APPEND library "/${SHORTRATE_TARGET}")
  endif()
  string(APPEND library "/c-library/${CMAKE_STATIC_LIBRARY_PREFIX}shortrate${CMAKE_STATIC_LIBRARY_SUFFIX}")
endif()

add_custom_target(shortrate_build ALL COMMAND ${command} BYPRODUCTS "${library}"
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}" VERBATIM)
add_library(shortrate::shortrate STATIC IMPORTED GLOBAL)
set_target_properties(shortrate::shortrate PROPERTIES
  IMPORTED_LOCATION "${library}" INTERFACE_INCLUDE_DIRECTORIES "${PROJECT_SOURCE_DIR}/include")
add_dependencies(shortrate::shortrate shortrate_build)
