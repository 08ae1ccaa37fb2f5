/* Clauses, and a result's list of those that it rests on. */
#include "weldbench/result.h"

#include <string.h>

static const char *const standing_names[] = {
    [WB_RECALLED] = "recalled",
    [WB_CONFIRMED] = "confirmed",
    [WB_OURS] = "ours",
};

const char *wb_standing_name(WbStanding standing)
{
    return standing_names[standing];
}

bool wb_standing_named(const char *name, WbStanding *standing)
{
    for (size_t i = 0; i < WB_COUNT(standing_names); i++) {
        if (strcmp(name, standing_names[i]) == 0) {
            *standing = (WbStanding)i;
            return true;
        }
    }
    return false;
}

void wb_text_add_clause(WbText *text, const WbClause *clause)
{
    wb_text_add(text, clause->standard->dated);
    if (*clause->number != '\0') {
        wb_text_printf(text, " %s", clause->number);
    }
}

void wb_put_citation(WbResult *result, WbCitation citation)
{
    for (size_t i = 0; i < result->citation_count; i++) {
        const WbCitation *known = &result->citations[i];
        if (strcmp(known->source, citation.source) == 0 &&
            strcmp(known->title, citation.title) == 0) {
            return;
        }
    }
    citation.source = wb_result_keep(result, citation.source);
    citation.title = wb_result_keep(result, citation.title);
    citation.evidence = wb_result_keep(result, citation.evidence);
    result->citations = wb_reserve(result->citations, &result->citation_capacity,
                                   result->citation_count + 1, sizeof citation);
    result->citations[result->citation_count++] = citation;
}

void wb_cite(WbResult *result, const WbClause *clause)
{
    WbText source = {0};
    wb_text_add_clause(&source, clause);
    wb_put_citation(result, (WbCitation){.source = wb_text_string(&source),
                                         .title = clause->title,
                                         .standing = clause->standing,
                                         .evidence = clause->evidence});
    wb_text_free(&source);
}
