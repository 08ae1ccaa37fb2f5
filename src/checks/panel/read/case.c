#include "checks/panel/read/case.h"

#include "checks/panel/read/pieces.h"
#include "solve/panel/length.h"

#include <math.h>

/* Bounds on the work of a run. */
enum { MOST_SIGNATURE_POINTS = 2000 };
static const double MOST_HALFWAVES = 1e6;
static const double MOST_PLATE_HALFWAVES = 2e7;
static const double MOST_FRAME_WORK = 1e6;

PanelTemplate panel_layout_under(const PanelCase *panel, const PanelLoad *load)
{
    PanelTemplate layout = panel->layout;
    layout.stress = load->stress;
    layout.psi = load->psi;
    layout.stress_y = load->stress_y;
    layout.tau = load->tau;
    return layout;
}

PanelSection panel_section_under(const PanelCase *panel, const PanelLoad *load)
{
    if (panel->from_template) {
        const PanelTemplate layout = panel_layout_under(panel, load);
        return panel_template_section(&layout);
    }
    const PanelSection section = panel_section_copy(&panel->pattern);
    for (PanelNode *node = section.nodes; node < section.nodes + section.node_count; node++) {
        node->stress = isnan(node->stress) ? load->stress : node->stress * load->scale;
    }
    for (PanelPlate *plate = section.plates; plate < section.plates + section.plate_count;
         plate++) {
        plate->shear *= load->tau;
        plate->transverse *= load->stress_y;
    }
    return section;
}

PanelSurvey panel_survey_under(const PanelCase *panel, const PanelLoad *load)
{
    PanelSection section = panel_section_under(panel, load);
    const PanelSurvey survey = panel_survey(&section);
    panel_section_free(&section);
    return survey;
}

bool panel_is_ever_compressed(const PanelCase *panel)
{
    for (size_t i = 0; i < panel->load_count; i++) {
        if (panel_survey_under(panel, &panel->loads[i]).compressed) {
            return true;
        }
    }
    return false;
}

double panel_mass(const PanelCase *panel)
{
    return WB_STEEL_DENSITY * panel->survey.area * (isnan(panel->length) ? 1 : panel->length);
}

/* Why a load is not uniform compression alone, or NULL. */
static const char *unevenness(const PanelCase *panel, const PanelLoad *load)
{
    const PanelSurvey survey = panel_survey_under(panel, load);
    if (survey.combined) {
        return load->tau != 0 ? "has the shear tau" : "has the transverse stress stress_y";
    }
    if (!survey.uniform || load->psi != 1) {
        return panel->from_template ? "has a psi that is not 1" : "differs from node to node";
    }
    if (survey.compression == 0) {
        return survey.tension > 0 ? "is a tension" : "is nothing";
    }
    return NULL;
}

static bool refuse_uneven(const PanelCase *panel, size_t row, const char *key, const char *remedy,
                          WbError *error)
{
    return wb_refuse(
        panel->input, error, key, "%s needs uniform compression alone, but %s%.60s %s; %s",
        wb_value(panel->input, key)->text, panel->tabled ? "load " : "the load",
        panel->tabled ? panel->loads[row].name : "", unevenness(panel, &panel->loads[row]), remedy);
}

static bool may_yield(const PanelCase *panel, WbError *error)
{
    for (size_t row = 0; row < panel->load_count; row++) {
        if (unevenness(panel, &panel->loads[row]) != NULL) {
            return refuse_uneven(panel, row, "plastic", "use plastic = no", error);
        }
    }
    return true;
}

static bool needs_fy(const PanelCase *panel, const char *key, WbError *error)
{
    return !isnan(panel->steel.fy) ||
           wb_refuse(panel->input, error, key,
                     "%s needs the yield strength; give fy, or a material such as S355",
                     wb_value(panel->input, key)->text);
}

static bool read_residual(PanelCase *panel, WbError *error)
{
    PanelSteel *steel = &panel->steel;
    const PanelResidual pattern = (PanelResidual)wb_choice(panel->input, "residual");
    const double sigma_r = wb_number(panel->input, "sigma_r");
    if (pattern == PANEL_NO_RESIDUAL) {
        return true;
    }
    if (!needs_fy(panel, "residual", error)) {
        return false;
    }
    if (sigma_r >= steel->fy) {
        return wb_refuse(panel->input, error, "sigma_r",
                         "a plate cannot balance a residual compression of %s; it must be below "
                         "fy = %s",
                         WB_Q(sigma_r, WB_STRESS), WB_Q(steel->fy, WB_STRESS));
    }
    if (sigma_r > 0) {
        steel->residual = pattern;
        steel->sigma_r = sigma_r;
    }
    return true;
}

