/* How long a flaw lasts, and the largest that lasts long enough. */
#ifndef CHECKS_CRACK_ASSESS_LIFE_H
#define CHECKS_CRACK_ASSESS_LIFE_H

#include "checks/crack/assess/fracture.h"
#include "solve/crack/growth.h"

typedef struct {
    const CrackJoint *joint;
    const CrackFracture *fracture; /* NULL if nothing breaks; without a toughness, it collapses */
    const CrackRates *rates;
    CrackPair range; /* the largest of the block */
    double final_a;
    bool breakthrough, fixed_shape;
    WbProgress *progress;
} CrackService;

/* dK under the largest range; 0 at a point that the solution does not know. */
CrackRanges crack_k_ranges(const CrackService *service, CrackFlaw flaw);

/* A run is the case as asked, or'ed with these. */
enum { CRACK_AS_ASKED = 0, CRACK_SHAPE_FREED = 1, CRACK_TO_COLLAPSE = 2, CRACK_RUNS = 4 };

/* A run that does not apply has no path. */
typedef struct {
    CrackGrowth runs[CRACK_RUNS];
    size_t shortest;
} CrackLives;

/* Free them whether or not this succeeds. */
bool crack_find_lives(const CrackService *service, CrackFlaw flaw, CrackLives *lives,
                      WbError *error);
void crack_lives_free(CrackLives *lives);

/* The shortest life alone, in blocks. With `enough` above 0 it is rough, and stops past that. */
bool crack_find_life(const CrackService *service, CrackFlaw flaw, double enough, double *blocks,
                     WbError *error);

/* The a at which the flaw would fracture if it were left to grow past its final size, or, where
 * it does not grow, at which one of its shape would. See crack_size_reserve. */
bool crack_find_critical(const CrackService *service, const CrackGrowth *growth, double *a,
                         WbError *error);

enum { CRACK_MOST_TOLERABLE = 5 };

typedef struct {
    size_t count;
    double aspect[CRACK_MOST_TOLERABLE]; /* a/c */
    double a[CRACK_MOST_TOLERABLE];
} CrackTolerable;

/* The largest flaws of this one's kind that hold, and last `required` blocks unless that is NaN. */
bool crack_find_tolerable(const CrackService *service, CrackFlaw found, double required,
                          CrackTolerable *tolerable, WbError *error);

#endif
