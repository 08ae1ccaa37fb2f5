#include "tui/state/edits.h"
#include <stdlib.h>
#include <string.h>

enum { MOST_VERSIONS = 500, MOST_VERSION_BYTES = 8 << 20 };

static void forget_versions(TuiVersions *versions)
{
    for (size_t i = 0; i < versions->count; i++) {
        wb_case_free(versions->items[i].document);
    }
    free(versions->items);
    *versions = (TuiVersions){0};
}

static void push_version(TuiVersions *versions, TuiVersion version)
{
    size_t bytes = version.bytes;
    for (size_t i = 0; i < versions->count; i++) {
        bytes += versions->items[i].bytes;
    }
    while (versions->count >= MOST_VERSIONS ||
           (versions->count > 1 && bytes > MOST_VERSION_BYTES)) {
        bytes -= versions->items[0].bytes;
        wb_case_free(versions->items[0].document);
        memmove(versions->items, versions->items + 1, --versions->count * sizeof version);
    }
    versions->items =
        wb_reserve(versions->items, &versions->capacity, versions->count + 1, sizeof version);
    versions->items[versions->count++] = version;
}

static bool same_text(const WbText *a, const WbText *b)
{
    return a->length == b->length && memcmp(wb_text_string(a), wb_text_string(b), a->length) == 0;
}

/* True if the library entries that the case uses have changed. */
static bool bind_input(TuiApp *app)
{
    TuiCase *open = &app->open;
    if (open->input != NULL) {
        wb_input_free(open->input);
    }
    open->input = wb_input_bind(open->document, open->check, wb_session_library(app->session));
    open->revision++;
    const WbMaterial *material = wb_input_material(open->input);
    const WbSection *section = wb_input_section(open->input);
    WbText entries = {0};
    if (material != NULL) {
        wb_text_add_bytes(&entries, (const char *)material, sizeof *material);
    }
    if (section != NULL) {
        wb_text_add_bytes(&entries, (const char *)section, sizeof *section);
    }
    const bool changed = !same_text(&entries, &open->entries);
    wb_text_free(&open->entries);
    open->entries = entries;
    return changed;
}

static void ask_answer(TuiApp *app)
{
    TuiCase *open = &app->open;
    open->stored_run = 0;
    if (wb_input_fault_count(open->input) > 0) {
        tui_answer_refuse(&open->answer, wb_input_fault_at(open->input, 0));
    } else {
        tui_answer_ask(&open->answer, open->document, wb_session_library(app->session));
    }
}

void tui_case_compute(TuiApp *app)
{
    bind_input(app);
    ask_answer(app);
}

void tui_case_refresh(TuiApp *app)
{
    if (app->open.document != NULL && bind_input(app)) {
        ask_answer(app);
    }
}

static void install(TuiApp *app, WbCase *document)
{
    TuiCase *open = &app->open;
    open->document = document;
    wb_text_clear(&open->text);
    wb_case_write(document, &open->text);
    tui_case_compute(app);
}

void tui_case_touch(TuiApp *app)
{
    TuiCase *open = &app->open;
    open->unsaved = true;
    /* Table files are found from where the case was read. */
    const char *origin = wb_case_path(open->document);
    tui_draft_keep(&open->draft, &app->session->options, origin != NULL ? origin : open->path,
                   wb_text_string(&open->text));
}

static void supersede(TuiApp *app, WbCase *document, TuiVersions *keep_in)
{
    TuiCase *open = &app->open;
    const TuiVersion old = {open->document, open->text.length};
    install(app, document);
    push_version(keep_in, old);
    tui_case_touch(app);
}

void tui_case_edit(TuiApp *app, WbCase *edited)
{
    WbText text = {0};
    wb_case_write(edited, &text);
    if (same_text(&text, &app->open.text)) {
        wb_case_free(edited);
    } else {
        forget_versions(&app->open.redo);
        supersede(app, edited, &app->open.undo);
    }
    wb_text_free(&text);
}

static void travel(TuiApp *app, TuiVersions *from, TuiVersions *to, const char *verb)
{
    if (from->count == 0) {
        tui_say(app, TUI_WARNING, "Nothing to %s.", verb);
    } else {
        supersede(app, from->items[--from->count].document, to);
    }
}

void tui_case_undo(TuiApp *app)
{
    tui_say(app, TUI_PLAIN, "Undone. Ctrl-R does it again.");
    travel(app, &app->open.undo, &app->open.redo, "undo");
}

void tui_case_redo(TuiApp *app)
{
    tui_say(app, TUI_PLAIN, "Done again.");
    travel(app, &app->open.redo, &app->open.undo, "redo");
}

void tui_case_settle(TuiApp *app)
{
    app->open.unsaved = false;
    tui_draft_keep(&app->open.draft, &app->session->options, NULL, NULL);
}

void tui_case_secure(TuiApp *app)
{
    TuiCase *open = &app->open;
    tui_draft_attend(&open->draft, true);
    if (open->unsaved && open->draft.error.fault != WB_FAULT_NONE) {
        tui_case_touch(app);
        tui_draft_attend(&open->draft, true);
    }
}

void tui_case_close(TuiCase *open)
{
    tui_draft_attend(&open->draft, true);
    open->draft.id = 0;
    tui_answer_cancel(&open->answer);
    if (open->document != NULL) {
        wb_input_free(open->input);
        wb_case_free(open->document);
    }
    wb_case_free(open->start.as_given);
    wb_case_free(open->start.with_units);
    open->start = (TuiStart){0};
    free(open->path);
    wb_text_free(&open->text);
    wb_text_free(&open->entries);
    forget_versions(&open->undo);
    forget_versions(&open->redo);
    open->document = NULL;
    open->input = NULL;
    open->check = NULL;
    open->path = NULL;
    open->unsaved = false;
}

bool tui_case_replace(TuiApp *app, WbCase *document)
{
    WbError error;
    const WbCheck *check = wb_check_of(document, &error);
    if (check == NULL) {
        tui_say_error(app, "Not opened", &error);
        wb_case_free(document);
        return false;
    }
    tui_case_close(&app->open);
    app->open.check = check;
    app->open.path = wb_case_path(document) == NULL ? NULL : wb_copy_string(wb_case_path(document));
    app->changes++;
    install(app, document);
    return true;
}

void tui_case_attend(TuiApp *app)
{
    tui_answer_attend(&app->open.answer, false);
    if (tui_draft_attend(&app->open.draft, false)) {
        tui_say_error(app, "No draft is being kept", &app->open.draft.error);
    }
}

void tui_case_lend(TuiApp *app)
{
    if (app->open.document != NULL) {
        wb_session_open_case(app->session, wb_case_copy(app->open.document));
    }
}
