/* What a static program cannot leave to the system's shared libraries and data. The linker sends
 * calls of getpwuid_r and setlocale here (--wrap). */
#include "render/pdf/library.h"
#include "weldbench/text.h"

#include <locale.h>
#include <pwd.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Pairs of a terminal's name and its compiled description; the last suits any. */
extern const char *const wb_terminals[][2];
extern const size_t wb_terminal_count;

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
int __wrap_getpwuid_r(uid_t user, struct passwd *entry, char *buffer, size_t size,
                      struct passwd **found);
char *__wrap_setlocale(int category, const char *name);
char *__real_setlocale(int category, const char *name);

/* The name service loads modules of the system's own C library, which would not match ours. So
 * this reads /etc/passwd, and takes a network account from the environment. */
int __wrap_getpwuid_r(uid_t user, struct passwd *entry, char *buffer, size_t size,
                      struct passwd **found)
{
    FILE *file = fopen("/etc/passwd", "re");
    *found = NULL;
    while (file != NULL && fgetpwent_r(file, entry, buffer, size, found) == 0 &&
           entry->pw_uid != user) {
        *found = NULL;
    }
    if (file != NULL) {
        fclose(file);
    }
    char *name = getenv("LOGNAME") != NULL ? getenv("LOGNAME") : getenv("USER");
    if (*found == NULL && name != NULL && getenv("HOME") != NULL) {
        *entry = (struct passwd){.pw_name = name, .pw_uid = user, .pw_dir = getenv("HOME")};
        *found = entry;
    }
    return 0;
}

/* Other encodings need modules too, so the user's locale counts only as UTF-8 or as ASCII. */
char *__wrap_setlocale(int category, const char *name)
{
    static const char *const variables[] = {"LC_ALL", "LC_CTYPE", "LANG"};
    if (name == NULL || *name != '\0') {
        return __real_setlocale(category, name);
    }
    for (size_t i = 0; i < WB_COUNT(variables) && (name == NULL || *name == '\0'); i++) {
        name = getenv(variables[i]);
    }
    if (name == NULL || (strcasestr(name, "utf-8") == NULL && strcasestr(name, "utf8") == NULL)) {
        return __real_setlocale(category, "C");
    }
    char *set = __real_setlocale(category, "C.UTF-8");
    return set != NULL ? set : __real_setlocale(category, name);
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

static void supply_terminal(void)
{
    const char *type = getenv("TERM");
    if (type == NULL || getenv("TERMINFO") != NULL || getenv("TERMINFO_DIRS") != NULL ||
        access("/usr/share/terminfo", F_OK) == 0 || access("/lib/terminfo", F_OK) == 0) {
        return;
    }
    size_t i = 0;
    while (i + 1 < wb_terminal_count && !wb_starts_with(type, wb_terminals[i][0])) {
        i++;
    }
    setenv("TERM", wb_terminals[i][0], 1);
    setenv("TERMINFO", wb_terminals[i][1], 1);
}

__attribute__((constructor)) static void stand_alone(void)
{
#define TAKE(name) pdf_lib.name = name;
    PDF_FUNCTIONS(TAKE)
    supply_terminal();
}
