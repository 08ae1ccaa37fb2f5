/* The stress intensity of each kind of flaw in each kind of joint. */
#ifndef CHECKS_CRACK_ASSESS_JOINT_H
#define CHECKS_CRACK_ASSESS_JOINT_H

#include "solve/crack/fit.h"
#include "solve/crack/toe/stress.h"

typedef enum {
    CRACK_PLAIN,
    CRACK_BUTT_FIT,
    CRACK_BUTT,
    CRACK_BS7910,
    CRACK_TEE,
    CRACK_CRUCIFORM,
} CrackJointKind;

typedef struct {
    CrackJointKind kind;
    CrackPlate plate;
    bool bending;         /* some stress bends it; if not, the factors for bending may be 0 */
    const CrackFit *fit;  /* CRACK_BUTT_FIT */
    double attachment;    /* CRACK_BS7910 */
    CrackProfile profile; /* these two for a joint that is meshed */
    CrackToeStress toe;
} CrackJoint;

static inline bool crack_is_meshed(CrackJointKind kind)
{
    return kind == CRACK_BUTT || kind == CRACK_TEE || kind == CRACK_CRUCIFORM;
}

/* Whether a joint raises the K of such a flaw. */
static inline bool crack_is_at_toe(CrackFlawKind kind)
{
    return kind == CRACK_SURFACE_FLAW || kind == CRACK_EXTENDED_FLAW;
}

/* The geometry factors at the points that the solution knows, from the deepest. A fit leaves
 * `plain` at 0. */
typedef struct {
    CrackPoint points;
    CrackPair plain[CRACK_POINTS];
    CrackPair welded[CRACK_POINTS];
} CrackFront;

CrackFront crack_front(WbCalc *calc, const CrackJoint *joint, CrackFlaw flaw);
CrackPoint crack_points(const CrackJoint *joint, CrackFlawKind kind);
const char *crack_point_name(CrackFlawKind kind, CrackPoint point); /* "the deepest point" */

/* The plain plate's factors anywhere on the front of an ellipse. */
CrackPair crack_plain_factors(CrackPlate plate, CrackFlaw flaw, double sin_phi);

static inline double crack_intensity(CrackPair factors, CrackPair stress, double a)
{
    return (factors.tension * stress.tension + factors.bending * stress.bending) * sqrt(WB_PI * a);
}

/* The range of a for which the joint's solution holds, at this flaw's shape. */
double crack_least_a(const CrackJoint *joint);
double crack_most_a(const CrackJoint *joint, CrackFlaw flaw);

#endif
