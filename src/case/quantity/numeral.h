/* Numbers as text, and what a file's own numbers say about its commas and points. */
#ifndef CASE_QUANTITY_NUMERAL_H
#define CASE_QUANTITY_NUMERAL_H

#include "weldbench/text.h"

/* What the numbers of a file show beyond doubt, or'ed. It settles "1,500" and "1.500". */
typedef unsigned Marks;

enum {
    DECIMAL_POINT = 1, /* 6.5 */
    DECIMAL_COMMA = 2, /* 6,5 */
    GROUP_COMMA = 4,   /* 1,234.5 or 1,234,567 */
    GROUP_POINT = 8,   /* 1.234,5 or 1.234.567 */
    DECLARED = 16,     /* by the key `decimal` */
    TYPED = 32,        /* not from a file, so a lone point is always decimal */
};

/* The marks that hold for a text, given those that its case declares, if any. */
static inline Marks case_marks_under(Marks declared, Marks shown, bool typed)
{
    return declared == 0 ? shown : declared | (typed ? TYPED : 0U);
}

typedef struct {
    const char *digits;     /* after the sign */
    const char *digits_end; /* before the exponent */
    const char *end;
    double value;
    char decimal;   /* its decimal mark, or 0 */
    char group;     /* its thousands separator, or 0; ' ' for any blank */
    Marks shows;    /* what it proves of its file */
    char doubtful;  /* the mark of a "1,500" or "1.500", or 0 */
    bool unsettled; /* the file does not say which that mark is, so there is no value */
} Numeral;

/* Steps over a sign. True if it is a minus. */
bool case_take_minus(const char **cursor);

/* Reads the number at the start of `text`. False if there is none, or its marks are misplaced. */
bool case_scan_numeral(const char *text, Marks marks, Numeral *numeral);

/* The quick way for the commonest numbers: a sign, digits with at most one `decimal` mark, and an
 * exponent. Correctly rounded. Returns the end, or NULL to leave it to case_scan_numeral. */
const char *case_scan_plain(const char *text, char decimal, double *value);

/* The mark to give it in a file with these marks; 0 if they disagree. */
static inline char case_plain_mark(Marks marks)
{
    if ((marks & DECIMAL_COMMA) == 0) {
        return '.';
    }
    return (marks & GROUP_COMMA) == 0 ? ',' : 0;
}

/* Whether a value is numbers and units alone. */
bool case_is_numeric(const char *text);

Marks case_marks_shown(const char *text);

/* A value from a file with these marks, spelt to mean the same in any file without a decimal
 * comma. One that is ambiguous stays so. Returns `text`, or the string of `spare`. */
const char *case_with_points(const char *text, Marks marks, WbText *spare);

/* Such a value, with "1.125" as "1.1250", which is safe under `decimal = comma` too. */
const char *case_without_doubt(const char *text, WbText *spare);

#endif
