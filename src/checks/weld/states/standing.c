#include "checks/weld/states/standing.h"

#include <stdio.h>
#include <string.h>

const WbStateSpec weld_states[WELD_STATES + 1] = {
    [WELD_STATE_WELD] = {"weld", "Weld metal",
                         "The throats of the whole group under each load, by the chosen method. It "
                         "does not arise if every weld is cjp."},
    [WELD_STATE_LONG_JOINT] =
        {"long_joint", "Long joint",
         "Arises when welds that may be a lap stretch more than 150 throats (aisc: 100 legs) along "
         "a force. Give lap, which reduces the weld metal's strength, or lap = 0."},
    [WELD_STATE_PARENT] = {"parent", "Attached part",
                           "The part's metal just behind the welds, by limit analysis: alone, and "
                           "together with them. Needs joint, t_part and a steel."},
    [WELD_STATE_SUPPORT] = {"support", "Support",
                            "The support's metal under the welds, in the same way, but not its "
                            "bending. Needs t_support and a steel."},
    [WELD_STATE_BLOCK] = {"block", "Block tearing",
                          "A lap's welds tearing a block out of the thinner plate. Needs t_part, "
                          "t_support, a steel and a flat group."},
    [WELD_STATE_GROSS] = {"gross", "Section of the lapped part",
                          "The lapped plate's whole section where it leaves the welds, with shear "
                          "lag under aisc. Needs part_axis, t_part, a steel and a flat group."},
    [WELD_STATE_DETAILING] = {"detailing", "Weld sizes and lengths",
                              "The code's least sizes and lengths, and under aisc the greatest leg "
                              "along a lapped edge. aisc needs t, or both t_part and t_support."},
    [WELD_STATE_FATIGUE_ROOT] =
        {"fatigue_root", "Fatigue of the root",
         "Miner's sum of [ranges] on the throats. aisc needs joint, and t_part for a tee."},
    [WELD_STATE_FATIGUE_TOE] = {"fatigue_toe", "Fatigue of the toe",
                                "Miner's sum of [ranges] on the part of a tee, at the toes. Needs "
                                "joint, t_part and detail. There is no method for a lap."},
};

void weld_need(WeldStanding *standing, const char *keys)
{
    const size_t used = strlen(standing->needs);
    if (keys != NULL) {
        snprintf(standing->needs + used, sizeof standing->needs - used, "%s%s", used > 0 ? " " : "",
                 keys);
    }
}

WbFinding weld_finding(const WeldStanding *standing, double utilisation, const char *load)
{
    if (standing->clause == NULL) {
        return wb_left_out();
    }
    WbFinding finding =
        weld_is_settled(standing)
            ? wb_interaction(standing->clause, utilisation)
            : wb_unchecked(standing->clause, standing->no_method ? NULL : standing->needs,
                           utilisation);
    if (!isnan(utilisation)) {
        finding.load = load;
        finding.remark = weld_is_settled(standing) ? NULL : standing->assumed;
    }
    return finding;
}
