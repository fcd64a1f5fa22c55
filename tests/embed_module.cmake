# cmake -DNAME=lit_frag -DMODULE=lit.spv -DHEADER=lit_frag.h -P embed_module.cmake: writes the module's words as an array.
file(READ ${MODULE} bytes HEX)
string(REGEX REPLACE "(..)(..)(..)(..)" "0x\\4\\3\\2\\1,\n" words ${bytes})
file(WRITE ${HEADER} "#pragma once\nstatic const uint32_t ${NAME}[] = {\n${words}};\n")
