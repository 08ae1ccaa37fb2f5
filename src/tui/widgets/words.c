#include "tui/widgets/words.h"
#include <string.h>

enum { LETTER_GAP_MS = 450 }; /* longer than a slow typist leaves within a word */

static bool is_one_of(int key, const char *keys)
{
    return key > 0 && key < 0x80 && strchr(keys, key) != NULL;
}

static bool is_letter(int key)
{
    return (key >= 'a' && key <= 'z') || (key >= 'A' && key <= 'Z') ||
           (key >= 0x80 && tui_key_is_text(key));
}

static bool is_digit(int key)
{
    return key >= '0' && key <= '9';
}

/* These commands open a list or a prompt, and the letters after them are typed into that. */
static bool is_opening(int key, int second, TuiWordRule rule)
{
    if (!rule.takes_words) {
        return is_one_of(key, "nopw");
    }
    bool names_check = false;
    for (size_t i = 0; i < wb_check_count(); i++) {
        names_check = names_check || wb_check_at(i)->name[0] == second;
    }
    return (key == 'n' && names_check) || (second >= 'A' && second <= 'Z');
}

bool tui_begins_word(const TuiView *view, int key, TuiWordRule rule)
{
    static const char moves[] = "jkGg";
    if (!tui_key_is_text(key) || tui_action_for(view, key) == NULL) {
        return tui_key_is_text(key);
    }
    if (!is_letter(key)) {
        return false;
    }
    TuiKeys *keys = &view->app->keys;
    const int gap = rule.patient ? LETTER_GAP_MS : 0;
    const int second = tui_keys_peek(keys, 0, gap);
    if (is_one_of(second, "*^")) {
        return true; /* a formula that starts with a name */
    }
    if (second == key || (is_one_of(key, moves) && is_one_of(second, moves)) ||
        is_opening(key, second, rule)) {
        return false;
    }
    if (!is_letter(second)) {
        return rule.takes_words && !is_one_of(key, "jk") &&
               (is_digit(second) || is_one_of(second, " -_."));
    }
    if (rule.takes_words && tui_action_for(view, second) == NULL) {
        return true;
    }
    const int third = tui_keys_peek(keys, 1, gap);
    return is_letter(third) || (rule.takes_words && (is_digit(third) || third == ' '));
}
