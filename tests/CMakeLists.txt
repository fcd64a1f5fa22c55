find_package(Threads REQUIRED)
include_directories(.)
add_compile_options(-Wno-unused-parameter -Wno-missing-field-initializers)
if(QUERY_CHECKS_SANITIZE MATCHES thread)
    add_compile_definitions(UNDER_THREAD_SANITIZER)
endif()

# ---- Programs that link the loader, as an application does

find_library(VULKAN_LOADER vulkan HINTS $ENV{VULKAN_SDK}/lib REQUIRED)
add_executable(demo demo/demo.c)
add_executable(debug_build ../examples/debug_build.c)
add_executable(release_build ../examples/debug_build.c)
target_compile_options(debug_build PRIVATE -UNDEBUG)
target_compile_definitions(release_build PRIVATE NDEBUG)
foreach(program demo debug_build release_build)
    target_link_libraries(${program} PRIVATE ${VULKAN_LOADER})
endforeach()

# ---- The test driver, and a build of the layer whose heap counts and fails on demand

add_library(test_driver MODULE driver/device.c driver/physical_device.c)
target_link_libraries(test_driver PRIVATE Threads::Threads)
set(driver_manifest ${CMAKE_CURRENT_BINARY_DIR}/test_driver.json)
file(GENERATE OUTPUT ${driver_manifest} CONTENT
     "{\"file_format_version\": \"1.0.0\", \"ICD\": {\"library_path\": \"$<TARGET_FILE:test_driver>\", \"api_version\": \"1.3.239\"}}\n")

set(counting_root ${CMAKE_CURRENT_BINARY_DIR}/counting)
add_layer(counting_layer support/heap_memory.c ${counting_root})

find_file(LAVAPIPE_MANIFEST NAMES lvp_icd.${CMAKE_SYSTEM_PROCESSOR}.json lvp_icd.json
          PATHS /usr/share /usr/local/share PATH_SUFFIXES vulkan/icd.d)
# Chromium carries a current Khronos layer, but no manifest for it.
find_file(CURRENT_KHRONOS_LAYER libVkLayer_khronos_validation.so PATHS /usr/lib/chromium NO_DEFAULT_PATH)
set(peer_manifest ${CMAKE_CURRENT_BINARY_DIR}/peer/VkLayer_khronos_validation.json)
configure_file(support/khronos_layer.json.in ${peer_manifest} @ONLY)
add_library(support STATIC
    support/actions.c support/descriptors.c support/inbox.c support/objects.c support/query_commands.c support/session.c support/vk.c)
target_link_libraries(support PUBLIC ${CMAKE_DL_LIBS} Threads::Threads)
target_compile_definitions(support PUBLIC
    LAYER_ROOT="${PROJECT_BINARY_DIR}"
    COUNTING_LAYER_ROOT="${counting_root}"
    LAVAPIPE_MANIFEST="${LAVAPIPE_MANIFEST}"
    CURRENT_KHRONOS_LAYER="${CURRENT_KHRONOS_LAYER}"
    CURRENT_KHRONOS_MANIFEST="${peer_manifest}"
    TEST_DRIVER_MANIFEST="${driver_manifest}"
    TEST_DRIVER_LIBRARY="$<TARGET_FILE:test_driver>")
add_dependencies(support layer counting_layer test_driver)

# ---- The benchmark

set(stripped_layer ${CMAKE_CURRENT_BINARY_DIR}/stripped_layer.so)
add_custom_command(OUTPUT ${stripped_layer} COMMAND ${CMAKE_STRIP} -o ${stripped_layer} $<TARGET_FILE:layer> DEPENDS layer)
add_executable(benchmark benchmark/benchmark.c benchmark/engine.c benchmark/threads.c benchmark/workloads.c ${stripped_layer})
target_link_libraries(benchmark PRIVATE support)
target_compile_definitions(benchmark PRIVATE STRIPPED_LAYER="${stripped_layer}")
set_target_properties(benchmark PROPERTIES ENABLE_EXPORTS ON) # the counting layer finds its heap in the executable

