#include "tui/terminal/keys.h"
#include "tui/terminal/terminal.h"
#include "weldbench/memory.h"

#include <curses.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

enum {
    NO_KEY = 0,
    SEQUENCE_GAP_MS = 200, /* within one key's bytes, on a slow line */
    BURST_GAP_MS = 120,    /* within a paste that has no brackets */
    PASTE_GAP_MS = 3000,   /* before giving up on a closing bracket */
};

/* Terminals often send what their TERM does not describe, so the usual sequences are here too. */
static const struct {
    int key;
    int curses;
    const char *name;
    const char *sequences[3]; /* after "ESC [" or "ESC O" */
} named[] = {
    {TUI_UP, KEY_UP, "Up", {"A"}},
    {TUI_DOWN, KEY_DOWN, "Down", {"B"}},
    {TUI_RIGHT, KEY_RIGHT, "Right", {"C"}},
    {TUI_LEFT, KEY_LEFT, "Left", {"D"}},
    {TUI_HOME, KEY_HOME, "Home", {"H", "1~", "7~"}},
    {TUI_END, KEY_END, "End", {"F", "4~", "8~"}},
    {TUI_PAGE_UP, KEY_PPAGE, "PgUp", {"5~"}},
    {TUI_PAGE_DOWN, KEY_NPAGE, "PgDn", {"6~"}},
    {TUI_INSERT, KEY_IC, "Ins", {"2~"}},
    {TUI_DELETE, KEY_DC, "Del", {"3~"}},
    {TUI_BACK_TAB, KEY_BTAB, "Shift-Tab", {"Z"}},
    {TUI_ENTER, KEY_ENTER, "Enter", {"M"}},
    {TUI_BACKSPACE, KEY_BACKSPACE, "Backspace", {NULL}},
    {TUI_PASTE, ERR, "Paste", {"200~"}},
    {TUI_TAB, ERR, "Tab", {NULL}},
    {TUI_ESCAPE, ERR, "Esc", {NULL}},
    {' ', ERR, "Space", {NULL}},
};

static int read_code(int milliseconds)
{
    timeout(milliseconds);
    return getch();
}

static int key_of_curses(int code)
{
    for (size_t i = 0; i < WB_COUNT(named); i++) {
        if (named[i].curses == code) {
            return named[i].key;
        }
    }
    return NO_KEY;
}

static int read_sequence(int introducer)
{
    char sequence[24] = "";
    int code = 0;
    for (size_t length = 0; code < '@' && length + 1 < sizeof sequence; length++) {
        code = read_code(SEQUENCE_GAP_MS);
        if (code == ERR) {
            return NO_KEY;
        }
        sequence[length] = (char)code;
    }
    const char *on_keypad = strchr(TUI_KEYPAD_CODES, code);
    if (introducer == 'O' && code != 0 && on_keypad != NULL) {
        return TUI_KEYPAD_CHARACTERS[strlen(TUI_KEYPAD_CODES) - strlen(on_keypad)];
    }
    for (size_t i = 0; i < WB_COUNT(named); i++) {
        for (size_t j = 0; j < WB_COUNT(named[i].sequences); j++) {
            if (named[i].sequences[j] != NULL && strcmp(named[i].sequences[j], sequence) == 0) {
                return named[i].key;
            }
        }
    }
    return NO_KEY;
}

/* UTF-8, unless the locale has single bytes of its own; the C locale says nothing of the keys. */
static int read_character(int first)
{
    const wint_t single = btowc(first);
    if (single != WEOF) {
        return (int)single;
    }
    char bytes[5] = {(char)first};
    const int following = (first >= 0xC0) + (first >= 0xE0) + (first >= 0xF0);
    for (int i = 1; i <= following; i++) {
        bytes[i] = (char)read_code(SEQUENCE_GAP_MS);
    }
    const char *cursor = bytes;
    const uint32_t codepoint = wb_utf8_next(&cursor);
    return codepoint == WB_INVALID_CODEPOINT ? NO_KEY : (int)codepoint;
}

