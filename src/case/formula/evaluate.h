/* The arithmetic of a formula, with its dimensions. */
#ifndef CASE_FORMULA_EVALUATE_H
#define CASE_FORMULA_EVALUATE_H

#include "case/formula/amount.h"
#include "case/quantity/quantity.h"

struct Names {
    bool (*find)(void *context, const char *name, Amount *amount, WbError *error);
    bool (*has)(const void *context, const char *spelling); /* in exactly this case */
    void *context;
};

/* Whether a formula gives this name a meaning of its own. */
bool case_is_reserved(const char *name);

/* `text` starts with its brace. *end is what follows the closing one. */
bool case_evaluate(const char *text, const Reading *reading, Amount *amount, const char **end,
                   WbError *error);

/* A number or a formula. A unit after the braces is that of a formula with no dimension. */
bool case_read_quantity(const char *text, const Reading *reading, Quantity *quantity,
                        WbError *error);

#endif
