/* How finely a panel is divided: into strips across each plate, and terms along its length. */
#ifndef SOLVE_PANEL_SERIES_MESH_H
#define SOLVE_PANEL_SERIES_MESH_H

#include "solve/panel/bands.h"
#include "solve/panel/section.h"

typedef struct {
    const PanelSection *section;
    const PanelSteel *steel;
    double length;
    size_t terms;   /* an even number */
    size_t *strips; /* of each plate; the caller frees them */
} PanelMesh;

/* From the geometry alone. */
PanelMesh panel_first_mesh(const PanelSection *section, const PanelSteel *steel, double length);

/* Whether it can show the shortest wave that any plate could form under a factor. */
bool panel_mesh_resolves(const PanelMesh *mesh, double factor);

/* Adds half as much again both ways, and more where the factor asks for it. */
void panel_refine_mesh(PanelMesh *mesh, double factor);

/* Whether it can be solved in about a minute and 500 MB. */
bool panel_mesh_fits(const PanelMesh *mesh);

#endif