static TuiEvent read_escape(void)
{
    const int next = read_code(0);
    if (next == '[' || next == 'O') {
        return (TuiEvent){.key = read_sequence(next)};
    }
    if (next != ERR) {
        ungetch(next);
    }
    return (TuiEvent){.key = TUI_ESCAPE, .alt = next != ERR};
}

static TuiEvent decode(TuiKeys *keys, int code)
{
    const bool second_half = code == '\n' && keys->after_return;
    keys->after_return = code == '\r';
    if (code == TUI_ESCAPE) {
        return read_escape();
    }
    if (code == '\n') {
        return (TuiEvent){.key = second_half ? NO_KEY : TUI_ENTER};
    }
    if (code >= KEY_MIN) {
        return (TuiEvent){.key = key_of_curses(code)};
    }
    if (code >= 0x80) {
        return (TuiEvent){.key = read_character(code)};
    }
    return (TuiEvent){.key = code == '\b' ? TUI_BACKSPACE : code};
}

static bool is_pasteable(int key)
{
    return tui_key_is_text(key) || key == TUI_TAB || key == TUI_ENTER;
}

static void add_pasted(WbText *text, int key)
{
    wb_text_add_codepoint(text, key == TUI_ENTER ? '\n' : (uint32_t)key);
}

static char *read_paste(TuiKeys *keys)
{
    static const char closing[] = "\033[201~";
    WbText text = {0};
    tui_terminal_decode_keys(false);
    size_t matched = 0;
    int code = 0;
    while (closing[matched] != '\0' && (code = read_code(PASTE_GAP_MS)) != ERR) {
        matched = code == closing[matched] ? matched + 1 : (size_t)(code == TUI_ESCAPE);
        const int key = matched > 0 ? NO_KEY : decode(keys, code).key;
        if (is_pasteable(key)) {
            add_pasted(&text, key);
        }
    }
    tui_terminal_decode_keys(true);
    keys->after_return = false;
    return wb_text_take(&text);
}

/* Reads until the line has been quiet for so long. */
static void gather(TuiKeys *keys, int quiet_ms)
{
    if (keys->next == keys->count) {
        keys->next = keys->count = 0;
    }
    for (int code = read_code(quiet_ms); code != ERR; code = read_code(quiet_ms)) {
        TuiEvent event = decode(keys, code);
        if (event.key == TUI_PASTE) {
            event.paste = read_paste(keys);
        }
        if (event.key == TUI_CONTROL('Z')) {
            raise(SIGTSTP);
        } else if (event.key != NO_KEY) {
            keys->events = wb_reserve(keys->events, &keys->capacity, keys->count + 1, sizeof event);
            keys->events[keys->count++] = event;
        }
    }
}

/* A slow line also delivers commands in bursts. These would be an odd first cell. */
static bool starts_as_commands(const TuiKeys *keys)
{
    const int first = keys->events[keys->next].key;
    if (first == '/' || first == ':') {
        return true;
    }
    for (size_t i = keys->next; i < keys->count && tui_key_is_text(keys->events[i].key); i++) {
        if (keys->events[i].key >= 0x80 || strchr("hjklq", keys->events[i].key) == NULL) {
            return false;
        }
    }
    return true;
}

/* Several cells in one burst: a tab, or two line ends, each straight after some text. */
static bool looks_like_table(const TuiKeys *keys)
{
    int weight = 0;
    for (size_t i = keys->next; i < keys->count && is_pasteable(keys->events[i].key); i++) {
        const int key = keys->events[i].key;
        if (tui_key_is_text(key) && weight >= 2) {
            return true;
        }
        if (!tui_key_is_text(key)) {
            if (i == keys->next || (key == TUI_ENTER && keys->events[i - 1].key == TUI_ENTER)) {
                return false;
            }
            weight += key == TUI_TAB ? 2 : 1;
        }
    }
    return weight >= 2;
}

