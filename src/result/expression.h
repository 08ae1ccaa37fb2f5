/* The tree of a C expression, from the text that the preprocessor made of it. */
#ifndef RESULT_EXPRESSION_H
#define RESULT_EXPRESSION_H

#include "weldbench/memory.h"

#include <stdbool.h>

typedef enum {
    EXPRESSION_NUMBER,
    EXPRESSION_NAME,
    EXPRESSION_CALL,    /* its arguments are `left`, and `right` or NULL */
    EXPRESSION_BRACKET, /* around `left` */
    EXPRESSION_MINUS,   /* before `left` */
    EXPRESSION_BINARY,
} ExpressionKind;

/* From the loosest. */
typedef enum {
    BINDS_OR,
    BINDS_AND,
    BINDS_COMPARISON,
    BINDS_SUM,
    BINDS_PRODUCT,
    BINDS_UNARY,
} Binding;

typedef struct Expression {
    ExpressionKind kind;
    const char *text; /* the number, name, function or operator */
    Binding binding;  /* of a binary operator */
    const struct Expression *left, *right;
} Expression;

/* NULL for anything but arithmetic, comparisons, && and ||. */
const Expression *expression_read(const char *text, WbArena *arena);

#endif
