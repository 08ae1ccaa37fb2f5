#include "case/table/names.h"
#include "case/text/scan.h"

#include <string.h>

static const char *const roles[ROLES] = {
    [STORY] = "story|storey",
    [MEMBER] = ("frame|beam|column|brace|member|bar|label|elem|element|memb|memberno|memberid|"
                "membername|beamno|elementno|elemno|1dmember|stab|stabnr|barre|barra|"
                "bar/node/case|member/node/case|bar/point/case|member/point/case|"
                "bar/node/case/mode|member/node/case/mode|barre/noeud/cas|barre/nœud/cas|"
                "barra/nudo/caso"),
    [STATION] =
        "station|loc|location|locationx|x|dx|dist|distance|pos|position|part|sectionat|stellex",
    [NODE] = "node|point|joint|nodeno|knotennr|node/case",
    [LOAD_CASE] = ("outputcase|case|loadcase|loadcase/combo|load|combo|combination|casename|lc|l/c|"
                   "loadcombination|loadcombo|comb|loadcomb|loading|loadname|loadcasename|caseno|"
                   "loadcaseno|lastfall|lf|kombination|lastkombination|cas|combinaison|caso|"
                   "combinación|combinacion"),
    [STEP] = "steptype|max/min|min/max|envelope",
    [CASE_TYPE] = "casetype",
    [UNIQUE_NAME] = "uniquename",
    [SECTION] = ("section|analsect|analysissection|sectionproperty|sectionname|crosssection|css|"
                 "profile|querschnitt"),
    [DESIGN_SECTION] = "designsect|designsection",
    [MEMBER_LENGTH] = "length|memberlength|lengthl|länge",
    [REMARK] = ("remark|remarks|note|notes|comment|comments|description|bemerkung|bemerkungen|"
                "kommentar|remarque|remarques|observaciones"),
};

static Squashed squash(const char *heading, size_t length)
{
    Squashed out = {""};
    const bool composite = memchr(heading, '/', length) != NULL; /* "Bar/Point (m)/Case" */
    bool inside = false;
    size_t used = 0;
    for (size_t i = 0; i < length && used + 1 < sizeof out.text; i++) {
        const char byte = heading[i];
        inside = inside || (composite && byte == '(');
        if (!inside && byte != ' ' && byte != '_' && byte != '-' && byte != '.' && byte != ',') {
            out.text[used++] = byte;
        }
        inside = inside && byte != ')';
    }
    return out;
}

Squashed case_squash(const char *heading)
{
    return squash(heading, strlen(heading));
}

bool case_is_called(const char *heading, const char *words)
{
    const Squashed key = case_squash(heading);
    while (words != NULL && *words != '\0') {
        const size_t length = strcspn(words, "|");
        if (wb_same_word(key.text, squash(words, length).text)) {
            return true;
        }
        words += length + (words[length] == '|');
    }
    return false;
}

Role case_role_of(const char *heading)
{
    const Squashed key = case_squash(heading);
    Role role = STORY;
    while (role < ROLES && !case_is_any(key.text, roles[role])) {
        role++;
    }
    return role;
}

bool case_holds_names(const char *heading)
{
    const Role role = case_role_of(heading);
    return (role != ROLES && role != STATION && role != MEMBER_LENGTH) ||
           case_is_any(heading, "name|standard|family|group|on|material|title|revision");
}
