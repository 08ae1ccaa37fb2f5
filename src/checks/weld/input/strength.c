#include "checks/weld/input/strength.h"

#include "codes/aisc360/connected_part.h"
#include "codes/aisc360/weld.h"
#include "codes/en1993_1_1/plate_yield.h"
#include "codes/en1993_1_8/fillet.h"
#include "codes/mv103/throat.h"

typedef struct {
    const char *key; /* that gave it */
    double value;    /* NaN if none is given */
} Thickness;

static Thickness thicker(Thickness known, const char *key, double value)
{
    return value > known.value || (isnan(known.value) && !isnan(value)) ? (Thickness){key, value}
                                                                        : known;
}

static Thickness thickest_given(const WbInput *input, const WeldLayout *layout)
{
    static const char *const keys[] = {"t_thick", "t", "t_part", "t_support"};
    Thickness most = {.value = NAN};
    for (size_t i = 0; i < WB_COUNT(keys); i++) {
        most = thicker(most, keys[i], wb_number(input, keys[i]));
    }
    for (size_t i = 0; i < layout->list.count; i++) {
        if (layout->sources[i].table != NULL) {
            most = thicker(most, layout->sources[i].table, layout->sources[i].t);
        }
    }
    return most;
}

/* NULL without a material, and beyond its last band. No thickness takes the first. */
static const WbSteelBand *band_for(const WbMaterial *material, double thickness)
{
    for (size_t i = 0; material != NULL && i < material->band_count; i++) {
        if (!(thickness > material->bands[i].t_upto * (1 + 1e-12))) {
            return &material->bands[i];
        }
    }
    return NULL;
}

static double strength_in(const WbInput *input, const WbSteelBand *band, WbSteelProperty property)
{
    const WbValue *own = wb_value(input, property == WB_STEEL_FY ? "fy" : "fu");
    if (own->given || band == NULL) {
        return own->number;
    }
    return property == WB_STEEL_FY ? band->fy : band->fu;
}

static bool refuse_strength(const WbInput *input, Thickness thickness, const char *keys,
                            const char *why, WbError *error)
{
    const WbMaterial *material = wb_input_material(input);
    if (material == NULL) {
        return wb_refuse(input, error, "material",
                         "%sa strength is never assumed; give a material, such as S355, or %s", why,
                         keys);
    }
    if (band_for(material, thickness.value) != NULL) {
        return wb_refuse(input, error, "material", "%s%s has no %s; give it, or another material",
                         why, material->name, keys);
    }
    return wb_refuse(
        input, error, thickness.key,
        "%s%s is beyond the last strength band of material %s, which ends at %s; give %s", why,
        WB_Q(thickness.value, WB_LENGTH), material->name,
        WB_Q(material->bands[material->band_count - 1].t_upto, WB_LENGTH), keys);
}

static bool read_filler(const WbInput *input, Thickness thickness, WeldSteel *steel, WbError *error)
{
    const WbMaterial *material = wb_input_material(input);
    const WbSteelBand *band = band_for(material, thickness.value);
    const bool en1993 = steel->code == CODE_EN1993;
    const char *key = en1993 ? "fu" : "fy";
    const WbValue *thick = wb_value(input, "t_thick");
    if (thick->number < wb_number(input, "t") * (1 - 1e-9)) {
        return wb_refuse(input, error, "t_thick", "\"%s\" is less than the thinner part, t = %s",
                         thick->text, WB_Q(wb_number(input, "t"), WB_LENGTH));
    }
    steel->filler = strength_in(input, band, en1993 ? WB_STEEL_FU : WB_STEEL_FY);
    if (isnan(steel->filler)) {
        return refuse_strength(input, thickness, key, "", error);
    }
    if (band != NULL && isnan(thickness.value) && !wb_given(input, key)) {
        steel->band_upto = band->t_upto;
    }
    steel->beta_w = wb_number(input, "beta_w");
    if (isnan(steel->beta_w) && material != NULL) {
        steel->beta_w = material->beta_w;
    }
    return !en1993 || !isnan(steel->beta_w) ||
           wb_refuse(input, error, "beta_w",
                     "code = en1993 needs beta_w (0.8 for S235, 0.85 for S275, 0.9 for S355), or "
                     "a material that has one");
}

