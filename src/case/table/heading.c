/* The name and unit of a column. */
#include "case/quantity/units.h"
#include "case/table/cells.h"
#include "case/text/scan.h"

#include <string.h>

/* Where the bracket that ends the text opens, or NULL. */
static const char *last_bracket(const char *text, size_t length)
{
    if (length == 0 || (text[length - 1] != ']' && text[length - 1] != ')')) {
        return NULL;
    }
    const char close = text[length - 1];
    const char open = close == ']' ? '[' : '(';
    size_t depth = 0;
    for (size_t i = length; i-- > 0;) {
        depth += text[i] == close;
        if (text[i] == open && --depth == 0) {
            return text + i;
        }
    }
    return NULL;
}

static const char *keep_unit(WbArena *arena, const char *text, size_t length)
{
    const char *unit = case_keep(arena, text, length);
    return case_is_any(unit, "-|–|1|text|unitless|none") ? "" : unit;
}

/* "N in kN" has no inches, but "M in kips" may. */
static const char *without_in(const char *name, const char *unit)
{
    const char *rest = unit;
    if (!case_take_any(&rest, "in |en ") || !case_is_unit(rest = case_skip_blanks(rest))) {
        return unit;
    }
    const bool moment =
        *name == 'M' || *name == 'm' || wb_same_word(name, "T") || wb_starts_with(name, "T ");
    return moment && case_is_any(rest, "k|kip|kips|lb|lbs|lbf") ? unit : rest;
}

/* East Asian keyboards give full-width brackets. */
static const char *with_plain_brackets(WbArena *arena, const char *text)
{
    if (strchr(text, '\xEF') == NULL) {
        return text;
    }
    char *copy = wb_arena_string(arena, text);
    char *to = copy;
    while (*text != '\0') {
        if (case_take_any(&text, "（|［")) {
            *to++ = '[';
        } else if (case_take_any(&text, "）|］")) {
            *to++ = ']';
        } else {
            *to++ = *text++;
        }
    }
    *to = '\0';
    return copy;
}

Heading case_parse_heading(WbArena *arena, const char *text)
{
    text = with_plain_brackets(arena, text);
    const size_t length = strlen(text);
    const char *open = last_bracket(text, length);
    if (open == NULL || (case_is_digit(open[1]) && open[1 + strspn(open + 1, "0123456789,")] ==
                                                       text[length - 1])) { /* "Gauge(2)" */
        return (Heading){case_keep(arena, text, length), ""};
    }
    const size_t before = (size_t)(open - text);
    return (Heading){case_keep(arena, text, before),
                     without_in(text, keep_unit(arena, open + 1, length - before - 2))};
}

bool case_parse_loose_heading(WbArena *arena, const char *text, Heading *heading)
{
    for (const char *at = text; (at = strpbrk(at, " ,/_")) != NULL; at++) {
        const char *unit = without_in(text, case_skip_blanks(at + 1));
        const bool subscript = case_is_any(unit, "t|k|tf|pa") && strcmp(unit, "Pa") != 0; /* N_k */
        if (at > text && !subscript && case_is_unit(unit)) {
            *heading = (Heading){case_keep(arena, text, (size_t)(at - text)), unit};
            return true;
        }
    }
    return false;
}

const char *case_unit_in_cell(WbArena *arena, const char *text)
{
    const size_t length = strlen(text);
    return last_bracket(text, length) == text ? keep_unit(arena, text + 1, length - 2)
                                              : keep_unit(arena, text, length);
}

static void note_mention(const char *word, Mentions *mentions)
{
    Unit unit = {.dimension = WB_STRESS};
    if (!case_parse_strain(word, &unit.size) && !case_parse_unit(word, WB_UNITS_SI, &unit)) {
        return;
    }
    if (unit.dimension == WB_FORCE) {
        mentions->force = word;
    } else if (unit.dimension == WB_MOMENT) {
        mentions->moment = word;
    } else if (unit.dimension == WB_STRESS) {
        mentions->stress = word;
    }
}

/* A system of units, "kN, mm" or "kip ft", implies the unit of its moments. */
static void note_system(WbArena *arena, const char *rest, Mentions *mentions)
{
    const char *start = rest + strspn(rest, ", ");
    const char *length = case_keep(arena, start, strcspn(start, " \t,;\"()[]"));
    if (mentions->moment == NULL &&
        (case_is_any(length, "mm|cm|m|ft") ||
         (*rest == ',' && case_is_any(length, "in") && start[2] != ' '))) {
        WbText moment = {0};
        wb_text_printf(&moment, "%s-%s", mentions->force, length);
        note_mention(wb_arena_string(arena, moment.bytes), mentions);
        wb_text_free(&moment);
    }
}

/* Not the unit of a figure ("20 t crane"), nor a short word ("T joint") unless it is announced. */
void case_find_mentions(WbArena *arena, const char *title, Mentions *mentions)
{
    enum { LONGEST_UNIT = 16 };
    bool announced = false;
    bool figure = false;
    for (const char *at = title; *at != '\0';) {
        const size_t length = strcspn(at, " \t,;:=_\"()[]");
        const char *word = case_keep(arena, at, length < LONGEST_UNIT ? length : 0);
        if (!figure && (announced || !case_is_any(word, "n|t|k|tf|pa|kp|ton|kin|ue|ust"))) {
            note_mention(word, mentions);
        }
        at += length;
        if (mentions->force == word) {
            note_system(arena, at, mentions);
        }
        if (length > 0) {
            announced = case_is_any(word, "in|en|unit|units");
            figure = case_is_digit(*word) && *at == ' ';
        }
        announced = announced || *at == '(' || *at == '[';
        at += *at != '\0';
    }
}
