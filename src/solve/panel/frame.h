/* A section made ready for assembly: its lines in matrix order, and its plates sorted into
 * kinds so that identical ones are computed once. Any number of threads may read one. */
#ifndef SOLVE_PANEL_FRAME_H
#define SOLVE_PANEL_FRAME_H

#include "solve/panel/bands.h"
#include "solve/panel/section.h"

typedef struct {
    PanelProfile plate;
    double from, to; /* the part of the plate's width that it covers */
    size_t copies;
} PanelKind;

typedef struct {
    size_t kind;
    size_t near, far;    /* its lines */
    double cosine, sine; /* of the direction from near to far */
    size_t plate;        /* of the section */
    bool reversed;       /* it runs toward that plate's `from` */
    double shear;        /* by a unit load, with s running from near to far */
} PanelMember;

typedef struct {
    PanelSurvey survey;
    double unit; /* the load, in MPa, that gives the section's own stresses */
    PanelNode *lines;
    size_t *first; /* the lowest line that each is joined to, or itself */
    size_t line_count;
    PanelMember *members; /* plate by plate, each from its first `near` */
    size_t member_count;
    PanelKind *kinds;
    size_t kind_count;
} PanelFrame;

/* The section must be in one piece. `parts` has the number of equal members that each plate is cut
 * into. NULL leaves each whole, which is all that the exact strips need to find a load. */
PanelFrame panel_frame_new(const PanelSection *section, const size_t *parts);
void panel_frame_free(PanelFrame *frame);

/* The sum of the squares of the rows' lengths, to which the cost of a count is proportional. */
double panel_frame_work(const PanelFrame *frame);

#endif
