# The Debian packages that each stage needs, as need_packages takes them, so that one call of apt can serve a whole run.

# packages_for STAGE...: a stage is `lint`, or a configuration of scripts/test.
packages_for() {
    local stage long=${QUERY_CHECKS_LONG_TESTS:-}
    local wine='gcc-mingw-w64-x86-64-win32 wine wine64 Xvfb=xvfb xauth=xauth dpkg-source=dpkg-dev'
    echo "${layer_packages[@]}" libcmocka-dev glslangValidator=glslang-tools python3=python3
    for stage; do
        [[ $stage == lint ]] || echo vulkan-validationlayers
        case $stage in
        lint) echo clang=clang libclang-rt-dev clang-format=clang-format clang-tidy=clang-tidy flake8 mypy mingw-w64-x86-64-dev ;;
        release) # only older distributions have the Khronos layer's utils
            echo git=git g++=g++ ctags=universal-ctags file=file valgrind=valgrind libdebuginfod1 dpkg-dev vulkan-validationlayers-dev/optional Xvfb=xvfb \
                vulkan-tools vkd3d-demos glmark2-x11 libgl1-mesa-dri ${long:+piglit mpv=mpv ffmpeg=ffmpeg supertuxkart}
            ;;
        address) echo clang=clang libclang-rt-dev ;;
        32-bit) echo gcc-multilib libvulkan-dev:i386 libcjson-dev:i386 libdw1:i386 libcmocka-dev:i386 ;;
        current) echo chromium-common ${long:+Xvfb=xvfb supertuxkart} ;;
        windows) echo "$wine" ;;
        clang-cl) echo "$wine" clang-19 lld-19 llvm-19 libwine-dev ;;
        aarch64) echo libc6-dev-arm64-cross qemu-aarch64=qemu-user libvulkan-dev:arm64 libcjson-dev:arm64 libdw1:arm64 libcmocka-dev:arm64 ;;
        esac
    done
}
