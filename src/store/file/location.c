#include "store/file/location.h"

#include "weldbench/store.h"

#include <errno.h>
#include <fcntl.h>
#include <pwd.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* NULL for a user without a home. */
static char *private_path(void)
{
    const char *data = getenv("XDG_DATA_HOME"), *home = getenv("HOME");
    char buffer[4096];
    struct passwd entry, *found = NULL;
    WbText path = {0};
    if (data && data[0] == '/') {
        wb_text_add(&path, data);
    } else if (home && home[0]) {
        wb_text_printf(&path, "%s/.local/share", home);
    } else if (getpwuid_r(getuid(), &entry, buffer, sizeof buffer, &found) == 0 && found) {
        wb_text_printf(&path, "%s/.local/share", found->pw_dir);
    } else {
        return NULL;
    }
    wb_text_add(&path, "/weldbench/weldbench.db");
    return wb_text_take(&path);
}

char *wb_store_default_path(WbError *error)
{
    const char *named = getenv("WELDBENCH_DB");
    char *path = named && named[0] ? wb_copy_string(named) : private_path();
    if (!path) {
        wb_fail(error, WB_FAULT_STORAGE,
                "there is no home directory for the database; give --db FILE or set WELDBENCH_DB");
    }
    return path;
}

/* A directory that cannot be made shows when the file cannot. */
static void make_private_directories(char *path)
{
    for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(path, S_IRWXU);
        *slash = '/';
    }
}

/* SQLite would make the file 0644 whatever the umask, and a group could not then share it. */
bool store_create_file(const char *path, WbError *error)
{
    if (access(path, F_OK) == 0) {
        return true;
    }
    char *own = private_path();
    bool is_private = own && strcmp(path, own) == 0;
    if (is_private) {
        make_private_directories(own);
    }
    free(own);
    int file = open(path, O_WRONLY | O_CREAT | O_CLOEXEC, is_private ? 0600 : 0666);
    if (file < 0) {
        return wb_fail(error, WB_FAULT_STORAGE, "%s: cannot create the database: %s", path,
                       strerror(errno));
    }
    close(file);
    return true;
}

char *store_plain_name(const char *path)
{
    WbText name = {0};
    wb_text_printf(&name, "%s%s", path[0] == '/' ? "" : "./", path);
    return wb_text_take(&name);
}
