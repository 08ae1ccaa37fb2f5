/* The recorder of worked steps. A formula is typed once, in C: the macros compute it, and when
 * the variable `calc` in scope is not NULL they also print the very text that was compiled.
 *
 *     double en1993_web_reduction(WbCalc *calc, const Web *web, double eta)
 *     {
 *         CLAUSE(en1993_web_shear);
 *         USE(eta, WB_PLAIN);
 *         GIVEN(h_w, WB_LENGTH, web->depth);
 *         GIVEN(t, WB_LENGTH, web->thickness);
 *         GIVEN(fy, WB_STRESS, web->fy);
 *         LET(lambda_w, WB_PLAIN, "Web slenderness", h_w / (86.4 * t * sqrt(mpa(235) / fy)));
 *         if (WHEN(lambda_w < 0.83 / eta)) {
 *             return SHOW(chi_w, WB_PLAIN, "Reduction factor", eta);
 *         }
 *         return SHOW(chi_w, WB_PLAIN, "Reduction factor", 0.83 / lambda_w);
 *     }
 *
 * A formula may hold numbers, symbols named in the same function, + - * /, brackets, WB_PI, and
 * sqrt cbrt pow square cube hypot fabs fmin fmax exp log log10 sin cos tan asin acos atan sinh
 * cosh tanh floor ceil radians degrees. A constant with a unit is written mpa(235) or mm(25), so
 * that the line is also true in US units. Write 8.0 / 9, never 8 / 9. */
#ifndef WELDBENCH_CALC_H
#define WELDBENCH_CALC_H

#include "weldbench/clause.h"
#include "weldbench/dimension.h"
#include "weldbench/numeric.h"

#include <math.h>

typedef struct WbCalc WbCalc;
typedef struct WbResult WbResult;

/* The steps that follow in this function come from a WbClause. */
#define CLAUSE(clause) (calc != NULL ? wb_calc_cite(calc, __func__, &(clause)) : (void)0)

/* Makes a parameter or variable a symbol, with the value that it has now. */
#define USE(name, dimension) ((void)wb_symbol(calc, __func__, #name, (dimension), (name)))

/* Declares a symbol. It prints no line, so a checker must be able to find its value above. */
#define GIVEN(name, dimension, ...)                                                                \
    const double name = wb_symbol(calc, __func__, #name, (dimension), (__VA_ARGS__))

/* Declares a symbol by a formula, and prints its line. */
#define LET(name, dimension, what, ...)                                                            \
    const double name =                                                                            \
        wb_step(calc, __func__, #name, (dimension), (__VA_ARGS__), (what), #__VA_ARGS__)

/* The same as an expression, for `return`, an assignment, or each arm of a branch. */
#define SHOW(name, dimension, what, ...)                                                           \
    wb_step(calc, __func__, #name, (dimension), (__VA_ARGS__), (what), #__VA_ARGS__)

/* Declares a symbol that a solver or a table gave, and prints its value without arithmetic. */
#define FOUND(name, dimension, what, ...)                                                          \
    const double name = wb_step(calc, __func__, #name, (dimension), (__VA_ARGS__), (what), NULL)

/* A comparison of formulas, or several joined by && or ||. The next step of this function says
 * which way it went. */
#define WHEN(...) wb_branch(calc, __func__, (__VA_ARGS__), #__VA_ARGS__)

/* A line of words under the present clause, formatted as by printf. */
#define SAY(...) (calc != NULL ? wb_calc_say(calc, __func__, __VA_ARGS__) : (void)0)

/* Adds its steps to the result. */
WbCalc *wb_calc_new(WbResult *result);
void wb_calc_free(WbCalc *calc);

/* Starts a part of the sheet. `state` is the id of the limit state that it works out, or NULL for
 * a part that serves several. `calc` may be NULL. */
void wb_calc_begin(WbCalc *calc, const char *state, const char *heading, ...) WB_PRINTF(3, 4);

static inline double square(double x)
{
    return x * x;
}

static inline double cube(double x)
{
    return x * x * x;
}

static inline double radians(double angle)
{
    return angle * WB_PI / 180;
}

static inline double degrees(double angle)
{
    return angle * 180 / WB_PI;
}

/* Constants with units, in N and mm. */
#define mm(number) ((double)(number))
#define inches(number) (25.4 * (number))
#define mpa(number) ((double)(number))
#define ksi(number) (6.894757293168361 * (number))
#define newtons(number) ((double)(number))
#define joules(number) (1000.0 * (number))
#define mpa_root_mm(number) ((double)(number))
#define mpa_root_m(number) (31.622776601683793 * (number))

/* What the macros call. `scope` tells one function's symbols from another's. */

typedef struct {
    const char *scope;
    const char *name;
    WbDimension dimension;
    double value;
} WbSymbol;

void wb_calc_cite(WbCalc *calc, const char *scope, const WbClause *clause);
void wb_calc_define(WbCalc *calc, WbSymbol symbol);
void wb_calc_record(WbCalc *calc, WbSymbol symbol, const char *what, const char *formula);
void wb_calc_branch(WbCalc *calc, const char *scope, bool held, const char *condition);
void wb_calc_say(WbCalc *calc, const char *scope, const char *format, ...) WB_PRINTF(3, 4);

static inline double wb_symbol(WbCalc *calc, const char *scope, const char *name,
                               WbDimension dimension, double value)
{
    if (calc != NULL) {
        wb_calc_define(calc, (WbSymbol){scope, name, dimension, value});
    }
    return value;
}

static inline double wb_step(WbCalc *calc, const char *scope, const char *name,
                             WbDimension dimension, double value, const char *what,
                             const char *formula)
{
    if (calc != NULL) {
        wb_calc_record(calc, (WbSymbol){scope, name, dimension, value}, what, formula);
    }
    return value;
}

static inline bool wb_branch(WbCalc *calc, const char *scope, bool held, const char *condition)
{
    if (calc != NULL) {
        wb_calc_branch(calc, scope, held, condition);
    }
    return held;
}

#endif
