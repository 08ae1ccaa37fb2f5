#include "tui/widgets/prompt.h"
#include "tui/state/fields.h"
#include "tui/widgets/frame.h"
#include "tui/widgets/loop.h"
#include <glob.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    TuiPrompt *prompt;
    WbText files; /* those that Tab found */
} Typing;

static void draw_in_place(const TuiPrompt *prompt, TuiRect body)
{
    const char *text = wb_text_string(&prompt->line.text);
    const char *unit = prompt->unit != NULL && tui_is_bare(text) ? prompt->unit : "";
    const int room = prompt->place->end - prompt->place->x;
    const int width = tui_min(tui_max(room, tui_width(text) + tui_width(unit) + 2), body.width - 1);
    const TuiRect area = {tui_min(prompt->place->x, body.width - 1 - width), prompt->place->y,
                          width, 1};
    tui_fill(area, TUI_PLAIN);
    TuiPen pen = tui_pen(area, 0);
    tui_line_draw(&prompt->line, &pen);
    tui_put(&pen, TUI_PLAIN, " ");
    tui_put(&pen, TUI_FAINT, unit);
}

static void draw_prompt(TuiView *view, TuiRect body)
{
    const Typing *typing = view->state;
    const TuiPrompt *prompt = typing->prompt;
    if (prompt->place != NULL) {
        draw_in_place(prompt, body);
        return;
    }
    const char *hint = typing->files.length > 0 ? wb_text_string(&typing->files) : prompt->hint;
    tui_hint_above(0, TUI_PLAIN, hint != NULL ? hint : "");
    TuiPen pen = tui_hint(1);
    tui_putf(&pen, TUI_HEADING, "%s: ", prompt->label);
    tui_line_draw(&prompt->line, &pen);
}

static void accept(TuiView *view)
{
    ((Typing *)view->state)->prompt->accepted_by = TUI_ENTER;
    tui_close(view);
}

static bool take_typing(TuiView *view, const TuiEvent *event)
{
    Typing *typing = view->state;
    TuiPrompt *prompt = typing->prompt;
    const int key = event->key;
    wb_text_clear(&typing->files);
    if (prompt->place != NULL &&
        (key == TUI_TAB || key == TUI_BACK_TAB || key == TUI_UP || key == TUI_DOWN)) {
        prompt->accepted_by = key;
        tui_close(view);
        return true;
    }
    if (!tui_line_take(&prompt->line, event)) {
        return false;
    }
    if (prompt->changed != NULL) {
        prompt->changed(prompt->context);
    }
    return true;
}

static size_t shared_length(const glob_t *found)
{
    size_t length = strlen(found->gl_pathv[0]);
    for (size_t i = 1; i < found->gl_pathc; i++) {
        while (strncmp(found->gl_pathv[0], found->gl_pathv[i], length) != 0 ||
               ((unsigned char)found->gl_pathv[0][length] & 0xC0U) == 0x80) {
            length--;
        }
    }
    return length;
}

static void complete_path(TuiView *view)
{
    Typing *typing = view->state;
    TuiLine *line = &typing->prompt->line;
    WbText text = {0};
    for (const char *byte = wb_text_string(&line->text); *byte != '\0'; byte++) {
        wb_text_printf(&text, "%s%c", strchr("*?[\\", *byte) != NULL ? "\\" : "", *byte);
    }
    wb_text_add(&text, "*");
    glob_t found;
    if (glob(wb_text_string(&text), GLOB_MARK | GLOB_TILDE, NULL, &found) == 0) {
        wb_text_clear(&text);
        wb_text_add_bytes(&text, found.gl_pathv[0], shared_length(&found));
        tui_line_set(line, wb_text_string(&text));
        const char *slash = strrchr(wb_text_string(&text), '/');
        const size_t folder = slash == NULL ? 0 : (size_t)(slash + 1 - wb_text_string(&text));
        for (size_t i = 0; found.gl_pathc > 1 && i < found.gl_pathc; i++) {
            wb_text_printf(&typing->files, "%s  ", found.gl_pathv[i] + folder);
        }
        globfree(&found);
    }
    line->selected = false;
    wb_text_free(&text);
}

static bool takes_path(const TuiView *view)
{
    return ((const Typing *)view->state)->prompt->takes_path;
}

static const TuiAction prompt_actions[] = {
    {.keys = {TUI_ENTER}, .label = "accept", .run = accept},
    {.keys = {TUI_TAB}, .label = "complete", .run = complete_path, .offered = takes_path},
    {.keys = {TUI_ESCAPE, TUI_CANCEL}, .label = "cancel", .run = tui_close},
    {.keys = {0}},
};

bool tui_prompt(TuiApp *app, TuiPrompt *prompt)
{
    static const TuiViewOps ops = {
        .draw = draw_prompt, .take = take_typing, .actions = {prompt_actions}, .overlay = true};
    Typing typing = {.prompt = prompt};
    prompt->accepted_by = 0;
    tui_show(&(TuiView){.ops = &ops, .app = app, .state = &typing});
    wb_text_free(&typing.files);
    return prompt->accepted_by != 0;
}

static bool ask(TuiApp *app, TuiPrompt prompt, WbText *answer)
{
    tui_line_set(&prompt.line, wb_text_string(answer));
    prompt.line.selected = true;
    const bool accepted = tui_prompt(app, &prompt);
    wb_text_clear(answer);
    tui_add_trimmed(answer, wb_text_string(&prompt.line.text));
    wb_text_free(&prompt.line.text);
    return accepted;
}

bool tui_ask(TuiApp *app, const char *label, const char *hint, WbText *answer)
{
    return ask(app, (TuiPrompt){.label = label, .hint = hint}, answer);
}

bool tui_ask_path(TuiApp *app, const char *label, const char *hint, WbText *answer)
{
    if (!ask(app, (TuiPrompt){.label = label, .hint = hint, .takes_path = true}, answer)) {
        return false;
    }
    char *typed = wb_text_take(answer);
    const char *home = getenv("HOME");
    if (home != NULL && wb_starts_with(typed, "~/")) {
        wb_text_printf(answer, "%s%s", home, typed + 1);
    } else {
        /* A leading dash would be read as an option, or as standard input. */
        wb_text_printf(answer, "%s%s", typed[0] == '-' ? "./" : "", typed);
    }
    free(typed);
    return answer->length > 0;
}

typedef struct {
    WbText text;
    bool agreed;
} Question;

static void draw_question(TuiView *view, TuiRect body)
{
    (void)body;
    tui_hint_paragraph(TUI_STRONG, wb_text_string(&((Question *)view->state)->text));
}

static void agree(TuiView *view)
{
    ((Question *)view->state)->agreed = true;
    tui_close(view);
}

bool tui_confirm(TuiApp *app, const char *format, ...)
{
    static const TuiAction actions[] = {
        {.keys = {'y', 'Y'}, .label = "yes", .run = agree},
        {.keys = {'n', 'N'}, .label = "no", .run = tui_close},
        {.keys = {TUI_ESCAPE, TUI_CANCEL}, .run = tui_close},
        {.keys = {0}},
    };
    static const TuiViewOps ops = {.draw = draw_question, .actions = {actions}, .overlay = true};
    Question question = {0};
    va_list arguments;
    va_start(arguments, format);
    wb_text_vprintf(&question.text, format, arguments);
    va_end(arguments);
    wb_text_add(&question.text, " (y/n)");
    tui_show(&(TuiView){.ops = &ops, .app = app, .state = &question});
    wb_text_free(&question.text);
    return question.agreed;
}
