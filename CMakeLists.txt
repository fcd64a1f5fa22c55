cmake_minimum_required(VERSION 3.18)
set(version 0.3.0)

# Inside another project this one is a guest: it leaves that project's settings, tests, installation and names alone.
if(CMAKE_SOURCE_DIR STREQUAL CMAKE_CURRENT_SOURCE_DIR)
    # Before project(), which would choose Debug for Microsoft's ABI.
    if(NOT CMAKE_BUILD_TYPE AND NOT DEFINED ENV{CMAKE_BUILD_TYPE})
        set(CMAKE_BUILD_TYPE RelWithDebInfo CACHE STRING "Build type" FORCE)
    endif()
    project(vk-query-checks VERSION ${version} DESCRIPTION "Vulkan validation layer for queries, descriptors and image layouts" LANGUAGES C)
    set(is_guest OFF)
    set(layer_target layer)
    set(launcher_target vk-query-checks)
    option(BUILD_TESTING "Build the tests, the demo and the benchmark" ON)
    set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
else()
    project(vk-query-checks LANGUAGES C) # a version here would become that of a host which has none
    set(is_guest ON)
    set(layer_target query_checks_layer)
    set(launcher_target query_checks_launcher)
endif()

option(QUERY_CHECKS_WERROR "Treat warnings as errors" OFF)
option(QUERY_CHECKS_PLAIN_C "Use no extension of the compiler's" OFF)
set(QUERY_CHECKS_SANITIZE "" CACHE STRING "Sanitizers, as for -fsanitize=")
set(QUERY_CHECKS_CJSON_SOURCE "" CACHE PATH "A folder with cJSON.c, to build the launcher with in place of an installed cJSON")

include(cmake/compiler.cmake)
include(cmake/dependencies.cmake)
include(cmake/libraries.cmake)

if(TARGET query_checks_cjson)
    file(GLOB_RECURSE launcher_sources CONFIGURE_DEPENDS launcher/*.c)
    list(FILTER launcher_sources EXCLUDE REGEX "_${other_platform}\\.c$")
    add_executable(${launcher_target} ${launcher_sources}
        layer/base/array.c layer/base/json.c layer/base/memory.c layer/base/platform_${platform}.c layer/base/text.c
        layer/base/platform_symbols_${platform}.c layer/base/source_lines.c layer/report/roles.c layer/state/objects/coverage.c)
    add_executable(QueryChecks::launcher ALIAS ${launcher_target})
    set_target_properties(${launcher_target} PROPERTIES OUTPUT_NAME vk-query-checks EXPORT_NAME launcher)
    set_output_folder(${launcher_target} RUNTIME ${build_root}/bin)
    target_include_directories(${launcher_target} PRIVATE launcher)
    target_compile_definitions(${launcher_target} PRIVATE MANIFEST_NAME="${manifest_name}")
    target_link_libraries(${launcher_target} PRIVATE query_checks_cjson ${system_libraries} "$<$<BOOL:${WIN32}>:shell32>")
    add_dependencies(${launcher_target} ${layer_target})
else()
    message(STATUS "cJSON is missing, so the launcher vk-query-checks is left out; the libraries do not need it")
endif()

if(is_guest)
    # The host builds only those that it depends on.
    get_directory_property(targets BUILDSYSTEM_TARGETS)
    set_target_properties(${targets} PROPERTIES EXCLUDE_FROM_ALL ON)
else()
    add_custom_command(OUTPUT hooks.checked DEPENDS ${check_sources} cmake/check_hooks.cmake
        COMMAND ${CMAKE_COMMAND} -P cmake/check_hooks.cmake
        COMMAND ${CMAKE_COMMAND} -E touch ${PROJECT_BINARY_DIR}/hooks.checked
        WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} COMMENT "Checking that each hook has an entry point" VERBATIM)
    target_sources(query_checks_objects PRIVATE ${PROJECT_BINARY_DIR}/hooks.checked)

    include(cmake/packaging.cmake)
    if(BUILD_TESTING)
        enable_testing()
        add_subdirectory(tests)
    endif()
endif()
