#include "command/console/save.h"
#include "command/run/run.h"

#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static bool stat_folder(const char *path, struct stat *status)
{
    char *copy = wb_copy_string(path != NULL ? path : "");
    const bool found = stat(dirname(copy), status) == 0;
    free(copy);
    return found;
}

static bool in_one_folder(const char *first, const char *second)
{
    struct stat a, b;
    return stat_folder(first, &a) && stat_folder(second, &b) && a.st_dev == b.st_dev &&
           a.st_ino == b.st_ino;
}

static bool is_file_name(const char *member_case)
{
    return member_case != NULL && strpbrk(member_case, "./") != NULL;
}

static bool reads_files(const WbCase *job, const WbCheck *check)
{
    bool reads = is_file_name(wb_case_get(job, "case"));
    for (size_t i = 0; i < wb_table_spec_count(check); i++) {
        reads = reads || wb_case_get(job, wb_table_spec_at(check, i)->key) != NULL;
    }
    const WbGrid *members = wb_case_grid(job, "members");
    size_t column = 0;
    if (members != NULL && wb_grid_find_column(members, "case", &column)) {
        for (size_t row = 0; row < wb_grid_rows(members); row++) {
            reads = reads || is_file_name(wb_grid_cell(members, row, column));
        }
    }
    return reads;
}

/* Beside its files, a job goes on reading them. Elsewhere it takes them in, as when it is stored.
 */
static bool write_job(WbSession *session, const WbCase *job, const WbCheck *check, const char *path,
                      WbText *text, WbError *error)
{
    if (!reads_files(job, check) || in_one_folder(wb_case_path(job), path)) {
        wb_case_write(job, text);
        return true;
    }
    const WbRunOptions options = {
        .detail = WB_DETAIL_NUMBERS, .progress = session->progress, .frozen = text};
    WbResult *result = wb_run_case(job, wb_session_library(session), options, error);
    const bool ran = result != NULL;
    wb_result_free(result);
    return ran;
}

/* Table files are written into the case, since their paths may not hold in its new place. */
static bool write_case(WbCase *document, const WbCheck *check, WbText *text, WbError *error)
{
    if (!wb_case_inline_files(document, check, error)) {
        return false;
    }
    wb_case_write(document, text);
    return true;
}

WbExit wb_save_command(WbSession *session, const WbArguments *arguments)
{
    const char *path = arguments->words[0];
    WbError error;
    WbText text = {0};
    WbCase *document = wb_case_for_command(session, NULL, &error);
    const WbCheck *check = document == NULL ? NULL : wb_check_of(document, &error);
    bool saved = check != NULL;
    if (saved) {
        saved = check->run_members != NULL
                    ? write_job(session, document, check, path, &text, &error)
                    : write_case(document, check, &text, &error);
    }
    saved = saved && wb_session_write_file(session, path, &text, &error);
    wb_text_free(&text);
    wb_case_free(document);
    return saved ? WB_EXIT_OK : wb_session_report(session, &error);
}
