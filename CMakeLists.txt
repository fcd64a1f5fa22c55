cmake_minimum_required(VERSION 3.18)
project(vk-query-checks VERSION 0.1.0 DESCRIPTION "Vulkan validation layer for query pools and descriptor pools" LANGUAGES C)

include(CheckIPOSupported)
include(GNUInstallDirs)

option(BUILD_TESTING "Build the tests, the demo and the benchmark" ON)
option(QUERY_CHECKS_WERROR "Treat warnings as errors" OFF)
set(QUERY_CHECKS_SANITIZE "" CACHE STRING "Sanitizers, as for -fsanitize=")
if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE RelWithDebInfo CACHE STRING "Build type" FORCE)
endif()

set(CMAKE_C_STANDARD 11)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
add_compile_definitions(_GNU_SOURCE _FILE_OFFSET_BITS=64 LAYER_VERSION="${PROJECT_VERSION}")
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wstrict-prototypes $<$<BOOL:${QUERY_CHECKS_WERROR}>:-Werror>)
if(QUERY_CHECKS_SANITIZE)
    add_compile_options(-fsanitize=${QUERY_CHECKS_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${QUERY_CHECKS_SANITIZE})
else()
    # The fast path is small functions in several files, which only link-time optimisation can join.
    check_ipo_supported(RESULT use_lto LANGUAGES C)
endif()

find_package(Threads REQUIRED)
find_path(VULKAN_INCLUDE_DIR vulkan/vk_layer.h HINTS $ENV{VULKAN_SDK}/include REQUIRED)
find_path(CJSON_INCLUDE_DIR cjson/cJSON.h REQUIRED)
find_library(CJSON_LIBRARY cjson REQUIRED)
include_directories(SYSTEM ${VULKAN_INCLUDE_DIR} ${CJSON_INCLUDE_DIR})
include_directories(layer generated)

# Links the layer with one implementation of memory.h, and writes its manifest, in a tree laid out as an installation.
function(add_layer target memory_source root)
    add_library(${target} MODULE ${memory_source} $<TARGET_OBJECTS:layer_objects>)
    set_target_properties(${target} PROPERTIES
        OUTPUT_NAME VkLayer_query_checks
        LIBRARY_OUTPUT_DIRECTORY ${root}/lib
        INTERPROCEDURAL_OPTIMIZATION "${use_lto}"
        LINK_DEPENDS ${PROJECT_SOURCE_DIR}/layer/exports.map)
    target_link_libraries(${target} PRIVATE ${CMAKE_DL_LIBS} Threads::Threads)
    target_link_options(${target} PRIVATE LINKER:--version-script=${PROJECT_SOURCE_DIR}/layer/exports.map LINKER:--as-needed)
    write_manifest(${root}/share/${manifest_folder} ../../../lib)
endfunction()

# The library's path is relative to the manifest, so that the whole tree can be moved.
function(write_manifest folder library_folder)
    file(READ ${PROJECT_SOURCE_DIR}/${manifest_name} text)
    string(REPLACE "\"libVkLayer" "\"${library_folder}/libVkLayer" text "${text}")
    file(WRITE ${folder}/${manifest_name} "${text}")
endfunction()

set(manifest_name VkLayer_query_checks.json)
set(manifest_folder vulkan/explicit_layer.d)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${manifest_name})

file(GLOB_RECURSE layer_sources CONFIGURE_DEPENDS layer/*.c generated/*.c)
list(FILTER layer_sources EXCLUDE REGEX "/base/memory\\.c$")
add_library(layer_objects OBJECT ${layer_sources})
set_target_properties(layer_objects PROPERTIES INTERPROCEDURAL_OPTIMIZATION "${use_lto}")
add_layer(layer layer/base/memory.c ${PROJECT_BINARY_DIR})

add_executable(vk-query-checks launcher/launcher.c)
set_target_properties(vk-query-checks PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
target_compile_definitions(vk-query-checks PRIVATE MANIFEST_FROM_LAUNCHER="../share/${manifest_folder}/${manifest_name}")

include(cmake/packaging.cmake)

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
