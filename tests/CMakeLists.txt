# The cases need POSIX threads and gcc's extensions, so those of a MinGW build try what Microsoft's ABI has built.
if(MSVC)
    set(QUERY_CHECKS_MINGW_BUILD "" CACHE PATH "A build of the tests with MinGW-w64")
    if(QUERY_CHECKS_MINGW_BUILD)
        add_executable(game_linked_in programs/game.c)
        target_compile_definitions(game_linked_in PRIVATE LINKED_IN)
        target_compile_options(game_linked_in PRIVATE /Od)
        target_link_libraries(game_linked_in PRIVATE QueryChecks::embedded)
        add_test(NAME layer COMMAND wine ${QUERY_CHECKS_MINGW_BUILD}/tests/cases.exe --layer-root=${PROJECT_BINARY_DIR})
        add_test(NAME clang_cl COMMAND python3 -B -m unittest -v test_clang_cl WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/tools)
        set_tests_properties(clang_cl PROPERTIES ENVIRONMENT
            "QUERY_CHECKS_BUILD=${PROJECT_BINARY_DIR};QUERY_CHECKS_MINGW_BUILD=${QUERY_CHECKS_MINGW_BUILD};QUERY_CHECKS_LAVAPIPE=")
    endif()
    return()
endif()

find_package(Threads REQUIRED)
include_directories(.)
add_compile_options(-Wno-unused-parameter -Wno-missing-field-initializers)
string(COMPARE NOTEQUAL "${QUERY_CHECKS_SANITIZE}" "" is_sanitized)
add_compile_definitions(UNDER_A_SANITIZER=${is_sanitized})
if(QUERY_CHECKS_SANITIZE MATCHES thread)
    add_compile_definitions(UNDER_THREAD_SANITIZER)
endif()

# ---- Shaders. Each becomes a header: shaders/lit.frag gives "shaders/lit_frag.h", with the words in lit_frag.

find_program(GLSLANG NAMES glslangValidator glslang NO_CMAKE_FIND_ROOT_PATH)
find_program(SPIRV_AS spirv-as NO_CMAKE_FIND_ROOT_PATH)
find_program(SPIRV_OPT spirv-opt NO_CMAKE_FIND_ROOT_PATH)
if(NOT GLSLANG OR NOT SPIRV_AS OR NOT SPIRV_OPT)
    message(STATUS "glslang or SPIRV-Tools is missing, so the tests are left out; scripts/test installs them")
    return()
endif()
set(QUERY_CHECKS_SHADER_BUILD "" CACHE PATH "Another build of the tests, whose shaders are taken")
if(QUERY_CHECKS_SHADER_BUILD)
    include_directories(SYSTEM ${QUERY_CHECKS_SHADER_BUILD}/tests)
    set(shader_folder ${QUERY_CHECKS_SHADER_BUILD}/tests/shaders)