static bool read_steel(PanelCase *panel, WbError *error)
{
    WbSteel steel;
    if (!wb_input_steel(panel->input, panel->survey.thickest, WB_STEEL_E | WB_STEEL_NU, &steel,
                        error)) {
        return false;
    }
    const bool plastic = wb_choice(panel->input, "plastic") == PANEL_YES;
    panel->steel = (PanelSteel){steel.young, steel.nu, steel.fy, .plastic = plastic};
    /* Beyond this, a yielded band's shear modulus is no greater than its stress. */
    if (plastic && steel.fy > steel.young / 20) {
        return wb_refuse(panel->input, error, "plastic",
                         "yes needs a small yield strain, but fy = %s is above E/20 = %s",
                         WB_Q(steel.fy, WB_STRESS), WB_Q(steel.young / 20, WB_STRESS));
    }
    return read_residual(panel, error) &&
           (!plastic || (needs_fy(panel, "plastic", error) && may_yield(panel, error)));
}

static bool widths_cover(const PanelCase *panel, WbError *error)
{
    static const char remedy[] = "use route = reduced-stress";
    if (panel->layout.positions != NULL) {
        return wb_refuse(panel->input, error, "route",
                         "effective-width needs equally spaced stiffeners, not positions; %s",
                         remedy);
    }
    for (size_t row = 0; row < panel->load_count; row++) {
        if (!panel_is_uniform_load(panel->input, row)) {
            return refuse_uneven(panel, row, "route", remedy, error);
        }
    }
    return true;
}

static bool code_covers(const PanelCase *panel, WbError *error)
{
    static const char remedy[] = "use code = none for the buckling load";
    const WbInput *input = panel->input;
    if (!panel->from_template) {
        return wb_refuse(input, error, "code",
                         "en1993 covers template panels, not [nodes] and [plates]; %s", remedy);
    }
    if (panel->layout.edges != PANEL_SIMPLE) {
        return wb_refuse(input, error, "code", "en1993 needs edges = simple, not %s; %s",
                         wb_value(input, "edges")->text, remedy);
    }
    if (isnan(panel->length)) {
        return wb_refuse(input, error, "length",
                         "code = en1993 needs the length between diaphragms");
    }
    return (panel->route != PANEL_EFFECTIVE_WIDTH || widths_cover(panel, error)) &&
           needs_fy(panel, "code", error);
}

static bool work_is_bounded(const PanelCase *panel, const PanelModel *model, WbError *error)
{
    const WbInput *input = panel->input;
    const double *halfwaves = NULL;
    const size_t points = wb_list(input, "signature", &halfwaves);
    if (points > MOST_SIGNATURE_POINTS) {
        return wb_refuse(input, error, "signature", "%zu half-waves are too many; the limit is %d",
                         points, MOST_SIGNATURE_POINTS);
    }
    const double work = panel_frame_work(model->frame);
    if (work > MOST_FRAME_WORK) {
        return wb_refuse(input, error, "plates",
                         "the section has too many cells both ways to be solved in reasonable "
                         "time; a grid of 30 by 30 cells is about the limit");
    }
    const double most = floor(fmin(
        MOST_HALFWAVES, MOST_PLATE_HALFWAVES / fmax(work, (double)model->frame->member_count)));
    if (!isnan(panel->length) && panel_most_halfwaves(model, panel->length) > most) {
        return wb_refuse(input, error, "length",
                         "%s holds too many half-waves to try; with this section and its thinnest "
                         "t, the limit is %s",
                         WB_Q(panel->length, WB_LENGTH),
                         WB_Q(most * panel_shortest_wave(model), WB_LENGTH));
    }
    return true;
}

static bool has_length_if_combined(const PanelCase *panel, WbError *error)
{
    return !panel->combined || !isnan(panel->length) ||
           wb_refuse(panel->input, error, "length",
                     "tau and stress_y need the length between diaphragms");
}

bool panel_read(const WbInput *input, PanelCase *panel, WbError *error)
{
    panel->input = input;
    panel->from_template = panel_uses_template(input);
    panel->length = wb_number(input, "length");
    panel->route = panel_route(input);
    if (!(panel->from_template ? panel_read_template : panel_read_tables)(panel, error) ||
        !panel_read_loads(panel, error) || !has_length_if_combined(panel, error)) {
        return false;
    }
    PanelSection section = panel_section_under(panel, &panel->loads[0]);
    PanelFrame frame = panel_frame_new(&section, NULL);
    panel->survey = frame.survey;
    const bool sound = read_steel(panel, error) &&
                       (panel->route == PANEL_NO_ROUTE || code_covers(panel, error)) &&
                       work_is_bounded(panel, &(PanelModel){.frame = &frame}, error);
    panel_frame_free(&frame);
    panel_section_free(&section);
    return sound;
}

void panel_case_free(PanelCase *panel)
{
    panel_section_free(&panel->pattern);
    wb_arena_free(&panel->arena);
}