# ---- The cases

find_library(CMOCKA_LIBRARY cmocka)
if(NOT CMOCKA_LIBRARY)
    message(STATUS "cmocka is missing, so the tests are left out; scripts/test installs it")
    return()
endif()

file(GLOB case_sources CONFIGURE_DEPENDS cases/*.c)
add_executable(cases ${case_sources} model/model.c model/program.c support/load.c support/runner.c support/test.c ../generated/rules.c)
target_link_libraries(cases PRIVATE support ${CMOCKA_LIBRARY} query_checks_cjson)
set_target_properties(cases PROPERTIES ENABLE_EXPORTS ON)

if(QUERY_CHECKS_SANITIZE OR CMAKE_CROSSCOMPILING_EMULATOR)
    target_compile_definitions(cases PRIVATE LONG_FORM_PROGRAMS=50000)
else()
    target_compile_definitions(cases PRIVATE LONG_FORM_PROGRAMS=1000000)
endif()

# Lavapipe is built for the machine's own word size, and without ThreadSanitizer's view of its threads.
option(QUERY_CHECKS_LAVAPIPE "Run the cases on lavapipe too" ON)
foreach(source ${case_sources})
    get_filename_component(suite ${source} NAME_WE)
    add_test(NAME ${suite} COMMAND cases ${suite})
    file(STRINGS ${source} on_lavapipe REGEX "^TEST.*LAVAPIPE")
    if(on_lavapipe AND QUERY_CHECKS_LAVAPIPE)
        add_test(NAME ${suite}_on_lavapipe COMMAND cases --lavapipe ${suite})
        # Lavapipe leaks the names of descriptor sets. The layer's own leaks show on the test driver.
        set_tests_properties(${suite}_on_lavapipe PROPERTIES ENVIRONMENT ASAN_OPTIONS=detect_leaks=0)
    endif()
endforeach()
set_tests_properties(limits PROPERTIES TIMEOUT 300)

if(QUERY_CHECKS_SANITIZE MATCHES address AND CMAKE_C_COMPILER_ID MATCHES Clang)
    file(GLOB parser_sources ../layer/base/*.c ../layer/report/settings*.c ../generated/rules.c)
    add_executable(settings_fuzzer fuzz/settings_fuzzer.c ${parser_sources})
    target_compile_options(settings_fuzzer PRIVATE -fsanitize=fuzzer)
    target_link_libraries(settings_fuzzer PRIVATE -fsanitize=fuzzer ${CMAKE_DL_LIBS})
    add_test(NAME fuzz_settings COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/fuzz/run $<TARGET_FILE:settings_fuzzer>)
endif()

if(QUERY_CHECKS_SANITIZE OR NOT QUERY_CHECKS_LAVAPIPE)
    return()
endif()

# ---- What needs the library as it is shipped

add_test(NAME every_rule_is_triggered COMMAND cases)
set_tests_properties(every_rule_is_triggered PROPERTIES ENVIRONMENT QUERY_CHECKS_LONG_TESTS=)

find_library(KHRONOS_UTILS libVkLayer_utils.a)
if(KHRONOS_UTILS)
    add_executable(khronos_setting tools/khronos_setting.c)
    target_link_libraries(khronos_setting PRIVATE ${KHRONOS_UTILS} stdc++ m)
endif()

file(GLOB tool_tests CONFIGURE_DEPENDS tools/test_*.py)
foreach(script ${tool_tests})
    get_filename_component(module ${script} NAME_WE)
    string(REPLACE test_ "" name ${module})
    add_test(NAME ${name} COMMAND python3 -B -m unittest -v ${module} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/tools)
    set_tests_properties(${name} PROPERTIES
        ENVIRONMENT "QUERY_CHECKS_BUILD=${PROJECT_BINARY_DIR};QUERY_CHECKS_LAVAPIPE=${LAVAPIPE_MANIFEST}")
endforeach()
set_tests_properties(mutations PROPERTIES LABELS long)
