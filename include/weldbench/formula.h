/* Formulas in braces, and the named [values] that they use. */
#ifndef WELDBENCH_FORMULA_H
#define WELDBENCH_FORMULA_H

#include "weldbench/schema.h"

static inline bool wb_is_formula(const char *text)
{
    return text != NULL && *text == '{';
}

/* What to keep of text typed into a field or cell: arithmetic, or the name of a value, gets its
 * braces. Returns `typed`, or the string of `spare`. */
const char *wb_case_typed(const WbCase *document, const WbField *field, const char *typed,
                          WbText *spare);

typedef struct {
    const char *name;
    const char *text; /* as typed */
    WbShort shown;    /* what it comes to; may be a WB_Q quantity */
} WbNamedValue;

size_t wb_input_values(const WbInput *input, const WbNamedValue **values);

/* The rest see only a [values] that is in the case, not one in a file. */

/* If `name` is a value, describes it as a key that can be swept and sized. `name` is borrowed. */
bool wb_case_value_field(const WbCase *document, const char *name, WbField *field);

/* Gives a member those of its job's values that it uses, in place of any of its own. */
void wb_case_inherit_values(WbCase *member, const WbCase *job);

/* A name with a point, such as G1.results.v_max, refers to another member. This adds each one that
 * the case uses. Once set, it is a value like any other, so the case runs without its job. */
void wb_case_references(const WbCase *document, WbStrings *names);
void wb_case_set_reference(WbCase *document, const char *name, double value, WbDimension dimension);

#endif
