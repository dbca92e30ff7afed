# Works out Rust's name for what the C compiler builds, which need not be what cargo builds by default.

# The flags in ARGN that choose a machine, as a list. The rest (sanitizers, -static, a linker) are for the
# consumer's own program.
function(shortrate_machine_flags result)
  set(kept "")
  set(takes_value OFF)
  foreach(flag IN LISTS ARGN)
    if(takes_value OR flag MATCHES "^(-m.|-E[BL]$|-B.|--target=|--sysroot=|--gcc-toolchain=)")
      list(APPEND kept "${flag}")
      set(takes_value OFF)
    endif()
    if(flag MATCHES "^(-target|--sysroot|-mllvm)$")
      set(takes_value ON)
    endif()
    if(flag MATCHES "^(-target|--sysroot)$")
      list(APPEND kept "${flag}")
    endif()
  endforeach()
  set(${result} "${kept}" PARENT_SCOPE)
endfunction()

# Compiles the code with the flags in ARGN, and gives the text between its "answer:" and ";", or nothing.
function(shortrate_ask_compiler result code)
  set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
  set(source "${CMAKE_CURRENT_BINARY_DIR}/processor.c")
  file(WRITE "${source}" "${code}")
  # Under link-time optimisation the text would not stand in the object file.
  if(CMAKE_C_FLAGS MATCHES "-flto")
    list(APPEND ARGN -fno-lto)
  endif()
  try_compile(compiled "${CMAKE_CURRENT_BINARY_DIR}/processor" "${source}"
    COMPILE_DEFINITIONS ${ARGN} COPY_FILE "${source}.bin")
  set(found "")
  if(compiled)
    file(STRINGS "${source}.bin" found REGEX "answer:[a-z0-9_.,+]*;")
  endif()
  string(REGEX MATCH "answer:([a-z0-9_.,+]+)" found "${found}")
  set(${result} "${CMAKE_MATCH_1}" PARENT_SCOPE)
endfunction()

# Rust's name for the processor that the compiler builds for with the flags in ARGN, or nothing.
function(shortrate_processor result)
  shortrate_ask_compiler(processor [[
#if defined(__aarch64__) || defined(_M_ARM64)
const char answer[] = "answer:aarch64;";
#elif (defined(__x86_64__) && !defined(__ILP32__)) || (defined(_M_X64) && !defined(_M_ARM64EC))
const char answer[] = "answer:x86_64;";
#elif defined(__i386__) || defined(_M_IX86)
const char answer[] = "answer:i686;";
#else
const char answer[] = "answer:;";
#endif
]] ${ARGN})
  set(${result} "${processor}" PARENT_SCOPE)
endfunction()

# The target, or nothing if it is cargo's own. It stops if it cannot tell.
function(shortrate_rust_target result cargo)
  set(advice "Set SHORTRATE_TARGET to Rust's name for the target.")
  list(LENGTH CMAKE_OSX_ARCHITECTURES architectures)
  if(APPLE AND architectures GREATER 1)
    message(FATAL_ERROR "shortrate builds for one architecture at a time. Build each, and join them with lipo.")
  endif()
  execute_process(COMMAND "${cargo}" -vV OUTPUT_VARIABLE about WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
  if(NOT about MATCHES "host: (([^-\n]+)-([^\r\n]+))")
    message(FATAL_ERROR "`${cargo} -vV` names no host. ${advice}")
  endif()
  set(host "${CMAKE_MATCH_1}")
  set(host_processor "${CMAKE_MATCH_2}")
  set(system "${CMAKE_MATCH_3}")
  shortrate_processor(processor ${ARGN})

  if(CMAKE_SYSTEM_NAME STREQUAL "Windows" AND MINGW)
    set(system pc-windows-gnu)
  elseif(CMAKE_SYSTEM_NAME STREQUAL "Windows")
    set(system pc-windows-msvc)
  elseif(CMAKE_SYSTEM_NAME STREQUAL "Darwin")
    set(system apple-darwin)
  elseif(CMAKE_CROSSCOMPILING)
    message(FATAL_ERROR "${advice}")
  elseif(NOT processor AND NOT host_processor MATCHES "^(x86_64|i686|aarch64)$")
    # A processor that the probe does not know, with no sign that it is not cargo's.
    set(processor "${host_processor}")
  endif()
  if(NOT processor)
    message(FATAL_ERROR "The C compiler does not build for cargo's ${host}. ${advice}")
  endif()
  if(host STREQUAL "${processor}-${system}")
    set(${result} "" PARENT_SCOPE)
  else()
    set(${result} "${processor}-${system}" PARENT_SCOPE)
  endif()
endfunction()
