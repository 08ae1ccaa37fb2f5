/* The joint with its flaw and its loads, and the flaw's front as it grows, both to scale. */
#include "checks/crack/explain/explain.h"
#include "checks/crack/model/fields.h"

enum { FRONTS = 4, ARC_POINTS = 32 };

#define FIT_BEAD_WIDTH 12.0   /* mm: the paper gives none */
#define SKETCH_THICKNESS 20.0 /* mm: where t is not given */
#define STUB 0.35             /* of t: how much of an attachment is drawn above its welds */

static WbPlot *put_drawing(WbResult *result, const char *name, const char *title, const char *along)
{
    WbPlot *plot =
        wb_put_plot(result, name, title, (WbAxis){.label = along, .dimension = WB_LENGTH},
                    (WbAxis){.label = "height", .dimension = WB_LENGTH});
    plot->to_scale = true;
    plot->role = WB_PLOT_DRAWING;
    return plot;
}

static bool cuts_plate(CrackFlawKind kind)
{
    return kind == CRACK_THROUGH_FLAW || kind == CRACK_EDGE_FLAW;
}

/* A flush weld stands for no weld. The standard's Mk knows only the length from toe to toe. */
static CrackProfile drawn_profile(const CrackJoint *joint)
{
    switch (joint->kind) {
    case CRACK_PLAIN:
        return (CrackProfile){.width = joint->plate.t / 1000, .toe_radius = 1};
    case CRACK_BUTT_FIT:
        return (CrackProfile){.width = FIT_BEAD_WIDTH,
                              .height = joint->fit->reinforcement,
                              .toe_radius = joint->fit->toe_radius};
    case CRACK_BS7910: {
        const double leg = fmin(joint->attachment / 4, STUB * joint->plate.t);
        return (CrackProfile){.fillet = true,
                              .width = joint->attachment - 2 * leg,
                              .leg = leg,
                              .angle = radians(45),
                              .toe_radius = leg / 1000};
    }
    default:
        return joint->profile;
    }
}

/* From the plate's end to the weld's centre. `side` is 1 or -1, and the face is at `level`. */
static void add_half_face(WbSeries *series, CrackProfile profile, WbPoint end, double stub)
{
    const CrackOutline outline = crack_outline(profile);
    const double side = copysign(1, end.x);
    const double up = end.y < 0 ? -1 : 1;
    wb_series_add(series, end.x, end.y);
    for (size_t i = 0; i <= ARC_POINTS; i++) {
        const double half = 2 * (double)i / ARC_POINTS;
        const double distance = half <= 1
                                    ? half * outline.blend
                                    : outline.blend + (half - 1) * (outline.top - outline.blend);
        const CrackNode node = crack_surface_at(profile, &outline, distance);
        wb_series_add(series, side * node.x, end.y - up * node.y);
    }
    if (profile.fillet) {
        wb_series_add(series, side * profile.width / 2, end.y + up * (outline.height + stub));
        if (stub == 0) {
            wb_series_add(series, 0, end.y + up * outline.height);
        }
    }
    wb_series_break(series);
}

/* Where a flaw lies down the section, or across the width in plan: from and to, both 0 or less. */
static WbInterval extent_of(CrackPlate plate, CrackFlaw flaw, bool in_plan)
{
    switch (flaw.kind) {
    case CRACK_EMBEDDED_FLAW:
        return (WbInterval){-flaw.centre - flaw.a, flaw.a - flaw.centre};
    case CRACK_THROUGH_FLAW:
        return in_plan ? (WbInterval){-plate.width / 2 - flaw.a, flaw.a - plate.width / 2}
                       : (WbInterval){-plate.t, 0};
    default:
        return (WbInterval){-flaw.a, 0};
    }
}

static void draw_flaw(const CrackModel *model, WbPlot *plot, double x, bool in_plan)
{
    WbResult *result = model->result;
    const CrackFlaw flaw = model->flaw;
    const CrackGrowth *growth = crack_shortest(model);
    const WbInterval found = extent_of(model->joint.plate, flaw, in_plan);
    if (growth->count > 1) {
        const WbInterval grown =
            extent_of(model->joint.plate, crack_last_state(growth).flaw, in_plan);
        crack_add_line(result, plot, WB_SERIES_DASHED, "final flaw", (WbPoint){x, grown.low},
                       (WbPoint){x, grown.high});
    }
    crack_add_line(result, plot, WB_SERIES_HEAVY, "flaw as found", (WbPoint){x, found.low},
                   (WbPoint){x, found.high});
}

static const char *flaw_text(const CrackModel *model)
{
    const CrackFlaw flaw = model->flaw;
    switch (flaw.kind) {
    case CRACK_SURFACE_FLAW:
        return wb_label(model->result, "%s deep, %s long", MM(flaw.a), MM(2 * flaw.c));
    case CRACK_EMBEDDED_FLAW:
        return wb_label(model->result, "%s high, %s long", MM(2 * flaw.a), MM(2 * flaw.c));
    case CRACK_EXTENDED_FLAW:
        return wb_label(model->result, "%s deep", MM(flaw.a));
    default:
        return wb_label(model->result, "%s long",
                        MM(flaw.kind == CRACK_THROUGH_FLAW ? 2 * flaw.a : flaw.a));
    }
}

