/* Worked steps on a PDF's page: what it is, its formula with its numbers, and its source. */
#include "render/figure/mathematics.h"
#include "render/pdf/blocks.h"

#include <math.h>

static const Type WHAT = {.size = 7, .colour = INK};
static const Type FORMULA = {.size = 7.8, .colour = INK};
static const Type VALUE = {.size = 7.8, .bold = true, .colour = INK};
static const Type SOURCE = {.size = 6.3, .colour = GREY};

typedef struct {
    const char *what, *formula, *numbers, *value, *source;
} Line;

static const char *after_equals(const Paper *paper, const char *string, bool follows)
{
    WbText text = {0};
    if (has_text(string)) {
        wb_text_printf(&text, "%s%s", follows ? "= " : "", string);
    }
    const char *set = pdf_formula(paper, wb_text_string(&text));
    wb_text_free(&text);
    return set;
}

static Line line_of(const Paper *paper, const WbStep *step)
{
    WbText what = {0};
    mathematics_add_prose(&what, step->what, paper->look.units);
    const bool worked = has_text(step->formula) || has_text(step->numbers);
    const Line line = {
        .what = wb_arena_string(&paper->pdf->arena, wb_text_string(&what)),
        .formula = pdf_formula(paper, step->formula),
        .numbers = after_equals(paper, step->numbers, has_text(step->formula)),
        .value = after_equals(paper, parts_step_value(step, paper->look.units).text, worked),
        .source = pdf_text(paper, step->source),
    };
    wb_text_free(&what);
    return line;
}

/* Each side of the equation follows the last if it fits whole, and otherwise starts a line. */
static double set_equation(cairo_t *cairo, const Line *line, WbPoint corner, double width)
{
    enum { INDENT = 12, SPACE = 3 };
    const char *const sides[] = {line->formula, line->numbers, line->value};
    WbPoint at = {0, 0};
    for (size_t i = 0; i < WB_COUNT(sides); i++) {
        const Type type = i + 1 == WB_COUNT(sides) ? VALUE : FORMULA;
        for (const char *rest = sides[i]; *rest != '\0';) {
            if (at.x > INDENT && at.x + type_width(type_span(rest), type) > width) {
                at = (WbPoint){INDENT, at.y + type_leading(type)};
            }
            const Span span = type_take_line(&rest, type, width - at.x);
            type_set(cairo, span, type, (WbPoint){corner.x + at.x, corner.y + at.y + type.size});
            at.x = *rest == '\0' ? at.x + type_width(span, type) + SPACE : width;
        }
    }
    return at.y + type_leading(FORMULA);
}

static double set_step(const Pdf *pdf, cairo_t *cairo, const Line *line)
{
    enum { GAP = 8 };
    const double whole = pdf_width(pdf);
    const double source = 0.17 * whole;
    const bool words_alone =
        *line->formula == '\0' && *line->numbers == '\0' && *line->value == '\0';
    const double what = words_alone ? whole - source : 0.27 * whole;
    const double left = pdf->body.left, top = pdf->y + 1.5;
    double height =
        type_set_block(cairo, line->what, WHAT, (WbPoint){left, top + 0.8}, what - GAP, FLUSH_LEFT);
    height = fmax(height, set_equation(cairo, line, (WbPoint){left + what, top},
                                       whole - what - source - GAP));
    height = fmax(height,
                  type_set_block(cairo, line->source, SOURCE,
                                 (WbPoint){left + whole - source, top + 1.5}, source, FLUSH_LEFT));
    return height + 3.5;
}

void pdf_add_steps(const Paper *paper, const WbStep *steps, size_t count)
{
    Pdf *pdf = paper->pdf;
    for (size_t i = 0; i < count; i++) {
        const Line line = line_of(paper, &steps[i]);
        pdf_make_room(pdf, set_step(pdf, NULL, &line));
        pdf->y += set_step(pdf, pdf->cairo, &line);
        pdf_rule(pdf, pdf->body.left, pdf->body.right, pdf->y, 0xE2E2E2);
    }
}
