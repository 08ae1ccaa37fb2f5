#include "case/table/names.h"
#include "case/text/scan.h"

static const char *const name_parts[NAME_PARTS] = {
    [STORY] = "story|storey",
    [MEMBER] = ("frame|beam|column|brace|member|bar|label|bar/node/case|member/node/case|"
                "bar/point/case|member/point/case|barre/noeud/cas|barre/nœud/cas|barra/nudo/caso"),
    [STATION] = "station|loc",
    [NODE] = "node|point|node/case",
    [LOAD_CASE] = "outputcase|case|loadcase|loadcase/combo|load|combo|combination|casename",
    [STEP] = "steptype",
};

/* Whether a heading is one of the words, apart from spaces and a unit as in "Point (m)/Case". */
static bool is_called(const char *name, const char *words)
{
    char bare[32];
    size_t length = 0;
    bool inside = false;
    for (; *name != '\0' && length + 1 < sizeof bare; name++) {
        inside = inside || *name == '(';
        if (!inside && *name != ' ') {
            bare[length++] = *name;
        }
        inside = inside && *name != ')';
    }
    bare[length] = '\0';
    return case_is_any(bare, words);
}

bool case_is_name_part(const char *column, NamePart part)
{
    return is_called(column, name_parts[part]);
}

bool case_holds_names(const char *column)
{
    bool names =
        case_is_any(column, "name|standard|family|section|group|on|material|title|revision");
    for (size_t part = 0; !names && part < NAME_PARTS; part++) {
        names = part != STATION && is_called(column, name_parts[part]);
    }
    return names;
}
