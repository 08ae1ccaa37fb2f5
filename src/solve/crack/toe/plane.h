/* Plane-strain elasticity on a mesh. A vector holds the x and then the y value of each node. */
#ifndef SOLVE_CRACK_TOE_PLANE_H
#define SOLVE_CRACK_TOE_PLANE_H

#include "solve/crack/toe/mesh.h"

/* Under given tractions the stresses depend on neither elastic constant, so the modulus is taken
 * as E / (1 - nu^2) = 1. */
#define CRACK_POISSON 0.3

/* Turns `count` vectors of nodal forces, one after another, into displacements, with the `held`
 * ones at 0. The centre of an element takes no force and is left at 0 too. False if an element is
 * inside out or the body is free to move. */
bool crack_plane_solve(const CrackMesh *mesh, const bool *held, double *vectors, size_t count);

/* The axial stress at each node under the toe, from the forces that cross that column: this is in
 * exact balance with the load, and more accurate than the strains there. */
bool crack_plane_cut(const CrackMesh *mesh, const double *displacements, double *stresses);

/* The largest stress along the welded face, from the notch outwards. */
double crack_plane_peak(const CrackMesh *mesh, const double *displacements);

#endif
