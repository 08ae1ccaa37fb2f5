#include "checks/panel/judge/tripping.h"

#include "checks/panel/judge/stiffener.h"
#include "codes/en1993_1_5/tripping.h"
#include "solve/panel/parts/isolated.h"

/* A stiffener with more tension than this, in MPa, cannot trip. */
static const double SAFE_TENSION = 1;

static bool is_always_pulled(const PanelCase *panel, size_t stiffener)
{
    for (size_t i = 0; i < panel->load_count; i++) {
        const PanelTemplate layout = panel_layout_under(panel, &panel->loads[i]);
        if (panel_stress_across(&layout, panel_stiffener_position(&layout, stiffener)) >=
            -SAFE_TENSION) {
            return false;
        }
    }
    return true;
}

static double spring_at(WbCalc *calc, const PanelCase *panel, size_t stiffener)
{
    const WbInterval near = panel_subpanel_beside(&panel->layout, stiffener, 0);
    const WbInterval far = panel_subpanel_beside(&panel->layout, stiffener, 1);
    return en1993_tripping_spring(calc, panel_rigidity(calc, &panel->steel, panel->layout.t),
                                  near.high - near.low, far.high - far.low);
}

PanelTripping panel_find_tripping(const PanelCase *panel, WbProgress *progress)
{
    PanelTripping tripping = {0};
    if (panel->route == PANEL_NO_ROUTE || !panel->loaded || panel_is_closed(panel->layout.shape) ||
        !panel_is_ever_compressed(panel)) {
        return tripping;
    }
    double softest = HUGE_VAL;
    for (size_t i = 0; i < panel->layout.stiffeners; i++) {
        const double spring = spring_at(NULL, panel, i);
        if (spring < softest * (1 - 1e-9) && !is_always_pulled(panel, i)) {
            softest = spring;
            tripping = (PanelTripping){.arises = true, .stiffener = i};
        }
    }
    if (tripping.arises) {
        const PanelSetting setting = {.layout = panel->layout,
                                      .steel = panel->steel,
                                      .length = panel->length,
                                      .progress = progress};
        tripping.critical = panel_tripping_root(&setting, softest);
    }
    return tripping;
}

WbFinding panel_judge_tripping(WbCalc *calc, const PanelCase *panel, const PanelTripping *tripping)
{
    if (!tripping->arises) {
        return wb_left_out();
    }
    if (calc != NULL) {
        wb_calc_begin(
            calc, "tripping", "Tripping of the stiffener at y = %s",
            WB_Q(panel_stiffener_position(&panel->layout, tripping->stiffener), WB_LENGTH));
        panel_torsion_ratio(calc, &panel->layout);
        en1993_least_torsion_ratio(calc, panel->steel.fy, panel->steel.young);
        spring_at(calc, panel, tripping->stiffener);
    }
    CLAUSE(en1993_tripping_clause);
    FOUND(sigma_T, WB_STRESS,
          "Critical stress of the stiffener alone on that spring, by exact strips",
          tripping->critical.root.load);
    const double least =
        en1993_tripping_demand(calc, wb_number(panel->input, "theta"), panel->steel.fy);
    WbFinding finding = wb_rule(&en1993_tripping_clause, least, sigma_T, WB_STRESS);
    SAY("sigma_T is %s sigma_min: the rule is %s", finding.broken ? "below" : "at least",
        finding.broken ? "broken" : "met");
    finding.remark = finding.broken ? "the stiffeners trip below theta fy" : NULL;
    return finding;
}
