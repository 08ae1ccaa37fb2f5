#include "checks/panel/judge/parts.h"

#include "checks/common/design_fields.h"
#include "checks/panel/judge/stiffener.h"
#include "checks/panel/judge/struts.h"
#include "codes/en1993_1_1/buckling_curve.h"

#include <stdio.h>

static PanelSetting setting_of(const PanelReducer *reducer, const PanelLoad *load)
{
    return (PanelSetting){.layout = panel_layout_under(reducer->panel, load),
                          .steel = reducer->panel->steel,
                          .length = reducer->panel->length,
                          .rough = reducer->rough,
                          .progress = reducer->progress};
}

bool panel_reducer_init(PanelReducer *reducer, const PanelCase *panel, WbProgress *progress)
{
    *reducer = (PanelReducer){
        .panel = panel,
        .design = {.fy = panel->steel.fy,
                   .gamma_m1 = wb_number(panel->input, "gamma_m1"),
                   .rigid_end_post = checks_rigid_end_post(panel->input)},
        .progress = progress,
    };
    bool needed = false;
    for (size_t i = 0; i < panel->load_count; i++) {
        needed = needed || panel->loads[i].stress_y > 0;
    }
    if (needed && panel->layout.stiffeners > 0) {
        const PanelSetting setting = setting_of(reducer, &(PanelLoad){.psi = 1, .stress_y = 1});
        reducer->transverse_root = panel_whole_factor(&setting);
    }
    return !isnan(reducer->transverse_root);
}

/* A piece of the deck, as a plate with no column behaviour. */
static En1993Part part_over(const PanelTemplate *layout, WbInterval piece)
{
    return (En1993Part){
        .stress_x = {panel_stress_across(layout, piece.low),
                     panel_stress_across(layout, piece.high)},
        .stress_y = layout->stress_y,
        .tau = layout->tau,
        .xi_x = 1,
        .xi_y = 1,
        .imperfection = en1993_imperfection(EN1993_CURVE_A),
        .column_share = 1,
    };
}

static double share_along(WbCalc *calc, const En1993Plate *plate, double critical)
{
    FOUND(sigma_p, WB_STRESS, "Its critical stress under sigma_x alone", critical);
    return en1993_plate_share(calc, sigma_p, en1993_euler_along(calc, plate), WB_STRESS);
}

static double share_across(WbCalc *calc, const En1993Plate *plate, double critical)
{
    FOUND(sigma_p, WB_STRESS, "Its critical stress under sigma_y alone", critical);
    return en1993_plate_share(calc, sigma_p, en1993_euler_across(calc, plate), WB_STRESS);
}

static double found_factor(WbCalc *calc, const char *what, double factor)
{
    if (isinf(factor)) {
        return factor;
    }
    FOUND(alpha_cr, WB_PLAIN, what, factor);
    return alpha_cr;
}

static void reduce_subpanel(WbCalc *calc, const PanelReducer *reducer, const PanelTemplate *layout,
                            WbInterval piece, PanelPart *judged)
{
    const En1993Plate plate = panel_code_plate(reducer->panel, piece.high - piece.low);
    En1993Part part = part_over(layout, piece);
    part.alpha_cr = judged->alpha_cr = found_factor(
        calc, "Its critical factor as a bare, simply supported plate", judged->roots.factor);
    if (isfinite(judged->roots.stress_x)) {
        part.xi_x = share_along(calc, &plate, judged->roots.stress_x);
    }
    if (layout->stress_y > 0) {
        part.xi_y = share_across(calc, &plate, judged->roots.stress_y);
    }
    judged->reduction = en1993_reduced_stress(calc, &part, &reducer->design);
}

/* The whole section with the factor that it has, or the struts. */
static void reduce_width(WbCalc *calc, const PanelReducer *reducer, const PanelTemplate *layout,
                         PanelOtherPart which, PanelPart *judged)
{
    const En1993Plate plate = panel_code_plate(reducer->panel, layout->width);
    En1993Part part = part_over(layout, (WbInterval){0, layout->width});
    if (which == PANEL_STRUTS) {
        panel_describe_struts(calc, reducer->panel, layout, &part);
    } else {
        part.alpha_cr = found_factor(
            calc, "Lowest critical factor of the whole section, in any mode", judged->alpha_cr);
    }
    if (layout->stress_y > 0) {
        part.xi_y = share_across(calc, &plate, reducer->transverse_root);
    }
    judged->alpha_cr = part.alpha_cr;
    judged->reduction = en1993_reduced_stress(calc, &part, &reducer->design);
}

/* The greatest compression in this wall of any stiffener. It is in the first or the last. */
static double wall_stress(const PanelTemplate *layout, const PanelWall *wall)
{
    double stress = 0;
    for (size_t i = 0; i < 4; i++) {
        const double centre = panel_stiffener_position(layout, i / 2 * (layout->stiffeners - 1));
        const double offset = panel_is_closed(layout->shape) ? wall->y[i % 2] : 0;
        stress = fmax(stress, panel_stress_across(layout, centre + offset));
    }
    return stress;
}

static double reduce_wall(WbCalc *calc, const PanelReducer *reducer, const PanelTemplate *layout,
                          const PanelWall *wall)
{
    const double epsilon = en1993_epsilon(calc, reducer->design.fy);
    const double rho =
        panel_plate_reduction(calc, panel_wall_width(wall), wall->t, wall->outstand, epsilon);
    FOUND(sigma, WB_STRESS, "Its greatest compression", wall_stress(layout, wall));
    return en1993_reduced_wall(calc, sigma, rho, &reducer->design);
}

