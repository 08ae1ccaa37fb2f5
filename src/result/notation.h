/* A C expression as a checker would write it. */
#ifndef RESULT_NOTATION_H
#define RESULT_NOTATION_H

#include "weldbench/calc.h"

typedef struct {
    const WbSymbol *items; /* the last of a name holds */
    size_t count;
    const char *scope;
} NotationSymbols;

typedef struct {
    WbText symbols; /* "0.9 fy A / gamma_M0" */
    WbText numbers; /* the same with WB_Q quantities in place of the symbols */
    bool worked;    /* it holds both a symbol and an operation, so `numbers` is worth a line */
} Notation;

/* With `negated`, a condition is written as its opposite. What cannot be read is left as it is. */
Notation notation_of(const char *expression, NotationSymbols symbols, bool negated);
void notation_free(Notation *notation);

#endif