/* Arrows pull on a plate that reaches from -end to end, and from -height to 0. */
static void draw_loads(const CrackModel *model, WbPlot *plot, double end, double height)
{
    WbResult *result = model->result;
    WbSeries *arrows = wb_plot_add_series(result, plot, WB_SERIES_ARROWS, "");
    for (int side = -1; side <= 1; side += 2) {
        wb_series_add(arrows, side * end, -height / 2);
        wb_series_add(arrows, side * 1.25 * end, -height / 2);
    }
    if (model->loading.given) {
        wb_plot_caption(result, plot, (WbPoint){-0.75 * end, -height}, WB_UNDER, "range %s",
                        MPA(crack_largest_range(model)));
    }
    if (model->peak_given) {
        const CrackPair peak = model->fracture.primary;
        wb_plot_caption(result, plot, (WbPoint){0.75 * end, -height}, WB_UNDER, "peak %s",
                        MPA(peak.tension + peak.bending));
    }
}

static void draw_plan(const CrackModel *model)
{
    WbResult *result = model->result;
    const double width = model->joint.plate.width;
    const double end = 1.2 * width;
    WbPlot *plot = put_drawing(
        result, "profile",
        wb_label(result, "The plate in plan, with its %s flaw", crack_flaws[model->flaw.kind].name),
        "along the stress");
    WbSeries *edges =
        crack_add_line(result, plot, WB_SERIES_LINE, "", (WbPoint){-end, 0}, (WbPoint){end, 0});
    wb_series_break(edges);
    wb_series_add(edges, -end, -width);
    wb_series_add(edges, end, -width);
    draw_flaw(model, plot, 0, true);
    wb_plot_caption(result, plot, (WbPoint){0, 0}, WB_OVER, "%s", flaw_text(model));
    draw_loads(model, plot, end, width);
    wb_plot_caption(result, plot, (WbPoint){-0.55 * end, -width / 2}, WB_CENTRED, "W = %s",
                    MM(width));
}

static void draw_outline(WbResult *result, WbPlot *plot, CrackProfile profile, double t, double end,
                         double stub)
{
    const CrackProfile back = profile.both_sides ? profile : (CrackProfile){.width = t};
    WbSeries *outline = wb_plot_add_series(result, plot, WB_SERIES_LINE, "");
    for (int side = -1; side <= 1; side += 2) {
        add_half_face(outline, profile, (WbPoint){side * end, 0}, stub);
        add_half_face(outline, back, (WbPoint){side * end, -t}, stub);
    }
}

void crack_draw_section(const CrackModel *model)
{
    if (cuts_plate(model->flaw.kind)) {
        draw_plan(model);
        return;
    }
    WbResult *result = model->result;
    const CrackJoint *joint = &model->joint;
    const double t = joint->plate.t;
    const CrackProfile profile = drawn_profile(joint);
    const double toe = crack_outline(profile).toe;
    const double end = toe + 2 * t;
    const double stub = joint->kind == CRACK_BS7910 ? 0 : STUB * t;
    const bool assumed = joint->kind == CRACK_BS7910 || joint->kind == CRACK_BUTT_FIT;
    WbPlot *plot = put_drawing(result, "profile",
                               wb_label(result, "The %s flaw in its section%s",
                                        crack_flaws[model->flaw.kind].name,
                                        assumed ? ", with the weld sketched" : ""),
                               "across the weld");
    draw_outline(result, plot, profile, t, end, stub);
    draw_flaw(model, plot, toe, false);
    wb_plot_caption(result, plot, (WbPoint){toe + 0.6 * (end - toe), 0}, WB_OVER, "%s",
                    flaw_text(model));
    draw_loads(model, plot, end, t);
    wb_plot_caption(result, plot, (WbPoint){-0.6 * end, -t / 2}, WB_CENTRED, "t = %s", MM(t));
}

/* A detail seen from the side, in thicknesses of its plate. */
typedef struct {
    const char *name;
    double width, height; /* of a cap; or of an attachment, above its fillets */
    bool fillet, both_sides;
} Sketch;

/* Any other detail shows nothing from the side, and is drawn as the bare plate. */
static Sketch sketch_of(const char *detail)
{
    static const Sketch sketches[] = {
        {"butt-low", .width = 1.6, .height = 0.15, .both_sides = true},
        {"butt", .width = 1.6, .height = 0.3, .both_sides = true},
        {"butt-backing", .width = 1.6, .height = 0.3},
        {"butt-one-side", .width = 1.6, .height = 0.3},
        {"stiffener", .width = 0.5, .height = STUB, .fillet = true},
        {"stiffener-wide", .width = 1.2, .height = STUB, .fillet = true},
        {"stud", .width = 0.8, .height = STUB, .fillet = true},
        {"gusset", .width = 3, .height = STUB, .fillet = true},
        {"cover-plate", .width = 3, .fillet = true},
    };
    for (size_t i = 0; i < WB_COUNT(sketches); i++) {
        if (wb_same_word(detail, sketches[i].name)) {
            return sketches[i];
        }
    }
    return (Sketch){.width = 1e-3};
}

