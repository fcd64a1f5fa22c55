#include "common/failure.h"
#include "platform/process.h"

#include <dirent.h>
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { POLLS_PER_SECOND = 20 };

typedef ARRAY(pid_t) Processes;

static pid_t parent_of(pid_t process) {
    char text[512];
    (void)snprintf(text, sizeof(text), "/proc/%d/stat", process);
    FILE *file = fopen(text, "re");
    if (!file)
        return 0;
    text[fread(text, 1, sizeof(text) - 1, file)] = '\0';
    (void)fclose(file);
    const char *name_end = strrchr(text, ')');
    return name_end && strlen(name_end) > strlen(") S ") ? (pid_t)strtol(name_end + strlen(") S "), NULL, 10) : 0;
}

static void list_children(Processes *children, const Processes *except) {
    children->count = 0;
    pid_t ended;
    do {
        ended = waitpid(-1, NULL, WNOHANG);
    } while (ended > 0);
    DIR *folder = ended == 0 ? opendir("/proc") : NULL;
    for (const struct dirent *entry; folder && (entry = readdir(folder));) {
        pid_t process = (pid_t)strtol(entry->d_name, NULL, 10);
        bool is_wanted = process > 0 && parent_of(process) == getpid();
        for (uint32_t i = 0; except && i < except->count; i++)
            is_wanted &= except->items[i] != process;
        need_memory(!is_wanted || ARRAY_PUSH(*children, process));
    }
    if (folder)
        closedir(folder);
}

// The launcher outlives a request to end, to give its verdict.
static int wait_for_program(pid_t program, const char *name, const sigset_t *signals) {
    for (;;) {
        int status = 0;
        pid_t ended = waitpid(-1, &status, WNOHANG);
        if (ended < 0)
            fail(EXIT_OWN_FAILURE, "cannot wait for '%s': %s", name, strerror(errno));
        if (ended == program && WIFSIGNALED(status))
            say("'%s' was ended by a signal: %s", name, strsignal(WTERMSIG(status)));
        if (ended == program)
            return WIFSIGNALED(status) ? EXIT_SIGNAL + WTERMSIG(status) : WEXITSTATUS(status);
        siginfo_t info;
        int number = ended ? 0 : sigwaitinfo(signals, &info);
        bool came_from_keyboard = (number == SIGINT || number == SIGQUIT) && info.si_code == SI_KERNEL;
        if (number > 0 && number != SIGCHLD && !came_from_keyboard) // the terminal tells the program itself
            kill(program, number);
    }
}

static void wait_for_the_rest(ProgramEnd *end, uint32_t seconds, const Processes *strangers, const sigset_t *signals) {
    Processes children = {0};
    list_children(&children, strangers);
    for (uint32_t polls = 0; children.count && polls < seconds * POLLS_PER_SECOND;) {
        int number = sigtimedwait(signals, NULL, &(struct timespec){0, 1000000000 / POLLS_PER_SECOND});
        list_children(&children, strangers);
        if (number > 0 && number != SIGCHLD) {
            for (uint32_t i = 0; i < children.count; i++)
                kill(children.items[i], number);
            end->status = EXIT_SIGNAL + number;
            break;
        }
        if (number < 0 && ++polls == 2 * POLLS_PER_SECOND)
            say("waiting for %s that the program left running.", children.count == 1 ? "a process" : "processes");
    }
    end->left_processes = children.count != 0;
    ARRAY_FINISH(children);
}

// A signal that the caller has chosen to ignore, as nohup does, stays ignored.
static sigset_t signals_to_take(void) {
    static const int requests[] = {SIGINT, SIGQUIT, SIGTERM, SIGHUP};
    sigset_t signals;
    sigemptyset(&signals);
    sigaddset(&signals, SIGCHLD);
    for (size_t i = 0; i < LENGTH_OF(requests); i++) {
        struct sigaction action;
        if (sigaction(requests[i], NULL, &action) == 0 && action.sa_handler != SIG_IGN)
            sigaddset(&signals, requests[i]);
    }
    return signals;
}

ProgramEnd process_run(char **program, uint32_t child_timeout) {
    (void)signal(SIGCHLD, SIG_DFL); // if it were ignored, the program's status would be lost
    // A shell may have handed down children of its own, such as the tee in "2> >(tee log)".
    Processes strangers = {0};
    list_children(&strangers, NULL);
    if (child_timeout)
        prctl(PR_SET_CHILD_SUBREAPER, 1);
    sigset_t signals = signals_to_take();
    sigset_t previous;
    sigprocmask(SIG_BLOCK, &signals, &previous);
    pid_t started = fork();
    if (started == 0) {
        sigprocmask(SIG_SETMASK, &previous, NULL);
        execvp(program[0], program);
        fail(errno == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN, "cannot run '%s': %s", program[0], strerror(errno));
    }
    if (started < 0)
        say("cannot run '%s': %s", program[0], strerror(errno));
    ProgramEnd end = {started < 0 ? EXIT_OWN_FAILURE : wait_for_program(started, program[0], &signals), false};
    // A request that reached the whole process group and ended the program at once is still pending here.
    for (int number; (number = sigtimedwait(&signals, NULL, &(struct timespec){0, 0})) > 0;) {
        if (number != SIGCHLD && !end.status)
            end.status = EXIT_SIGNAL + number;
    }
    if (child_timeout)
        wait_for_the_rest(&end, child_timeout, &strangers, &signals);
    sigprocmask(SIG_SETMASK, &previous, NULL); // from here on, a request ends the launcher itself
    ARRAY_FINISH(strangers);
    return end;
}
