# Gives shortrate::shortrate to add_subdirectory and FetchContent. It needs cargo on the PATH.
cmake_minimum_required(VERSION 3.16)
file(STRINGS "${CMAKE_CURRENT_LIST_DIR}/Cargo.toml" version REGEX "^version = ")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version}")
project(shortrate VERSION ${version} LANGUAGES C)

find_program(SHORTRATE_CARGO cargo HINTS "$ENV{HOME}/.cargo/bin" "$ENV{USERPROFILE}/.cargo/bin")
if(NOT SHORTRATE_CARGO)
  message(FATAL_ERROR "shortrate needs cargo: install Rust")
endif()
set(SHORTRATE_TARGET "" CACHE STRING "Rust's name for the target, where it cannot be worked out")

include("${CMAKE_CURRENT_LIST_DIR}/packaging/rust-target.cmake")
separate_arguments(flags NATIVE_COMMAND "${CMAKE_C_FLAGS}")
get_directory_property(inherited_flags COMPILE_OPTIONS)
shortrate_machine_flags(machine_flags ${flags} ${inherited_flags})
set(target "${SHORTRATE_TARGET}")
if(NOT target)
  shortrate_rust_target(target "${SHORTRATE_CARGO}" ${machine_flags})
endif()
if(target)
  message(STATUS "shortrate builds for ${target}")
else()
  message(STATUS "shortrate builds for cargo's host")
endif()

if(WIN32 OR APPLE)
  set(has_elf_tools OFF)
else()
  set(has_elf_tools ON)
endif()
option(SHORTRATE_PRELINK "Hide every symbol but sr_* (needs ELF binutils)" ${has_elf_tools})

if(SHORTRATE_PRELINK)
  set(library "${PROJECT_BINARY_DIR}/libshortrate.a")
  if(CMAKE_C_COMPILER_TARGET AND CMAKE_C_COMPILE_OPTIONS_TARGET)
    list(APPEND machine_flags "${CMAKE_C_COMPILE_OPTIONS_TARGET}${CMAKE_C_COMPILER_TARGET}")
  endif()
  list(JOIN machine_flags " " machine_flags)
  set(command "${CMAKE_COMMAND}" -E env "CARGO=${SHORTRATE_CARGO}" "TARGET=${target}" STATIC_ONLY=1
    "CC=${CMAKE_C_COMPILER} ${machine_flags}" "AR=${CMAKE_AR}" "OBJCOPY=${CMAKE_OBJCOPY}"
    sh tools/build-library.sh "${PROJECT_BINARY_DIR}")
else()
  set(command "${SHORTRATE_CARGO}" rustc --locked --lib --profile c-library --features c-library
    --crate-type staticlib --target-dir "${PROJECT_BINARY_DIR}/cargo")
  set(library "${PROJECT_BINARY_DIR}/cargo")
  if(target)
    list(APPEND command --target "${target}")
    string(APPEND library "/${target}")
  endif()
  # Rust names the archive by its own target, whatever CMake's custom is.
  if(WIN32 AND NOT MINGW)
    string(APPEND library "/c-library/shortrate.lib")
  else()
    string(APPEND library "/c-library/libshortrate.a")
  endif()
endif()

add_custom_target(shortrate_build ALL COMMAND ${command} BYPRODUCTS "${library}"
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}" VERBATIM)
add_library(shortrate::shortrate STATIC IMPORTED GLOBAL)
set_target_properties(shortrate::shortrate PROPERTIES
  IMPORTED_LOCATION "${library}" INTERFACE_INCLUDE_DIRECTORIES "${PROJECT_SOURCE_DIR}/include")
add_dependencies(shortrate::shortrate shortrate_build)