/* Two lines that each have a tab after some text, or the " =" of a setting. */
static bool looks_like_document(const TuiKeys *keys)
{
    int lines = 0;
    bool counted = false;
    int last = TUI_ENTER;
    for (size_t i = keys->next; i < keys->count && is_pasteable(keys->events[i].key); i++) {
        const int key = keys->events[i].key;
        const bool sign = (key == TUI_TAB && tui_key_is_text(last)) || (key == '=' && last == ' ');
        lines += sign && !counted;
        counted = key != TUI_ENTER && (counted || sign);
        last = key;
    }
    return lines >= 2;
}

static bool is_unmarked_paste(const TuiKeys *keys, TuiExpect expect)
{
    return expect != TUI_EXPECT_TEXT && !starts_as_commands(keys) &&
           (looks_like_document(keys) || (expect == TUI_EXPECT_TABLE && looks_like_table(keys)));
}

/* Of one row or column, an unfinished last cell is left to be typed, as more of it may follow. */
static TuiEvent take_burst(TuiKeys *keys)
{
    gather(keys, BURST_GAP_MS);
    size_t end = keys->next;
    while (end < keys->count && is_pasteable(keys->events[end].key)) {
        end++;
    }
    const bool whole = looks_like_document(keys);
    while (!whole && tui_key_is_text(keys->events[end - 1].key)) {
        end--;
    }
    WbText text = {0};
    while (keys->next < end) {
        add_pasted(&text, keys->events[keys->next++].key);
    }
    return (TuiEvent){.key = TUI_PASTE, .paste = wb_text_take(&text), .unmarked = true};
}

size_t tui_keys_waiting(TuiKeys *keys)
{
    gather(keys, 0);
    return keys->count - keys->next;
}

int tui_keys_peek(TuiKeys *keys, size_t ahead, int milliseconds)
{
    if (tui_keys_waiting(keys) <= ahead && milliseconds > 0) {
        const int code = read_code(milliseconds);
        if (code != ERR) {
            ungetch(code);
        }
    }
    return tui_keys_waiting(keys) > ahead ? keys->events[keys->next + ahead].key : NO_KEY;
}

bool tui_keys_next(TuiKeys *keys, TuiExpect expect, TuiEvent *event)
{
    if (tui_keys_waiting(keys) == 0) {
        return false;
    }
    *event = is_unmarked_paste(keys, expect) ? take_burst(keys) : keys->events[keys->next++];
    return true;
}

bool tui_is_block(const TuiEvent *event)
{
    if (event->key != TUI_PASTE) {
        return false;
    }
    const char *first = event->paste + strspn(event->paste, " \t\n");
    const char *rest = first + strcspn(first, "\t\n");
    return rest[strspn(rest, " \t\n")] != '\0';
}

static void drop_all(TuiKeys *keys)
{
    while (keys->next < keys->count) {
        free(keys->events[keys->next++].paste);
    }
}

bool tui_keys_take_cancel(TuiKeys *keys, size_t older)
{
    const size_t waiting = tui_keys_waiting(keys);
    for (size_t i = 0; i < waiting; i++) {
        const int key = keys->events[keys->next + i].key;
        if (key == TUI_CANCEL || (key == TUI_ESCAPE && i >= older)) {
            drop_all(keys);
            return true;
        }
    }
    return false;
}

void tui_keys_free(TuiKeys *keys)
{
    drop_all(keys);
    free(keys->events);
}

bool tui_key_is_text(int key)
{
    return key >= ' ' && key != TUI_BACKSPACE && key < TUI_UP;
}

WbShort tui_key_name(int key)
{
    WbShort name = {{(char)key}};
    if (key < ' ') {
        snprintf(name.text, sizeof name.text, "Ctrl-%c", key + '@');
    }
    for (size_t i = 0; i < WB_COUNT(named); i++) {
        if (named[i].key == key) {
            snprintf(name.text, sizeof name.text, "%s", named[i].name);
        }
    }
    return name;
}
