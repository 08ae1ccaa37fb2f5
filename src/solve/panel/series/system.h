/* The equations of a panel cut into polynomial strips, with a sine series along its length:
 *     (A(load) - load C) x = 0
 * A holds the stiffness less the work of the direct stresses, and has one block for each term.
 * C is the work of the shear. It joins odd terms to even ones, and is applied but never stored.
 * Terms are numbered from 0, which has one half-wave. */
#ifndef SOLVE_PANEL_SERIES_SYSTEM_H
#define SOLVE_PANEL_SERIES_SYSTEM_H

#include "solve/panel/model.h"
#include "solve/panel/series/element.h"

/* A workspace, for one thread. */
typedef struct {
    const PanelFrame *frame;
    const WbProgress *progress;
    double length;
    size_t terms;           /* an even number */
    PanelElement *elements; /* of each kind */
    size_t *sheared;        /* the members that have shear */
    size_t sheared_count;
    double *weights[2]; /* in C, of each term of the other parity on each of this one */

    /* The factors of A, of every term; without shear, of the last that was factored. */
    size_t slots;
    PanelEnvelope *matrices;
    PanelBendingFactors *bending; /* slot by slot, of each kind */

    PanelMembraneFactors *membrane; /* of each kind, for the last term */
    PanelStrips *strips;            /* the same */
    PanelVector *lines;             /* their movements in the last solution */
} PanelSystem;

/* It borrows the model's frame. */
PanelSystem panel_system_new(const PanelModel *model, double length, size_t terms);
void panel_system_free(PanelSystem *system);

/* A field has a PanelBending for each sheared member and, within that, each term of one parity. */
static inline size_t panel_field_size(const PanelSystem *system)
{
    return system->sheared_count * (system->terms / 2);
}

double panel_wave_number(const PanelSystem *system, size_t term);

/* False if the term buckles under the direct stresses alone, or the work is cancelled. */
bool panel_factor_term(PanelSystem *system, size_t term, double load);

/* moved = A^-1 forces, for the terms of one parity, which must be factored. */
void panel_deflect(PanelSystem *system, size_t parity, const PanelBending *forces,
                   PanelBending *moved);

/* forces = C moved, on the terms of `parity` from the movement of the others. */
void panel_shear_forces(const PanelSystem *system, size_t parity, const PanelBending *moved,
                        PanelBending *forces);

/* Factors a term, and gives every member's displacements under the field of forces of its parity;
 * or, with NULL, in the term's softest mode. */
bool panel_displace_term(PanelSystem *system, size_t term, double load, const PanelBending *forces,
                         PanelDisplacements *members);

#endif