void crack_draw_detail(const CrackModel *model)
{
    WbResult *result = model->result;
    const WbChoice *detail = model->detail.choice;
    const Sketch sketch = sketch_of(detail->name);
    const bool sized = !isnan(model->joint.plate.t);
    const double t = sized ? model->joint.plate.t : SKETCH_THICKNESS;
    const CrackProfile profile = {.fillet = sketch.fillet,
                                  .both_sides = sketch.both_sides,
                                  .width = sketch.width * t,
                                  .height = sketch.height * t,
                                  .leg = STUB * t,
                                  .angle = radians(45),
                                  .toe_radius = t / 1000};
    const double toe = crack_outline(profile).toe;
    const double end = toe + 2 * t;
    WbPlot *plot = put_drawing(
        result, "profile",
        wb_label(result, "%s %s, %s", model->detail.named ? "Detail" : "A detail of category",
                 detail->name, sketch.name != NULL ? "sketched" : "shown as its plate alone"),
        "along the stress");
    draw_outline(result, plot, profile, t, end, profile.height);
    wb_plot_caption(result, plot, (WbPoint){toe + 0.6 * (end - toe), 0}, WB_OVER, "category %s",
                    WB_N(detail->value));
    draw_loads(model, plot, end, t);
    if (sized) {
        wb_plot_caption(result, plot, (WbPoint){-0.6 * end, -t / 2}, WB_CENTRED, "t = %s", MM(t));
    }
}

/* The first front, and then the nearest to equal steps of a + c, so that they stand apart. */
static CrackFlaw front_of(CrackLeg leg, double fraction)
{
    const CrackFlaw first = leg.path[0].flaw;
    const CrackFlaw last = leg.path[leg.count - 1].flaw;
    const double wanted = first.a + first.c + fraction * (last.a + last.c - first.a - first.c);
    size_t i = 0;
    while (i + 1 < leg.count && !crack_within(wanted, leg.path[i].flaw.a + leg.path[i].flaw.c)) {
        i++;
    }
    return leg.path[i].flaw;
}

static void add_front(WbSeries *series, CrackFlaw flaw, bool whole)
{
    const bool embedded = flaw.kind == CRACK_EMBEDDED_FLAW;
    const double from = embedded ? -WB_PI / 2 : 0;
    const double half_turn = embedded ? WB_PI : WB_PI / 2;
    for (size_t i = 0; i <= ARC_POINTS; i++) {
        const double angle = from + (whole ? 2 : 1) * half_turn * (double)i / ARC_POINTS;
        wb_series_add(series, flaw.c * cos(angle), -flaw.centre - flaw.a * sin(angle));
    }
}

/* Of a long flaw only half is drawn, which leaves its depth twice the room. */
void crack_draw_fronts(const CrackModel *model)
{
    WbResult *result = model->result;
    const CrackPlate plate = model->joint.plate;
    CrackLeg legs[CRACK_MOST_LEGS];
    size_t count = crack_legs(crack_as_asked(model), legs);
    count -= crack_is_ellipse(legs[count - 1].path[0].flaw.kind) ? 0 : 1;
    const double c = legs[count - 1].path[legs[count - 1].count - 1].flaw.c;
    const bool whole = c < 2 * plate.t;
    const double reach = fmin(fmax(1.1 * c, plate.t), plate.width / 2);
    WbPlot *plot = put_drawing(result, "shape",
                               wb_label(result, "%s flaw's front%s", whole ? "The" : "Half of the",
                                        model->loading.given ? ", as it grows" : ""),
                               "along the weld");
    WbSeries *faces = wb_plot_add_series(result, plot, WB_SERIES_FAINT, "plate");
    for (int face = 0; face < 2; face++) {
        wb_series_add(faces, whole ? -reach : 0, -face * plate.t);
        wb_series_add(faces, reach, -face * plate.t);
        wb_series_break(faces);
    }
    const size_t fronts = FRONTS / count;
    CrackFlaw previous = {0};
    for (size_t i = 0; i < fronts * count; i++) {
        const CrackFlaw flaw =
            front_of(legs[i / fronts], (double)(i % fronts) / (double)(fronts - 1));
        if (flaw.a + flaw.c != previous.a + previous.c) {
            const char *label = wb_label(result, "a %s", MM(flaw.a));
            add_front(wb_plot_add_series(result, plot, WB_SERIES_LINE, label), flaw, whole);
        }
        previous = flaw;
    }
}