static double reduce_walls(WbCalc *calc, const PanelReducer *reducer, const PanelTemplate *layout)
{
    PanelWall walls[PANEL_MOST_WALLS];
    const size_t count = panel_stiffener_walls(layout, walls);
    size_t worst = 0;
    for (size_t i = 1; i < count; i++) {
        if (reduce_wall(NULL, reducer, layout, &walls[i]) >
            reduce_wall(NULL, reducer, layout, &walls[worst])) {
            worst = i;
        }
    }
    SAY("The %s", panel_wall_name(layout, worst));
    return reduce_wall(calc, reducer, layout, &walls[worst]);
}

/* Under an even stress, subpanels of one width are alike. */
static PanelSubpanelRoots roots_of(const PanelSetting *setting, const PanelParts *parts,
                                   size_t index)
{
    const PanelTemplate *layout = &setting->layout;
    const WbInterval piece = panel_subpanel(layout, index);
    for (size_t i = 0; (layout->psi == 1 || layout->stress == 0) && i < index; i++) {
        const WbInterval other = panel_subpanel(layout, i);
        if (fabs((other.high - other.low) / (piece.high - piece.low) - 1) < 1e-9) {
            return parts->items[i].roots;
        }
    }
    return panel_subpanel_roots(setting, piece);
}

static bool judge_part(const PanelReducer *reducer, const PanelSetting *setting, double whole,
                       PanelParts *parts, size_t index)
{
    const PanelTemplate *layout = &setting->layout;
    PanelPart *part = &parts->items[index];
    if (index < parts->subpanels) {
        part->roots = roots_of(setting, parts, index);
        reduce_subpanel(NULL, reducer, layout, panel_subpanel(layout, index), part);
    } else if (index == parts->subpanels + PANEL_WALLS) {
        part->reduction.utilisation = reduce_walls(NULL, reducer, layout);
    } else {
        const PanelOtherPart which = (PanelOtherPart)(index - parts->subpanels);
        part->alpha_cr = which == PANEL_WHOLE && isnan(whole) ? panel_whole_factor(setting) : whole;
        reduce_width(NULL, reducer, layout, which, part);
    }
    return !isnan(part->alpha_cr) && !isnan(part->roots.stress_x) &&
           !isnan(part->reduction.utilisation);
}

/* The cheapest first: the walls, the struts, the subpanels, and then the whole section. */
static size_t part_in_turn(const PanelParts *parts, size_t turn)
{
    if (parts->count == parts->subpanels) {
        return turn;
    }
    return turn < 2 ? parts->count - 1 - turn : turn - 2;
}

bool panel_judge_parts(const PanelReducer *reducer, const PanelLoad *load, double whole,
                       PanelParts *parts)
{
    const PanelSetting setting = setting_of(reducer, load);
    *parts = (PanelParts){.subpanels = panel_subpanel_count(&setting.layout)};
    parts->count = parts->subpanels + (setting.layout.stiffeners > 0 ? PANEL_OTHER_PARTS : 0);
    parts->items = wb_alloc(parts->count, sizeof *parts->items);
    for (size_t turn = 0; turn < parts->count; turn++) {
        const size_t index = part_in_turn(parts, turn);
        if (!judge_part(reducer, &setting, whole, parts, index)) {
            return false;
        }
        if (reducer->hasty && parts->items[index].reduction.utilisation > 1) {
            break;
        }
    }
    for (size_t i = 1; i < parts->count; i++) {
        if (parts->items[i].reduction.utilisation > panel_parts_utilisation(parts) * (1 + 1e-12)) {
            parts->worst = i;
        }
    }
    return true;
}

void panel_explain_parts(WbCalc *calc, const PanelReducer *reducer, const PanelLoad *load,
                         const PanelParts *parts)
{
    static const char *const names[] = {[PANEL_WHOLE] = "the whole panel",
                                        [PANEL_STRUTS] = "the stiffeners as struts",
                                        [PANEL_WALLS] = "the walls of the stiffeners"};
    const PanelTemplate layout = panel_layout_under(reducer->panel, load);
    const char *under = reducer->panel->tabled ? " under " : "";
    const char *name = reducer->panel->tabled ? load->name : "";
    PanelPart part = parts->items[parts->worst];
    if (parts->worst < parts->subpanels) {
        const WbInterval piece = panel_subpanel(&layout, parts->worst);
        wb_calc_begin(calc, "buckling", "Buckling%s%s: the plate from y = %s to %s", under, name,
                      WB_Q(piece.low, WB_LENGTH), WB_Q(piece.high, WB_LENGTH));
        reduce_subpanel(calc, reducer, &layout, piece, &part);
        return;
    }
    const PanelOtherPart which = (PanelOtherPart)(parts->worst - parts->subpanels);
    wb_calc_begin(calc, "buckling", "Buckling%s%s: %s", under, name, names[which]);
    if (which == PANEL_WALLS) {
        reduce_walls(calc, reducer, &layout);
    } else {
        reduce_width(calc, reducer, &layout, which, &part);
    }
}

WbShort panel_part_name(const PanelParts *parts, size_t index)
{
    static const char *const keys[] = {
        [PANEL_WHOLE] = "panel", [PANEL_STRUTS] = "struts", [PANEL_WALLS] = "walls"};
    WbShort name;
    if (index < parts->subpanels) {
        snprintf(name.text, sizeof name.text, "subpanel %zu", index + 1);
    } else {
        snprintf(name.text, sizeof name.text, "%s", keys[index - parts->subpanels]);
    }
    return name;
}
