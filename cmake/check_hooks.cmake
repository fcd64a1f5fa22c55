# Run by the build, from the project's root. A hook that the generator has not seen would compile and never be called.

file(READ generated/entry_points.c entry_points)
file(GLOB_RECURSE sources layer/hooks/*.c)
foreach(source ${sources})
    file(READ ${source} text)
    string(REGEX MATCHALL "hook_vk[A-Za-z0-9]+" hooks "${text}")
    foreach(hook ${hooks})
        if(NOT entry_points MATCHES "${hook}[(,]")
            message(SEND_ERROR "${source}: ${hook} has no entry point, so it would never be called. Name it after the "
                               "command, not an alias, and run scripts/generate.py --registry vk.xml")
        endif()
    endforeach()
endforeach()
