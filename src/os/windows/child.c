/* The child's standard input and output are pipes to its parent, and its command line names the
 * job. It is born into a Job Object, which caps it, and kills it once the parent's handle closes.
 */
#include "os/child.h"

#include "os/windows/system.h"

#include <stdio.h>
#include <string.h>

#define COMMAND "emetrophy --worker "

/* Windows counts all that a process has, the program's own data and stacks too. */
enum { STARTING_MEMORY = 32 * 1024 * 1024, PIPE_BYTES = 256 * 1024 };
static const DWORD KILLED = STATUS_CONTROL_C_EXIT;
/* Windows 10 has this attribute, and MinGW's headers do not. */
enum { ATTRIBUTE_JOB_LIST = 0x2000D, LONGEST_PATH = 32768 };

struct EtChild {
    HANDLE job, process;
    HANDLE from, to;
};

static HANDLE new_job(size_t memory_bytes) {
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits = {
        .BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE |
                                            JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION |
                                            JOB_OBJECT_LIMIT_PROCESS_MEMORY,
        .ProcessMemoryLimit = STARTING_MEMORY + memory_bytes,
    };
    HANDLE job = CreateJobObjectW(NULL, NULL);
    if (job != NULL &&
        !SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof limits)) {
        g_clear_pointer(&job, CloseHandle);
    }
    return job;
}

/* It inherits its two pipes and nothing else. With no console, it has no window and no Ctrl-C. */
static bool spawn(EtChild *child, const char *job, HANDLE ends[2]) {
    g_autofree wchar_t *program = g_new0(wchar_t, LONGEST_PATH);
    GetModuleFileNameW(NULL, program, LONGEST_PATH);
    g_autofree char *words = g_strconcat(COMMAND, job, NULL);
    g_autofree wchar_t *command = et_to_wide(words);
    SIZE_T size = 0;
    InitializeProcThreadAttributeList(NULL, 2, 0, &size);
    g_autofree LPPROC_THREAD_ATTRIBUTE_LIST list = g_malloc(size);
    if (!InitializeProcThreadAttributeList(list, 2, 0, &size)) {
        return false;
    }
    STARTUPINFOEXW startup = {
        .StartupInfo = {.cb = sizeof startup,
                        .dwFlags = STARTF_USESTDHANDLES | STARTF_FORCEOFFFEEDBACK,
                        .hStdInput = ends[0],
                        .hStdOutput = ends[1]},
        .lpAttributeList = list,
    };
    PROCESS_INFORMATION started = {0};
    if (SetHandleInformation(ends[0], HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT) &&
        SetHandleInformation(ends[1], HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT) &&
        UpdateProcThreadAttribute(list, 0, PROC_THREAD_ATTRIBUTE_HANDLE_LIST, ends,
                                  2 * sizeof(HANDLE), NULL, NULL) &&
        UpdateProcThreadAttribute(list, 0, ATTRIBUTE_JOB_LIST, &child->job, sizeof(HANDLE), NULL,
                                  NULL) &&
        CreateProcessW(program, command, NULL, NULL, TRUE,
                       DETACHED_PROCESS | EXTENDED_STARTUPINFO_PRESENT, NULL, NULL,
                       &startup.StartupInfo, &started)) {
        CloseHandle(started.hThread);
        child->process = started.hProcess;
    }
    DeleteProcThreadAttributeList(list);
    return child->process != NULL;
}

static void free_child(EtChild *child) {
    g_clear_pointer(&child->from, CloseHandle);
    g_clear_pointer(&child->to, CloseHandle);
    g_clear_pointer(&child->process, CloseHandle);
    g_clear_pointer(&child->job, CloseHandle);
    g_free(child);
}

EtChild *et_child_start(const char *job, size_t memory_bytes) {
    EtChild *child = g_new0(EtChild, 1);
    HANDLE ends[2] = {NULL, NULL};
    child->job = new_job(memory_bytes);
    if (child->job == NULL || !CreatePipe(&ends[0], &child->to, NULL, PIPE_BYTES) ||
        !CreatePipe(&child->from, &ends[1], NULL, PIPE_BYTES) || !spawn(child, job, ends)) {
        et_windows_failed(GetLastError());
        g_clear_pointer(&child, free_child);
    }
    g_clear_pointer(&ends[0], CloseHandle);
    g_clear_pointer(&ends[1], CloseHandle);
    return child;
}

void et_child_kill(EtChild *child) { TerminateProcess(child->process, KILLED); }

/* A crash or a kill has a status of Windows' own, which is negative. */
int et_child_end(EtChild *child) {
    et_child_kill(child);
    WaitForSingleObject(child->process, INFINITE);
    DWORD status = KILLED;
    GetExitCodeProcess(child->process, &status);
    free_child(child);
    return MAX((int)status, -1);
}

bool et_child_send(EtChild *other, const void *data, size_t length) {
    DWORD sent = 0;
    for (size_t done = 0; done < length; done += sent) {
        if (!WriteFile(other->to, (const char *)data + done, (DWORD)MIN(length - done, PIPE_BYTES),
                       &sent, NULL)) {
            return false;
        }
    }
    return true;
}

bool et_child_receive(EtChild *other, void *data, size_t length) {
    DWORD got = 0;
    for (size_t done = 0; done < length; done += got) {
        if (!ReadFile(other->from, (char *)data + done, (DWORD)MIN(length - done, PIPE_BYTES), &got,
                      NULL)) {
            return false;
        }
    }
    return true;
}

/* Neither a dialog nor a debugger is to keep the parent waiting. */
static LONG WINAPI end_at_once(EXCEPTION_POINTERS *crash) {
    TerminateProcess(GetCurrentProcess(), crash->ExceptionRecord->ExceptionCode);
    return EXCEPTION_EXECUTE_HANDLER;
}

EtChild *et_child_parent(const char *job) {
    static EtChild parent;
    const char *command = GetCommandLineA();
    if (!g_str_has_prefix(command, COMMAND) || strcmp(command + strlen(COMMAND), job) != 0) {
        return NULL;
    }
    SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX);
    SetUnhandledExceptionFilter(end_at_once);
    parent.from = GetStdHandle(STD_INPUT_HANDLE);
    /* What a library prints must not get into the answer. */
    DuplicateHandle(GetCurrentProcess(), GetStdHandle(STD_OUTPUT_HANDLE), GetCurrentProcess(),
                    &parent.to, 0, FALSE, DUPLICATE_SAME_ACCESS);
    return freopen("NUL", "w", stdout) != NULL ? &parent : NULL;
}
