/* The figures of a run, and what it is judged against. */
#include "checks/tube/member.h"
#include "checks/tube/section.h"

static void set_basis(const TubeMember *member, WbResult *result)
{
    const TubeModel *model = &member->model;
    const bool as_member = tube_is_compressed(member) && member->buckling.settled;
    if (!tube_is_loaded(member)) {
        wb_set_basis(result, "no load is given");
    } else if (model->code == CODE_EN1993) {
        wb_set_basis(result, "EN 1993-1-1 6.2 cross-section resistance%s",
                     as_member ? " and 6.3 member buckling" : "");
    } else if (model->code == CODE_AISC) {
        wb_set_basis(result, "AISC 360 cross-section %sstrength (%s)",
                     as_member ? "and member " : "",
                     model->aisc.basis.method == AISC_ASD ? "ASD" : "LRFD");
    } else {
        wb_set_basis(result, "first yield%s%s, with no design code%s",
                     model->section.round ? " of the outer contour" : "",
                     as_member ? " and Euler's load" : "",
                     tube_is_thin(model) ? "; the wall buckles first, so this is no pass" : "");
    }
}

static void put_first_yield(const TubeModel *model, WbResult *result)
{
    const TubeLimits *limits = &model->limits;
    const bool round = model->section.round;
    wb_put_number(result, "t_max", "torque alone at first yield", limits->t, WB_MEMBER_MOMENT);
    wb_put_number(result, "m_max",
                  round ? "moment alone at first yield" : "My alone at first yield", limits->m,
                  WB_MEMBER_MOMENT);
    wb_put_number(result, "v_max", round ? "shear alone at first yield" : "Vz alone at first yield",
                  limits->v, WB_FORCE);
    wb_put_number(result, "n_max", "axial force alone at first yield", limits->n, WB_FORCE);
    if (round && model->code != CODE_NONE) {
        wb_mark_research(result, "t_max m_max v_max n_max");
    }
}

static void put_strengths(const TubeModel *model, WbResult *result)
{
    const HollowForces alone = tube_strengths(NULL, model);
    wb_put_number(result, "n_rd", "section's resistance to compression", alone.axial, WB_FORCE);
    wb_put_number(result, "my_rd", "resistance to My", alone.moment[ABOUT_Y], WB_MEMBER_MOMENT);
    wb_put_number(result, "mz_rd", "resistance to Mz", alone.moment[ABOUT_Z], WB_MEMBER_MOMENT);
    wb_put_number(result, "vy_rd", "resistance to Vy", alone.shear[ABOUT_Z], WB_FORCE);
    wb_put_number(result, "vz_rd", "resistance to Vz", alone.shear[ABOUT_Y], WB_FORCE);
    wb_put_number(result, "t_rd", "resistance to torque", alone.torque, WB_MEMBER_MOMENT);
}

static void put_buckling(const TubeMember *member, WbResult *result)
{
    const TubeColumn *column = &member->buckling.column;
    if (member->buckling.settled) {
        wb_put_number(result, "n_cr", "least elastic buckling load",
                      column->critical[column->weaker], WB_FORCE);
        wb_put_number(result, "n_buckling",
                      member->model.code == CODE_NONE ? "buckling load, in theory"
                                                      : "buckling resistance",
                      column->resistance, WB_FORCE);
    }
    wb_put_number(result, "buckling_length_max", "longest buckling length for these loads",
                  member->buckling.longest, WB_SPAN);
}

void tube_put_results(const TubeMember *member, WbResult *result)
{
    const TubeModel *model = &member->model;
    const Hollow *section = &model->section;
    set_basis(member, result);
    if (tube_is_loaded(member)) {
        wb_put_text(result, "governing", "worst load on the section",
                    tube_load_name(&member->loads, member->governing, result));
    }
    put_first_yield(model, result);
    if (model->code == CODE_EN1993) {
        wb_put_number(result, "class", section->round ? "section class" : "class in compression",
                      model->en.wall_class[ABOUT_Y], WB_PLAIN);
    }
    if (tube_is_compressed(member)) {
        put_buckling(member, result);
    }
    if (model->code != CODE_NONE) {
        put_strengths(model, result);
    }
    wb_put_number(result, "area", "area", section->area, WB_AREA);
    wb_put_number(result, "i_y", "second moment about y", section->inertia[ABOUT_Y], WB_INERTIA);
    wb_put_number(result, "i_z", "second moment about z", section->inertia[ABOUT_Z], WB_INERTIA);
    if (!isnan(model->length)) {
        wb_put_number(result, "mass", "mass", section->area * model->length * WB_STEEL_DENSITY,
                      WB_MASS);
    }
}
