# Run by CPack on the files of the .deb. Debian keeps a library that nothing links to out of the linker's folders.
# It goes two levels down, as CPack would have ldconfig called for one.

set(name libVkLayer_query_checks.so)
file(GLOB_RECURSE library ${CPACK_TEMPORARY_DIRECTORY}/*/${name})
get_filename_component(folder ${library} DIRECTORY)
file(MAKE_DIRECTORY ${folder}/vk-query-checks/layer)
file(RENAME ${library} ${folder}/vk-query-checks/layer/${name})

file(GLOB_RECURSE mentions ${CPACK_TEMPORARY_DIRECTORY}/*/VkLayer_query_checks.json ${CPACK_TEMPORARY_DIRECTORY}/*/QueryChecksTargets-*.cmake)
foreach(mention ${mentions})
    file(READ ${mention} text)
    string(REPLACE /${name} /vk-query-checks/layer/${name} text "${text}")
    file(WRITE ${mention} "${text}")
endforeach()
