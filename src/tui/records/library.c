#include "tui/records/library.h"
#include "tui/records/entry.h"
#include "tui/state/edits.h"
#include "tui/widgets/actions.h"
#include "tui/widgets/frame.h"
#include "tui/widgets/loop.h"
#include "tui/widgets/pick.h"
#include "tui/widgets/prompt.h"
#include "tui/widgets/reader.h"
#include "tui/widgets/tabs.h"
#include "tui/widgets/values.h"
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { NAME_WIDTH = 20 };

typedef struct {
    bool sections; /* rather than materials */
    TuiPrompt filter;
    TuiList list;
    size_t *shown; /* indexes in the library */
    size_t capacity;
    char wanted[WB_NAME_SIZE]; /* the entry to put the cursor on */
} Browser;

typedef struct {
    const char *name;
    bool shipped;
} Identity;

/* `note` may be NULL. */
static Identity describe(const TuiView *view, size_t index, WbText *note)
{
    const WbLibrary *library = wb_session_library(view->app->session);
    const WbUnits units = tui_look(view->app, NULL).units;
    if (((const Browser *)view->state)->sections) {
        const WbSection *section = wb_library_section_at(library, index);
        if (note != NULL) {
            wb_text_printf(note, "%-6s ", section->family);
            tui_describe_section(note, section, units);
        }
        return (Identity){section->name, section->shipped};
    }
    const WbMaterial *material = wb_library_material_at(library, index);
    if (note != NULL) {
        tui_describe_material(note, material, units);
    }
    return (Identity){material->name, material->shipped};
}

static bool passes_filter(const TuiView *view, size_t index)
{
    const Browser *browser = view->state;
    const WbLibrary *library = wb_session_library(view->app->session);
    return tui_matches(wb_text_string(&browser->filter.line.text), describe(view, index, NULL).name,
                       browser->sections ? wb_library_section_at(library, index)->family
                                         : wb_library_material_at(library, index)->standard);
}

/* The user's own entries come first, and IPE300 before Pipe3XS for the filter "ipe3". */
typedef enum { OWN, BEGINS_AS_FILTER, OTHER, RANK_COUNT } Rank;

static Rank rank_of(const Browser *browser, Identity entry)
{
    if (!entry.shipped) {
        return OWN;
    }
    return wb_starts_with(entry.name, wb_text_string(&browser->filter.line.text)) ? BEGINS_AS_FILTER
                                                                                  : OTHER;
}

static void prepare(TuiView *view)
{
    Browser *browser = view->state;
    const WbLibrary *library = wb_session_library(view->app->session);
    const size_t total =
        browser->sections ? wb_library_section_count(library) : wb_library_material_count(library);
    browser->shown = wb_reserve(browser->shown, &browser->capacity, total, sizeof(size_t));
    size_t count = 0;
    for (size_t i = 0; i < RANK_COUNT * total; i++) {
        const size_t index = i % total;
        const Identity entry = describe(view, index, NULL);
        if (rank_of(browser, entry) == i / total && passes_filter(view, index)) {
            if (strcmp(entry.name, browser->wanted) == 0) {
                browser->list.cursor = count;
            }
            browser->shown[count++] = index;
        }
    }
    browser->wanted[0] = '\0';
    tui_list_set_count(&browser->list, count);
}

static size_t index_of(const TuiView *view)
{
    const Browser *browser = view->state;
    return browser->shown[browser->list.cursor];
}

static bool has_entry(const TuiView *view)
{
    return ((const Browser *)view->state)->list.count > 0;
}

static bool has_own_entry(const TuiView *view)
{
    return has_entry(view) && !describe(view, index_of(view), NULL).shipped;
}

