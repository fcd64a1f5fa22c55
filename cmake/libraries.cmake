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

# It names this build's platform alone. The library's path is relative to it, so that the whole tree can be moved.
function(write_manifest folder path_to_library)
    file(READ ${PROJECT_SOURCE_DIR}/${manifest_name} text)
    string(CONFIGURE "${text}" text @ONLY)
    string(TOUPPER ${platform} own_platform)
    string(REPLACE "[\"LINUX\", \"WINDOWS\"]" "[\"${own_platform}\"]" text "${text}")
    if(WIN32)
        string(REPLACE "libVkLayer_query_checks.so" ".\\\\VkLayer_query_checks.dll" text "${text}")
    else()
        string(REPLACE "\"libVkLayer" "\"${path_to_library}/libVkLayer" text "${text}")
    endif()
    file(GENERATE OUTPUT ${folder}/${manifest_name} CONTENT "${text}")
endfunction()

# Wraps sources in one unit that gives each of their global names our prefix, and sets the variable NAME_unit to its path.
function(write_prefixed_unit name)
    list(JOIN ARGN "\"\n#include \"" includes)
    set(path ${PROJECT_BINARY_DIR}/units/${name}.c)
    file(CONFIGURE OUTPUT ${path} CONTENT "#include \"prefixed_names.h\"\n#include \"@includes@\"\n" @ONLY)
    set(${name}_unit ${path} PARENT_SCOPE)
endfunction()

# Links the layer with one implementation of memory.h, and writes its manifest, in a tree laid out as an installation.
function(add_layer target memory_unit root)
    add_library(${target} MODULE ${negotiation_unit} ${memory_unit} $<TARGET_OBJECTS:query_checks_objects>)
    set_target_properties(${target} PROPERTIES OUTPUT_NAME VkLayer_query_checks MANIFEST_FOLDER ${root}/${manifest_folder})
    set_output_folder(${target} LIBRARY ${root}/${library_folder})
    target_link_libraries(${target} PRIVATE ${system_libraries})
    if(WIN32)
        set_target_properties(${target} PROPERTIES PREFIX "" WINDOWS_EXPORT_ALL_SYMBOLS OFF)
        target_sources(${target} PRIVATE ${PROJECT_SOURCE_DIR}/layer/exports.def)
    else()
        set_target_properties(${target} PROPERTIES LINK_DEPENDS ${PROJECT_SOURCE_DIR}/layer/exports.map)
        target_link_options(${target} PRIVATE LINKER:--version-script=${PROJECT_SOURCE_DIR}/layer/exports.map,--as-needed,--gc-sections)
    endif()
    write_manifest(${root}/${manifest_folder} ../../../lib)
endfunction()

file(GLOB platform_sources CONFIGURE_DEPENDS layer/base/platform*_${platform}.c)
file(GLOB_RECURSE check_sources CONFIGURE_DEPENDS layer/*.c generated/*.c)
list(FILTER check_sources EXCLUDE REGEX "/layer/(base/(memory|platform_[a-z_]+)|hooks/objects/(embedded|negotiation))\\.c$")

# A command is small functions in several files, which the compiler can join only in one unit. Both libraries share it.
write_prefixed_unit(checks ${check_sources})
write_prefixed_unit(platform ${platform_sources})
write_prefixed_unit(memory ${PROJECT_SOURCE_DIR}/layer/base/memory.c)
write_prefixed_unit(negotiation ${PROJECT_SOURCE_DIR}/layer/hooks/objects/negotiation.c)
write_prefixed_unit(embedded ${PROJECT_SOURCE_DIR}/layer/hooks/objects/embedded.c)
add_library(query_checks_objects OBJECT ${checks_unit} ${platform_unit})
if(NOT WIN32)
    target_compile_options(query_checks_objects PRIVATE -ffunction-sections) # the linker drops what was inlined everywhere
endif()

add_layer(${layer_target} ${memory_unit} ${build_root})
add_library(QueryChecks::layer ALIAS ${layer_target})
set_target_properties(${layer_target} PROPERTIES EXPORT_NAME layer)

add_library(query_checks_embedded STATIC ${embedded_unit} ${memory_unit} $<TARGET_OBJECTS:query_checks_objects>)
add_library(QueryChecks::embedded ALIAS query_checks_embedded)
set_target_properties(query_checks_embedded PROPERTIES OUTPUT_NAME vk_query_checks EXPORT_NAME embedded)
set_output_folder(query_checks_embedded ARCHIVE ${build_root}/lib)
target_include_directories(query_checks_embedded INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:include>)
target_link_libraries(query_checks_embedded PRIVATE ${system_libraries})
