#include "weldbench/numeric.h"

#include <math.h>
#include <pthread.h>

enum { RULE_POINTS = 7, MOST_PIECES = 600 };

/* Newton's method on the Legendre polynomial, from the usual cosine estimate of each root. */
void wb_gauss_legendre(size_t count, double *points, double *weights)
{
    const double n = (double)count;
    for (size_t i = 0; i < count; i++) {
        double x = -cos(WB_PI * ((double)i + 0.75) / (n + 0.5));
        double slope = 1;
        double step = 1;
        for (int round = 0; round < 50 && fabs(step) > 1e-15; round++) {
            double value = 1;
            double lower = 0;
            for (size_t degree = 1; degree <= count; degree++) {
                const double k = (double)degree;
                const double next = ((2 * k - 1) * x * value - (k - 1) * lower) / k;
                lower = value;
                value = next;
            }
            slope = n * (x * value - lower) / (x * x - 1);
            step = value / slope;
            x -= step;
        }
        points[i] = x;
        weights[i] = 2 / ((1 - x * x) * slope * slope);
    }
}

static double rule_points[RULE_POINTS], rule_weights[RULE_POINTS];

static void find_rule(void)
{
    wb_gauss_legendre(RULE_POINTS, rule_points, rule_weights);
}

/* A piece's error is the change in its integral when it is halved. */
typedef struct {
    WbInterval range;
    double left, right, error;
} Piece;

static double apply(WbFunction function, double low, double high)
{
    const double half = (high - low) / 2;
    double sum = 0;
    for (size_t i = 0; i < RULE_POINTS; i++) {
        const double x = low + half * (1 + rule_points[i]);
        sum += rule_weights[i] * function.at(x, function.context);
    }
    return sum * half;
}

static Piece halve(WbFunction function, double low, double high, double whole)
{
    const double left = apply(function, low, (low + high) / 2);
    const double right = apply(function, (low + high) / 2, high);
    return (Piece){{low, high}, left, right, fabs(left + right - whole)};
}

bool wb_integrate(WbFunction function, WbInterval range, double tolerance, double *integral)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, find_rule);
    Piece pieces[MOST_PIECES];
    pieces[0] = halve(function, range.low, range.high, apply(function, range.low, range.high));
    for (size_t count = 1;; count++) {
        double error = 0;
        double size = 0;
        size_t worst = 0;
        *integral = 0;
        for (size_t i = 0; i < count; i++) {
            *integral += pieces[i].left + pieces[i].right;
            size += fabs(pieces[i].left) + fabs(pieces[i].right);
            error += pieces[i].error;
            worst = pieces[i].error > pieces[worst].error ? i : worst;
        }
        if (!isfinite(error) || count == MOST_PIECES) {
            return false;
        }
        if (error <= tolerance * size) {
            return true;
        }
        const Piece split = pieces[worst];
        const double middle = (split.range.low + split.range.high) / 2;
        pieces[worst] = halve(function, split.range.low, middle, split.left);
        pieces[count] = halve(function, middle, split.range.high, split.right);
    }
}
