/* The cross-section of a panel: flat plates between nodal lines. x runs along the panel. */
#ifndef SOLVE_PANEL_SECTION_H
#define SOLVE_PANEL_SECTION_H

#include <stdbool.h>
#include <stddef.h>

enum { PANEL_MOST_PLATES = 2000 };

/* The freedoms of a nodal line: three translations, and the rotation about x. */
typedef enum { PANEL_X, PANEL_Y, PANEL_Z, PANEL_R, PANEL_FREEDOMS } PanelFreedom;

typedef struct {
    double y, z;
    double stress; /* applied, compression positive */
    unsigned held; /* bit 1 << PanelFreedom */
    bool welded;
    double springs[PANEL_FREEDOMS]; /* to the ground, per unit length */
} PanelNode;

typedef struct {
    size_t from, to;
    double t;
    double shear;      /* tau, positive if it stretches the diagonal x = s; s runs from `from` */
    double transverse; /* the stress along s, compression positive */
} PanelPlate;

/* The stresses at a point of a plate. */
typedef struct {
    double x, y, tau;
} PanelStress;

/* Starts as {0}. */
typedef struct {
    PanelNode *nodes;
    size_t node_count, node_capacity;
    PanelPlate *plates;
    size_t plate_count, plate_capacity;
} PanelSection;

typedef struct {
    double area;
    double thinnest, thickest;
    double widest;      /* flat, between nodes that do more than split it */
    double span, depth; /* the extent in y and in z */
    double compression; /* the greatest applied, or 0 */
    double tension;     /* the same, positive */
    bool uniform;       /* every node has the same stress */
    bool welded;        /* some node is */
    bool sprung;        /* some node has a spring */
    bool sheared;       /* some plate has shear */
    bool combined;      /* some plate has shear or transverse stress */
    bool compressed;    /* a principal stress is compression somewhere */
    PanelStress peak;   /* where the von Mises stress is greatest */
} PanelSurvey;

size_t panel_add_node(PanelSection *section, PanelNode node); /* returns its index */
PanelPlate *panel_add_plate(PanelSection *section, size_t from, size_t to, double t);
PanelSection panel_section_copy(const PanelSection *section);
void panel_section_free(PanelSection *section);

double panel_plate_width(const PanelSection *section, size_t plate);
PanelSurvey panel_survey(const PanelSection *section);

PanelStress panel_stress_at_end(const PanelSection *section, size_t plate,
                                size_t end); /* 0 is `from` */
double panel_von_mises(PanelStress stress);

/* The greatest principal compression in a plate; negative if there is none. */
double panel_principal_compression(const PanelSection *section, size_t plate);

bool panel_node_is_sprung(const PanelNode *node);

/* Finds a node that no chain of plates joins to the first plate. */
bool panel_find_detached_node(const PanelSection *section, size_t *node);

/* Finds an unwelded node that merely splits a flat plate of one thickness. */
bool panel_find_splitting_node(const PanelSection *section, size_t *node);

#endif
