/* The cross-section to scale, with its lost widths and the forces that govern. */
#include "checks/tube/member.h"
#include "codes/aisc360/rectangular_hss.h"

enum { ARC_STEPS = 12, SIDES = 4 };

/* Anticlockwise from the right: the h wall at +y, the b wall at +z, and their opposites. */
static const WbPoint outward[SIDES] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};

static HollowAxis wall_at(size_t side)
{
    return side % 2 == 0 ? ABOUT_Y : ABOUT_Z;
}

/* The width that the code takes from the middle of a side's flat under this load. */
static double lost_width(const TubeModel *model, const TubeLoad *load, size_t side)
{
    const Hollow *section = &model->section;
    const HollowAxis wall = wall_at(side);
    const double squeezing = load->forces.mz * outward[side].x - load->forces.my * outward[side].y;
    if (section->round || model->code == CODE_NONE) {
        return 0;
    }
    if (model->code == CODE_EN1993) {
        const bool as_flange =
            squeezing > 0 &&
            en1993_tube_bending(NULL, &model->en, hollow_other(wall), 0).section_class == 4;
        return load->compression > 0 || as_flange ? model->en.lost_area[wall] / section->t : 0;
    }
    const double fy = model->steel.fy;
    const double young = model->steel.young;
    double kept = section->flat[wall];
    if (load->compression > 0) {
        kept = aisc_rectangle_column_width(NULL, section, wall, fy, young, fy);
    } else if (squeezing != 0) {
        kept = aisc_rectangle_flange_width(NULL, section, wall, fy, young);
    }
    return section->flat[wall] - kept;
}

/* The middle of the wall: each side, and the corner after it. A round tube is all corners. */
static void add_outline(const TubeModel *model, const TubeLoad *load, WbResult *result,
                        WbPlot *plot)
{
    const Hollow *section = &model->section;
    const WbPoint half = {(section->depth[ABOUT_Z] - section->t) / 2,
                          (section->depth[ABOUT_Y] - section->t) / 2};
    const double radius =
        section->round ? half.x : (section->corners.outer + section->corners.inner) / 2;
    WbSeries *steel = wb_plot_add_series(result, plot, WB_SERIES_LINE, "");
    WbSeries *lost = NULL;
    wb_series_add(steel, half.x, radius - half.y);
    for (size_t side = 0; side < SIDES; side++) {
        const WbPoint out = outward[side];
        const WbPoint along = outward[(side + 1) % SIDES];
        const double gap = lost_width(model, load, side) / 2;
        if (gap > 0) {
            const WbPoint from = {out.x * half.x - along.x * gap, out.y * half.y - along.y * gap};
            const WbPoint to = {out.x * half.x + along.x * gap, out.y * half.y + along.y * gap};
            lost = lost != NULL ? lost
                                : wb_plot_add_series(result, plot, WB_SERIES_FAINT,
                                                     "lost to local buckling");
            wb_series_add(steel, from.x, from.y);
            wb_series_break(steel);
            wb_series_add(steel, to.x, to.y);
            wb_series_add(lost, from.x, from.y);
            wb_series_add(lost, to.x, to.y);
            wb_series_break(lost);
        }
        for (int i = 0; i <= ARC_STEPS; i++) {
            const double angle = WB_PI / 2 * ((double)side + (double)i / ARC_STEPS);
            wb_series_add(steel, (out.x + along.x) * (half.x - radius) + radius * cos(angle),
                          (out.y + along.y) * (half.y - radius) + radius * sin(angle));
        }
    }
}

typedef struct {
    const char *symbol;
    double value;
} Force;

/* Those that are not zero, in a column beside the section. */
static void caption_forces(WbResult *result, WbPlot *plot, WbPoint corner, const Force forces[3],
                           WbDimension dimension)
{
    for (int i = 0; i < 3; i++) {
        if (forces[i].value != 0) {
            wb_plot_caption(result, plot, (WbPoint){corner.x, corner.y * 0.6 * (1 - i)},
                            corner.x < 0 ? WB_TO_THE_LEFT : WB_TO_THE_RIGHT, "%s %s",
                            forces[i].symbol, WB_Q(forces[i].value, dimension));
        }
    }
}

