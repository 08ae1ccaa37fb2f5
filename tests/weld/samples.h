/* Seeded random weld groups with a load, and changes to them that must not change an answer. */
#ifndef TESTS_WELD_SAMPLES_H
#define TESTS_WELD_SAMPLES_H

#include "solve/weld/centre/slip.h"
#include "solve/weld/limit.h"
#include "support/support.h"

enum { MOST_WELDS = 10 };

typedef struct {
    Weld welds[MOST_WELDS];
    size_t count;
    double strength, weight, cap;
    bool plain;      /* the criterion holds with the stress along m reversed too */
    double plate;    /* the shear strength of a plate behind the welds, or 0 */
    bool standing;   /* that plate, on the face */
    WeldVector load; /* at the origin */
} Sample;

/* A sample made ready for the solvers. Free its body. */
typedef struct {
    WeldBody *body;
    WeldCriterion criteria[MOST_WELDS];
    WeldProblem problem;
    WeldLaw law;
} Solvable;

Sample random_sample(Random *random); /* flat fillets, at most half of MOST_WELDS */
Sample random_joint(Random *random);  /* on any faces, and with any criterion */
WeldForms forms_of(const Sample *sample);
void prepare_sample(Sample *sample, Solvable *solvable);

Weld part_of(const Weld *weld, double from, double to);

/* Turned about a unit axis through the origin first. */
Sample moved(Sample sample, WeldPoint axis, double angle, WeldPoint by);

#endif
