# How everything in this project is compiled. None of it reaches a project that has this one as a guest.

set(CMAKE_C_STANDARD 11)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_UNITY_BUILD OFF)
set(CMAKE_INTERPROCEDURAL_OPTIMIZATION OFF) # an archive cannot count on its user to finish it
# A manifest's version is one number: 1.2.3 is 10203.
string(REGEX REPLACE "(.*)\\.(.*)\\.(.*)" "\\1 * 10000 + \\2 * 100 + \\3" implementation_version ${version})
math(EXPR implementation_version ${implementation_version})
add_compile_definitions(LAYER_VERSION="${version}" $<$<BOOL:${QUERY_CHECKS_PLAIN_C}>:QUERY_CHECKS_PLAIN_C>)

if(WIN32)
    set(platform windows)
    set(other_platform linux)
    set(system_libraries advapi32)
    add_compile_definitions(_CRT_SECURE_NO_WARNINGS _CRT_NONSTDC_NO_WARNINGS __USE_MINGW_ANSI_STDIO=1)
else()
    set(platform linux)
    set(other_platform windows)
    set(system_libraries pthread ${CMAKE_DL_LIBS})
    add_compile_definitions(_GNU_SOURCE _FILE_OFFSET_BITS=64)
    add_compile_options(-fno-plt) # binding a function at its first call takes kilobytes of stack
endif()

if(MSVC) # clang-cl too
    add_compile_options(/utf-8 $<IF:$<BOOL:${is_guest}>,/w,/W3> $<$<BOOL:${QUERY_CHECKS_WERROR}>:/WX>)
    if(CMAKE_C_COMPILER_ID STREQUAL MSVC)
        add_compile_options(/std:c11 /experimental:c11atomics)
    endif()
elseif(is_guest)
    add_compile_options(-w) # the host's choice of warnings is for its own code
else()
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wstrict-prototypes $<$<BOOL:${QUERY_CHECKS_WERROR}>:-Werror>)
endif()
if(MINGW)
    add_link_options(-static) # so that no DLL of the compiler's has to be shipped
endif()

# The checks are cheap only when optimised, and a game's debug build is where they run.
if(is_guest AND MSVC)
    foreach(flags CMAKE_C_FLAGS CMAKE_C_FLAGS_DEBUG)
        string(REGEX REPLACE "[/-](RTC[1csu]+|Od|Ob0|ZI)" "" ${flags} "${${flags}}")
    endforeach()
    set(CMAKE_MSVC_RUNTIME_CHECKS "")
    add_compile_options(/O2)
elseif(is_guest)
    add_compile_options(-O2)
endif()

if(QUERY_CHECKS_SANITIZE)
    add_compile_options(-fsanitize=${QUERY_CHECKS_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${QUERY_CHECKS_SANITIZE})
    if(QUERY_CHECKS_SANITIZE MATCHES thread) # its atexit would call into a library that has been unloaded
        add_link_options(LINKER:-z,nodelete)
    endif()
    add_compile_definitions(QUERY_CHECKS_INVARIANTS)
endif()

get_property(is_multi_config GLOBAL PROPERTY GENERATOR_IS_MULTI_CONFIG)
set(build_root ${PROJECT_BINARY_DIR})
if(is_multi_config)
    string(APPEND build_root /$<CONFIG>)
endif()

# The launcher finds the manifest, and that the library, by relative paths, which a host's settings must not change.
function(set_output_folder target kind folder)
    set_target_properties(${target} PROPERTIES ${kind}_OUTPUT_DIRECTORY ${folder})
    foreach(configuration ${CMAKE_CONFIGURATION_TYPES} ${CMAKE_BUILD_TYPE})
        string(TOUPPER ${configuration} configuration)
        set_target_properties(${target} PROPERTIES ${kind}_OUTPUT_DIRECTORY_${configuration} ${folder} ${configuration}_POSTFIX "")
    endforeach()
endfunction()
