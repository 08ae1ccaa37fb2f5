#include "solve/crack/toe/mesh.h"

#include "weldbench/memory.h"

#include <math.h>
#include <stdlib.h>

#define GROWTH 1.8
#define PLATE_LENGTH 3.0  /* thicknesses beyond the toe, where its disturbance has died out */
#define FLUSH_FLANK 1e-4  /* radians: a flatter bead has no notch to resolve */
#define LEAST_NOTCH 1e-4  /* thicknesses: finer elements would be lost in rounding */
#define MOST_CAP_TURN 0.2 /* radians in one element */
#define MOST_BLEND_TURN 0.2

/* The positions of nodes along a line, from 0. */
typedef struct {
    double *at;
    size_t count, capacity;
    size_t divisions;
    double growth; /* of one element over the one before */
} Ticks;

static void add_tick(Ticks *ticks, double position)
{
    ticks->at = wb_reserve(ticks->at, &ticks->capacity, ticks->count + 1, sizeof *ticks->at);
    ticks->at[ticks->count++] = position;
}

static Ticks start_ticks(size_t divisions, double growth)
{
    Ticks ticks = {.divisions = divisions, .growth = growth};
    add_tick(&ticks, 0);
    return ticks;
}

/* Goes on to `end` with elements that grow from `first` to `largest`, shrunk alike to fit. */
static void grade(Ticks *ticks, double end, double first, double largest)
{
    const double start = ticks->at[ticks->count - 1];
    size_t elements = 0;
    double total = 0;
    double size = fmin(first, largest);
    while (total < (end - start) * (1 - 1e-9)) {
        total += size;
        size = fmin(size * ticks->growth, largest);
        elements++;
    }
    const size_t parts = 2 * ticks->divisions;
    size = fmin(first, largest);
    for (size_t i = 0; i < elements; i++) {
        for (size_t part = 0; part < parts; part++) {
            const double step = size * (end - start) / total / (double)parts;
            add_tick(ticks, ticks->at[ticks->count - 1] + step);
        }
        size = fmin(size * ticks->growth, largest);
    }
    ticks->at[ticks->count - 1] = end;
}

/* A node under the surface point `top`, which is `distance` from the toe. Under a steep flank
 * the column first leans towards the weld's centre, so that its elements are not slivers. */
static CrackNode node_below(CrackNode top, double distance, double toe, double drop)
{
    const double lean = distance > 0 ? -2 * top.y * drop / (distance + drop) : 0;
    return (CrackNode){top.x / (1 + lean / toe), top.y + drop};
}

/* From the toe, up the weld and along the plate; from the face, down the plate and up an
 * attachment. */
typedef struct {
    Ticks over_weld, over_plate, down, up;
    size_t notch_ticks, weld_ticks; /* of over_weld: to the end of the blend, and to the top */
} Grid;

static CrackMesh weave(CrackProfile profile, const Grid *grid)
{
    const CrackOutline outline = crack_outline(profile);
    const double depth = grid->down.at[grid->down.count - 1];
    const size_t toe_column = grid->over_weld.count - 1;
    CrackMesh mesh = {
        .columns = toe_column + grid->over_plate.count,
        .rows = grid->up.count - 1 + grid->down.count,
        .face_row = grid->up.count - 1,
        .raised_columns = grid->over_weld.count - grid->weld_ticks + 1,
        .notch_column = profile.fillet ? grid->over_weld.count - grid->notch_ticks : 0,
        .toe_column = toe_column,
    };
    mesh.nodes = wb_alloc(mesh.columns * mesh.rows, sizeof *mesh.nodes);
    for (size_t column = 0; column < mesh.columns; column++) {
        const double distance = column < toe_column ? grid->over_weld.at[toe_column - column]
                                                    : -grid->over_plate.at[column - toe_column];
        const CrackNode top = crack_surface_at(profile, &outline, distance);
        CrackNode *nodes = &mesh.nodes[crack_node_index(&mesh, column, 0)];
        for (size_t row = crack_first_row(&mesh, column); row < mesh.face_row; row++) {
            nodes[row] = (CrackNode){top.x, top.y - grid->up.at[mesh.face_row - row]};
        }
        for (size_t row = mesh.face_row; row < mesh.rows; row++) {
            const double drop = grid->down.at[row - mesh.face_row] * (1 - top.y / depth);
            nodes[row] = node_below(top, distance, outline.toe, drop);
        }
    }
    return mesh;
}

/* The face, the level line across the attachment, and the attachment. Stress dies out in that
 * within its own thickness above the welds. */
static void grade_fillet(Grid *grid, CrackProfile profile, const CrackOutline *outline, double fine)
{
    const double on_face = (outline->top - outline->blend) / 5;
    const double at_corner = fmin(on_face, profile.width / 4);
    grade(&grid->over_weld, outline->top, fine, on_face);
    grid->weld_ticks = grid->over_weld.count;
    grade(&grid->over_weld, outline->top + profile.width / 2, at_corner, profile.width / 4);
    grade(&grid->up, profile.width, at_corner, profile.width / 2);
}

CrackMesh crack_mesh_new(CrackProfile profile, double t, size_t divisions)
{
    const CrackOutline outline = crack_outline(profile);
    const double shortest = profile.fillet ? 0 : LEAST_NOTCH * t;
    const double notch =
        outline.flank < FLUSH_FLANK ? outline.top / 2 : fmax(outline.blend, shortest);
    const double fine = fmin(notch / (4 + outline.flank / MOST_BLEND_TURN), t / 4);
    const double finest = fmin(fine / 3, t / 50);
    Grid grid = {
        .over_weld = start_ticks(divisions, GROWTH),
        .over_plate = start_ticks(divisions, GROWTH),
        /* A steep flank skews the elements under it, which must then be thinner. */
        .down = start_ticks(divisions, GROWTH - 0.1 * outline.flank),
        .up = start_ticks(divisions, GROWTH),
    };
    grade(&grid.over_weld, notch, finest, fine);
    grid.notch_ticks = grid.over_weld.count;
    if (profile.fillet) {
        grade_fillet(&grid, profile, &outline, fine);
    } else {
        grade(&grid.over_weld, outline.top, fine,
              MOST_CAP_TURN / fmax(outline.curvature, 1 / outline.top));
        grid.weld_ticks = grid.over_weld.count;
    }
    grade(&grid.over_plate, PLATE_LENGTH * t, finest, t);
    grade(&grid.down, profile.both_sides ? t / 2 : t, finest, t / 5);

    const CrackMesh mesh = weave(profile, &grid);
    free(grid.over_weld.at);
    free(grid.over_plate.at);
    free(grid.down.at);
    free(grid.up.at);
    return mesh;
}

size_t crack_mesh_elements(const CrackMesh *mesh)
{
    return (mesh->columns / 2) * ((mesh->rows - mesh->face_row) / 2) +
           (mesh->raised_columns / 2) * (mesh->face_row / 2);
}

void crack_mesh_free(CrackMesh *mesh)
{
    free(mesh->nodes);
    *mesh = (CrackMesh){0};
}
