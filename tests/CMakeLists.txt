find_library(CMOCKA_LIBRARY cmocka REQUIRED)
find_library(VULKAN_LOADER vulkan HINTS $ENV{VULKAN_SDK}/lib REQUIRED)
find_file(LAVAPIPE_MANIFEST NAMES lvp_icd.${CMAKE_SYSTEM_PROCESSOR}.json lvp_icd.json PATHS /usr/share /usr/local/share PATH_SUFFIXES vulkan/icd.d)

include_directories(.)
add_compile_options(-Wno-unused-parameter -Wno-missing-field-initializers)

add_library(test_driver MODULE driver/device.c driver/physical_device.c)
target_link_libraries(test_driver PRIVATE Threads::Threads)
set(driver_manifest ${CMAKE_CURRENT_BINARY_DIR}/test_driver.json)
file(GENERATE OUTPUT ${driver_manifest} CONTENT
     "{\"file_format_version\": \"1.0.0\", \"ICD\": {\"library_path\": \"$<TARGET_FILE:test_driver>\", \"api_version\": \"1.3.239\"}}\n")

set(counting_root ${CMAKE_CURRENT_BINARY_DIR}/counting)
add_layer(counting_layer support/heap_memory.c ${counting_root})

add_library(support STATIC support/actions.c support/inbox.c support/objects.c support/query_commands.c support/session.c support/vk.c)
target_link_libraries(support PUBLIC ${CMAKE_DL_LIBS} Threads::Threads)
target_compile_definitions(support PUBLIC
    LAYER_ROOT="${PROJECT_BINARY_DIR}"
    COUNTING_LAYER_ROOT="${counting_root}"
    LAVAPIPE_MANIFEST="${LAVAPIPE_MANIFEST}"
    TEST_DRIVER_MANIFEST="${driver_manifest}"
    TEST_DRIVER_LIBRARY="$<TARGET_FILE:test_driver>")
add_dependencies(support layer counting_layer test_driver)

file(GLOB case_sources CONFIGURE_DEPENDS cases/*.c)
add_executable(cases ${case_sources} model/model.c model/program.c support/runner.c support/test.c ../generated/rules.c)
target_link_libraries(cases PRIVATE support ${CMOCKA_LIBRARY} ${CJSON_LIBRARY})

set(stripped_layer ${CMAKE_CURRENT_BINARY_DIR}/stripped_layer.so)
add_custom_command(OUTPUT ${stripped_layer} COMMAND ${CMAKE_STRIP} -o ${stripped_layer} $<TARGET_FILE:layer> DEPENDS layer)
add_executable(benchmark benchmark/benchmark.c benchmark/workloads.c ${stripped_layer})
target_link_libraries(benchmark PRIVATE support)
target_compile_definitions(benchmark PRIVATE STRIPPED_LAYER="${stripped_layer}")

# The counting layer finds its heap in the executable.
set_target_properties(cases benchmark PROPERTIES ENABLE_EXPORTS ON)