static void hint_material(const WbMaterial *material, WbUnits units)
{
    WbText text = {0};
    for (size_t i = 0; i < material->band_count; i++) {
        const WbSteelBand *band = &material->bands[i];
        wb_text_printf(
            &text, "%s%s: fy %s, fu %s; ", isnan(band->t_upto) ? "any thickness" : "to ",
            isnan(band->t_upto) ? "" : wb_format_quantity(band->t_upto, WB_LENGTH, units).text,
            wb_format_bare(band->fy, WB_STRESS, units).text,
            wb_format_bare(band->fu, WB_STRESS, units).text);
    }
    wb_text_printf(&text, "E %s; beta_w %s",
                   wb_format_quantity(material->young, WB_STRESS, units).text,
                   WB_N(material->beta_w));
    tui_hint_paragraph(TUI_PLAIN, wb_text_string(&text));
    wb_text_free(&text);
}

static void hint_entry(const TuiView *view)
{
    const WbLibrary *library = wb_session_library(view->app->session);
    const WbUnits units = tui_look(view->app, NULL).units;
    if (!((const Browser *)view->state)->sections) {
        hint_material(wb_library_material_at(library, index_of(view)), units);
        return;
    }
    const WbSection *section = wb_library_section_at(library, index_of(view));
    TuiPen pen = tui_hint(0);
    tui_putf(&pen, TUI_PLAIN, "area %s",
             wb_format_quantity(wb_section_area(section), WB_AREA, units).text);
    if (section->shape == WB_SHAPE_I) {
        tui_putf(&pen, TUI_PLAIN, "; root radius %s",
                 wb_format_quantity(section->r, WB_LENGTH, units).text);
    }
}

static void draw(TuiView *view, TuiRect body)
{
    static const char *const tabs[] = {"materials", "sections"};
    Browser *browser = view->state;
    TuiPen pen = tui_pen(body, 0);
    pen.x++;
    tui_draw_tabs(pen, tabs, WB_COUNT(tabs), browser->sections, TUI_HEADING);
    pen.x += NAME_WIDTH + 4;
    tui_putf(&pen, TUI_PLAIN, "%zu shown%s%s", browser->list.count,
             browser->filter.line.text.length > 0 ? ", with " : "",
             wb_text_string(&browser->filter.line.text));
    const int rows = tui_list_fit(&browser->list, body.height - 1);
    for (int row = 0; row < rows; row++) {
        const size_t place = browser->list.top + (size_t)row;
        const bool here = place == browser->list.cursor;
        WbText note = {0};
        const Identity entry = describe(view, browser->shown[place], &note);
        pen = tui_pen(body, row + 1);
        tui_put(&pen, TUI_STRONG, here ? "> " : "  ");
        tui_put_cell(&pen, here ? TUI_CURSOR : TUI_PLAIN, entry.name, NAME_WIDTH);
        tui_put(&pen, TUI_HEADING, entry.shipped ? " " : " yours  ");
        tui_put_cut(&pen, TUI_PLAIN, wb_text_string(&note));
        wb_text_free(&note);
    }
    if (has_entry(view)) {
        hint_entry(view);
    }
}

static void go_to_top(void *context)
{
    ((Browser *)context)->list.cursor = 0;
}

static void filter(TuiView *view)
{
    Browser *browser = view->state;
    browser->filter.line.selected = true;
    if (!tui_prompt(view->app, &browser->filter)) {
        tui_line_set(&browser->filter.line, "");
    }
}

static void switch_tab(TuiView *view)
{
    Browser *browser = view->state;
    browser->sections = !browser->sections;
    tui_line_set(&browser->filter.line, "");
    go_to_top(browser);
}

/* One of `material` and `section` is NULL. */
static void open_editor(TuiView *view, const WbMaterial *material, const WbSection *section,
                        bool is_new)
{
    Browser *browser = view->state;
    char name[WB_NAME_SIZE];
    if (material != NULL ? tui_edit_material(view->app, material, is_new, name)
                         : tui_edit_section(view->app, section, is_new, name)) {
        tui_line_set(&browser->filter.line, "");
        memcpy(browser->wanted, name, sizeof name);
    }
}

static void open_present(TuiView *view, bool as_copy)
{
    const WbLibrary *library = wb_session_library(view->app->session);
    if (((const Browser *)view->state)->sections) {
        open_editor(view, NULL, wb_library_section_at(library, index_of(view)), as_copy);
    } else {
        open_editor(view, wb_library_material_at(library, index_of(view)), NULL, as_copy);
    }
}