static bool read_plates(const WbInput *input, const WeldLayout *layout, Thickness thickness,
                        WeldSteel *steel, WbError *error)
{
    static const char *const keys[] = {NULL, "fy", "fu", "fy fu"};
    const WbMaterial *material = wb_input_material(input);
    for (size_t i = 0; i < layout->list.count; i++) {
        thickness = thicker(thickness, "section", layout->sources[i].t);
    }
    const WbSteelBand *band = band_for(material, thickness.value);
    steel->fy = strength_in(input, band, WB_STEEL_FY);
    steel->fu = strength_in(input, band, WB_STEEL_FU);
    const unsigned lacking = (isnan(steel->fy) ? WB_STEEL_FY : 0U) |
                             (isnan(steel->fu) && steel->code == CODE_AISC ? WB_STEEL_FU : 0U);
    steel->needs = lacking != 0 && material == NULL ? "material" : keys[lacking];
    return lacking == 0 || !layout->has[WELD_CJP] ||
           refuse_strength(input, thickness,
                           lacking == (WB_STEEL_FY | WB_STEEL_FU) ? "fy and fu" : keys[lacking],
                           "a cjp weld is as strong as its part, and ", error);
}

bool weld_read_steel(const WbInput *input, const WeldLayout *layout, WeldSteel *steel,
                     WbError *error)
{
    const Thickness thickness = thickest_given(input, layout);
    const DesignCode code = checks_code(input);
    *steel = (WeldSteel){.code = code,
                         .design = checks_aisc_method(input),
                         .filler = wb_number(input, "fexx"),
                         .band_upto = NAN,
                         .gamma_m0 = code == CODE_EN1993 ? wb_number(input, "gamma_m0") : 1,
                         .gamma_m2 = code == CODE_EN1993 ? wb_number(input, "gamma_m2") : 1};
    return (code == CODE_AISC || weld_all_cjp(layout) ||
            read_filler(input, thickness, steel, error)) &&
           read_plates(input, layout, thickness, steel, error);
}

WeldThroatStrength weld_throat_strength(WbCalc *calc, const WeldSteel *steel, bool grooved)
{
    if (steel->code == CODE_EN1993) {
        const En1993ThroatLimits limits =
            en1993_throat_limits(calc, steel->filler, steel->beta_w, steel->gamma_m2);
        return (WeldThroatStrength){.normal = limits.comparison,
                                    .shear = limits.comparison / sqrt(3),
                                    .cap = limits.normal};
    }
    if (steel->code == CODE_MV103) {
        const double limit = mv103_throat_limit(calc, steel->filler);
        return (WeldThroatStrength){.normal = limit, .shear = limit / sqrt(MV103_SHEAR_WEIGHT)};
    }
    const double limit = aisc_fillet_strength(calc, steel->design, steel->filler);
    return (WeldThroatStrength){
        .normal = limit,
        .shear = limit,
        .groove = grooved ? aisc_groove_strength(calc, steel->design, steel->filler) : 0};
}

WeldPlateStrength weld_plate_strength(WbCalc *calc, const WeldSteel *steel, double shear_lag)
{
    WeldPlateStrength strength;
    if (steel->code == CODE_AISC) {
        strength.normal =
            aisc_part_normal_strength(calc, steel->design, steel->fy, steel->fu, shear_lag);
        strength.shear = aisc_part_shear_strength(calc, steel->design, steel->fy, steel->fu);
    } else {
        strength.normal = en1993_plate_normal_strength(calc, steel->fy, steel->gamma_m0);
        strength.shear = en1993_plate_shear_strength(calc, steel->fy, steel->gamma_m0);
    }
    return strength;
}

double weld_lap_factor(WbCalc *calc, const WeldSteel *steel, const Weld *weld, double length)
{
    return steel->code == CODE_AISC ? aisc_long_weld(calc, length, weld_leg(weld))
                                    : en1993_long_joint(calc, length, weld->throat);
}
