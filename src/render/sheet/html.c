#include "render/sheet/html.h"
#include "render/figure/mathematics.h"

#include <string.h>

/* Frees the text. */
static void add_escaped(WbText *out, WbText *text)
{
    static const char special[] = {
        '<', '>', '&', '"', '\'', MATH_LOWER, MATH_END_LOWER, MATH_RAISE, MATH_END_RAISE};
    static const char *const markup[] = {"&lt;",  "&gt;",   "&amp;", "&quot;", "&#39;",
                                         "<sub>", "</sub>", "<sup>", "</sup>"};
    for (size_t i = 0; i < text->length; i++) {
        const char *found = memchr(special, text->bytes[i], sizeof special);
        if (found != NULL) {
            wb_text_add(out, markup[found - special]);
        } else {
            wb_text_add_char(out, text->bytes[i]);
        }
    }
    wb_text_free(text);
}

void html_add_text(WbText *out, const char *string, WbUnits units)
{
    WbText text = {0};
    wb_text_add_expanded(&text, string != NULL ? string : "", units);
    add_escaped(out, &text);
}

void html_add_formula(WbText *out, const char *string, WbUnits units)
{
    WbText text = {0};
    mathematics_add(&text, string, units);
    add_escaped(out, &text);
}

void html_add_prose(WbText *out, const char *string, WbUnits units)
{
    WbText text = {0};
    mathematics_add_prose(&text, string, units);
    add_escaped(out, &text);
}