else()
    set(shader_folder ${CMAKE_CURRENT_BINARY_DIR}/shaders)
    include_directories(SYSTEM ${CMAKE_CURRENT_BINARY_DIR})
    file(GLOB shader_sources CONFIGURE_DEPENDS shaders/*.*)
    file(MAKE_DIRECTORY ${shader_folder})
endif()
# The further arguments are a command that makes SPIR-V of the input.
macro(add_shader_header name input)
    add_custom_command(OUTPUT ${shader_folder}/${name}.h ${shader_folder}/${name}.spv DEPENDS ${input} embed_module.cmake
        WORKING_DIRECTORY ${shader_folder}
        COMMAND ${ARGN} ${input} -o ${name}.spv
        COMMAND ${CMAKE_COMMAND} -DNAME=${name} -DMODULE=${name}.spv -DHEADER=${name}.h -P ${CMAKE_CURRENT_SOURCE_DIR}/embed_module.cmake)
    list(APPEND shader_headers ${shader_folder}/${name}.h)
endmacro()
foreach(source ${shader_sources})
    get_filename_component(name ${source} NAME)
    string(REPLACE . _ name ${name})
    if(name MATCHES _spvasm$)
        add_shader_header(${name} ${source} ${SPIRV_AS} --target-env vulkan1.2)
    else()
        add_shader_header(${name} ${source} ${GLSLANG} --quiet --target-env vulkan1.2)
    endif()
    if(name MATCHES ^reader_) # these also give NAME_fast and NAME_small
        add_shader_header(${name}_fast ${shader_folder}/${name}.spv ${SPIRV_OPT} -O)
        add_shader_header(${name}_small ${shader_folder}/${name}.spv ${SPIRV_OPT} -Os --eliminate-dead-members)
    endif()
endforeach()
add_custom_target(shaders DEPENDS ${shader_headers})

# ---- Programs that use Vulkan as an application does

if(NOT WIN32)
    find_library(VULKAN_LOADER vulkan HINTS $ENV{VULKAN_SDK}/lib REQUIRED)
    add_executable(demo demo/demo.c)
    add_dependencies(demo shaders)
    add_executable(debug_build ../examples/debug_build.c)
    add_executable(release_build ../examples/debug_build.c)
    target_compile_options(debug_build PRIVATE -UNDEBUG)
    target_compile_definitions(release_build PRIVATE NDEBUG)
    foreach(program demo debug_build release_build)
        target_link_libraries(${program} PRIVATE ${VULKAN_LOADER})
    endforeach()
endif()

add_executable(game programs/game.c)
add_executable(game_linked_in programs/game.c)
target_compile_definitions(game_linked_in PRIVATE LINKED_IN)
target_link_libraries(game_linked_in PRIVATE QueryChecks::embedded)
foreach(program game game_linked_in)
    target_compile_options(${program} PRIVATE -O0 -gdwarf-4) # Wine's DbgHelp reads no later version
    target_link_libraries(${program} PRIVATE ${CMAKE_DL_LIBS})
endforeach()

# ---- The test driver, and a build of the layer whose heap counts and fails on demand

add_library(posix STATIC support/posix_${platform}.c)
target_link_libraries(posix PUBLIC ${CMAKE_DL_LIBS})

add_library(test_driver MODULE driver/device.c driver/physical_device.c)
target_link_libraries(test_driver PRIVATE Threads::Threads)
set(driver_manifest ${CMAKE_CURRENT_BINARY_DIR}/test_driver.json)
file(GENERATE OUTPUT ${driver_manifest} CONTENT
     "{\"file_format_version\": \"1.0.0\", \"ICD\": {\"library_path\": \"$<TARGET_FILE:test_driver>\", \"api_version\": \"1.3.239\"}}\n")
target_compile_definitions(posix PUBLIC TEST_DRIVER_LIBRARY="$<TARGET_FILE:test_driver>")

set(counting_root ${CMAKE_CURRENT_BINARY_DIR}/counting)
write_prefixed_unit(heap_memory ${CMAKE_CURRENT_SOURCE_DIR}/support/heap_memory.c)
add_layer(counting_layer ${heap_memory_unit} ${counting_root})

if(WIN32)
    target_link_libraries(counting_layer PRIVATE posix)
    add_library(stand_in_loader MODULE driver/stand_in_loader_windows.c)
    target_link_libraries(stand_in_loader PRIVATE posix)
    set_target_properties(stand_in_loader PROPERTIES PREFIX "" OUTPUT_NAME vulkan-1 LIBRARY_OUTPUT_DIRECTORY stand_in)
    set(test_driver_loader $<TARGET_FILE:stand_in_loader>)
else()
    set(test_driver_loader libvulkan.so.1)
endif()

find_file(LAVAPIPE_MANIFEST NAMES lvp_icd.${CMAKE_HOST_SYSTEM_PROCESSOR}.json lvp_icd.json
          PATHS /usr/share /usr/local/share PATH_SUFFIXES vulkan/icd.d NO_CMAKE_FIND_ROOT_PATH)
# Chromium carries a current Khronos layer, but no manifest for it.
find_file(CURRENT_KHRONOS_LAYER libVkLayer_khronos_validation.so PATHS /usr/lib/chromium NO_DEFAULT_PATH)
set(peer_manifest ${CMAKE_CURRENT_BINARY_DIR}/peer/VkLayer_khronos_validation.json)
configure_file(support/khronos_layer.json.in ${peer_manifest} @ONLY)
file(GLOB support_sources CONFIGURE_DEPENDS support/*.c)
list(FILTER support_sources EXCLUDE REGEX "/support/(heap_memory|load|posix_.*|runner|test)\\.c$")
add_library(support STATIC ${support_sources})
target_link_libraries(support PUBLIC posix Threads::Threads)
target_compile_definitions(support PUBLIC
    LAYER_ROOT="${PROJECT_BINARY_DIR}"
    COUNTING_LAYER_ROOT="${counting_root}"
    LAVAPIPE_MANIFEST="${LAVAPIPE_MANIFEST}"
    CURRENT_KHRONOS_LAYER="${CURRENT_KHRONOS_LAYER}"
    CURRENT_KHRONOS_MANIFEST="${peer_manifest}"
    TEST_DRIVER_MANIFEST="${driver_manifest}"
    TEST_DRIVER_LOADER="${test_driver_loader}")
add_dependencies(support shaders layer counting_layer test_driver)
if(WIN32)
    add_dependencies(support stand_in_loader)
endif()

# ---- The benchmark

option(QUERY_CHECKS_BENCHMARK "Build the benchmark" ON)
if(QUERY_CHECKS_BENCHMARK AND NOT WIN32)
    set(stripped_layer ${CMAKE_CURRENT_BINARY_DIR}/stripped_layer.so)
    add_custom_command(OUTPUT ${stripped_layer} COMMAND ${CMAKE_STRIP} -o ${stripped_layer} $<TARGET_FILE:layer> DEPENDS layer)
    file(GLOB benchmark_sources CONFIGURE_DEPENDS benchmark/*.c)
    add_executable(benchmark ${benchmark_sources} ${stripped_layer})
    target_link_libraries(benchmark PRIVATE support QueryChecks::embedded)
    if(TARGET QueryChecks::launcher)
        add_dependencies(benchmark ${launcher_target})
    endif()
    target_compile_definitions(benchmark PRIVATE STRIPPED_LAYER="${stripped_layer}")
    set_target_properties(benchmark PROPERTIES ENABLE_EXPORTS ON) # the counting layer finds its heap in the executable
endif()

# ---- The cases

set(QUERY_CHECKS_CMOCKA_SOURCE "" CACHE PATH "cmocka's source, to build the tests with in place of an installed cmocka")
if(QUERY_CHECKS_CMOCKA_SOURCE)
    add_library(cmocka STATIC ${QUERY_CHECKS_CMOCKA_SOURCE}/src/cmocka.c)
    target_include_directories(cmocka SYSTEM PUBLIC ${QUERY_CHECKS_CMOCKA_SOURCE}/include)
    target_compile_definitions(cmocka PRIVATE HAVE_SIGNAL_H HAVE_INTTYPES_H HAVE_MALLOC_H HAVE_STRUCT_TIMESPEC)
    target_compile_options(cmocka PRIVATE -w)
    set(CMOCKA_LIBRARY cmocka)
else()
    find_library(CMOCKA_LIBRARY cmocka)
endif()
if(NOT CMOCKA_LIBRARY OR NOT TARGET query_checks_cjson)
    message(STATUS "cmocka or cJSON is missing, so the tests are left out; scripts/test installs them")
    return()
endif()

# The linked-in checks get the counting heap, which takes the place of the archive's own.
file(GLOB case_sources CONFIGURE_DEPENDS cases/*.c)
file(GLOB_RECURSE model_sources CONFIGURE_DEPENDS model/*.c)
add_executable(cases ${case_sources} ${model_sources} support/load.c support/runner.c support/test.c
    ../generated/rules.c ${heap_memory_unit})
target_link_libraries(cases PRIVATE support QueryChecks::embedded ${CMOCKA_LIBRARY} query_checks_cjson)
set_target_properties(cases PROPERTIES ENABLE_EXPORTS ON)

if(QUERY_CHECKS_SANITIZE OR CMAKE_CROSSCOMPILING_EMULATOR)
    target_compile_definitions(cases PRIVATE LONG_FORM_PROGRAMS=50000)
else()
    target_compile_definitions(cases PRIVATE LONG_FORM_PROGRAMS=1000000)
endif()

# A test in Python, of what is built, installed or packaged. Further arguments name its module and choose from it.
function(add_tool_test name)
    if(NOT ARGN)
        set(ARGN ${name})
    endif()
    add_test(NAME ${name} COMMAND python3 -B -m unittest -v test_${ARGN} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/tools)
    set_tests_properties(${name} PROPERTIES
        ENVIRONMENT "QUERY_CHECKS_BUILD=${PROJECT_BINARY_DIR};QUERY_CHECKS_LAVAPIPE=${LAVAPIPE_MANIFEST}")
endfunction()

# The cases on the test driver in one process, which also shows that every rule is triggered.
function(add_whole_suite name)
    add_test(NAME ${name} COMMAND cases ${ARGN})
    set_tests_properties(${name} PROPERTIES ENVIRONMENT QUERY_CHECKS_LONG_TESTS=)
endfunction()

if(WIN32)
    add_whole_suite(layer --brief)
    add_test(NAME failures COMMAND cases failures)
    add_whole_suite(linked_in --embedded --brief)
    add_test(NAME linked_in_on_lavapipe COMMAND cases --embedded --driver=${LAVAPIPE_MANIFEST})
    set_tests_properties(linked_in_on_lavapipe PROPERTIES ENVIRONMENT VK_ICD_FILENAMES=${LAVAPIPE_MANIFEST})
    add_tool_test(windows)
    add_tool_test(windows_registry)
    set_tests_properties(windows PROPERTIES COST 20)
    set_tests_properties(windows_registry PROPERTIES RUN_SERIAL ON) # the others would load its layer and its settings
    return()
endif()

set(QUERY_CHECKS_CURRENT_PREFIX "" CACHE PATH "Where a current lavapipe and loader are; the tests are then those of current drivers")
if(QUERY_CHECKS_CURRENT_PREFIX)
    add_whole_suite(test_driver --brief)
    foreach(name swiftshader lavapipe khronos)
        add_tool_test(current_${name} current -k ${name})
    endforeach()
    add_tool_test(current_programs)
    set_property(TEST test_driver current_swiftshader current_lavapipe current_khronos current_programs APPEND PROPERTY ENVIRONMENT
        QUERY_CHECKS_CURRENT_PREFIX=${QUERY_CHECKS_CURRENT_PREFIX} LD_LIBRARY_PATH=${QUERY_CHECKS_CURRENT_PREFIX}/loader)
    return()
endif()

# Lavapipe is built for the machine's own word size, and without ThreadSanitizer's view of its threads.
option(QUERY_CHECKS_LAVAPIPE "Run the cases on lavapipe too" ON)
foreach(source ${case_sources})
    get_filename_component(suite ${source} NAME_WE)
    if(QUERY_CHECKS_SANITIZE MATCHES thread AND NOT suite STREQUAL random_programs)
        add_test(NAME ${suite} COMMAND cases --brief ${suite})
        file(STRINGS ${source} starts_threads REGEX "pthread_create")
        if(NOT starts_threads) # so it can have no race
            set_tests_properties(${suite} PROPERTIES LABELS long)
        endif()
    else()
        add_test(NAME ${suite} COMMAND cases ${suite})
    endif()
    file(STRINGS ${source} on_real_drivers REGEX "ANY_DRIVER")
    if(on_real_drivers AND QUERY_CHECKS_LAVAPIPE)
        add_test(NAME ${suite}_on_lavapipe COMMAND cases --driver=${LAVAPIPE_MANIFEST} ${suite})
        # Lavapipe leaks the names of descriptor sets. The layer's own leaks show on the test driver.
        set_tests_properties(${suite}_on_lavapipe PROPERTIES ENVIRONMENT ASAN_OPTIONS=detect_leaks=0)
    endif()
endforeach()
set_tests_properties(limits PROPERTIES TIMEOUT 300)
set_tests_properties(draw_programs failures many_sets random_programs PROPERTIES COST 10) # so that they start first

if(QUERY_CHECKS_SANITIZE MATCHES address AND CMAKE_C_COMPILER_ID MATCHES Clang)
    file(GLOB parser_sources ../layer/base/*.c ../layer/report/settings*.c ../generated/rules.c)
    list(FILTER parser_sources EXCLUDE REGEX "_windows\\.c$")
    add_executable(settings_fuzzer fuzz/settings_fuzzer.c ${parser_sources})
    target_compile_options(settings_fuzzer PRIVATE -fsanitize=fuzzer)
    target_link_libraries(settings_fuzzer PRIVATE -fsanitize=fuzzer ${CMAKE_DL_LIBS})
    add_test(NAME fuzz_settings COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/fuzz/run $<TARGET_FILE:settings_fuzzer>)

    file(GLOB reader_sources ../layer/base/array.c ../layer/base/memory.c ../layer/spirv/*.c ../generated/spirv_grammar.c)
    set(seed_modules every_kind_frag reader_indices_comp reader_indices_comp_fast reader_certainty_frag shapes_of_indices_spvasm
        shapes_of_blocks_spvasm)
    list(TRANSFORM seed_modules REPLACE "(.+)" "${shader_folder}/\\1.spv")
    add_executable(spirv_fuzzer fuzz/spirv_fuzzer.c ${reader_sources})
    add_dependencies(spirv_fuzzer shaders)
    file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/spirv_seeds)
    add_custom_command(TARGET spirv_fuzzer POST_BUILD COMMAND ${CMAKE_COMMAND} -E copy ${seed_modules} spirv_seeds)
    target_compile_options(spirv_fuzzer PRIVATE -fsanitize=fuzzer)
    target_link_libraries(spirv_fuzzer PRIVATE -fsanitize=fuzzer)
    add_test(NAME fuzz_spirv COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/fuzz/run $<TARGET_FILE:spirv_fuzzer> spirv_seeds 16384)
    set_tests_properties(fuzz_settings PROPERTIES COST 20)

    add_tool_test(stored_logs)
endif()

if(QUERY_CHECKS_SANITIZE OR NOT QUERY_CHECKS_LAVAPIPE)
    return()
endif()

# ---- What needs the libraries as they are shipped

add_whole_suite(every_rule_is_triggered --brief)
add_whole_suite(linked_in --embedded --brief)
add_test(NAME linked_in_on_lavapipe COMMAND cases --embedded --driver=${LAVAPIPE_MANIFEST})

find_library(KHRONOS_UTILS libVkLayer_utils.a)
if(KHRONOS_UTILS)
    add_executable(khronos_setting tools/khronos_setting.c)
    target_link_libraries(khronos_setting PRIVATE ${KHRONOS_UTILS} stdc++ m)
endif()

add_test(NAME benchmark_is_valid COMMAND benchmark check)

add_executable(awkward_host programs/awkward_host.c)
target_link_libraries(awkward_host PRIVATE support)

file(GLOB tool_tests CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/tools tools/test_*.py)
list(TRANSFORM tool_tests REPLACE "^test_(.*)\\.py$" "\\1")
list(REMOVE_ITEM tool_tests clang_cl current current_programs windows windows_registry) # those of other configurations
foreach(name ${tool_tests})
    add_tool_test(${name})
endforeach()
set_tests_properties(consumers digest package real_programs PROPERTIES COST 20)
