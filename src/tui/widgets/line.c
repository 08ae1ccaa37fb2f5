#include "tui/widgets/line.h"
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_LINE = 4096 };

static void splice(TuiLine *line, size_t from, size_t to, const char *inserted)
{
    const char *old = wb_text_string(&line->text);
    WbText text = {0};
    wb_text_add_bytes(&text, old, from);
    wb_text_add(&text, inserted);
    line->caret = text.length;
    wb_text_add(&text, old + to);
    wb_text_free(&line->text);
    line->text = text;
}

void tui_line_set(TuiLine *line, const char *text)
{
    splice(line, 0, line->text.length, text);
}

static size_t before(const char *text, size_t at)
{
    while (at > 0 && ((unsigned char)text[--at] & 0xC0U) == 0x80) {
    }
    return at;
}

static size_t after(const char *text, size_t at)
{
    const char *cursor = text + at;
    wb_utf8_next(&cursor);
    return (size_t)(cursor - text);
}

static size_t word_before(const char *text, size_t at)
{
    while (at > 0 && text[at - 1] == ' ') {
        at--;
    }
    while (at > 0 && text[at - 1] != ' ') {
        at--;
    }
    return at;
}

void tui_add_trimmed(WbText *out, const char *text)
{
    text += strspn(text, " ");
    size_t length = strlen(text);
    while (length > 0 && text[length - 1] == ' ') {
        length--;
    }
    wb_text_add_bytes(out, text, length);
}

/* The cells 1 and 1/2 must not run together into one number, so a comma keeps them apart. */
static void add_paste(WbText *out, const char *paste)
{
    WbText apart = {0}, inert = {0};
    for (const char *at = paste; *at != '\0'; at++) {
        const size_t gap = strspn(at, " \t\n");
        if (at > paste && isdigit((unsigned char)at[-1]) && isdigit((unsigned char)at[gap]) &&
            strcspn(at, "\t\n") < gap) {
            wb_text_add(&apart, ",");
        }
        wb_text_add_bytes(&apart, at, 1);
    }
    wb_text_add_inert(&inert, wb_text_string(&apart));
    tui_add_trimmed(out, wb_text_string(&inert));
    wb_text_free(&apart);
    wb_text_free(&inert);
}

static void insert(TuiLine *line, const TuiEvent *event)
{
    WbText typed = {0};
    if (event->key == TUI_PASTE) {
        add_paste(&typed, event->paste);
    } else {
        wb_text_add_codepoint(&typed, (uint32_t)event->key);
    }
    if (line->selected) {
        tui_line_set(line, "");
    }
    if (line->text.length + typed.length <= LONGEST_LINE) {
        splice(line, line->caret, line->caret, wb_text_string(&typed));
    }
    wb_text_free(&typed);
}

static bool edit(TuiLine *line, int key)
{
    const char *text = wb_text_string(&line->text);
    switch (key) {
    case TUI_LEFT:
    case TUI_CONTROL('B'):
        line->caret = before(text, line->caret);
        return true;
    case TUI_RIGHT:
    case TUI_CONTROL('F'):
        line->caret = after(text, line->caret);
        return true;
    case TUI_HOME:
    case TUI_CONTROL('A'):
        line->caret = 0;
        return true;
    case TUI_END:
    case TUI_CONTROL('E'):
        line->caret = line->text.length;
        return true;
    case TUI_BACKSPACE:
        splice(line, before(text, line->caret), line->caret, "");
        return true;
    case TUI_DELETE:
    case TUI_CONTROL('D'):
        splice(line, line->selected ? 0 : line->caret, after(text, line->caret), "");
        return true;
    case TUI_CONTROL('W'):
        splice(line, word_before(text, line->caret), line->caret, "");
        return true;
    case TUI_CONTROL('U'):
        splice(line, 0, line->caret, "");
        return true;
    case TUI_CONTROL('K'):
        splice(line, line->caret, line->text.length, "");
        return true;
    default:
        return false;
    }
}

bool tui_line_take(TuiLine *line, const TuiEvent *event)
{
    if (tui_key_is_text(event->key) || event->key == TUI_PASTE) {
        insert(line, event);
    } else if (!edit(line, event->key)) {
        return false;
    }
    line->selected = false;
    return true;
}

void tui_put_typed(TuiPen *pen, TuiStyle style, const char *text, size_t caret)
{
    WbText head = {0};
    wb_text_add_bytes(&head, text, caret);
    const char *shown = wb_text_string(&head);
    size_t start = caret;
    while (start > 0 && pen->x + tui_width(shown + before(shown, start)) < pen->end) {
        start = before(shown, start);
    }
    tui_put(pen, style, shown + start);
    tui_place_caret(pen->x, pen->y);
    tui_put(pen, style, text + caret);
    wb_text_free(&head);
}

void tui_line_draw(const TuiLine *line, TuiPen *pen)
{
    tui_put_typed(pen, line->selected ? TUI_CURSOR : TUI_STRONG, wb_text_string(&line->text),
                  line->caret);
}
