# For Microsoft's ABI, from Debian's clang-19 and lld-19, with Wine's headers and import libraries in place of
# Microsoft's. scripts/test clang-cl installs them.
set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_SYSTEM_PROCESSOR AMD64)
set(CMAKE_CROSSCOMPILING_EMULATOR wine)

set(llvm /usr/lib/llvm-19/bin)
set(wine_headers /usr/include/wine/wine)
set(wine_libraries /usr/lib/x86_64-linux-gnu/wine/x86_64-windows)
get_filename_component(sdk ${CMAKE_CURRENT_LIST_DIR}/../build/clang-cl-sdk ABSOLUTE)

if(NOT EXISTS ${sdk}/oldnames.lib)
    file(MAKE_DIRECTORY ${sdk})
    file(CREATE_LINK ${llvm}/clang ${sdk}/clang-cl SYMBOLIC)
    foreach(name advapi32 comdlg32 dbghelp gdi32 kernel32 ntdll ole32 oleaut32 shell32 user32 uuid winecrt0 winspool)
        file(CREATE_LINK ${wine_libraries}/lib${name}.a ${sdk}/${name}.lib SYMBOLIC)
    endforeach()
    foreach(name msvcrt msvcrtd)
        file(CREATE_LINK ${wine_libraries}/libucrtbase.a ${sdk}/${name}.lib SYMBOLIC)
    endforeach()
    # Wine 8 would define one of clang's built-in functions again.
    file(READ ${wine_headers}/windows/winnt.h text)
    string(REPLACE "defined(_MSC_VER) && !defined(__clang__)" "defined(_MSC_VER)" text "${text}")
    file(WRITE ${sdk}/winnt.h "${text}")
    # Microsoft links atexit statically. The process's own stands in, which suits only a DLL that stays loaded.
    file(WRITE ${sdk}/atexit.c "extern int _crt_atexit(void (*function)(void));\nvoid *__imp_atexit = _crt_atexit;\n")
    execute_process(COMMAND ./clang-cl --target=x86_64-pc-windows-msvc /c /Zl atexit.c WORKING_DIRECTORY ${sdk})
    execute_process(COMMAND ${llvm}/llvm-lib /out:oldnames.lib atexit.obj WORKING_DIRECTORY ${sdk})
endif()

set(CMAKE_C_COMPILER ${sdk}/clang-cl)
set(CMAKE_LINKER ${llvm}/lld-link)
set(CMAKE_AR ${llvm}/llvm-lib)
set(CMAKE_RC_COMPILER ${llvm}/llvm-rc)
set(CMAKE_MT ${llvm}/llvm-mt)
set(CMAKE_C_FLAGS_INIT
    "--target=x86_64-pc-windows-msvc /GS- -D_UCRT -imsvc \"${sdk}\" -imsvc ${wine_headers}/msvcrt -imsvc ${wine_headers}/windows")
set(CMAKE_EXE_LINKER_FLAGS_INIT "/manifest:no \"/libpath:${sdk}\" winecrt0.lib ntdll.lib")
set(CMAKE_MODULE_LINKER_FLAGS_INIT "${CMAKE_EXE_LINKER_FLAGS_INIT} /entry:DllMainCRTStartup")
