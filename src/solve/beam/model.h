/* The beam as warping elements. Each node has four freedoms: the sway v of the line z = 0, its
 * slope, the twist phi and its rate. A point at the depth z sways v + z phi. */
#ifndef SOLVE_BEAM_MODEL_H
#define SOLVE_BEAM_MODEL_H

#include "solve/beam/matrix.h"
#include "solve/beam/response.h"
#include "solve/beam/statics.h"

/* The motions that the buckle may have. */
typedef enum {
    BEAM_SWAY_AND_TWIST,
    BEAM_SWAY_ALONE,
    BEAM_TWIST_ALONE, /* about the shear centre of a uniform girder */
    BEAM_IN_PLANE,    /* v is then the deflection */
} BeamMotion;

typedef struct {
    const BeamMember *member;
    const BeamDiagram *diagram;
    const BeamLoading *loading;    /* for the loads' heights; NULL if there are none */
    const BeamResponse *responses; /* for each sense that occurs; NULL keeps the beam elastic */
    BeamMotion motion;
    double spring_loss;   /* the share of each spring's stiffness that is not counted */
    bool without_torsion; /* It is taken as 0 */
} BeamModel;

typedef struct {
    double x;
    const BeamRestraint *restraint; /* or NULL */
    /* Where one point's sway is held, the node's freedoms are that point's: its z and dz/dx. */
    double pivot, pivot_slope;
} BeamNode;

/* Starts as {0}, and may be filled again and again. */
typedef struct {
    BeamNode *nodes;
    size_t count, capacity;
} BeamMesh;

/* The tangent stiffnesses of a model with responses, at a moment. */
BeamState beam_model_state(const BeamModel *model, double moment);

/* Nodes that suit the loads times `factor`: closer where warping is restrained and where the
 * stiffness changes. */
void beam_mesh(const BeamModel *model, double factor, BeamMesh *mesh);

/* The stiffness, and what the loads times `factor` add to it: one matrix for a model with
 * responses. The beam is stable while their sum is positive definite. False if they are not finite.
 */
bool beam_assemble(const BeamModel *model, BeamMesh *mesh, double factor, BeamRows *stiffness,
                   BeamRows *geometric);

/* Adds the springs and the rigid restraints, and sets the nodes' pivots. */
void beam_restrain(const BeamModel *model, BeamMesh *mesh, BeamRows *stiffness,
                   BeamRows *geometric);

#endif
