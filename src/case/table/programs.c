#include "case/table/programs.h"
#include "case/table/names.h"
#include "case/text/scan.h"

#include <string.h>

/* Of two that fit, one known by a heading is taken, or else the first. docs/input.md says which
 * were seen and which are recalled. */
static const Program programs[] = {
    {{NULL, .compression = -1}, {"N", "Vy", "Vz", "T", "My", "Mz"}, NULL},
    {{"SAP2000 or ETABS", .compression = -1, .depth_along_y = true},
     {"P", "V2", "V3", "T", "M2", "M3"},
     NULL},
    {{"STAAD", .depth_along_y = true},
     {"Fx|Axial|AxialForce", "Fy|ShearY", "Fz|ShearZ", "Mx|Torsion", "My|MomentY|MomY",
      "Mz|MomentZ|MomZ"},
     "L/C"},
    {{.program = "Robot"}, {"FX", "FY", "FZ", "MX", "MY", "MZ"}, NULL},
    {{.program = "GSA"}, {"Fx", "Fy", "Fz", "Mxx", "Myy", "Mzz"}, NULL},
    {{.program = "Midas"}, {"Axial", "Sheary", "Shearz", "Torsion", "Momenty", "Momentz"}, NULL},
    {{.program = "RFEM"}, {"N", "Vy|Vy/Vu", "Vz|Vz/Vv", "MT", "My|My/Mu", "Mz|Mz/Mv"}, NULL},
    {{.program = "SCIA"}, {"N", "Vy", "Vz", "Mx", "My", "Mz"}, "dx|Sectionat"},
    {{.program = "a plane frame"},
     {"N|Axial|AxialForce", "", "V|Q|Shear|ShearForce", "", "M|Moment|BendingMoment", ""},
     NULL},
};

const Program *const case_own_layout = programs;

enum {
    ALL_SIX = 0x3F,
    PLANE_XZ = 1 | 4 | 16,
    PLANE_XY = 1 | 2 | 32,
};

static size_t index_of(const Program *program, const char *key)
{
    size_t index = 0;
    while (index < FORCES && !case_is_any(key, program->forces[index])) {
        index++;
    }
    return index;
}

/* N_Ed, M_y,Sd and Vzd are design values; N_k and N_Rd are not, and stay unknown. */
static Squashed key_of(const char *heading)
{
    Squashed key = case_squash(heading);
    const size_t length = strlen(key.text);
    if (length > 2 && case_is_any(key.text + length - 2, "Ed|Sd")) {
        key.text[length - 2] = '\0';
    } else if (length > 1 && key.text[length - 1] == 'd') {
        key.text[length - 1] = '\0';
    }
    return key;
}

size_t case_force_index(const Program *program, const char *heading)
{
    return index_of(program, key_of(heading).text);
}

bool case_is_any_force(const char *heading)
{
    const Squashed key = key_of(heading);
    for (size_t i = 0; i < WB_COUNT(programs); i++) {
        if (index_of(&programs[i], key.text) < FORCES) {
            return true;
        }
    }
    return false;
}

/* A bit for each force that is there. */
static unsigned forces_of(const Program *program, const char *const *headings, size_t count)
{
    unsigned found = 0;
    bool known = program->known_by == NULL;
    for (size_t i = 0; i < count; i++) {
        const Squashed key = key_of(headings[i]);
        found |= 1U << index_of(program, key.text);
        known = known || case_is_any(key.text, program->known_by);
    }
    return known ? found & ALL_SIX : 0;
}

const Program *case_find_program(const char *const *headings, size_t count, bool *all_six)
{
    const Program *best = NULL;
    int most = 0;
    for (size_t i = 0; i < WB_COUNT(programs) && most < FORCES; i++) {
        const unsigned found = forces_of(&programs[i], headings, count);
        const bool plane = (found & PLANE_XZ) == PLANE_XZ || (found & PLANE_XY) == PLANE_XY;
        const int sign = programs[i].known_by != NULL;
        if (plane && __builtin_popcount(found) + sign > most) {
            most = __builtin_popcount(found);
            best = &programs[i];
        }
    }
    *all_six = most == FORCES;
    return best;
}

const Program *case_nearest_program(const char *const *headings, size_t count)
{
    const Program *best = NULL;
    int most = __builtin_popcount(forces_of(case_own_layout, headings, count));
    for (size_t i = 1; i < WB_COUNT(programs); i++) {
        const int found = __builtin_popcount(forces_of(&programs[i], headings, count));
        if (found > most && found > 1) {
            most = found;
            best = &programs[i];
        }
    }
    return best;
}
