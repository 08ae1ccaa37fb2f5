#include "checks/common/design_fields.h"

#include <string.h>

const WbChoice checks_aisc_methods[] = {
    [AISC_LRFD] = {"lrfd", "factored loads, against strengths times phi", 0},
    [AISC_ASD] = {"asd", "service loads, against strengths over Omega", 0},
    {0},
};

const WbChoice checks_electrodes[] = {
    {"E60", "60 ksi, 414 MPa", ksi(60)},
    {"E70", "70 ksi, 483 MPa", ksi(70)},
    {"E80", "80 ksi, 552 MPa", ksi(80)},
    {"E90", "90 ksi, 621 MPa", ksi(90)},
    {"E100", "100 ksi, 689 MPa", ksi(100)},
    {"E110", "110 ksi, 758 MPa", ksi(110)},
    {0},
};

const WbChoice checks_end_posts[] = {
    {"non-rigid", "one pair of stiffeners at the end, or none", 0},
    {"rigid", "two pairs, or a section, that anchor the web; taken on trust", 0},
    {0},
};

static bool holds(const WbInput *input, const char *key, const char *word)
{
    const char *text = wb_value(input, key)->text;
    return text != NULL && strcmp(text, word) == 0;
}

bool checks_use_en1993(const WbInput *input)
{
    return holds(input, "code", "en1993");
}

bool checks_use_aisc(const WbInput *input)
{
    return holds(input, "code", "aisc");
}

DesignCode checks_code(const WbInput *input)
{
    if (checks_use_en1993(input)) {
        return CODE_EN1993;
    }
    if (checks_use_aisc(input)) {
        return CODE_AISC;
    }
    return holds(input, "code", "mv103") ? CODE_MV103 : CODE_NONE;
}

bool checks_use_code(const WbInput *input)
{
    return checks_code(input) != CODE_NONE;
}

AiscMethod checks_aisc_method(const WbInput *input)
{
    return holds(input, "design", "asd") ? AISC_ASD : AISC_LRFD;
}

bool checks_rigid_end_post(const WbInput *input)
{
    return holds(input, "end_post", "rigid");
}
