#include "tui/state/edits.h"
#include "weldbench/job.h"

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
    const WbCase *whole = open->within.revised != NULL ? open->within.revised : open->within.job;
    WbText job = {0};
    if (whole != NULL) {
        wb_case_write(whole, &job);
    }
    open->unsaved = true;
    /* Table files are found from where the case was read. */
    const char *origin = wb_case_path(whole != NULL ? whole : open->document);
    tui_draft_keep(&open->draft, &app->session->options, origin != NULL ? origin : open->path,
                   wb_text_string(whole != NULL ? &job : &open->text));
    wb_text_free(&job);
}

/* An edit of a member stands only if its job can take it. */
static bool revise_job(TuiApp *app, const WbCase *member)
{
    TuiWithin *within = &app->open.within;
    if (within->job == NULL) {
        return true;
    }
    WbError error;
    WbCase *revised = wb_case_copy(within->job);
    if (!wb_job_revise_member(revised, wb_session_library(app->session), within->index, member,
                              &error)) {
        tui_say_error(app, "Not changed", &error);
        wb_case_free(revised);
        return false;
    }
    wb_case_free(within->revised);
    within->revised = revised;
    return true;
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
    if (same_text(&text, &app->open.text) || !revise_job(app, edited)) {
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
    } else if (revise_job(app, from->items[from->count - 1].document)) {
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
    if (tui_is_member(&app->open)) {
        return; /* the draft is its job's */
    }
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

static void forget_start(TuiStart *start)
{
    wb_case_free(start->as_given);
    wb_case_free(start->with_units);
    *start = (TuiStart){0};
}

static void forget_job(TuiWithin *within)
{
    wb_case_free(within->job);
    wb_case_free(within->revised);
    free(within->name);
    forget_versions(&within->undo);
    forget_versions(&within->redo);
    forget_start(&within->start);
    wb_result_free(within->result);
    wb_text_free(&within->frozen);
    *within = (TuiWithin){0};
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
    forget_start(&open->start);
    forget_job(&open->within);
    open->as_form = false;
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
    app->open.openings++;
    install(app, document);
    return true;
}

bool tui_case_enter_member(TuiApp *app, WbCase *member, size_t index, const char *name)
{
    TuiCase *open = &app->open;
    WbError error;
    const WbCheck *check = wb_check_of(member, &error);
    if (check == NULL) {
        tui_say_error(app, "Not opened", &error);
        wb_case_free(member);
        return false;
    }
    open->within = (TuiWithin){.job = open->document,
                               .index = index,
                               .name = wb_copy_string(name),
                               .undo = open->undo,
                               .redo = open->redo,
                               .start = open->start,
                               .stored_run = open->stored_run,
                               .result = open->answer.result,
                               .frozen = open->answer.frozen};
    open->undo = open->redo = (TuiVersions){0};
    open->start = (TuiStart){0};
    open->answer.result = NULL;
    open->answer.frozen = (WbText){0};
    open->check = check;
    install(app, member);
    return true;
}

void tui_case_leave_member(TuiApp *app)
{
    TuiCase *open = &app->open;
    TuiWithin within = open->within;
    WbCase *member = open->document;
    const bool edited = open->undo.count > 0;
    WbError error;
    forget_versions(&open->undo);
    forget_versions(&open->redo);
    open->within = (TuiWithin){0};
    open->undo = within.undo;
    open->redo = within.redo;
    open->start = within.start;
    open->document = within.job;
    open->check = wb_check_of(within.job, &error);
    wb_text_clear(&open->text);
    wb_case_write(open->document, &open->text);
    bind_input(app);
    if (within.result != NULL) {
        tui_answer_give(&open->answer, within.result, within.frozen);
        open->stored_run = within.stored_run;
    } else {
        ask_answer(app);
    }
    if (edited) {
        tui_case_edit(app, within.revised); /* the whole visit is one step to undo */
    } else {
        wb_case_free(within.revised);
    }
    wb_case_free(member);
    free(within.name);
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
