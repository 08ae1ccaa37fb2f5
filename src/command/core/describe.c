/* A field's unit, range, default and choices, in words. */
#include "weldbench/command.h"

static void add_clause(WbText *line, const char *format, ...) WB_PRINTF(2, 3);

static void add_clause(WbText *line, const char *format, ...)
{
    wb_text_add(line, line->length > 0 ? "; " : "");
    va_list arguments;
    va_start(arguments, format);
    wb_text_vprintf(line, format, arguments);
    va_end(arguments);
}

static void add_kind(WbText *line, const WbField *field, WbUnits units)
{
    const char *symbol = wb_unit(field->dimension, units).symbol;
    if (field->kind == WB_FIELD_INTEGER) {
        add_clause(line, "a whole number");
    } else if (field->kind == WB_FIELD_LIST) {
        add_clause(line, "a list%s%s", *symbol == '\0' ? "" : " in ", symbol);
    } else if (field->needs_unit) {
        add_clause(line, "with its unit, such as %s", symbol);
    } else if (*symbol != '\0') {
        add_clause(line, "%s", symbol);
    }
}

static void add_range(WbText *line, const WbField *field, WbUnits units)
{
    const WbUnit unit = wb_unit(field->dimension, units);
    const WbShort low = wb_format_number(wb_in_unit(field->min.value, unit));
    const WbShort high = wb_format_number(wb_in_unit(field->max.value, unit));
    const char *from = field->min.kind == WB_EXCLUSIVE ? "above" : "at least";
    const char *to = field->max.kind == WB_EXCLUSIVE ? "below" : "at most";
    if (field->min.kind == WB_INCLUSIVE && field->max.kind == WB_INCLUSIVE) {
        add_clause(line, "%s to %s", low.text, high.text);
    } else if (field->min.kind != WB_UNBOUNDED && field->max.kind != WB_UNBOUNDED) {
        add_clause(line, "%s %s, %s %s", from, low.text, to, high.text);
    } else if (field->min.kind != WB_UNBOUNDED) {
        add_clause(line, "%s %s", from, low.text);
    } else if (field->max.kind != WB_UNBOUNDED) {
        add_clause(line, "%s %s", to, high.text);
    }
}

void wb_describe_field(WbText *out, const WbField *field, WbUnits units)
{
    WbText line = {0};
    add_kind(&line, field, units);
    add_range(&line, field, units);
    for (const WbChoice *choice = field->choices; choice != NULL && choice->name != NULL;
         choice++) {
        if (choice == field->choices) {
            add_clause(&line, "%s%s", field->kind == WB_FIELD_CHOICE ? "" : "or ", choice->name);
        } else {
            wb_text_printf(&line, ", %s", choice->name);
        }
    }
    if (field->fallback != NULL) {
        add_clause(&line, "default %s", field->fallback);
    } else if (field->required) {
        add_clause(&line, "required");
    }
    wb_text_add(out, wb_text_string(&line));
    wb_text_free(&line);
}