static void add_forces(const Hollow *section, const TubeLoad *load, WbResult *result, WbPlot *plot)
{
    const TubeForces *f = &load->forces;
    const WbPoint half = {section->depth[ABOUT_Z] / 2, section->depth[ABOUT_Y] / 2};
    const double axial = load->compression >= fabs(f->n) ? -fabs(f->n) : fabs(f->n);
    caption_forces(result, plot, (WbPoint){-half.x, half.y},
                   (const Force[]){{"N", axial}, {"Vy", f->vy}, {"Vz", f->vz}}, WB_FORCE);
    caption_forces(result, plot, half, (const Force[]){{"T", f->t}, {"My", f->my}, {"Mz", f->mz}},
                   WB_MEMBER_MOMENT);
    wb_plot_caption(result, plot, (WbPoint){0, half.y}, WB_CENTRED, "z");
    wb_plot_caption(result, plot, (WbPoint){half.x, 0}, WB_TO_THE_LEFT, "y");
}

static void caption_sizes(const TubeModel *model, WbResult *result, WbPlot *plot)
{
    const Hollow *section = &model->section;
    const double *lengths = model->buckling_length;
    WbText sizes = {0};
    wb_text_printf(&sizes, "%s %s", section->round ? "d" : "h",
                   WB_Q(section->depth[ABOUT_Y], WB_LENGTH));
    if (!section->round) {
        wb_text_printf(&sizes, ", b %s", WB_Q(section->depth[ABOUT_Z], WB_LENGTH));
    }
    wb_text_printf(&sizes, ", t %s", WB_Q(section->t, WB_LENGTH));
    if (!isnan(lengths[ABOUT_Y])) {
        wb_text_printf(&sizes, ", Lc %s", WB_Q(lengths[ABOUT_Y], WB_SPAN));
    }
    if (!isnan(lengths[ABOUT_Y]) && lengths[ABOUT_Z] != lengths[ABOUT_Y]) {
        wb_text_printf(&sizes, "/%s", WB_Q(lengths[ABOUT_Z], WB_SPAN));
    }
    wb_plot_caption(result, plot, (WbPoint){0, -section->depth[ABOUT_Y] / 2}, WB_UNDER, "%s",
                    wb_text_string(&sizes));
    wb_text_free(&sizes);
}

/* The row itself if its group has no larger force, as it has the signs. */
static TubeLoad load_of_group(const TubeMember *member, const TubeGroup *group)
{
    TubeLoad load = tube_load(&member->loads, group->row);
    const HollowForces own = tube_magnitudes(NULL, &member->model.section, &load.forces);
    const HollowForces *most = &group->demand;
    load.forces.n = -most->axial;
    load.forces.t = own.torque < most->torque ? most->torque : load.forces.t;
    if (own.shear[ABOUT_Y] < most->shear[ABOUT_Y] || own.shear[ABOUT_Z] < most->shear[ABOUT_Z]) {
        load.forces.vz = most->shear[ABOUT_Y];
        load.forces.vy = most->shear[ABOUT_Z];
    }
    if (own.moment[ABOUT_Y] < most->moment[ABOUT_Y] ||
        own.moment[ABOUT_Z] < most->moment[ABOUT_Z]) {
        load.forces.my = most->moment[ABOUT_Y];
        load.forces.mz = most->moment[ABOUT_Z];
    }
    return load;
}

void tube_add_drawing(const TubeMember *member, bool buckling_governs, WbResult *result)
{
    const TubeModel *model = &member->model;
    const WbSection *named = wb_input_section(model->input);
    const char *title = named != NULL ? named->name : "The section";
    TubeLoad load = {0};
    if (buckling_governs) {
        const TubeGroup *group = &member->buckling.worst;
        load = load_of_group(member, group);
        title = wb_label(result, "%s under %s (peaks)", title,
                         tube_load_name(&member->loads, group->row, result));
    } else if (tube_is_loaded(member)) {
        load = tube_load(&member->loads, member->governing);
        title = wb_label(result, "%s under %s", title,
                         tube_load_name(&member->loads, member->governing, result));
    }
    WbPlot *plot =
        wb_put_plot(result, "section", title, (WbAxis){.label = "y", .dimension = WB_LENGTH},
                    (WbAxis){.label = "z", .dimension = WB_LENGTH});
    plot->role = WB_PLOT_DRAWING;
    plot->to_scale = true;
    add_outline(model, &load, result, plot);
    caption_sizes(model, result, plot);
    add_forces(&model->section, &load, result, plot);
}
