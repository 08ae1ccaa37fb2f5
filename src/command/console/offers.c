#include "command/console/offers.h"
#include "weldbench/share.h"

#include <dirent.h>
#include <string.h>
#include <sys/stat.h>

void wb_offer(const WbCompletion *completion, const char *word, const char *suffix)
{
    WbText text = {0};
    for (; *word != '\0'; word++) {
        wb_text_add(&text, *word == ' ' ? "\\" : "");
        wb_text_add_char(&text, *word);
    }
    wb_text_add(&text, suffix);
    WbText inert = {0};
    wb_text_add_inert(&inert, wb_text_string(&text));
    if (wb_starts_with(wb_text_string(&inert), completion->typed)) {
        wb_strings_add(completion->matches, wb_text_string(&inert));
    }
    wb_text_free(&text);
    wb_text_free(&inert);
}

static void offer_files(const WbCompletion *completion)
{
    const char *slash = strrchr(completion->typed, '/');
    const char *leaf = slash == NULL ? completion->typed : slash + 1;
    WbText folder = {0};
    for (const char *at = completion->typed; at < leaf; at++) {
        wb_text_add_bytes(&folder, at, at[0] == '\\' && at[1] == ' ' ? 0 : 1);
    }
    DIR *directory = opendir(folder.length == 0 ? "." : wb_text_string(&folder));
    for (const struct dirent *file; directory != NULL && (file = readdir(directory)) != NULL;) {
        WbText path = {0};
        struct stat status;
        wb_text_printf(&path, "%s%s", wb_text_string(&folder), file->d_name);
        if ((file->d_name[0] != '.' || leaf[0] == '.') &&
            stat(wb_text_string(&path), &status) == 0) {
            wb_offer(completion, wb_text_string(&path), S_ISDIR(status.st_mode) ? "/" : "");
        }
        wb_text_free(&path);
    }
    if (directory != NULL) {
        closedir(directory);
    }
    wb_text_free(&folder);
}

static void offer_checks(const WbCompletion *completion)
{
    for (size_t i = 0; i < wb_check_count(); i++) {
        wb_offer(completion, wb_check_at(i)->name, "");
    }
}

void wb_offer_commands(const WbCompletion *completion)
{
    for (size_t i = 0; i < wb_command_count(); i++) {
        if (completion->session->console || !wb_command_at(i)->console_only) {
            wb_offer(completion, wb_command_at(i)->name, "");
        }
    }
    offer_checks(completion);
}

static void offer_topics(const WbCompletion *completion)
{
    wb_offer_commands(completion);
    for (size_t i = 0; strchr(completion->typed, '.') != NULL && i < wb_check_count(); i++) {
        const WbCheck *check = wb_check_at(i);
        for (size_t j = 0; j < wb_field_count(check); j++) {
            char topic[96];
            snprintf(topic, sizeof topic, "%s.%s", check->name, wb_field_at(check, j)->key);
            wb_offer(completion, topic, "");
        }
    }
}

static void offer_materials(const WbCompletion *completion)
{
    const WbLibrary *library = wb_session_library(completion->session);
    for (size_t i = 0; i < wb_library_material_count(library); i++) {
        wb_offer(completion, wb_library_material_at(library, i)->name, "");
    }
}

void wb_offer_sections(const WbCompletion *completion, unsigned shapes)
{
    const WbLibrary *library = wb_session_library(completion->session);
    for (size_t i = 0; i < wb_library_section_count(library); i++) {
        if ((wb_library_section_at(library, i)->shape & shapes) != 0) {
            wb_offer(completion, wb_library_section_at(library, i)->name, "");
        }
    }
}

static void offer_project(const WbProject *project, void *completion)
{
    wb_offer(completion, project->name, "");
}

static void offer_projects(WbCompletion *completion)
{
    WbError error;
    WbStore *store = wb_session_store(completion->session, WB_STORE_READ, &error);
    if (store != NULL) {
        wb_store_list_projects(store, offer_project, completion, &error);
    }
}

static void offer_plots(const WbCompletion *completion)
{
    WbError error;
    WbSession *session = completion->session;
    const WbRunOptions options = {.detail = WB_DETAIL_FULL, .progress = session->progress};
    WbResult *result =
        session->open_case == NULL
            ? NULL
            : wb_run_case(session->open_case, wb_session_library(session), options, &error);
    for (size_t i = 0; result != NULL && i < result->plot_count; i++) {
        wb_offer(completion, result->plots[i]->name, "");
    }
    wb_offer(completion, "all", "");
    wb_result_free(result);
}

void wb_offer_names(WbCompletion *completion, unsigned takes)
{
    for (size_t i = 0; (takes & WB_TAKES_EXAMPLES) != 0 && i < wb_example_count(); i++) {
        wb_offer(completion, wb_example_at(i).name, "");
    }
    if ((takes & WB_TAKES_FILES) != 0) {
        offer_files(completion);
    }
    if ((takes & WB_TAKES_CHECKS) != 0) {
        offer_checks(completion);
    }
    if ((takes & WB_TAKES_TOPICS) != 0) {
        offer_topics(completion);
    }
    if ((takes & WB_TAKES_PLOTS) != 0) {
        offer_plots(completion);
    }
    if ((takes & WB_TAKES_MATERIALS) != 0) {
        offer_materials(completion);
    }
    if ((takes & WB_TAKES_SECTIONS) != 0) {
        wb_offer_sections(completion, WB_ANY_SHAPE);
    }
    if ((takes & WB_TAKES_PROJECTS) != 0) {
        offer_projects(completion);
    }
}
