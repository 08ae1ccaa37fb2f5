#include "tui/results/members.h"
#include "tui/widgets/frame.h"
#include "tui/widgets/pick.h"
#include "tui/widgets/title.h"
#include "tui/widgets/verdict.h"
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    WIDEST_NAME = 20,
    WIDEST_SECTION = 16,
    CHECK_WIDTH = 5,
    BAR = 10,
    STATE_WIDTH = 34,
    USUAL = 70,
    WIDE = 120
};

const char *const tui_member_order_names[TUI_MEMBER_ORDER_COUNT] = {
    [TUI_WORST_FIRST] = "worst first", [TUI_AS_GIVEN] = "as given",  [TUI_BY_NAME] = "member",
    [TUI_BY_KIND] = "check",           [TUI_BY_SECTION] = "section", [TUI_BY_GROUP] = "group",
    [TUI_BY_STATE] = "limit state",
};

static WbShort verdict_of(const WbJobMember *member)
{
    return member->unsolved ? (WbShort){"ERROR"} : tui_listed_outcome(member->outcome, true);
}

static bool passes_filter(const WbJobMember *member, const char *filter)
{
    if (*filter == '\0') {
        return true;
    }
    WbText note = {0};
    wb_text_printf(&note, "%s %s %s %s %s %s%s", member->check, member->section, member->group,
                   member->state, member->load,
                   member->unsolved ? "ERROR" : wb_format_outcome(member->outcome).text,
                   member->outcome.warned ? " warnings" : "");
    const bool passes = tui_matches(filter, member->name, wb_text_string(&note));
    wb_text_free(&note);
    return passes;
}

typedef struct {
    WbJobMember member;
    const char *key;
    size_t rank; /* among equal keys */
} Sorted;

static const char *key_of(const WbJobMember *member, TuiMemberOrder order)
{
    const char *const keys[TUI_MEMBER_ORDER_COUNT] = {[TUI_WORST_FIRST] = "",
                                                      [TUI_AS_GIVEN] = "",
                                                      [TUI_BY_NAME] = member->name,
                                                      [TUI_BY_KIND] = member->check,
                                                      [TUI_BY_SECTION] = member->section,
                                                      [TUI_BY_GROUP] = member->group,
                                                      [TUI_BY_STATE] = member->state};
    return keys[order];
}

static int compare(const void *first, const void *second)
{
    const Sorted *a = first, *b = second;
    const int by_key = strverscmp(a->key, b->key); /* B2 before B10 */
    return by_key != 0 ? by_key : (a->rank > b->rank) - (a->rank < b->rank);
}

void tui_members_fill(TuiMembers *members, const WbResult *result)
{
    if (members->items != NULL) {
        return;
    }
    members->total = wb_job_member_count(result);
    members->failing = 0;
    members->name_width = tui_width("member");
    members->section_width = 0;
    members->verdict_width = tui_width("verdict");
    Sorted *sorted = wb_alloc(members->total, sizeof *sorted);
    size_t *worst = wb_job_worst_first(result);
    size_t count = 0;
    for (size_t i = 0; i < members->total; i++) {
        const WbJobMember member = wb_job_member(result, worst[i]);
        members->failing += !member.unsolved && member.outcome.verdict == WB_FAIL;
        members->name_width =
            tui_max(members->name_width, tui_min(tui_width(member.name), WIDEST_NAME));
        members->section_width =
            tui_max(members->section_width, tui_min(tui_width(member.section), WIDEST_SECTION));
        members->verdict_width =
            tui_max(members->verdict_width, tui_width(verdict_of(&member).text));
        if (passes_filter(&member, wb_text_string(&members->filter))) {
            sorted[count++] = (Sorted){.member = member,
                                       .key = key_of(&member, members->order),
                                       .rank = members->order == TUI_AS_GIVEN ? member.index : i};
        }
    }
    qsort(sorted, count, sizeof *sorted, compare);
    members->items = wb_alloc(count + 1, sizeof *members->items);
    members->list.cursor = 0;
    for (size_t i = 0; i < count; i++) {
        members->items[i] = sorted[members->reversed ? count - 1 - i : i].member;
        members->list.cursor =
            members->items[i].index + 1 == members->followed ? i : members->list.cursor;
    }
    tui_list_set_count(&members->list, count);
    free(worst);
    free(sorted);
}

void tui_members_forget(TuiMembers *members, bool follow)
{
    if (!follow) {
        members->followed = 0;
    } else if (tui_members_present(members) != NULL) {
        members->followed = tui_members_present(members)->index + 1;
    }
    free(members->items);
    members->items = NULL;
    members->list.count = 0;
}

const WbJobMember *tui_members_present(const TuiMembers *members)
{
    return members->list.count > 0 ? &members->items[members->list.cursor] : NULL;
}

