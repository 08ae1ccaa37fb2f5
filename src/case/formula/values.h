/* The rows of [values], each worked out when it is first needed. */
#ifndef CASE_FORMULA_VALUES_H
#define CASE_FORMULA_VALUES_H

#include "case/formula/evaluate.h"

typedef enum { VALUE_WAITING, VALUE_BUSY, VALUE_KNOWN, VALUE_FAULTY } ValueState;

typedef struct {
    const char *name, *text; /* borrowed */
    ValueState state;
    Amount amount;
    bool used;
    bool wants_member; /* it is faulty for want of another member's result */
} Value;

/* Must not move once it is open. */
typedef struct {
    Value *items;
    size_t count, capacity;
    Names names;
    Reading reading;
    int depth;
    const Value *culprit; /* whose own text the last fault was in */
    bool wants_member;    /* that fault was a reference to a member */
} Values;

void case_open_values(Values *values, WbUnits units, Marks marks);
void case_add_value(Values *values, const char *name, const char *text);
void case_close_values(Values *values);

Value *case_value_named(const Values *values, const char *name); /* ignores case; may be NULL */
bool case_work_out(Values *values, Value *value, WbError *error);

/* Marks the values that any formula in `text` uses, and those that they use. Adds the references
 * that it meets to `references`, unless that is NULL. */
void case_note_uses(Values *values, const char *text, WbStrings *references);

#endif
