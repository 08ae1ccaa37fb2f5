/* The keys of a template, to its layout. */
#include "checks/panel/read/pieces.h"

#include <math.h>

static bool is_flanged(const PanelTemplate *layout)
{
    return layout->shape == PANEL_TEE || layout->shape == PANEL_ANGLE;
}

static bool fits_in_pitch(const PanelCase *panel, const char *key, double size, WbError *error)
{
    const PanelTemplate *layout = &panel->layout;
    const double pitch = panel_pitch(layout);
    return size < pitch ||
           wb_refuse(panel->input, error, key,
                     "%s is too wide: the stiffeners overlap or do not fit, since width = %s and "
                     "stiffeners = %zu leave each %s",
                     WB_Q(wb_number(panel->input, key), WB_LENGTH), WB_Q(layout->width, WB_LENGTH),
                     layout->stiffeners, WB_Q(pitch, WB_LENGTH));
}

static bool even_stiffeners_fit(const PanelCase *panel, WbError *error)
{
    const PanelTemplate *layout = &panel->layout;
    /* A lone tee has a whole pitch on each side. */
    const bool lone_tee = layout->shape == PANEL_TEE && layout->stiffeners == 1;
    return fits_in_pitch(panel, "ts", layout->ts, error) &&
           (!is_flanged(layout) ||
            fits_in_pitch(panel, "bf", layout->bf / (lone_tee ? 2 : 1), error)) &&
           (!panel_is_closed(layout->shape) ||
            fits_in_pitch(panel, "top", layout->top * (1 + 1e-6), error)) &&
           (layout->shape != PANEL_TROUGH || fits_in_pitch(panel, "bottom", layout->bottom, error));
}

/* How far a stiffener reaches to each side of its position. */
static WbInterval reach_of(const PanelTemplate *layout)
{
    PanelWall walls[PANEL_MOST_WALLS];
    WbInterval reach = {-layout->ts / 2, layout->ts / 2};
    for (size_t i = panel_stiffener_walls(layout, walls); i-- > 0;) {
        reach.low = fmin(reach.low, fmin(walls[i].y[0], walls[i].y[1]));
        reach.high = fmax(reach.high, fmax(walls[i].y[0], walls[i].y[1]));
    }
    return reach;
}

static bool placed_stiffeners_fit(const PanelCase *panel, WbError *error)
{
    const PanelTemplate *layout = &panel->layout;
    const WbInterval reach = reach_of(layout);
    const double sliver = 1e-6 * (reach.high - reach.low); /* too narrow to be a plate */
    for (size_t i = 0; i < layout->stiffeners; i++) {
        const double y = layout->positions[i];
        const double before = i > 0 ? layout->positions[i - 1] : -HUGE_VAL;
        if (y < before) {
            return wb_refuse(panel->input, error, "positions",
                             "they must be rising, but %s follows %s", WB_Q(y, WB_LENGTH),
                             WB_Q(before, WB_LENGTH));
        }
        if (y + reach.low <= sliver / 2 || y + reach.high >= layout->width - sliver / 2) {
            return wb_refuse(panel->input, error, "positions",
                             "the stiffener at %s leaves the plate: it reaches from %s to %s, and "
                             "width = %s",
                             WB_Q(y, WB_LENGTH), WB_Q(y + reach.low, WB_LENGTH),
                             WB_Q(y + reach.high, WB_LENGTH), WB_Q(layout->width, WB_LENGTH));
        }
        if (y - before <= reach.high - reach.low + sliver) {
            return wb_refuse(panel->input, error, "positions",
                             "the stiffeners at %s and %s overlap, since each is %s wide",
                             WB_Q(before, WB_LENGTH), WB_Q(y, WB_LENGTH),
                             WB_Q(reach.high - reach.low, WB_LENGTH));
        }
    }
    return true;
}

static bool stiffeners_fit(const PanelCase *panel, WbError *error)
{
    const PanelTemplate *layout = &panel->layout;
    if (layout->hs <= layout->t / 2) {
        return wb_refuse(panel->input, error, "hs",
                         "%s from the mid-plane does not reach out of a plate with t = %s",
                         WB_Q(layout->hs, WB_LENGTH), WB_Q(layout->t, WB_LENGTH));
    }
    return (layout->positions != NULL ? placed_stiffeners_fit : even_stiffeners_fit)(panel, error);
}

static bool count_stiffeners(PanelCase *panel, WbError *error)
{
    const WbInput *input = panel->input;
    PanelTemplate *layout = &panel->layout;
    const double *positions = NULL;
    const size_t placed = wb_list(input, "positions", &positions);
    const double count = placed > 0 ? (double)placed : wb_number(input, "stiffeners");
    if (wb_given(input, "stiffeners") && count != wb_number(input, "stiffeners")) {
        return wb_refuse(input, error, "stiffeners",
                         "%s differs from the %zu that positions lists; leave this key out",
                         WB_N(wb_number(input, "stiffeners")), placed);
    }
    const double plates = count * (double)panel_plates_per_stiffener(layout) + 1;
    if (plates > PANEL_MOST_PLATES) {
        return wb_refuse(input, error, placed > 0 ? "positions" : "stiffeners",
                         "%s of them make %s plates; the limit is %d", WB_N(count), WB_N(plates),
                         PANEL_MOST_PLATES);
    }
    layout->positions = placed > 0 ? positions : NULL;
    layout->stiffeners = (size_t)count;
    layout->shape = count > 0 ? layout->shape : PANEL_FLAT;
    return true;
}

bool panel_read_template(PanelCase *panel, WbError *error)
{
    const WbInput *input = panel->input;
    panel->layout = (PanelTemplate){
        .width = wb_number(input, "width"),
        .t = wb_number(input, "t"),
        .shape = (PanelStiffener)wb_choice(input, "stiffener"),
        .hs = wb_number(input, "hs"),
        .ts = wb_number(input, "ts"),
        .bf = wb_number(input, "bf"),
        .tf = wb_number(input, "tf"),
        .top = wb_number(input, "top"),
        .bottom = wb_number(input, "bottom"),
        .edges = (PanelEdges)wb_choice(input, "edges"),
        .edge_spring = wb_number(input, "edge_spring"),
    };
    if (panel->layout.edge_spring > 0 && panel->layout.edges != PANEL_SIMPLE) {
        return wb_refuse(input, error, "edge_spring", "a spring needs edges = simple, not %s",
                         wb_value(input, "edges")->text);
    }
    return count_stiffeners(panel, error) &&
           (panel->layout.stiffeners == 0 || stiffeners_fit(panel, error));
}
