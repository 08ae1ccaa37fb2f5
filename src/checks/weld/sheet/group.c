/* The welds, the section properties of their throats, and a load moved to a centroid. */
#include "checks/weld/sheet/parts.h"

enum { MOST_WELDS_LISTED = 16 };

const char *weld_place_words(const WeldSheet *sheet, WeldPoint point)
{
    const double size = sheet->model->joint.body->group.radius;
    const bool raised = weld_tidy(point.z, size) != 0;
    return wb_label(sheet->result, "(%s, %s%s%s)", WB_Q(weld_tidy(point.x, size), WB_LENGTH),
                    WB_Q(weld_tidy(point.y, size), WB_LENGTH), raised ? ", " : "",
                    raised ? WB_Q(point.z, WB_LENGTH) : "");
}

WeldVector weld_tidy_load(const WeldGroup *group, WeldVector load)
{
    const double force =
        weld_size(weld_force_of(load)) + weld_size(weld_moment_of(load)) / group->radius;
    for (size_t i = 0; i < WELD_FREEDOMS; i++) {
        load.at[i] = weld_tidy(load.at[i], i < WELD_MX ? force : force * group->radius);
    }
    return load;
}

static void explain_weld(WbCalc *calc, const WeldSheet *sheet, size_t index)
{
    static const char *const sides[2][2] = {{", metal on the right", ", metal on the left"},
                                            {", metal outside", ", metal inside"}};
    const WeldLayout *layout = &sheet->model->joint.layout;
    const Weld *weld = &layout->list.items[index];
    const WeldType type = layout->sources[index].type;
    const bool arc = weld->curvature > 0;
    const char *what = wb_label(
        sheet->result, "Area of %s%s%s: %s to %s%s%s", weld_name(layout, index).text,
        type == WELD_FILLET ? "" : ", ", type == WELD_FILLET ? "" : weld_type_name(type),
        weld_place_words(sheet, weld_frame(weld, -weld->length / 2).at),
        weld_place_words(sheet, weld_frame(weld, weld->length / 2).at),
        arc ? wb_label(sheet->result, " at radius %s", WB_Q(1 / weld->curvature, WB_LENGTH)) : "",
        layout->plates[index].footing == WELD_UNSIDED ? "" : sides[arc][weld->side == WELD_LEFT]);
    GIVEN(a, WB_LENGTH, weld->throat);
    GIVEN(L, WB_LENGTH, weld->length);
    SHOW(A_w, WB_AREA, what, a * L);
}

static void explain_inertias(WbCalc *calc, const WeldGroup *group)
{
    const double typical = 1e-6 * group->area * square(group->radius);
    if (!group->planar) {
        for (size_t i = 0; i < 3; i++) {
            const WeldPoint axis = group->axes[i];
            SAY("Principal axis %zu runs along (%s, %s, %s), with a second moment of %s", i + 1,
                WB_N(weld_tidy(axis.x, 1)), WB_N(weld_tidy(axis.y, 1)), WB_N(weld_tidy(axis.z, 1)),
                WB_Q(weld_tidy(group->area * square(group->gyration[i]), typical), WB_INERTIA));
        }
        return;
    }
    FOUND(I_x, WB_INERTIA, "Second moment about x: the sum of a (y - y_c)^2 along the welds",
          weld_tidy(group->ix, typical));
    FOUND(I_y, WB_INERTIA, "Second moment about y", weld_tidy(group->iy, typical));
    NOTE(I_xy, WB_INERTIA, "Product of inertia", weld_tidy(group->ixy, typical));
    SHOW(I_p, WB_INERTIA, "Polar moment", I_x + I_y);
}

void weld_explain_group(WbCalc *calc, const WeldSheet *sheet)
{
    const WeldJoint *joint = &sheet->model->joint;
    const WeldGroup *group = &joint->body->group;
    if (wb_given(joint->input, "leg") && wb_input_applies(joint->input, "leg")) {
        GIVEN(w, WB_LENGTH, wb_number(joint->input, "leg"));
        SHOW(a, WB_LENGTH, "Throat, from the leg", w / sqrt(2));
    }
    for (size_t i = 0; i < group->count && group->count <= MOST_WELDS_LISTED; i++) {
        explain_weld(calc, sheet, i);
    }
    NOTE(A, WB_AREA, "Throat area of all the welds", group->area);
    NOTE(x_c, WB_LENGTH, "Its centroid", group->centroid.x);
    NOTE(y_c, WB_LENGTH, "Its centroid", group->centroid.y);
    if (group->centroid.z != 0) {
        NOTE(z_c, WB_LENGTH, "Its centroid", group->centroid.z);
    }
    explain_inertias(calc, group);
}

void weld_explain_load(WbCalc *calc, const WeldGroup *group, const WeldRow *row)
{
    const WeldPoint arm = weld_from_to(group->centroid, row->at);
    const WeldLoad load = weld_row_on(group, row);
    const WeldVector felt = weld_tidy_load(group, load.actual);
    GIVEN(F_x, WB_FORCE, row->given.at[WELD_FX]);
    GIVEN(F_y, WB_FORCE, row->given.at[WELD_FY]);
    GIVEN(F_z, WB_FORCE, row->given.at[WELD_FZ]);
    GIVEN(M_x0, WB_MOMENT, row->given.at[WELD_MX]);
    GIVEN(M_y0, WB_MOMENT, row->given.at[WELD_MY]);
    GIVEN(M_z0, WB_MOMENT, row->given.at[WELD_MZ]);
    GIVEN(e_x, WB_LENGTH, weld_tidy(arm.x, group->radius));
    GIVEN(e_y, WB_LENGTH, weld_tidy(arm.y, group->radius));
    GIVEN(e_z, WB_LENGTH, weld_tidy(arm.z, group->radius));
    SAY("Load %s has the forces (%s, %s, %s), at e = (%s, %s, %s) from the centroid", row->name,
        WB_Q(F_x, WB_FORCE), WB_Q(F_y, WB_FORCE), WB_Q(F_z, WB_FORCE), WB_Q(e_x, WB_LENGTH),
        WB_Q(e_y, WB_LENGTH), WB_Q(e_z, WB_LENGTH));
    if (felt.at[WELD_MX] != 0 || M_x0 != 0) {
        SHOW(M_x, WB_MOMENT, "Moment at the centroid", M_x0 + e_y * F_z - e_z * F_y);
    }
    if (felt.at[WELD_MY] != 0 || M_y0 != 0) {
        SHOW(M_y, WB_MOMENT, "Moment at the centroid", M_y0 + e_z * F_x - e_x * F_z);
    }
    if (felt.at[WELD_MZ] != 0 || M_z0 != 0) {
        SHOW(M_z, WB_MOMENT, "Moment at the centroid", M_z0 + e_x * F_y - e_y * F_x);
    }
    if (load.kind == WELD_LOAD_PRYING) {
        NOTE(M_u, WB_MOMENT, "Moment about the line of the welds, which nothing resists",
             weld_prying_moment(group, load.actual));
    }
}
