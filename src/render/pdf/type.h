/* Type on a page: measuring it, breaking it into lines, and setting it. Lengths are in points.
 * Text is inert UTF-8, and may hold the marks of mathematics.h. */
#ifndef RENDER_PDF_TYPE_H
#define RENDER_PDF_TYPE_H

#include "render/pdf/library.h"
#include "weldbench/result.h"

typedef struct {
    double size;
    bool bold;
    unsigned colour; /* 0xRRGGBB */
} Type;

typedef struct {
    const char *start, *end;
} Span;

Span type_span(const char *text);
double type_width(Span span, Type type);
double type_longest_word(const char *text, Type type);

static inline double type_leading(Type type)
{
    return 1.35 * type.size;
}

/* Takes as many words as fit, or part of a word that never could. */
Span type_take_line(const char **cursor, Type type, double width);
double type_height(const char *text, Type type, double width);

/* These draw nothing if `cairo` is NULL. */
void type_set_colour(cairo_t *cairo, unsigned colour, double opacity);
void type_set(cairo_t *cairo, Span span, Type type, WbPoint baseline);

typedef enum { FLUSH_LEFT, FLUSH_RIGHT } Flush;

/* Wraps text downwards from a corner, and gives its height. */
double type_set_block(cairo_t *cairo, const char *text, Type type, WbPoint corner, double width,
                      Flush flush);

#endif
