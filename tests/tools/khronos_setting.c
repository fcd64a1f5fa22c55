// Prints what the Khronos layer utils read for one key, as the reference for finding and reading a settings file.
#include <stdio.h>

// NOLINTNEXTLINE(readability-identifier-naming): theirs, declared here because their header is C++
const char *getLayerOption(const char *option);

int main(int argc, char **argv) {
    return argc != 2 || fputs(getLayerOption(argv[1]), stdout) < 0;
}
