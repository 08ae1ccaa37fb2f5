#include "tui/records/write.h"
#include "tui/records/runs.h"
#include "tui/state/edits.h"
#include "tui/widgets/pick.h"
#include "tui/widgets/prompt.h"
#include "tui/widgets/work.h"
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *name, *extension, *note;
    const char *flag; /* of `report`, or NULL */
} Format;

static const Format formats[] = {
    {.name = "case", .extension = ".wb", .note = "the input, as a file that opens and runs again"},
    {.name = "pdf", .extension = ".pdf", .note = "calculation sheets with figures, to sign"},
    {.name = "brief",
     .extension = ".pdf",
     .note = "the same in at most two pages each",
     .flag = "--brief"},
    {.name = "html",
     .extension = ".html",
     .note = "calculation sheets with figures, for a browser"},
    {.name = "markdown", .extension = ".md", .note = "calculation sheets"},
    {.name = "text", .extension = ".txt", .note = "calculation sheets"},
    {.name = "xlsx", .extension = ".xlsx", .note = "the tables, as a spreadsheet"},
};

static const Format *const case_format = &formats[0];
static const Format *const pdf_format = &formats[1];

static const Format *choose_format(TuiApp *app, const char *title, bool with_case,
                                   const char *usual)
{
    const size_t first = with_case ? 0 : 1;
    TuiPick pick = {.title = title, .present = usual};
    for (size_t i = first; i < WB_COUNT(formats); i++) {
        tui_pick_add(&pick, formats[i].name, formats[i].note);
    }
    const Format *format = tui_pick(app, &pick) ? &formats[first + pick.index] : NULL;
    tui_pick_free(&pick);
    return format;
}

static bool ask_path(TuiApp *app, const Format *format, WbText *path)
{
    if (!tui_ask_path(app, "Write to", "The file's name. Tab completes it.", path)) {
        return false;
    }
    if (strchr(basename(wb_text_string(path)), '.') == NULL) {
        wb_text_add(path, format->extension);
    }
    return true;
}

static bool write_by_command(TuiApp *app, const char *const *words, size_t count)
{
    TuiCommand command = {.what = "Writing", .words = words, .count = count};
    const bool written = tui_command(app, &command);
    if (written) {
        tui_say(app, TUI_PASS, "Wrote %s.", words[count - 1]);
    } else {
        tui_command_explain(app, "Not written", &command);
    }
    tui_command_free(&command);
    return written;
}

static void write_sheet(TuiApp *app, const WbStrings *names, const Format *format, const char *path)
{
    const char **words = wb_alloc(names->count + 4, sizeof *words);
    size_t count = 0;
    words[count++] = "report";
    for (size_t i = 0; i < names->count; i++) {
        words[count++] = names->items[i];
    }
    if (format->flag != NULL) {
        words[count++] = format->flag;
    }
    words[count++] = "-o";
    words[count++] = path;
    write_by_command(app, words, count);
    free(words);
}

static bool confirm(const char *question, void *app)
{
    return tui_confirm(app, "%s", question);
}

static void write_input(TuiApp *app, const char *name, const char *path)
{
    WbStoredRun *run = tui_run_load(app, name);
    if (run == NULL) {
        return;
    }
    WbSession asking = *app->session;
    asking.confirm = confirm;
    asking.confirm_context = app;
    WbText text = {0};
    wb_text_add(&text, run->input);
    WbError error;
    if (wb_session_write_file(&asking, path, &text, &error)) {
        tui_say(app, TUI_PASS, "Wrote %s.", path);
    } else {
        tui_say_error(app, "Not written", &error);
    }
    wb_text_free(&text);
    wb_stored_run_free(run);
}

void tui_write_runs(TuiApp *app, const WbStrings *names)
{
    WbText title = {0};
    wb_text_add(&title, names->count > 1 ? "Write runs" : "Write run");
    for (size_t i = 0; i < names->count; i++) {
        wb_text_printf(&title, "%s %s", i > 0 ? "," : "", names->items[i]);
    }
    const Format *format = choose_format(app, wb_text_string(&title), names->count == 1, "pdf");
    wb_text_free(&title);
    if (format == NULL) {
        return;
    }
    WbText path = {0};
    wb_text_printf(&path, "%s-%s%s", names->count > 1 ? "runs-from" : "run", names->items[0],
                   format->extension);
    if (ask_path(app, format, &path)) {
        if (format == case_format) {
            write_input(app, names->items[0], wb_text_string(&path));
        } else {
            write_sheet(app, names, format, wb_text_string(&path));
        }
    }
    wb_text_free(&path);
}

/* "Bracket B12" is offered as bracket-b12. */
static void add_file_name(WbText *path, const TuiCase *open)
{
    const char *title = wb_case_get(open->document, "title");
    bool gap = false;
    for (; title != NULL && *title != '\0'; title++) {
        const unsigned char byte = (unsigned char)*title;
        if (byte >= 0x80 || isalnum(byte)) {
            wb_text_add(path, gap && path->length > 0 ? "-" : "");
            wb_text_add_char(path, (char)(byte < 0x80 ? tolower(byte) : byte));
        }
        gap = byte < 0x80 && !isalnum(byte);
    }
    if (path->length == 0) {
        wb_text_add(path, open->check->name);
    }
}

static void save_case(TuiApp *app, const char *path)
{
    const char *const words[] = {"save", path};
    if (write_by_command(app, words, WB_COUNT(words))) {
        free(app->open.path);
        app->open.path = wb_copy_string(path);
        tui_case_settle(app);
    }
}

/* A sheet cites its run's number, so the case is stored first. */
static void write_open_sheet(TuiApp *app, const Format *format, const char *path)
{
    const int64_t id = tui_store_open_case(app);
    if (id != 0) {
        WbStrings names = {0};
        wb_strings_add(&names, tui_run_number(id).text);
        write_sheet(app, &names, format, path);
        wb_text_printf(&app->message, " The case is stored as run %lld.", (long long)id);
        wb_strings_free(&names);
    }
}

void tui_write_open_case(TuiApp *app)
{
    const Format *format = choose_format(app, "Write", true, NULL);
    if (format == NULL) {
        return;
    }
    WbText path = {0};
    if (format == case_format && app->open.path != NULL) {
        wb_text_add(&path, app->open.path);
    } else {
        add_file_name(&path, &app->open);
        wb_text_add(&path, format->extension);
    }
    if (ask_path(app, format, &path)) {
        if (format == case_format) {
            save_case(app, wb_text_string(&path));
        } else {
            write_open_sheet(app, format, wb_text_string(&path));
        }
    }
    wb_text_free(&path);
}

void tui_write_comparison(TuiApp *app, const char *first, const char *second)
{
    WbText path = {0};
    wb_text_printf(&path, "runs-%s-and-%s%s", first, second, pdf_format->extension);
    if (ask_path(app, pdf_format, &path)) {
        const char *const words[] = {"diff", first, second, "-o", wb_text_string(&path)};
        write_by_command(app, words, WB_COUNT(words));
    }
    wb_text_free(&path);
}
