# The layer that the loader opens, and the same checks as a library to link in.

include_directories(BEFORE layer generated include)

set(manifest_name VkLayer_query_checks.json)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${manifest_name})
if(WIN32)
    set(manifest_folder bin)
    set(library_folder bin)
else()
    set(manifest_folder share/vulkan/explicit_layer.d)
    set(library_folder lib)
endif()

# The library's path is relative to the manifest, so that the whole tree can be moved.
function(write_manifest folder path_to_library)
    file(READ ${PROJECT_SOURCE_DIR}/${manifest_name} text)
    if(WIN32)
        string(REPLACE "libVkLayer_query_checks.so" ".\\\\VkLayer_query_checks.dll" text "${text}")
    else()
        string(REPLACE "\"libVkLayer" "\"${path_to_library}/libVkLayer" text "${text}")
    endif()
    file(GENERATE OUTPUT ${folder}/${manifest_name} CONTENT "${text}")
endfunction()

# Links the layer with one implementation of memory.h, and writes its manifest, in a tree laid out as an installation.
function(add_layer target memory_source root)
    add_library(${target} MODULE ${memory_source} $<TARGET_OBJECTS:query_checks_objects>)
    set_target_properties(${target} PROPERTIES
        OUTPUT_NAME VkLayer_query_checks
        INTERPROCEDURAL_OPTIMIZATION ${use_lto}
        MANIFEST_FOLDER ${root}/${manifest_folder})
    set_output_folder(${target} LIBRARY ${root}/${library_folder})
    target_link_libraries(${target} PRIVATE ${system_libraries})
    if(WIN32)
        set_target_properties(${target} PROPERTIES PREFIX "" WINDOWS_EXPORT_ALL_SYMBOLS OFF)
        target_sources(${target} PRIVATE ${PROJECT_SOURCE_DIR}/layer/exports.def)
    else()
        set_target_properties(${target} PROPERTIES LINK_DEPENDS ${PROJECT_SOURCE_DIR}/layer/exports.map)
        target_link_options(${target} PRIVATE LINKER:--version-script=${PROJECT_SOURCE_DIR}/layer/exports.map LINKER:--as-needed)
    endif()
    write_manifest(${root}/${manifest_folder} ../../../lib)
endfunction()

# Wraps sources in one unit that gives each of their global names our prefix.
function(write_prefixed_unit path)
    list(JOIN ARGN "\"\n#include \"" includes)
    file(GENERATE OUTPUT ${path} CONTENT "#define QUERY_CHECKS_EMBEDDED\n#include \"embedded_names.h\"\n#include \"${includes}\"\n")
endfunction()

set(memory_source ${PROJECT_SOURCE_DIR}/layer/base/memory.c)
file(GLOB platform_sources CONFIGURE_DEPENDS layer/base/platform*_${platform}.c)
file(GLOB_RECURSE check_sources CONFIGURE_DEPENDS layer/*.c generated/*.c)
list(FILTER check_sources EXCLUDE REGEX "/layer/(base/(memory|platform_[a-z_]+)|hooks/objects/embedded)\\.c$")

add_library(query_checks_objects OBJECT ${check_sources} ${platform_sources})
set_target_properties(query_checks_objects PROPERTIES INTERPROCEDURAL_OPTIMIZATION ${use_lto})
add_layer(${layer_target} ${memory_source} ${build_root})
add_library(QueryChecks::layer ALIAS ${layer_target})
set_target_properties(${layer_target} PROPERTIES EXPORT_NAME layer)

# An archive cannot count on its user's link-time optimisation, so the checks are one unit here.
set(units ${PROJECT_BINARY_DIR}/embedded)
write_prefixed_unit(${units}/checks.c ${check_sources} ${PROJECT_SOURCE_DIR}/layer/hooks/objects/embedded.c)
write_prefixed_unit(${units}/memory.c ${memory_source})
write_prefixed_unit(${units}/platform.c ${platform_sources})
add_library(query_checks_embedded STATIC ${units}/checks.c ${units}/memory.c ${units}/platform.c)
add_library(QueryChecks::embedded ALIAS query_checks_embedded)
set_target_properties(query_checks_embedded PROPERTIES OUTPUT_NAME vk_query_checks EXPORT_NAME embedded INTERPROCEDURAL_OPTIMIZATION OFF)
set_output_folder(query_checks_embedded ARCHIVE ${build_root}/lib)
target_include_directories(query_checks_embedded INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:include>)
target_link_libraries(query_checks_embedded PRIVATE ${system_libraries})
target_compile_options(query_checks_embedded PRIVATE $<$<NOT:$<BOOL:${MSVC}>>:-Wno-shadow>) # of one file's names by another's