static void copy(TuiView *view)
{
    tui_say(view->app, TUI_PLAIN, "This is a copy: give it a name of its own, then r stores it.");
    open_present(view, true);
}

static void edit(TuiView *view)
{
    if (has_own_entry(view)) {
        open_present(view, false);
    } else {
        copy(view);
    }
}

static void add(TuiView *view)
{
    if (!((const Browser *)view->state)->sections) {
        open_editor(view, &(WbMaterial){.young = NAN, .beta_w = NAN}, NULL, true);
        return;
    }
    TuiPick pick = {.title = "Shape"};
    tui_pick_add(&pick, "tube", "circular hollow section");
    tui_pick_add(&pick, "I", "doubly symmetric I or H section");
    tui_pick_add(&pick, "rectangle", "rectangular or square hollow section");
    if (tui_pick(view->app, &pick)) {
        static const WbShape shapes[] = {WB_SHAPE_TUBE, WB_SHAPE_I, WB_SHAPE_RECTANGLE};
        WbSection section = {.shape = shapes[pick.index]};
        section.d = section.t = section.h = section.b = section.tw = section.tf = NAN;
        section.r = section.shape == WB_SHAPE_I ? 0 : (double)NAN;
        open_editor(view, NULL, &section, true);
    }
    tui_pick_free(&pick);
}

static void remove_entry(TuiView *view)
{
    static const char failure[] = "Not removed";
    TuiApp *app = view->app;
    char name[WB_NAME_SIZE];
    snprintf(name, sizeof name, "%s", describe(view, index_of(view), NULL).name);
    if (!tui_confirm(app, "Remove %s? Past runs keep their own copy of it.", name)) {
        return;
    }
    WbError error;
    WbStore *store = tui_store(app, WB_STORE_WRITE, failure);
    const bool sections = ((const Browser *)view->state)->sections;
    if (store != NULL &&
        !(sections ? wb_store_remove_section : wb_store_remove_material)(store, name, &error)) {
        tui_say_error(app, failure, &error);
    }
    wb_session_forget_library(app->session);
    tui_case_refresh(app);
}

static const TuiAction actions[] = {
    {.keys = {TUI_TAB, TUI_RIGHT, TUI_LEFT},
     .label = "other tab",
     .help = "Materials or sections",
     .run = switch_tab},
    {.keys = {'/'},
     .label = "filter",
     .help = "Filter as you type; Esc clears the filter",
     .run = filter},
    {.keys = {'a'}, .label = "add", .help = "Add an entry of your own", .run = add},
    {.keys = {'c'},
     .label = "copy",
     .help = "Start a new entry from this one",
     .run = copy,
     .offered = has_entry},
    {.keys = {'e', TUI_ENTER},
     .label = "edit",
     .help = "Edit your own entry, or a copy of a shipped one",
     .run = edit,
     .offered = has_entry},
    {.keys = {'x', TUI_DELETE},
     .label = "remove",
     .help = "Remove your own entry",
     .run = remove_entry,
     .offered = has_own_entry,
     .minor = true},
    {.keys = {0}},
};

void tui_libraries(TuiApp *app)
{
    static const TuiViewOps ops = {
        .name = "libraries",
        .about = "Shipped entries cannot be changed, but they can be copied. A run keeps the "
                 "values that it used, so no edit here alters a past run.",
        .prepare = prepare,
        .draw = draw,
        .actions = {actions, tui_move_actions, tui_units_actions, tui_inner_actions}};
    Browser browser = {.filter = {.label = "Filter",
                                  .hint = "Part of a name, a family or a standard.",
                                  .changed = go_to_top,
                                  .context = &browser}};
    tui_show(&(TuiView){.ops = &ops, .app = app, .state = &browser, .list = &browser.list});
    wb_text_free(&browser.filter.line.text);
    free(browser.shown);
}
