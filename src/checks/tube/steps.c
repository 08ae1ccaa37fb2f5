/* The calculation sheet: each state's worst load, evaluated again with the recorder on. */
#include "checks/tube/member.h"
#include "checks/tube/section.h"
#include "solve/tube/section.h"

static void shared_steps(WbCalc *calc, const TubeModel *model)
{
    const Hollow *section = &model->section;
    wb_calc_begin(calc, NULL, "Section");
    if (section->round) {
        tube_round(calc, section->depth[ABOUT_Y], section->t);
    } else {
        tube_rectangle(calc, section->depth[ABOUT_Y], section->depth[ABOUT_Z], section->t,
                       section->corners);
    }
    if (model->code == CODE_EN1993) {
        wb_calc_begin(calc, NULL, "Class, and resistance to shear and torsion");
        en1993_tube(calc, model->en.basis);
    } else if (model->code == CODE_AISC) {
        wb_calc_begin(calc, NULL, "Strength under each force alone");
        aisc_hss(calc, model->aisc.basis);
    }
}

static void yield_steps(WbCalc *calc, const TubeMember *member, const char *state, WbResult *result)
{
    const TubeModel *model = &member->model;
    wb_calc_begin(calc, state, "First yield under each force alone");
    GIVEN(fy, WB_STRESS, model->steel.fy);
    GIVEN(gamma_M0, WB_PLAIN, model->gamma_m0);
    LET(f_d, WB_STRESS, "Stress at first yield", fy / gamma_M0);
    tube_limits(calc, &model->section, f_d);
    if (tube_is_loaded(member)) {
        const TubeLoad load = tube_load(&member->loads, member->governing);
        wb_calc_begin(calc, state, "First yield under %s%s",
                      tube_load_name(&member->loads, member->governing, result),
                      load.signs_unknown ? ", with its worst signs" : "");
        tube_yield_utilisation(calc, model, &load);
    }
}

static void section_steps(WbCalc *calc, const TubeMember *member, WbResult *result)
{
    const TubeModel *model = &member->model;
    if (model->code == CODE_NONE) {
        yield_steps(calc, member, "section", result);
    } else if (tube_is_loaded(member)) {
        const TubeLoad load = tube_load(&member->loads, member->governing);
        wb_calc_begin(calc, "section", "Cross-section under %s",
                      tube_load_name(&member->loads, member->governing, result));
        tube_section_utilisation(calc, model, &load);
    } else {
        wb_calc_begin(calc, "section", "Resistance to axial force and to bending");
        tube_strengths(calc, model);
    }
}

static void show_value(WbCalc *calc, const char *symbol, const char *what, double value,
                       WbDimension dimension)
{
    if (value != 0) {
        (void)wb_step(calc, __func__, symbol, dimension, value, what, NULL);
    }
}

static void demand_steps(WbCalc *calc, const TubeModel *model, const HollowForces *demand)
{
    const Hollow *section = &model->section;
    show_value(calc, "P", "Largest compression", demand->axial, WB_FORCE);
    if (model->code == CODE_NONE) {
        return;
    }
    for (HollowAxis axis = ABOUT_Y; axis < HOLLOW_AXES; axis++) {
        show_value(calc, "M", ABOUT(section, axis, "Largest moment"), demand->moment[axis],
                   WB_MEMBER_MOMENT);
    }
    show_value(calc, "T", "Largest torque", demand->torque, WB_MEMBER_MOMENT);
    if (model->code == CODE_AISC) {
        show_value(calc, section->round ? "V" : "Vz", "Largest shear", demand->shear[ABOUT_Y],
                   WB_FORCE);
        show_value(calc, "Vy", "Largest shear", demand->shear[ABOUT_Z], WB_FORCE);
    }
}

static void length_steps(WbCalc *calc, const TubeModel *model, const TubeColumn *column)
{
    const bool apart = column->length[ABOUT_Y] != column->length[ABOUT_Z];
    for (HollowAxis axis = ABOUT_Y; axis < (apart ? HOLLOW_AXES : ABOUT_Z); axis++) {
        const char *what =
            apart ? ABOUT(&model->section, axis, "Buckling length") : "Buckling length";
        GIVEN(k, WB_PLAIN, wb_number(model->input, axis == ABOUT_Y ? "k" : "k_z"));
        GIVEN(L, WB_SPAN, model->length);
        if (k * L == column->length[axis]) {
            (void)SHOW(L_c, WB_SPAN, what, k * L);
        } else {
            show_value(calc, "L_c", what, column->length[axis], WB_SPAN);
        }
    }
}

static void buckling_steps(WbCalc *calc, const TubeMember *member, WbResult *result)
{
    const TubeModel *model = &member->model;
    const TubeBuckling *buckling = &member->buckling;
    const TubeGroup *group = &buckling->worst;
    const char *name = tube_load_name(&member->loads, group->row, result);
    wb_calc_begin(calc, "buckling", "Member buckling under %s%s", name,
                  buckling->has_column && !buckling->settled ? ": an estimate, for k = 1" : "");
    demand_steps(calc, model, &group->demand);
    if (buckling->has_column) {
        length_steps(calc, model, &buckling->column);
        const double *lengths = buckling->column.length;
        const TubeColumn column = tube_column(calc, model, lengths[ABOUT_Y], lengths[ABOUT_Z]);
        tube_member_utilisation(calc, model, &column, &group->demand);
    }
    if (!buckling->settled) {
        SAY("No buckling length is given; over all loads, the utilisation reaches 1 at %s",
            WB_Q(buckling->longest, WB_SPAN));
    }
}

void tube_add_steps(const TubeMember *member, const WbTally *tally, WbResult *result, WbCalc *calc)
{
    shared_steps(calc, &member->model);
    if (!wb_tally_excludes(tally, TUBE_SECTION)) {
        section_steps(calc, member, result);
    }
    if (tube_is_compressed(member) && !wb_tally_excludes(tally, TUBE_BUCKLING)) {
        buckling_steps(calc, member, result);
    }
    if (!wb_tally_excludes(tally, TUBE_LTB)) {
        wb_calc_begin(calc, "ltb", "Lateral-torsional buckling");
        tube_lateral(calc, &member->model, &member->loads);
    }
    if (member->model.code != CODE_NONE) {
        yield_steps(calc, member, "research", result);
    }
}
