// The POSIX calls that the tests use, on Windows too.
#pragma once

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef _WIN32

#include <direct.h>

#define ON_WINDOWS 1
#define EXPORTED __declspec(dllexport)
#define LIST_SEPARATOR ";"
#define LOADER_LIBRARY "vulkan-1.dll"
#define MANIFEST_IN_TREE "bin/VkLayer_query_checks.json"
#define RTLD_NOW 0
#define mkdir(path, mode) _mkdir(path)

int setenv(const char *name, const char *value, int overwrites);
int unsetenv(const char *name);
char *mkdtemp(char *pattern);
void *dlopen(const char *path, int flags);
void *dlsym(void *library, const char *name);

#else

#include <dlfcn.h>

#define ON_WINDOWS 0
#define EXPORTED __attribute__((visibility("default")))
#define O_BINARY 0
#define LIST_SEPARATOR ":"
#define LOADER_LIBRARY "libvulkan.so.1"
#define MANIFEST_IN_TREE "share/vulkan/explicit_layer.d/VkLayer_query_checks.json"

#endif

// Makes standard output go where that descriptor does. False on failure.
bool redirect_output(int descriptor);
// The path of the module that holds the function, valid until the next call.
const char *module_of(void (*function)(void));
// Runs the function in place of a debugger, until NULL is given.
void on_debug_break(void (*function)(void));
