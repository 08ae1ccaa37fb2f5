/* Words on a plot: the room that a drawing leaves for its captions, and where each one stands. */
#include "render/chart/caption.h"

#include <math.h>

Box caption_box(const WbCaption *caption, WbPoint at, WbPoint size, WbPoint gap)
{
    WbPoint middle = at;
    if (caption->placing == WB_TO_THE_RIGHT) {
        middle.x += gap.x + size.x / 2;
    } else if (caption->placing == WB_TO_THE_LEFT) {
        middle.x -= gap.x + size.x / 2;
    } else if (caption->placing == WB_OVER) {
        middle.y -= gap.y + size.y / 2;
    } else if (caption->placing == WB_UNDER) {
        middle.y += gap.y + size.y / 2;
    }
    return (Box){.left = middle.x - size.x / 2,
                 .right = middle.x + size.x / 2,
                 .top = middle.y - size.y / 2,
                 .bottom = middle.y + size.y / 2};
}

WbPoint caption_size(const WbCaption *caption, WbUnits units, WbPoint letter)
{
    WbText text = {0};
    wb_text_add_expanded(&text, caption->text, units);
    const WbPoint size = {(double)wb_display_width(wb_text_string(&text)) * letter.x, letter.y};
    wb_text_free(&text);
    return size;
}

/* The scales of the whole area, when the data fills all of it but the margins. */
static Scales within_margins(const WbPlot *plot, Scales scales, WbPoint area, Box margin)
{
    const WbPoint inner = {area.x - margin.left - margin.right,
                           area.y - margin.top - margin.bottom};
    if (scales_are_to_scale(plot)) {
        scales_equalise(&scales, inner.x, inner.y, 0);
    }
    const double across = (scales.x.to - scales.x.from) / inner.x;
    const double up = (scales.y.to - scales.y.from) / inner.y;
    scales.x.from -= margin.left * across;
    scales.x.to += margin.right * across;
    scales.y.from -= margin.bottom * up;
    scales.y.to += margin.top * up;
    return scales;
}

Scales captions_fit_drawing(const WbPlot *plot, Scales scales, Lettering lettering)
{
    enum { ROUNDS = 4 };
    const WbPoint area = lettering.area;
    Box margin = {0};
    for (int round = 0; round < ROUNDS; round++) {
        const Scales trial = within_margins(plot, scales, area, margin);
        Box beyond = {0};
        for (size_t i = 0; i < plot->caption_count; i++) {
            const WbCaption *caption = &plot->captions[i];
            const WbPoint place = scales_place(&trial, caption->at);
            const Box box = caption_box(
                caption, (WbPoint){place.x * area.x, (1 - place.y) * area.y},
                caption_size(caption, lettering.units, lettering.letter), lettering.gap);
            const bool slides =
                caption->placing != WB_TO_THE_LEFT && caption->placing != WB_TO_THE_RIGHT;
            beyond.left = slides ? beyond.left : fmax(beyond.left, -box.left - lettering.rim.x);
            beyond.right =
                slides ? beyond.right : fmax(beyond.right, box.right - area.x - lettering.rim.x);
            beyond.top = fmax(beyond.top, -box.top - lettering.rim.y);
            beyond.bottom = fmax(beyond.bottom, box.bottom - area.y - lettering.rim.y);
        }
        margin = (Box){.left = fmin(margin.left + beyond.left, area.x / 4),
                       .right = fmin(margin.right + beyond.right, area.x / 4),
                       .top = fmin(margin.top + beyond.top, area.y / 4),
                       .bottom = fmin(margin.bottom + beyond.bottom, area.y / 4)};
    }
    return within_margins(plot, scales, area, margin);
}
