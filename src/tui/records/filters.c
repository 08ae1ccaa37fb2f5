#include "tui/records/filters.h"
#include "tui/records/projects.h"
#include "tui/widgets/prompt.h"

static const char any[] = "(any)";
static const char *const names[TUI_FILTER_COUNT] = {"project", "check", "status", "input",  "user",
                                                    "since",   "until", "latest", "deleted"};

static const char *unless_empty(const WbText *text)
{
    return text->length > 0 ? wb_text_string(text) : NULL;
}

WbRunQuery tui_filters_query(const TuiFilters *filters)
{
    return (WbRunQuery){.search = unless_empty(&filters->search),
                        .project = unless_empty(&filters->values[TUI_BY_PROJECT]),
                        .check = unless_empty(&filters->values[TUI_BY_CHECK]),
                        .status = unless_empty(&filters->values[TUI_BY_STATUS]),
                        .user = unless_empty(&filters->values[TUI_BY_USER]),
                        .input = unless_empty(&filters->values[TUI_BY_INPUT]),
                        .latest = filters->values[TUI_BY_LATEST].length > 0,
                        .since = filters->since,
                        .until = filters->until,
                        .deleted = filters->values[TUI_BY_DELETED].length > 0,
                        .order = filters->order,
                        .ascending = filters->ascending};
}

void tui_filters_describe(WbText *out, const TuiFilters *filters)
{
    if (filters->search.length > 0) {
        wb_text_printf(out, ", with \"%s\"", wb_text_string(&filters->search));
    }
    for (size_t i = 0; i < TUI_FILTER_COUNT; i++) {
        if (filters->values[i].length > 0) {
            wb_text_printf(out, ", %s %s", names[i], wb_text_string(&filters->values[i]));
        }
    }
}

static bool pick_value(TuiApp *app, TuiFilter filter, WbText *value)
{
    TuiPick pick = {.title = names[filter], .present = unless_empty(value)};
    tui_pick_add(&pick, any, NULL);
    if (filter == TUI_BY_PROJECT) {
        tui_offer_projects(app, &pick);
    }
    for (size_t i = 0; filter == TUI_BY_CHECK && i < wb_check_count(); i++) {
        tui_pick_add(&pick, wb_check_at(i)->name, NULL);
    }
    for (WbVerdict verdict = WB_INFO; filter == TUI_BY_STATUS && verdict <= WB_FAIL; verdict++) {
        tui_pick_add(&pick, wb_verdict_name(verdict), NULL);
    }
    if (filter == TUI_BY_STATUS) {
        tui_pick_add(&pick, "unchecked", "with a limit state that is not checked");
        tui_pick_add(&pick, "incomplete", "with one that may fail, by its estimate");
    }
    const bool chosen = tui_pick(app, &pick);
    wb_text_clear(value);
    wb_text_add(value, pick.index > 0 ? wb_text_string(&pick.answer) : "");
    tui_pick_free(&pick);
    return chosen;
}

static bool ask_date(TuiApp *app, TuiFilters *filters, TuiFilter filter, WbText *value)
{
    if (!tui_ask(app, names[filter],
                 "2026-03-31, 2026-03, today, or 7d for a week ago; empty for any.", value)) {
        return false;
    }
    int64_t start = 0, end = 0;
    WbError error;
    if (value->length > 0 && !wb_parse_period(wb_text_string(value), &start, &end, &error)) {
        tui_say_error(app, "Not filtered", &error);
        return false;
    }
    if (filter == TUI_BY_SINCE) {
        filters->since = start;
    } else {
        filters->until = end;
    }
    return true;
}

static bool ask_value(TuiApp *app, TuiFilters *filters, TuiFilter filter, WbText *value)
{
    switch (filter) {
    case TUI_BY_INPUT:
        return tui_ask(app, names[filter],
                       "Words in the input, such as CHS219, S355H or a file's name; empty for any.",
                       value);
    case TUI_BY_USER:
        return tui_ask(app, names[filter], "A login name; empty for anyone.", value);
    case TUI_BY_SINCE:
    case TUI_BY_UNTIL:
        return ask_date(app, filters, filter, value);
    case TUI_BY_LATEST:
    case TUI_BY_DELETED:
        wb_text_clear(value);
        wb_text_add(value, filters->values[filter].length > 0 ? "" : "only");
        return true;
    default:
        return pick_value(app, filter, value);
    }
}

static bool change(TuiApp *app, TuiFilters *filters, TuiFilter filter)
{
    WbText value = {0};
    wb_text_add(&value, wb_text_string(&filters->values[filter]));
    const bool changed = ask_value(app, filters, filter, &value);
    wb_text_free(changed ? &filters->values[filter] : &value);
    if (changed) {
        filters->values[filter] = value;
    }
    return changed;
}

bool tui_filters_choose(TuiApp *app, TuiFilters *filters)
{
    TuiPick pick = {.title = "Filter by"};
    for (size_t i = 0; i < TUI_FILTER_COUNT; i++) {
        const char *value = unless_empty(&filters->values[i]);
        static const char *const unset_as[TUI_FILTER_COUNT] = {
            [TUI_BY_LATEST] = "(superseded runs are shown)", [TUI_BY_DELETED] = "(hidden)"};
        const char *unset = unset_as[i] != NULL ? unset_as[i] : any;
        tui_pick_add(&pick, names[i], value != NULL ? value : unset);
    }
    tui_pick_add(&pick, "clear", "show every run again");
    bool changed = tui_pick(app, &pick);
    if (changed && pick.index == TUI_FILTER_COUNT) {
        tui_filters_clear(filters);
    } else if (changed) {
        changed = change(app, filters, (TuiFilter)pick.index);
    }
    tui_pick_free(&pick);
    return changed;
}

bool tui_filters_choose_order(TuiApp *app, TuiFilters *filters)
{
    TuiPick pick = {.title = "Sort by", .present = wb_run_order_names[filters->order]};
    for (size_t i = 0; wb_run_order_names[i] != NULL; i++) {
        tui_pick_add(&pick, wb_run_order_names[i],
                     i == filters->order ? "again, to reverse it" : "");
    }
    const bool chosen = tui_pick(app, &pick);
    if (chosen) {
        const WbRunOrder order = (WbRunOrder)pick.index;
        const bool by_number =
            order == WB_SORT_RUN || order == WB_SORT_DATE || order == WB_SORT_UTILISATION;
        filters->ascending = order == filters->order ? !filters->ascending : !by_number;
        filters->order = order;
    }
    tui_pick_free(&pick);
    return chosen;
}

void tui_filters_clear(TuiFilters *filters)
{
    wb_text_free(&filters->search);
    for (size_t i = 0; i < TUI_FILTER_COUNT; i++) {
        wb_text_free(&filters->values[i]);
    }
    filters->since = filters->until = 0;
}
