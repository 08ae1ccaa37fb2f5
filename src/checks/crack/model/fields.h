/* The keys and tables of the crack check, and what a case asks for by them. */
#ifndef CHECKS_CRACK_MODEL_FIELDS_H
#define CHECKS_CRACK_MODEL_FIELDS_H

#include "weldbench/checks.h"

#define CRACK_MOST_STRESS 1e5

/* The choices that are no solver's own, in the order of their lists. */
enum { CRACK_NO, CRACK_YES, CRACK_PWHT_PARALLEL };
enum { CRACK_SHAPE_FREE, CRACK_SHAPE_FIXED };
enum { CRACK_LAW_PARIS, CRACK_FIRST_NAMED_LAW };
enum { CRACK_CURVE_DESIGN, CRACK_CURVE_MEAN };
enum { CRACK_YIELD_PLATEAU, CRACK_YIELD_CONTINUOUS };
enum { CRACK_ENDS_PINNED, CRACK_ENDS_FIXED };
enum { CRACK_PARIS_M, CRACK_PARIS_MM, CRACK_PARIS_IN };

enum { CRACK_SPECTRUM_RANGE, CRACK_SPECTRUM_CYCLES };
enum { CRACK_RAINFLOW_RANGE, CRACK_RAINFLOW_MEAN, CRACK_RAINFLOW_CYCLES };

extern const WbField crack_fields[];
extern const WbTableSpec crack_tables[];
extern const WbChoice crack_flaws[];

unsigned crack_steel_used(const WbInput *input);
bool crack_has_loading(const WbInput *input);
bool crack_has_toughness(const WbInput *input);
bool crack_has_toe(const WbInput *input);      /* `joint` raises K at some stage */
bool crack_has_category(const WbInput *input); /* `detail` is a number, and no name */
bool crack_is_stress_unit(const char *unit);

#endif
