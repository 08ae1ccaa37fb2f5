#include "checks/weld/states/lapped.h"

#include "codes/aisc360/connected_part.h"
#include "codes/en1993_1_1/plate_yield.h"
#include "codes/en1993_1_8/block_tearing.h"
#include "codes/mv103/throat.h"

#include <stdlib.h>

/* So that a plate with no strength in tension still has a criterion. */
static const double least_shear_lag = 1e-3;

static const WbClause *by_code(const WeldJoint *joint, const WbClause *en1993, const WbClause *aisc)
{
    if (joint->layout.kind != WELD_LAP) {
        return NULL;
    }
    if (joint->steel.code == CODE_MV103) {
        return &mv103_metal_clause;
    }
    return joint->steel.code == CODE_AISC ? aisc : en1993;
}

static double thinnest(const WeldLayout *layout)
{
    double t = HUGE_VAL;
    for (size_t i = 0; i < layout->list.count; i++) {
        t = fmin(t, layout->plates[i].t);
    }
    return t;
}

static WeldPoint square_to(WeldPoint direction)
{
    return (WeldPoint){.x = -direction.y, .y = direction.x};
}

void weld_prepare_block(const WeldJoint *joint, bool excluded, WeldBlock *block)
{
    const WeldLayout *layout = &joint->layout;
    const bool given = wb_given(joint->input, "t_support");
    const double support = wb_number(joint->input, given ? "t_support" : "t");
    WeldStanding *standing = &block->standing;
    *block = (WeldBlock){.joint = joint,
                         .t = fmin(thinnest(layout), support),
                         .standing = {.clause = by_code(joint, &en1993_block_tearing_clause,
                                                        &aisc_block_shear_clause),
                                      .no_method = !layout->flat,
                                      .assumed = "with t for the missing thickness"}};
    standing->solvable = standing->clause != NULL && !excluded && layout->flat &&
                         layout->thickness_usable && !isnan(support) && joint->steel.needs == NULL;
    weld_need(standing, layout->thickness_given ? NULL : "t_part");
    weld_need(standing, given ? NULL : "t_support");
    weld_need(standing, joint->steel.needs);
}

static double block_resistance(WbCalc *calc, const WeldJoint *joint, WeldedBlock block)
{
    const WeldSteel *steel = &joint->steel;
    if (steel->code == CODE_AISC) {
        return aisc_block_shear(calc, steel->design, block, steel->fy, steel->fu);
    }
    return en1993_block_tearing(calc, block, steel->code == CODE_MV103 ? steel->fy : steel->fu,
                                steel->gamma_m2,
                                en1993_plate_shear_strength(calc, steel->fy, steel->gamma_m0));
}

double weld_block_utilisation(WbCalc *calc, const WeldBlock *block, const WeldRow *row)
{
    const WeldList *welds = &block->joint->layout.list;
    CLAUSE(*block->standing.clause);
    GIVEN(F_x, WB_FORCE, row->given.at[WELD_FX]);
    GIVEN(F_y, WB_FORCE, row->given.at[WELD_FY]);
    LET(F, WB_FORCE, "Force in the plane", hypot(F_x, F_y));
    if (F == 0) {
        return 0;
    }
    const WeldPoint along = {.x = F_x / F, .y = F_y / F};
    const WeldShadow length = weld_shadow(welds, along);
    const WbInterval width = weld_shadow(welds, square_to(along)).span;
    const WeldPoint middle = weld_stretched((width.low + width.high) / 2, square_to(along));
    const double offset = fabs(weld_load_moved(row->given, row->at, middle).at[WELD_MZ]) / F;
    const double noise = 1e-9 * block->joint->body->group.length;
    FOUND(w, WB_LENGTH, "Span of the welds across that force", width.high - width.low);
    FOUND(L, WB_LENGTH, "Their span along it", length.span.high - length.span.low);
    FOUND(L_p, WB_LENGTH, "The sum of their lengths, projected on it", length.length);
    LET(L_v, WB_LENGTH, "Length in shear", fmin(fmax(L_p, L), 2 * L));
    FOUND(e, WB_LENGTH, "From the middle of w to the force's line", offset > noise ? offset : 0);
    const bool uniform = e <= w / 4 + noise;
    FOUND(u, WB_PLAIN,
          uniform ? "Share of the tension that counts, with e up to w/4"
                  : "Share of the tension that counts, with e above w/4",
          uniform ? 1 : 0.5);
    FOUND(t, WB_LENGTH, "The thinner of the part and the support", block->t);
    GIVEN(R, WB_FORCE,
          block_resistance(calc, block->joint, (WeldedBlock){.t = t, .w = w, .L_v = L_v, .u = u}));
    return SHOW(U, WB_PLAIN, "Utilisation", F / R);
}

