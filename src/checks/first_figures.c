/* A sweep's CSV has a column for each figure, and then `error`. Scripts count on that order, so
 * these lists never change, and any other figure goes after `error`. */
#include "weldbench/checks.h"

#include <string.h>

static const struct {
    const char *check;
    const char *of_load, *results;
} first_figures[] = {
    {"weld", "polytope_factor ic_factor elastic_factor limit_factor limit_upper",
     "area factor governing method xc yc"},
    {"tube", "stress angle region utilisation", "governing t_max m_max v_max n_max class"},
    {"panel", "",
     "area diaphragm_spacing factor halfwaves mode n_ed n_rd sigma_cr sigma_local strain_ratio"},
    {"beam", "",
     "c c1 cb chi_lt class clause curve cut_constant efficiency heat_constant imbalance_force"
     " imbalance_moment lambda_lt limit_state load_factor ly m_ed mb_rd mcr mcr_approx"
     " mcr_inelastic mp my myc myc_simple sigma_rc w_y weld_constant"},
    {"crack", "",
     "a_critical a_final blocks c_final counted cycles equivalent_range k_deep k_surface kt"
     " sn_blocks sn_cycles stop"},
};

bool wb_is_first_figure(const WbCheck *check, const char *key, bool of_load)
{
    for (size_t i = 0; i < WB_COUNT(first_figures); i++) {
        if (strcmp(first_figures[i].check, check->name) == 0) {
            return wb_list_holds(of_load ? first_figures[i].of_load : first_figures[i].results,
                                 key);
        }
    }
    return false;
}