typedef struct {
    const char *name, *check, *section, *verdict, *state, *load;
    TuiStyle style, name_style, verdict_style;
    size_t shared; /* of the name, with those beside it */
    double utilisation;
} Cells;

static void draw_cells(const TuiMembers *members, TuiPen pen, const Cells *cells)
{
    const int width = pen.end - pen.x;
    tui_put_title(&pen, cells->name_style, cells->name, cells->shared, members->name_width);
    pen.x++;
    if (width >= USUAL) {
        tui_put_cell(&pen, cells->style, cells->check, CHECK_WIDTH + 1);
        tui_put_cell(&pen, cells->style, members->section_width > 0 ? cells->section : "",
                     members->section_width + (members->section_width > 0));
    }
    tui_put_cell(&pen, cells->verdict_style, cells->verdict, members->verdict_width + 1);
    if (!isnan(cells->utilisation)) {
        tui_put_bar(&(TuiPen){pen.x, pen.y, pen.end}, cells->utilisation, BAR);
    }
    pen.x += BAR + 1;
    tui_put_cell(&pen, cells->style, pen.end - pen.x > BAR ? cells->state : "",
                 width >= WIDE ? STATE_WIDTH + 1 : width);
    tui_put_title(&pen, cells->style, width >= WIDE ? cells->load : "", 0, pen.end - pen.x);
}

static void draw_count(const TuiMembers *members, TuiPen pen)
{
    if (members->filter.length > 0) {
        tui_putf(&pen, TUI_STRONG, "%zu with \"%s\", of ", members->list.count,
                 wb_text_string(&members->filter));
    }
    tui_putf(&pen, TUI_STRONG, "%zu member%s", members->total, members->total == 1 ? "" : "s");
    if (members->failing > 0) {
        tui_putf(&pen, TUI_FAIL, ", %zu FAIL", members->failing);
    }
    tui_putf(&pen, TUI_PLAIN, "; %s%s%s", members->order > TUI_AS_GIVEN ? "by " : "",
             tui_member_order_names[members->order], members->reversed ? ", reversed" : "");
}

void tui_members_draw(TuiMembers *members, TuiRect area, WbUnits units, bool focused)
{
    const TuiRect inside = tui_inset(area);
    draw_count(members, tui_pen(inside, 0));
    draw_cells(members, tui_pen(inside, 1),
               &(Cells){.name = "member",
                        .check = "check",
                        .section = "section",
                        .verdict = "verdict",
                        .state = "governed by",
                        .load = "under",
                        .style = TUI_HEADING,
                        .name_style = TUI_HEADING,
                        .verdict_style = TUI_HEADING,
                        .utilisation = NAN});
    const int rows = tui_list_fit(&members->list, area.height - 2);
    WbStrings names = {0};
    for (int row = 0; row < rows; row++) {
        wb_strings_add(&names, members->items[members->list.top + (size_t)row].name);
    }
    WbText load = {0};
    for (int row = 0; row < rows; row++) {
        const WbJobMember *member = &members->items[members->list.top + (size_t)row];
        const bool here = focused && member == tui_members_present(members);
        const WbShort verdict = verdict_of(member);
        TuiPen pen = tui_pen(area, row + 2);
        tui_put(&pen, TUI_PLAIN, here ? ">" : " ");
        wb_text_clear(&load);
        wb_text_add_expanded(&load, member->load, units);
        draw_cells(members, pen,
                   &(Cells){.name = member->name,
                            .check = member->check,
                            .section = member->section,
                            .verdict = verdict.text,
                            .state = member->state,
                            .load = wb_text_string(&load),
                            .name_style = here ? TUI_CURSOR : TUI_PLAIN,
                            .verdict_style =
                                member->unsolved ? TUI_FAIL : tui_outcome_style(member->outcome),
                            .shared = tui_longest_shared_start(member->name, &names),
                            .utilisation = member->outcome.utilisation});
    }
    wb_text_free(&load);
    wb_strings_free(&names);
}

void tui_hint_member(const WbJobMember *member, WbUnits units)
{
    WbText text = {0};
    wb_text_printf(&text, "%s: ", member->name);
    if (member->unsolved) {
        wb_text_add(&text, "its solver did not converge");
    } else {
        tui_add_outcome(&text, member->outcome);
    }
    const char *const parts[][2] = {{". ", member->state},
                                    {", under ", member->load},
                                    {". Group ", member->group},
                                    {". The end weld of ", member->on}};
    for (size_t i = 0; i < WB_COUNT(parts); i++) {
        if (*parts[i][1] != '\0') {
            wb_text_add(&text, parts[i][0]);
            wb_text_add_expanded(&text, parts[i][1], units);
        }
    }
    wb_text_add(&text, ".");
    tui_hint_paragraph(TUI_PLAIN, wb_text_string(&text));
    wb_text_free(&text);
}