WeldPlateStrength weld_gross_strength(WbCalc *calc, const WeldGross *gross)
{
    const WeldJoint *joint = gross->joint;
    if (joint->steel.code != CODE_AISC) {
        return weld_plate_strength(calc, &joint->steel, 1);
    }
    const double across = weld_shadow(&joint->layout.list, square_to(gross->axis)).length;
    FOUND(l, WB_LENGTH, "Half the welds' length along the part",
          weld_shadow(&joint->layout.list, gross->axis).length / 2);
    FOUND(c, WB_PLAIN, "Share of its width that welds cross",
          across > 1e-9 * gross->b ? fmin(across / gross->b, 1) : 0);
    const double lag = aisc_shear_lag(calc, gross->b, gross->t, l, c);
    return weld_plate_strength(calc, &joint->steel, fmax(lag, least_shear_lag));
}

/* The section is the part of a tee whose face looks along the axis: two strips, each t / 2. */
static void cut_section(WeldGross *gross, WbInterval width)
{
    const WeldPoint across = square_to(gross->axis);
    const double reach = weld_shadow(&gross->joint->layout.list, gross->axis).span.high;
    Weld strips[2];
    for (size_t i = 0; i < 2; i++) {
        WeldPoint foot = weld_stretched(reach, gross->axis);
        foot.z = i == 0 ? gross->t / 4 : -gross->t / 4;
        strips[i] = weld_line(weld_toward(foot, width.low, across),
                              weld_toward(foot, width.high, across), gross->t / 2, WELD_LEFT);
        strips[i].normal = gross->axis;
    }
    gross->body = weld_body_new(&(WeldList){.items = strips, .count = 2});
    gross->criteria =
        weld_same_criteria(gross->body, weld_metal_form(weld_gross_strength(NULL, gross), true));
}

void weld_prepare_gross(const WeldJoint *joint, bool excluded, WeldGross *gross)
{
    const WeldLayout *layout = &joint->layout;
    const bool directed = wb_given(joint->input, "part_axis");
    const double angle = directed ? radians(wb_number(joint->input, "part_axis")) : 0;
    const WeldPoint axis = {.x = cos(angle), .y = sin(angle)};
    const WbInterval width = weld_shadow(&layout->list, square_to(axis)).span;
    WeldStanding *standing = &gross->standing;
    *gross = (WeldGross){
        .joint = joint,
        .axis = axis,
        .b = width.high - width.low,
        .t = thinnest(layout),
        .standing = {.clause = by_code(joint, &en1993_plate_yield_clause, &aisc_gross_part_clause),
                     .assumed = "for a part t thick"}};
    standing->no_method = !layout->flat || (directed && gross->b < WELD_TOUCHING);
    standing->solvable = standing->clause != NULL && !excluded && !standing->no_method &&
                         directed && layout->thickness_usable && joint->steel.needs == NULL;
    weld_need(standing, directed ? NULL : "part_axis");
    weld_need(standing, layout->thickness_given ? NULL : "t_part");
    weld_need(standing, joint->steel.needs);
    if (standing->solvable) {
        cut_section(gross, width);
    }
}

void weld_gross_free(WeldGross *gross)
{
    weld_body_free(gross->body);
    free(gross->criteria);
}

WeldProblem weld_gross_problem(const WeldGross *gross, const WeldRow *row)
{
    return (WeldProblem){.body = gross->body,
                         .criteria = gross->criteria,
                         .load = weld_row_on(&gross->body->group, row)};
}
