#include "common/failure.h"
#include "platform/process.h"
#include "platform/strings_windows.h"

#include <string.h>

// As the C runtime reads it back: backslashes are doubled only before a quote.
static void add_argument(Text *line, const char *argument) {
    bool needs_quotes = !*argument || strpbrk(argument, " \t\n\"");
    text_add(line, line->bytes.count ? " " : "");
    text_add(line, needs_quotes ? "\"" : "");
    while (*argument) {
        size_t slashes = strspn(argument, "\\");
        text_append(line, argument, slashes);
        if (argument[slashes] == '"' || (!argument[slashes] && needs_quotes))
            text_append(line, argument, slashes);
        argument += slashes;
        text_add(line, *argument == '"' ? "\\" : "");
        if (*argument)
            text_append(line, argument++, 1);
    }
    text_add(line, needs_quotes ? "\"" : "");
}

// The console sends these to the program as well, and the launcher must outlive it to give its verdict.
static BOOL WINAPI outlive_interruption(DWORD event) {
    return event == CTRL_C_EVENT || event == CTRL_BREAK_EVENT;
}

static bool has_processes(HANDLE job) {
    JOBOBJECT_BASIC_ACCOUNTING_INFORMATION counts;
    return QueryInformationJobObject(job, JobObjectBasicAccountingInformation, &counts, sizeof(counts), NULL) &&
           counts.ActiveProcesses;
}

// Returns whether any is left.
static bool wait_for_the_rest(HANDLE job, uint32_t seconds) {
    for (ULONGLONG end = GetTickCount64() + seconds * 1000ULL; has_processes(job) && GetTickCount64() < end;)
        Sleep(10);
    return has_processes(job);
}

ProgramEnd process_run(char **program, uint32_t child_timeout) {
    Text line = {0};
    for (char **argument = program; *argument; argument++)
        add_argument(&line, *argument);
    need_memory(!line.incomplete);
    STARTUPINFOW start = {.cb = sizeof(start),
                          .dwFlags = STARTF_USESTDHANDLES,
                          .hStdInput = GetStdHandle(STD_INPUT_HANDLE),
                          .hStdOutput = GetStdHandle(STD_OUTPUT_HANDLE),
                          .hStdError = GetStdHandle(STD_ERROR_HANDLE)};
    PROCESS_INFORMATION process;
    DWORD status = EXIT_CANNOT_RUN;
    HANDLE job = child_timeout ? CreateJobObjectW(NULL, NULL) : NULL;
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits = {.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_BREAKAWAY_OK};
    if (job)
        SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof(limits));
    SetConsoleCtrlHandler(outlive_interruption, TRUE);
    if (CreateProcessW(NULL, wide(text_string(&line)), NULL, NULL, TRUE, CREATE_SUSPENDED, NULL, NULL, &start,
                       &process)) {
        if (job)
            AssignProcessToJobObject(job, process.hProcess);
        ResumeThread(process.hThread);
        WaitForSingleObject(process.hProcess, INFINITE);
        GetExitCodeProcess(process.hProcess, &status);
        CloseHandle(process.hThread);
        CloseHandle(process.hProcess);
    } else {
        say("cannot run '%s': %s", program[0], reason_for(GetLastError()));
    }
    SetConsoleCtrlHandler(outlive_interruption, FALSE);
    text_finish(&line);
    ProgramEnd end = {(int)status, job && wait_for_the_rest(job, child_timeout)};
    if (job)
        CloseHandle(job);
    return end;
}
