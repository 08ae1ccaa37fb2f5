/* Roots, minima, quadrature and a parallel loop. */
#ifndef WELDBENCH_NUMERIC_H
#define WELDBENCH_NUMERIC_H

#include <stdbool.h>
#include <stddef.h>

#define WB_PI 3.14159265358979323846

typedef struct {
    double (*at)(double x, void *context);
    void *context;
} WbFunction;

typedef struct {
    double low;
    double high;
} WbInterval;

/* Brent's method, to an absolute tolerance on x. False without a change of sign, or on a NaN. */
bool wb_find_root(WbFunction function, WbInterval bracket, double tolerance, double *root);

/* The x of the minimum of a function that has only one in the bracket (golden section). */
double wb_find_minimum(WbFunction function, WbInterval bracket, double tolerance);

/* The Gauss-Legendre rule of `count` points on [-1, 1], in rising order. */
void wb_gauss_legendre(size_t count, double *points, double *weights);

/* Adaptive quadrature to a relative tolerance. False if it is not reached. */
bool wb_integrate(WbFunction function, WbInterval range, double tolerance, double *integral);

/* Calls body(index, context) for each index below `count`, on all allowed cores and in no set
 * order. A loop inside another runs on its caller's thread. */
void wb_parallel_for(size_t count, void (*body)(size_t index, void *context), void *context);

/* The same for rows that each take very little: body(first, end, context) has some thousands. */
void wb_parallel_rows(size_t count, void (*body)(size_t first, size_t end, void *context),
                      void *context);

/* The most threads that a loop may use; 0 allows every core. */
void wb_parallel_limit(size_t threads);
size_t wb_parallel_threads(void);

#endif
