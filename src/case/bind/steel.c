/* The steel of one part: the material's band for its thickness, under the case's own values. */
#include "case/bind/binding.h"

#include <math.h>

const double case_default_young = 210000;

unsigned case_steel_used(const WbInput *input)
{
    return input->check->steel_used == NULL ? 0 : input->check->steel_used(input);
}

/* NULL beyond the last band. */
static const WbSteelBand *band_for(const WbMaterial *material, double thickness)
{
    for (size_t i = 0; i < material->band_count; i++) {
        if (!(thickness > material->bands[i].t_upto * (1 + 1e-12))) {
            return &material->bands[i];
        }
    }
    return NULL;
}

static bool refuse_unknown(const WbInput *input, const char *key, const char *name, WbError *error)
{
    if (input->material != NULL) {
        return wb_refuse(input, error, "material", "%s has no %s; give %s, or another material",
                         input->material->name, name, key);
    }
    return wb_refuse(input, error, "material",
                     "the %s is never assumed; give a material, such as S355, or %s", name, key);
}

/* Fills in the strengths that the case does not give. `taken` are those that matter. */
static bool take_strengths(const WbInput *input, double thickness, unsigned taken, WbSteel *steel,
                           WbError *error)
{
    const WbMaterial *material = input->material;
    const WbSteelBand *band = band_for(material, thickness);
    if (band == NULL) {
        static const char *const keys[] = {"", "fy", "fu", "fy and fu"};
        return taken == 0 ||
               wb_refuse(input, error, "material",
                         "%s has no strengths for a part %s thick, only up to %s; give %s",
                         material->name, WB_Q(thickness, WB_LENGTH),
                         WB_Q(material->bands[material->band_count - 1].t_upto, WB_LENGTH),
                         keys[taken]);
    }
    steel->fy = isnan(steel->fy) ? band->fy : steel->fy;
    steel->fu = isnan(steel->fu) ? band->fu : steel->fu;
    steel->band_upto = taken != 0 ? band->t_upto : (double)NAN;
    return true;
}

bool wb_input_steel(const WbInput *input, double thickness, unsigned needed, WbSteel *steel,
                    WbError *error)
{
    const unsigned strengths = WB_STEEL_FY | WB_STEEL_FU;
    const unsigned used = (needed | case_steel_used(input)) & strengths;
    const BoundField *fields = input->fields;
    *steel = (WbSteel){.fy = fields[FIELD_FY].value.number,
                       .fu = fields[FIELD_FU].value.number,
                       .young = fields[FIELD_YOUNG].value.number,
                       .nu = fields[FIELD_NU].value.number,
                       .beta_w = NAN,
                       .band_upto = NAN};
    if (input->material != NULL) {
        const unsigned lacking =
            (isnan(steel->fy) ? WB_STEEL_FY : 0U) | (isnan(steel->fu) ? WB_STEEL_FU : 0U);
        steel->beta_w = input->material->beta_w;
        steel->young = isnan(steel->young) ? input->material->young : steel->young;
        if (!take_strengths(input, thickness, used & lacking, steel, error)) {
            return false;
        }
    }
    steel->young = isnan(steel->young) ? case_default_young : steel->young;
    if ((needed & WB_STEEL_FY) != 0 && isnan(steel->fy)) {
        return refuse_unknown(input, "fy", "yield strength", error);
    }
    if ((needed & WB_STEEL_FU) != 0 && isnan(steel->fu)) {
        return refuse_unknown(input, "fu", "tensile strength", error);
    }
    return used != strengths || !(steel->fy > steel->fu) ||
           wb_refuse(input, error, fields[FIELD_FY].value.given ? "fy" : "fu",
                     "fy, %s, is above fu, %s", WB_Q(steel->fy, WB_STRESS),
                     WB_Q(steel->fu, WB_STRESS));
}

/* A modulus in GPa, or a strength in the other system, is a number that is merely unlikely. */
void case_doubt_steel(WbInput *input)
{
    static const struct {
        size_t field;
        double least, most; /* MPa */
    } usual[] = {{FIELD_FY, 120, 1400}, {FIELD_FU, 200, 2000}, {FIELD_YOUNG, 60e3, 250e3}};
    for (size_t i = 0; i < WB_COUNT(usual); i++) {
        const BoundField *bound = &input->fields[usual[i].field];
        const double number = bound->value.number;
        if ((number < usual[i].least || number > usual[i].most) &&
            case_holds(input, &bound->field->applies)) {
            case_warn(input, "%s is %s, which is unusual for steel: check its unit",
                      bound->field->key, WB_Q(number, WB_STRESS));
        }
    }
}
