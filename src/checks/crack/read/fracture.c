/* What fracture needs: the peak stress, the toughness and the residual stress. */
#include "checks/crack/read/read.h"

static bool read_peak(const WbInput *input, CrackModel *model, WbError *error)
{
    const bool tough = crack_has_toughness(input);
    const CrackLoading *loading = &model->loading;
    model->peak_given = wb_given(input, "stress_max");
    if (tough && !model->peak_given) {
        return wb_refuse(input, error, "stress_max",
                         "this key is missing; a toughness needs the peak membrane stress");
    }
    if (model->peak_given && loading->bending_share > 0 && !wb_given(input, "stress_max_bending")) {
        const char *key = loading->constant ? "range_bending" : "bending_share";
        if (tough) {
            return wb_refuse(input, error, "stress_max_bending",
                             "give the peak bending stress, which a toughness needs with %s = %s",
                             key, wb_value(input, key)->text);
        }
        wb_warn(model->result,
                "plastic collapse takes no bending, though %s has some: give stress_max_bending",
                key);
    }
    model->peak = loading->nominal;
    if (model->peak_given) {
        model->peak = (CrackPair){wb_number(input, "stress_max"),
                                  crack_number_or(input, "stress_max_bending", 0)};
    }
    model->fracture.primary = model->peak;
    model->fracture.primary.bending += (model->km - 1) * model->peak.tension;
    return true;
}

static bool read_toughness(const WbInput *input, CrackModel *model, WbError *error)
{
    CrackFracture *fracture = &model->fracture;
    CrackToughnessTest *test = &model->test;
    *test = (CrackToughnessTest){.given = wb_number(input, "toughness"),
                                 .ctod = wb_number(input, "ctod"),
                                 .charpy = wb_number(input, "charpy"),
                                 .t27j = wb_number(input, "t27j"),
                                 .temperature = wb_number(input, "temperature")};
    const bool correlated = !isnan(test->charpy) || !isnan(test->t27j);
    if (correlated && fracture->steel.fy >= BS7910_CHARPY_FY_BELOW) {
        return wb_refuse(input, error, isnan(test->t27j) ? "charpy" : "t27j",
                         "the correlation holds only for fy below %s, not for %s; give toughness "
                         "or ctod",
                         MPA(BS7910_CHARPY_FY_BELOW), MPA(fracture->steel.fy));
    }
    fracture->toughness = crack_toughness(NULL, test, &fracture->steel, model->joint.plate.t);
    if (correlated && isnan(test->charpy) && fracture->toughness == crack_charpy_cap(NULL, test)) {
        wb_warn(model->result,
                "the toughness is held at the cap for 27 J, %s; give charpy, the energy at the "
                "service temperature, to raise it",
                KI(fracture->toughness));
    }
    if (test->temperature >= test->t27j && !crack_within(joules(27), test->charpy)) {
        wb_warn(model->result,
                "charpy is under 27 J although the temperature is not below t27j, so the master "
                "curve may be far too high: check both, or give charpy alone");
    }
    return true;
}

static bool read_residual(const WbInput *input, CrackFracture *fracture, WbError *error)
{
    const int treatment = wb_choice(input, "pwht");
    const char *keys[3];
    size_t count = 0;
    if (wb_given(input, "stress_residual")) {
        keys[count++] = "stress_residual";
        fracture->residual = wb_number(input, "stress_residual");
    }
    if (treatment != CRACK_NO) {
        keys[count++] = "pwht";
        fracture->condition = treatment == CRACK_YES ? BS7910_TREATED : BS7910_TREATED_PARALLEL;
    }
    if (crack_says_yes(input, "relaxation")) {
        keys[count++] = "relaxation";
        fracture->condition = BS7910_RELAXED;
    }
    return count < 2 || wb_refuse(input, error, keys[1],
                                  "%s and %s are two ways of giving the residual stress; keep one",
                                  keys[0], keys[1]);
}

bool crack_read_fracture(const WbInput *input, CrackModel *model, WbError *error)
{
    CrackFracture *fracture = &model->fracture;
    fracture->joint = &model->joint;
    fracture->toughness = NAN;
    fracture->residual = NAN;
    fracture->condition = BS7910_AS_WELDED;
    if (!model->has_flaw) {
        return true;
    }
    if (wb_number(input, "toughness") == 0) {
        wb_warn(model->result, "toughness = 0 is taken as none given, so fracture is not checked");
    }
    return read_peak(input, model, error) &&
           (!crack_has_toughness(input) ||
            (read_toughness(input, model, error) && read_residual(input, fracture, error)));
}
