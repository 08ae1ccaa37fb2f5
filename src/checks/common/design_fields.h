/* The keys of the design codes that several checks share. Each macro is one entry of a field
 * table; its arguments are further members, such as `.applies = WITH_EN1993`. */
#ifndef CHECKS_COMMON_DESIGN_FIELDS_H
#define CHECKS_COMMON_DESIGN_FIELDS_H

#include "codes/aisc360/available.h"
#include "weldbench/input.h"

typedef enum { CODE_NONE, CODE_EN1993, CODE_AISC, CODE_MV103 } DesignCode;

/* By the name that `code` holds, so a check may list its codes in any order. */
DesignCode checks_code(const WbInput *input);
bool checks_use_en1993(const WbInput *input);
bool checks_use_aisc(const WbInput *input);
bool checks_use_code(const WbInput *input);

AiscMethod checks_aisc_method(const WbInput *input);
bool checks_rigid_end_post(const WbInput *input);

extern const WbChoice checks_aisc_methods[];
extern const WbChoice checks_electrodes[];
extern const WbChoice checks_end_posts[];

/* clang-format off */
#define WITH_EN1993 {checks_use_en1993, "with code = en1993"}
#define WITH_AISC {checks_use_aisc, "with code = aisc"}
#define WITH_A_CODE {checks_use_code, "with a design code"}

#define CODE_FIELD(codes, default_code) \
    {.key = "code", .group = "Design", .help = "the design code whose resistances give the verdict", \
     .label = "design code", .kind = WB_FIELD_CHOICE, .choices = (codes), .fallback = (default_code)}
#define AISC_METHOD_FIELD \
    {.key = "design", .group = "Design", .help = "lrfd for factored loads, asd for service loads", \
     .label = "design method", .kind = WB_FIELD_CHOICE, .choices = checks_aisc_methods, \
     .fallback = "lrfd", .applies = WITH_AISC}
#define PARTIAL_FACTOR_FIELD(name, about, least, most, default_value, ...) \
    {.key = (name), .group = "Design", .help = (about), .min = WB_AT_LEAST(least), \
     .max = WB_AT_MOST(most), .fallback = (default_value), __VA_ARGS__}
#define GAMMA_M0_FIELD(...) \
    PARTIAL_FACTOR_FIELD("gamma_m0", "partial factor on yielding", 0.5, 10, "1.0", __VA_ARGS__)
#define GAMMA_M1_FIELD(...) \
    PARTIAL_FACTOR_FIELD("gamma_m1", "partial factor on buckling", 1, 10, "1.0", __VA_ARGS__)
#define GAMMA_M2_FIELD(...) \
    PARTIAL_FACTOR_FIELD("gamma_m2", "partial factor on welds", 0.5, 5, "1.25", __VA_ARGS__)
#define GAMMA_MF_FIELD(in_group, ...) \
    {.key = "gamma_mf", .group = (in_group), .help = "partial factor on the fatigue strength", \
     .min = WB_AT_LEAST(1), .max = WB_AT_MOST(3), .fallback = "1.35", __VA_ARGS__}
#define BETA_W_FIELD(...) \
    {.key = "beta_w", .group = "Design", .label = "correlation factor of fillet welds", \
     .help = "correlation factor of EN 1993-1-8 Table 4.1; the material's by default", \
     .min = WB_AT_LEAST(0.5), .max = WB_AT_MOST(2), __VA_ARGS__}
#define FEXX_FIELD(...) \
    {.key = "fexx", .group = "Design", .help = "strength of the filler metal: a stress, or E70", \
     .label = "strength of the filler metal", .dimension = WB_STRESS, .min = WB_AT_LEAST(1), \
     .max = WB_AT_MOST(1e4), .choices = checks_electrodes, __VA_ARGS__}
#define END_POST_FIELD(in_group, ...) \
    {.key = "end_post", .group = (in_group), .label = "end post", \
     .help = "whether the web's ends can anchor a tension field", .kind = WB_FIELD_CHOICE, \
     .choices = checks_end_posts, .fallback = "non-rigid", __VA_ARGS__}
/* clang-format on */

#endif
