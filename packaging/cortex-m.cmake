# Works out which Cortex-M the C compiler builds for, and what Rust needs to use the same hardware.

# Sets <prefix>_target, <prefix>_cpu and <prefix>_unit from the compiler's own macros, given the flags in ARGN.
# They are empty unless it builds for a Cortex-M.
function(shortrate_find_cortex_m prefix)
  shortrate_ask_compiler(answer [[
#if !defined(__ARM_ARCH_PROFILE) || __ARM_ARCH_PROFILE != 'M' || defined(__ARM_BIG_ENDIAN)
#define ARCHITECTURE ""
#elif __ARM_ARCH == 6
#define ARCHITECTURE "thumbv6m"
#elif __ARM_ARCH == 7 && defined(__ARM_FEATURE_DSP)
#define ARCHITECTURE "thumbv7em"
#elif __ARM_ARCH == 7
#define ARCHITECTURE "thumbv7m"
#elif __ARM_ARCH_ISA_THUMB == 1
#define ARCHITECTURE "thumbv8m.base"
#else
#define ARCHITECTURE "thumbv8m.main"
#endif
#ifdef __ARM_PCS_VFP
#define ABI "eabihf"
#else
#define ABI "eabi"
#endif
#if !defined(__ARM_FP)
#define UNIT "none"
#elif __ARM_FP & 8
#define UNIT "double"
#else
#define UNIT "single"
#endif
#ifdef __ARM_FEATURE_DSP
#define DSP ""
#else
#define DSP "+nodsp"
#endif
const char answer[] = "answer:" ARCHITECTURE "," ABI "," UNIT "," DSP ";";
]] ${ARGN})
  if(NOT answer MATCHES "^(.+),(.+),(.+),(.*)$")
    foreach(name target cpu unit)
      set(${prefix}_${name} "" PARENT_SCOPE)
    endforeach()
    return()
  endif()
  set(architecture "${CMAKE_MATCH_1}")
  set(abi "${CMAKE_MATCH_2}")
  set(unit "${CMAKE_MATCH_3}")
  set(dsp "${CMAKE_MATCH_4}")
  if(unit STREQUAL "double" AND "${ARGN};" MATCHES "-mcpu=(cortex-m4|cortex-m33)[+;]")
    message(FATAL_ERROR "The C flags ask for a double-precision unit, which no ${CMAKE_MATCH_1} has.")
  endif()

  # Without a unit, the target alone says all that matters.
  set(cpu "")
  if(architecture STREQUAL "thumbv7em" AND unit STREQUAL "double")
    set(cpu cortex-m7)
  elseif(architecture STREQUAL "thumbv7em" AND unit STREQUAL "single")
    set(cpu cortex-m4)
  elseif(architecture STREQUAL "thumbv8m.main" AND NOT unit STREQUAL "none")
    set(cpu cortex-m33${dsp})
  endif()
  set(${prefix}_target "${architecture}-none-${abi}" PARENT_SCOPE)
  set(${prefix}_cpu "${cpu}" PARENT_SCOPE)
  set(${prefix}_unit "${unit}" PARENT_SCOPE)
endfunction()

# The flags for rustc. It stops unless the processor is known, and fits the target and the C flags' unit.
function(shortrate_cpu_flags result cpu target unit_in_c)
  file(STRINGS "${PROJECT_SOURCE_DIR}/packaging/processors.txt" rows REGEX "^[a-z]")
  set(known "")
  foreach(row IN LISTS rows)
    string(REGEX MATCH "^([^ ]+) +([^ ]+) +([^ ]+) +(.+)$" row "${row}")
    list(APPEND known "${CMAKE_MATCH_1}")
    if(CMAKE_MATCH_1 STREQUAL cpu)
      set(architecture "${CMAKE_MATCH_2}")
      set(unit "${CMAKE_MATCH_3}")
      set(${result} "${CMAKE_MATCH_4}" PARENT_SCOPE)
    endif()
  endforeach()
  if(NOT cpu IN_LIST known)
    list(JOIN known " " known)
    message(FATAL_ERROR "SHORTRATE_CPU=${cpu} is unknown. Choose from: ${known}")
  elseif(NOT target MATCHES "^${architecture}-none-eabi(hf)?$")
    message(FATAL_ERROR "SHORTRATE_CPU=${cpu} needs a ${architecture}-none target, not '${target}'.")
  elseif(unit STREQUAL "none" AND target MATCHES "hf$")
    message(FATAL_ERROR "SHORTRATE_CPU=${cpu} has no floating-point unit, which ${target} needs.")
  elseif(unit STREQUAL "double" AND unit_in_c STREQUAL "single")
    message(FATAL_ERROR "SHORTRATE_CPU=${cpu} has a double-precision unit, but the C flags name a single-precision one.")
  endif()
endfunction()
