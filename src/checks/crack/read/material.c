/* How the steel resists: its strengths, its growth law and its detail category. */
#include "checks/crack/read/read.h"

#define TYPICAL_K mpa_root_m(20) /* where the laws of all steels lie close together */

CrackLaw crack_named_law(Bs7910LawName name, bool mean)
{
    const Bs7910Law law = bs7910_growth_law(name, mean);
    return (CrackLaw){.stage_count = law.stages,
                      .stages = {{law.A[0], law.m[0]}, {law.A[1], law.m[1]}},
                      .threshold = law.threshold};
}

static CrackLaw paris_law(const WbInput *input, WbResult *result)
{
    static const double lengths[] = {
        [CRACK_PARIS_M] = 1000, [CRACK_PARIS_MM] = 1, [CRACK_PARIS_IN] = inches(1)};
    const int units = wb_choice(input, "paris_units");
    const CrackStage given = {wb_number(input, "paris_c"), wb_number(input, "paris_m")};
    const CrackLaw law =
        crack_paris_law(given, lengths[units], units == CRACK_PARIS_IN ? ksi(1) : 1);
    const CrackLaw air = crack_named_law(BS7910_AIR, false);
    const double ratio =
        crack_cycle_growth(NULL, &law, TYPICAL_K) / crack_cycle_growth(NULL, &air, TYPICAL_K);
    if (ratio < 0.1 || ratio > 10) {
        wb_warn(result,
                "at dK = %s this law is %s times %s than that of BS 7910 for steel in air: "
                "check paris_c and paris_units",
                KI(TYPICAL_K), WB_N(fmax(ratio, 1 / ratio)), ratio < 1 ? "slower" : "faster");
    }
    return law;
}

static void read_law(const WbInput *input, CrackModel *model)
{
    const int choice = wb_choice(input, "law");
    if (choice == CRACK_LAW_PARIS) {
        model->law = paris_law(input, model->result);
    } else {
        const bool mean =
            wb_input_applies(input, "curve") && wb_choice(input, "curve") == CRACK_CURVE_MEAN;
        model->law = crack_named_law((Bs7910LawName)(choice - CRACK_FIRST_NAMED_LAW), mean);
        model->law_name = wb_label(model->result, "%s, %s curve", wb_value(input, "law")->text,
                                   mean ? "mean" : "design");
        model->mean_law = mean;
    }
    model->law.threshold = crack_number_or(input, "threshold", model->law.threshold);
}

/* Without a toughness the strengths only add checks, so a case runs on without them. */
bool crack_read_steel(const WbInput *input, CrackModel *model, WbError *error)
{
    const bool tough = crack_has_toughness(input);
    const double t = model->joint.plate.t;
    WbSteel steel;
    WbError fault;
    if (!wb_input_steel(input, t, tough ? crack_steel_used(input) : 0, &steel, &fault)) {
        if (tough) {
            *error = fault;
            return false;
        }
        wb_warn(model->result, "plastic collapse is not estimated, as %s", fault.message);
        steel.fu = NAN;
    }
    model->fy_holds_to = isnan(t) && wb_input_applies(input, "t") ? steel.band_upto : (double)NAN;
    model->fracture.steel = (Bs7910Steel){
        .fy = wb_input_applies(input, "fy") ? steel.fy : (double)NAN,
        .fu = steel.fu,
        .young = steel.young,
        .nu = steel.nu,
        .plateau = wb_choice(input, "yielding") == CRACK_YIELD_PLATEAU,
    };
    if (wb_input_applies(input, "law")) {
        read_law(input, model);
    }
    return true;
}

bool crack_read_detail(const WbInput *input, CrackModel *model, WbError *error)
{
    const WbValue *value = wb_value(input, "detail");
    CrackDetail *detail = &model->detail;
    *detail = (CrackDetail){.blocks = HUGE_VAL, .stress_ratio = NAN};
    if (!value->given) {
        return true;
    }
    const double t = model->joint.plate.t;
    const bool chosen = wb_given(input, "size_effect");
    detail->choice = &wb_field_named(wb_input_check(input), "detail")->choices[value->choice];
    detail->named = !crack_has_category(input);
    const bool butt = detail->named ? wb_starts_with(detail->choice->name, "butt")
                                    : wb_choice(input, "joint") == CRACK_BUTT;
    detail->size_effect = chosen ? wb_choice(input, "size_effect") == CRACK_YES : butt;
    if (detail->size_effect && isnan(t)) {
        return wb_refuse(input, error, "t",
                         "this key is missing; the size effect needs the plate's thickness");
    }
    const double k_s = isnan(t) ? 1 : en1993_fatigue_size_effect(NULL, t);
    detail->k_s = detail->size_effect ? k_s : 1;
    detail->gamma_mf = wb_number(input, "gamma_mf");
    detail->endurance.curve =
        en1993_fatigue_curve(NULL, detail->choice->value, detail->k_s, detail->gamma_mf);
    if (!chosen && !detail->named && !butt && k_s < 1) {
        wb_warn(model->result,
                "the S-N life has no size effect; a butt weld this thick has %s of its category: "
                "give size_effect = yes or no",
                WB_N(k_s));
    }
    return true;
}
