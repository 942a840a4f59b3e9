/* What other programs do to Selfdesk's things on Windows.
 *
 *   hold FILE        keeps the file open as a virus scanner does, until a draft of its successor has lain
 *                    beside it for half a second
 *   lock FILE        locks the file as a second Selfdesk does, until standard input ends
 *   persistence NAME prints where a credential is kept: local, roaming or none
 *   roam FROM TO     moves a credential to a roaming one, as Selfdesk 0.1 stored it
 *   click COMMAND    runs a command line with no standard handles, as Explorer does, and ends with its status
 */
#include <stdio.h>
#include <string.h>
#include <windows.h>
#include <wincred.h>

static HANDLE open_shared(const char *path) {
    return CreateFileA(path, GENERIC_READ, FILE_SHARE_READ | FILE_SHARE_WRITE, NULL, OPEN_EXISTING, 0, NULL);
}

static void say_ready(void) {
    puts("ready");
    fflush(stdout);
}

static int hold(const char *path) {
    if (open_shared(path) == INVALID_HANDLE_VALUE) return 1;
    say_ready();
    const char *name = strrchr(path, '\\') + 1;
    char drafts[1024];
    snprintf(drafts, sizeof drafts, "%.*s.%s.*", (int)(name - path), path, name);
    WIN32_FIND_DATAA found;
    while (FindFirstFileA(drafts, &found) == INVALID_HANDLE_VALUE) Sleep(5);
    Sleep(500);
    return 0;
}

static int lock(const char *path) {
    OVERLAPPED from_start = {0};
    if (!LockFileEx(open_shared(path), LOCKFILE_EXCLUSIVE_LOCK, 0, MAXDWORD, MAXDWORD, &from_start)) return 1;
    say_ready();
    getchar();
    return 0;
}

static int persistence(const char *name) {
    CREDENTIALA *credential;
    if (!CredReadA(name, CRED_TYPE_GENERIC, 0, &credential)) puts("none");
    else puts(credential->Persist == CRED_PERSIST_LOCAL_MACHINE ? "local" : "roaming");
    return 0;
}

static int roam(const char *from, char *to) {
    CREDENTIALA *credential;
    if (!CredReadA(from, CRED_TYPE_GENERIC, 0, &credential)) return 1;
    credential->TargetName = to;
    credential->Persist = CRED_PERSIST_ENTERPRISE;
    return !(CredWriteA(credential, 0) && CredDeleteA(from, CRED_TYPE_GENERIC, 0));
}

static int click(char *command) {
    STARTUPINFOA no_handles = {.cb = sizeof no_handles, .dwFlags = STARTF_USESTDHANDLES};
    PROCESS_INFORMATION started;
    DWORD status = 1;
    if (!CreateProcessA(NULL, command, NULL, NULL, FALSE, DETACHED_PROCESS, NULL, NULL, &no_handles, &started)) return 1;
    WaitForSingleObject(started.hProcess, INFINITE);
    GetExitCodeProcess(started.hProcess, &status);
    return status;
}

int main(int count, char **words) {
    if (count == 3 && !strcmp(words[1], "hold")) return hold(words[2]);
    if (count == 3 && !strcmp(words[1], "lock")) return lock(words[2]);
    if (count == 3 && !strcmp(words[1], "persistence")) return persistence(words[2]);
    if (count == 4 && !strcmp(words[1], "roam")) return roam(words[2], words[3]);
    if (count == 3 && !strcmp(words[1], "click")) return click(words[2]);
    return 64;
}
