#include "solve/panel/parts/isolated.h"

#include "solve/panel/series/series.h"

#include <math.h>

/* A bare plate longer than this many widths has the factor of an endless one, within 0.1 %. */
static const double ENDLESS = 60;

/* One longer than this many widths buckles at more than twice its stress as a column. */
static const double PLATE_LIKE = 0.65;

static const unsigned HELD_IN_SECTION = 1U << PANEL_Y | 1U << PANEL_Z;

static PanelSteel elastic(const PanelSetting *setting)
{
    return (PanelSteel){.young = setting->steel.young, .nu = setting->steel.nu};
}

/* Under its longitudinal stress alone. */
static PanelCritical exact_root(const PanelSetting *setting, const PanelSection *section)
{
    PanelFrame frame = panel_frame_new(section, NULL);
    const PanelModel model = {&frame, elastic(setting), setting->progress};
    PanelCritical critical = {.root.load = HUGE_VAL, .mode = PANEL_STABLE};
    if (frame.survey.compression > 0) {
        critical = panel_critical(&model, setting->length, nan(""));
    }
    panel_frame_free(&frame);
    return critical;
}

double panel_section_factor(const PanelSetting *setting, const PanelSection *section)
{
    const PanelSurvey survey = panel_survey(section);
    if (!survey.compressed) {
        return HUGE_VAL;
    }
    if (!survey.combined) {
        return exact_root(setting, section).root.load / survey.compression;
    }
    const PanelSeries series = {.section = section,
                                .steel = elastic(setting),
                                .length = setting->length,
                                .rough = setting->rough,
                                .progress = setting->progress};
    return panel_series_root(&series).factor;
}

/* (k^2 + q^2)^2 D / (t q^2), least for one half-wave along and about square buckles across. */
static double transverse_root(const PanelSetting *setting, double width)
{
    const double t = setting->layout.t;
    const double k = WB_PI / setting->length;
    double least = HUGE_VAL;
    for (int more = 0; more < 2; more++) {
        const double q = fmax(floor(width / setting->length) + more, 1) * WB_PI / width;
        least = fmin(least, pow(k * k / q + q, 2));
    }
    return least * panel_rigidity(NULL, &setting->steel, t) / t;
}

/* A sliver of compression beside tension would need more than the shear modulus, where plate theory
 * has ended. In bending, k is 23.9 on twice the width in compression. */
static bool is_sliver(const PanelSetting *setting, double width, const PanelNode edges[2])
{
    const double greater = fmax(edges[0].stress, edges[1].stress);
    const double lesser = fmin(edges[0].stress, edges[1].stress);
    const double t = setting->layout.t;
    const double bent = 2 * width * greater / (greater - lesser);
    return lesser < -greater &&
           23 * square(WB_PI / bent) * panel_rigidity(NULL, &setting->steel, t) / t >
               setting->steel.young / (2 + 2 * setting->steel.nu);
}

PanelSubpanelRoots panel_subpanel_roots(const PanelSetting *setting, WbInterval piece)
{
    const PanelTemplate *layout = &setting->layout;
    const double width = piece.high - piece.low;
    PanelNode edges[] = {
        {.stress = panel_stress_across(layout, piece.low), .held = HELD_IN_SECTION},
        {.y = width, .stress = panel_stress_across(layout, piece.high), .held = HELD_IN_SECTION},
    };
    PanelPlate plate = {
        .to = 1, .t = layout->t, .shear = layout->tau, .transverse = layout->stress_y};
    const PanelSection section = {
        .nodes = edges, .node_count = 2, .plates = &plate, .plate_count = 1};
    const bool combined = layout->tau != 0 || layout->stress_y != 0;
    const double compression = fmax(edges[0].stress, edges[1].stress);
    PanelSubpanelRoots roots = {.stress_x = HUGE_VAL, .stress_y = transverse_root(setting, width)};
    if (!is_sliver(setting, width, edges) && (!combined || setting->length < PLATE_LIKE * width)) {
        roots.stress_x = exact_root(setting, &section).root.load;
    }
    if (!combined) {
        roots.factor = compression > 0 ? roots.stress_x / compression : HUGE_VAL;
        return roots;
    }
    PanelSetting shorter = *setting;
    shorter.length = fmin(setting->length, ENDLESS * width);
    roots.factor = panel_section_factor(&shorter, &section);
    return roots;
}

double panel_whole_factor(const PanelSetting *setting)
{
    PanelTemplate layout = setting->layout;
    layout.edge_spring = 0;
    PanelSection section = panel_template_section(&layout);
    const double factor = panel_section_factor(setting, &section);
    panel_section_free(&section);
    return factor;
}

PanelCritical panel_tripping_root(const PanelSetting *setting, double spring)
{
    PanelWall walls[PANEL_MOST_WALLS];
    const size_t count = panel_stiffener_walls(&setting->layout, walls);
    PanelSection section = {0};
    panel_add_node(&section,
                   (PanelNode){.stress = 1, .held = HELD_IN_SECTION, .springs[PANEL_R] = spring});
    /* The web runs from the foot, and each flange from the web's top. */
    for (size_t i = 0; i < count; i++) {
        const size_t end = panel_add_node(
            &section, (PanelNode){.y = walls[i].y[1], .z = walls[i].z[1], .stress = 1});
        panel_add_plate(&section, i == 0 ? 0 : 1, end, walls[i].t);
    }
    const PanelCritical critical = exact_root(setting, &section);
    panel_section_free(&section);
    return critical;
}
