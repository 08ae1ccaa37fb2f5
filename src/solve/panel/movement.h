/* A buckled shape: the movement of even lines across each plate, as a sine series in x. */
#ifndef SOLVE_PANEL_MOVEMENT_H
#define SOLVE_PANEL_MOVEMENT_H

#include <stddef.h>

typedef struct {
    double y, z;
} PanelMovement;

/* Its size is arbitrary. Term j, from 1, varies as sin(j pi x / halfwave). */
typedef struct {
    size_t plates;
    size_t parts; /* a plate has one more line than this, from its `from` to its `to` */
    size_t terms;
    double halfwave;
    PanelMovement *amplitudes; /* NULL if no shape was found; the caller frees them */
} PanelShape;

PanelShape panel_shape_new(size_t plates, size_t parts, size_t terms, double halfwave);

/* Those of one line, term by term. */
static inline PanelMovement *panel_amplitudes(const PanelShape *shape, size_t plate, size_t line)
{
    return &shape->amplitudes[(plate * (shape->parts + 1) + line) * shape->terms];
}

/* The movement of every line at x, plate by plate. */
void panel_movements_at(const PanelShape *shape, double x, PanelMovement *movements);

static inline size_t panel_line_count(const PanelShape *shape)
{
    return shape->plates * (shape->parts + 1);
}

#endif
