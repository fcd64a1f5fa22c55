# Installation, and the .deb and tarball made from it. The launcher and the manifest are always in bin and share, as
# the launcher finds the one from the other.

file(RELATIVE_PATH library_folder ${CMAKE_INSTALL_PREFIX}/share/${manifest_folder} ${CMAKE_INSTALL_FULL_LIBDIR})
write_manifest(${PROJECT_BINARY_DIR}/to_install ${library_folder})

install(TARGETS layer LIBRARY DESTINATION ${CMAKE_INSTALL_LIBDIR})
install(TARGETS vk-query-checks RUNTIME DESTINATION bin)
install(FILES ${PROJECT_BINARY_DIR}/to_install/${manifest_name} DESTINATION share/${manifest_folder})
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DOCDIR})

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_VENDOR "The vk-query-checks project")
set(CPACK_PACKAGE_CONTACT "The vk-query-checks project")
set(CPACK_PACKAGE_DESCRIPTION "VK_LAYER_QUERY_checks finds faults in a program's use of Vulkan queries and descriptor\npools, at a cost low enough to leave it on.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_DEPENDS libvulkan1)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
include(CPack)
