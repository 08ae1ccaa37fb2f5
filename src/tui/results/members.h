/* A job's members as a list with bars, which filters and sorts. */
#ifndef TUI_RESULTS_MEMBERS_H
#define TUI_RESULTS_MEMBERS_H

#include "tui/terminal/paint.h"
#include "tui/widgets/list.h"
#include "weldbench/job.h"

typedef enum {
    TUI_WORST_FIRST,
    TUI_AS_GIVEN,
    TUI_BY_NAME,
    TUI_BY_KIND,
    TUI_BY_SECTION,
    TUI_BY_GROUP,
    TUI_BY_STATE,
    TUI_MEMBER_ORDER_COUNT
} TuiMemberOrder;

extern const char *const tui_member_order_names[TUI_MEMBER_ORDER_COUNT];

/* Starts as {0}. The members borrow from a result. */
typedef struct {
    WbJobMember *items; /* those shown, in order; NULL until they are listed */
    TuiList list;
    size_t total, failing;
    int name_width, section_width, verdict_width;
    WbText filter;
    TuiMemberOrder order;
    bool reversed;
    size_t followed; /* the member to put the cursor on, from 1; 0 for the top */
} TuiMembers;

void tui_members_fill(TuiMembers *members, const WbResult *result);

/* After a change of result, filter or order. With `follow` the cursor keeps its member. */
void tui_members_forget(TuiMembers *members, bool follow);

const WbJobMember *tui_members_present(const TuiMembers *members); /* or NULL */
void tui_members_draw(TuiMembers *members, TuiRect area, WbUnits units, bool focused);
void tui_hint_member(const WbJobMember *member, WbUnits units);

#endif
