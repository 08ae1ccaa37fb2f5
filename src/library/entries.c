/* What makes a material or a section possible, and what each shape is. */
#include "library/hollow.h"
#include "weldbench/dimension.h"
#include "weldbench/numeric.h"

#include <math.h>
#include <string.h>

static bool has_name(const char *name, WbError *error)
{
    return name[strspn(name, " ")] != '\0' || wb_fail_key(error, "name", "a name is needed");
}

static bool positive(const char *key, double value, WbDimension dimension, WbError *error)
{
    if (isnan(value)) {
        return wb_fail_key(error, key, "%s is needed", key);
    }
    return (value > 0 && isfinite(value)) ||
           wb_fail_key(error, key, "%s is %s; it must be above 0", key, WB_Q(value, dimension));
}

static bool positive_if_known(const char *key, double value, WbDimension dimension, WbError *error)
{
    return isnan(value) || positive(key, value, dimension, error);
}

static bool band_is_possible(const WbSteelBand *band, WbError *error)
{
    if (!positive_if_known("t_upto", band->t_upto, WB_LENGTH, error) ||
        !positive_if_known("fy", band->fy, WB_STRESS, error) ||
        !positive_if_known("fu", band->fu, WB_STRESS, error)) {
        return false;
    }
    if (isnan(band->fy) && isnan(band->fu)) {
        return wb_fail_key(error, "fy", "a material needs a strength: give fy or fu");
    }
    return !(band->fu < band->fy) ||
           wb_fail_key(error, "fu", "%s is below fy, %s", WB_Q(band->fu, WB_STRESS),
                       WB_Q(band->fy, WB_STRESS));
}

bool wb_material_validate(const WbMaterial *material, WbError *error)
{
    if (!has_name(material->name, error)) {
        return false;
    }
    if (material->band_count == 0 || material->band_count > WB_MAX_BANDS) {
        return wb_fail_key(error, "fy", "a material needs strengths for 1 to %d thickness bands",
                           WB_MAX_BANDS);
    }
    for (size_t i = 0; i < material->band_count; i++) {
        const WbSteelBand *band = &material->bands[i];
        if (!band_is_possible(band, error)) {
            return false;
        }
        if (i > 0 && (isnan(band[-1].t_upto) || band->t_upto <= band[-1].t_upto)) {
            return wb_fail_key(error, "t_upto", "each band must be thicker than the one before");
        }
    }
    return positive_if_known("E", material->young, WB_STRESS, error) &&
           positive_if_known("beta_w", material->beta_w, WB_PLAIN, error);
}

static bool tube_is_possible(const WbSection *tube, WbError *error)
{
    return positive("d", tube->d, WB_LENGTH, error) && positive("t", tube->t, WB_LENGTH, error) &&
           (tube->t <= tube->d / 2 ||
            wb_fail_key(error, "t", "a wall of %s is thicker than the radius, d/2 = %s",
                        WB_Q(tube->t, WB_LENGTH), WB_Q(tube->d / 2, WB_LENGTH)));
}

static double root_radius(const WbSection *section)
{
    return isnan(section->r) ? 0 : section->r;
}

static bool i_section_is_possible(const WbSection *section, WbError *error)
{
    const double r = root_radius(section);
    if (!positive("h", section->h, WB_LENGTH, error) ||
        !positive("b", section->b, WB_LENGTH, error) ||
        !positive("tw", section->tw, WB_LENGTH, error) ||
        !positive("tf", section->tf, WB_LENGTH, error)) {
        return false;
    }
    if (2 * section->tf >= section->h) {
        return wb_fail_key(error, "tf", "two flanges of %s leave no web in h = %s",
                           WB_Q(section->tf, WB_LENGTH), WB_Q(section->h, WB_LENGTH));
    }
    if (section->tw >= section->b) {
        return wb_fail_key(error, "tw", "%s is not less than b = %s", WB_Q(section->tw, WB_LENGTH),
                           WB_Q(section->b, WB_LENGTH));
    }
    return (r >= 0 && section->tw + 2 * r <= section->b && 2 * (section->tf + r) <= section->h) ||
           wb_fail_key(error, "r", "root fillets of %s do not fit within h and b",
                       WB_Q(r, WB_LENGTH));
}

static bool rectangle_is_possible(const WbSection *tube, WbError *error)
{
    if (!positive("h", tube->h, WB_LENGTH, error) || !positive("b", tube->b, WB_LENGTH, error) ||
        !positive("t", tube->t, WB_LENGTH, error)) {
        return false;
    }
    if (tube->b > tube->h * (1 + HOLLOW_HAIR)) {
        return wb_fail_key(error, "b",
                           "b = %s is above h = %s; h is the longer side, and My bends it",
                           WB_Q(tube->b, WB_LENGTH), WB_Q(tube->h, WB_LENGTH));
    }
    return 4 * tube->t <= tube->b * (1 + HOLLOW_HAIR) ||
           wb_fail_key(error, "t", "a wall of %s is thicker than b/4 = %s",
                       WB_Q(tube->t, WB_LENGTH), WB_Q(tube->b / 4, WB_LENGTH));
}

bool wb_section_validate(const WbSection *section, WbError *error)
{
    if (!has_name(section->name, error)) {
        return false;
    }
    if (section->shape == WB_SHAPE_RECTANGLE) {
        return rectangle_is_possible(section, error);
    }
    return section->shape == WB_SHAPE_TUBE ? tube_is_possible(section, error)
                                           : i_section_is_possible(section, error);
}

double wb_section_area(const WbSection *section)
{
    const double t = section->t;
    if (section->shape == WB_SHAPE_TUBE) {
        return WB_PI * (section->d - t) * t;
    }
    if (section->shape == WB_SHAPE_RECTANGLE) {
        const HollowCorners r = hollow_corners(
            hollow_corner_rule(section->name, section->finish == WB_FINISH_HOT, false), t);
        return 2 * t * (section->h + section->b - 2 * t) -
               (4 - WB_PI) * (r.outer * r.outer - r.inner * r.inner);
    }
    const double r = root_radius(section);
    return 2 * section->b * section->tf + (section->h - 2 * section->tf) * section->tw +
           (4 - WB_PI) * r * r;
}

static const struct {
    const char *name, *noun;
} shapes[] = {
    [WB_SHAPE_TUBE] = {"tube", "a tube"},
    [WB_SHAPE_I] = {"i", "an I section"},
    [WB_SHAPE_RECTANGLE] = {"rectangle", "a rectangular tube"},
};

const char *wb_shape_name(WbShape shape)
{
    return shapes[shape].name;
}

const char *wb_shape_noun(WbShape shape)
{
    return shapes[shape].noun;
}

static const char *const finishes[] = {[WB_FINISH_UNLISTED] = "",
                                       [WB_FINISH_COLD] = "cold",
                                       [WB_FINISH_HOT] = "hot",
                                       [WB_FINISH_BOTH] = "both"};

const char *wb_finish_name(WbFinish finish)
{
    return finishes[finish];
}

WbFinish wb_finish_named(const char *name)
{
    for (size_t i = 0; i < WB_COUNT(finishes); i++) {
        if (wb_same_word(name, finishes[i])) {
            return (WbFinish)i;
        }
    }
    return WB_FINISH_UNLISTED;
}

bool wb_section_is_made(const WbSection *section, bool hot)
{
    return section->finish != (hot ? WB_FINISH_COLD : WB_FINISH_HOT);
}
