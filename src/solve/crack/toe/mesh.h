/* A grid of nine-node elements over half of a joint, graded towards the toe. With a weld on both
 * sides it goes down only to the mid-plane. */
#ifndef SOLVE_CRACK_TOE_MESH_H
#define SOLVE_CRACK_TOE_MESH_H

#include "solve/crack/toe/profile.h"

#include <stddef.h>

/* Columns of nodes run from the weld's centre to the loaded end, and rows from the top down. An
 * element starts at every even column and row. The rows above `face_row` are an attachment's, and
 * exist only in the first `raised_columns`. */
typedef struct {
    size_t columns, rows;
    size_t face_row, raised_columns;
    size_t notch_column; /* the peak stress lies between this and the toe */
    size_t toe_column;   /* straight, and square to the plate */
    CrackNode *nodes;
} CrackMesh;

/* `divisions` is 1 for the working mesh; 2 halves every element both ways. */
CrackMesh crack_mesh_new(CrackProfile profile, double t, size_t divisions);
void crack_mesh_free(CrackMesh *mesh);

size_t crack_mesh_elements(const CrackMesh *mesh);

static inline size_t crack_node_index(const CrackMesh *mesh, size_t column, size_t row)
{
    return column * mesh->rows + row;
}

static inline size_t crack_first_row(const CrackMesh *mesh, size_t column)
{
    return column < mesh->raised_columns ? 0 : mesh->face_row;
}

#endif
