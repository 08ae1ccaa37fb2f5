/* An I section in its steel, as the clauses see it: with one flange named as the compressed one. */
#ifndef CODES_I_SHAPE_H
#define CODES_I_SHAPE_H

#include "codes/standards.h"

typedef struct {
    double b, t;
} IFlange;

typedef struct {
    double h, tw, r;
    IFlange compressed, stretched;
    double area, iy, iz, it, iw, w_plastic;
    double centroid, plastic_axis; /* depths below the compressed face */
    double fy, young;
    bool symmetric, rolled;
} IShape;

/* hw, between the flanges; and the part of it that is clear of the fillets. */
static inline double i_web_depth(const IShape *shape)
{
    return shape->h - shape->compressed.t - shape->stretched.t;
}

static inline double i_flat_depth(const IShape *shape)
{
    return i_web_depth(shape) - 2 * shape->r;
}

/* h0, between the flanges' centres. */
static inline double i_lever_arm(const IShape *shape)
{
    return shape->h - (shape->compressed.t + shape->stretched.t) / 2;
}

static inline double i_flange_area(IFlange flange)
{
    return flange.b * flange.t;
}

static inline double i_least_modulus(const IShape *shape)
{
    return shape->iy / fmax(shape->centroid, shape->h - shape->centroid);
}

#endif
