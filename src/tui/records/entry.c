#include "tui/records/entry.h"
#include "tui/state/edits.h"
#include "tui/widgets/actions.h"
#include "tui/widgets/frame.h"
#include "tui/widgets/loop.h"
#include "tui/widgets/prompt.h"
#include "tui/widgets/reader.h"
#include "tui/widgets/values.h"
#include <math.h>
#include <string.h>

enum { MOST_SLOTS = 4 + 3 * WB_MAX_BANDS, LABEL_WIDTH = 16, VALUE_WIDTH = 40 };

/* A value of the entry: a text of WB_NAME_SIZE bytes, or a number. */
typedef struct {
    WbShort label;
    const char *help;
    char *text;
    double *number;
    WbDimension dimension;
    WbText typed; /* what was refused */
    WbError error;
} Slot;

typedef struct {
    bool is_material, is_new, edited, stored;
    WbMaterial material;
    WbSection section;
    Slot slots[MOST_SLOTS];
    size_t slot_count;
    TuiList list;
    TuiPen place;
} Entry;

static void add_slot(Entry *entry, const char *label, size_t band, Slot slot)
{
    snprintf(slot.label.text, sizeof slot.label.text, "%s", label);
    if (band > 0) {
        snprintf(slot.label.text, sizeof slot.label.text, "band %zu %s", band, label);
    }
    entry->slots[entry->slot_count++] = slot;
}

static void add_number(Entry *entry, const char *label, size_t band, const char *help,
                       double *number, WbDimension dimension)
{
    add_slot(entry, label, band, (Slot){.help = help, .number = number, .dimension = dimension});
}

static bool is_blank(const WbSteelBand *band)
{
    return isnan(band->t_upto) && isnan(band->fy) && isnan(band->fu);
}

/* A material shows its bands and one more, to be filled in. */
static void prepare(TuiView *view)
{
    Entry *entry = view->state;
    size_t unused = 0;
    if (entry->is_material) {
        size_t bands = WB_MAX_BANDS;
        while (bands > 0 && is_blank(&entry->material.bands[bands - 1])) {
            bands--;
        }
        entry->material.band_count = bands;
        unused = bands < WB_MAX_BANDS ? 3 * (WB_MAX_BANDS - 1 - bands) : 0;
    }
    tui_list_set_count(&entry->list, entry->slot_count - unused);
}

static WbUnits units_of(const TuiView *view)
{
    return tui_look(view->app, NULL).units;
}

static const char *text_of(const Slot *slot, WbUnits units, WbShort *room)
{
    if (slot->typed.length > 0 || slot->text != NULL) {
        return slot->typed.length > 0 ? wb_text_string(&slot->typed) : slot->text;
    }
    const WbUnit unit = wb_unit(slot->dimension, units);
    snprintf(room->text, sizeof room->text, "%.8g%s%s", *slot->number / unit.size,
             *unit.symbol != '\0' ? " " : "", unit.symbol);
    return isnan(*slot->number) ? "" : room->text;
}

static void draw(TuiView *view, TuiRect body)
{
    Entry *entry = view->state;
    const int rows = tui_list_fit(&entry->list, body.height);
    for (int row = 0; row < rows; row++) {
        const Slot *slot = &entry->slots[entry->list.top + (size_t)row];
        const bool here = slot == &entry->slots[entry->list.cursor];
        const bool faulty = slot->typed.length > 0;
        TuiPen pen = tui_pen(body, row);
        tui_put(&pen, TUI_STRONG, here ? ">" : " ");
        tui_put(&pen, TUI_FAIL, faulty ? "!" : " ");
        tui_put_cell(&pen, here ? TUI_CURSOR : TUI_PLAIN, slot->label.text, LABEL_WIDTH);
        pen.x++;
        entry->place = here ? (TuiPen){pen.x, pen.y, pen.x + VALUE_WIDTH} : entry->place;
        WbShort room;
        const char *text = text_of(slot, units_of(view), &room);
        tui_put_cut(&pen, faulty ? TUI_FAIL : TUI_PLAIN, *text != '\0' ? text : "-");
    }
    const Slot *slot = &entry->slots[entry->list.cursor];
    tui_hint_paragraph(slot->typed.length > 0 ? TUI_FAIL : TUI_PLAIN,
                       slot->typed.length > 0 ? slot->error.message : slot->help);
}

static void set_slot(Slot *slot, const char *typed, WbUnits units)
{
    bool taken = true;
    if (slot->text != NULL) {
        taken = strlen(typed) < WB_NAME_SIZE ||
                wb_fail(&slot->error, WB_FAULT_INPUT, "That is longer than %d bytes.",
                        WB_NAME_SIZE - 1);
        if (taken) {
            snprintf(slot->text, WB_NAME_SIZE, "%s", typed);
        }
    } else if (*typed == '\0') {
        *slot->number = NAN;
    } else {
        taken = wb_parse_quantity(typed, slot->dimension, units, slot->number, &slot->error);
    }
    wb_text_clear(&slot->typed);
    wb_text_add(&slot->typed, taken ? "" : typed);
}

static void edit_from(TuiView *view, const TuiEvent *first)
{
    Entry *entry = view->state;
    Slot *slot = &entry->slots[entry->list.cursor];
    WbShort room;
    TuiValueEdit edit = {.present = text_of(slot, units_of(view), &room),
                         .unit = wb_unit(slot->dimension, units_of(view)).symbol,
                         .place = &entry->place,
                         .first = first};
    if (tui_edit_value(view->app, &edit)) {
        if (strcmp(edit.present, wb_text_string(&edit.answer)) != 0) {
            set_slot(slot, wb_text_string(&edit.answer), units_of(view));
            entry->edited = true;
        }
        prepare(view);
        tui_list_move(&entry->list,
                      slot->typed.length > 0 ? 0 : tui_step_after(edit.accepted_by, 1));
    }
    wb_text_free(&edit.answer);
}

static bool take(TuiView *view, const TuiEvent *event)
{
    const Entry *entry = view->state;
    const WbField field = {.kind = entry->slots[entry->list.cursor].text != NULL ? WB_FIELD_TEXT
                                                                                 : WB_FIELD_NUMBER};
    const bool typing = tui_starts_typing(view, &field, event, "rx");
    if (typing) {
        edit_from(view, event);
    }
    return typing;
}

static void edit_slot(TuiView *view)
{
    edit_from(view, NULL);
}

static void clear_slot(TuiView *view)
{
    Entry *entry = view->state;
    set_slot(&entry->slots[entry->list.cursor], "", WB_UNITS_SI);
    entry->edited = true;
}

static bool is_complete(const Entry *entry, const WbLibrary *library, WbError *error)
{
    for (size_t i = 0; i < entry->slot_count; i++) {
        if (entry->slots[i].typed.length > 0) {
            return wb_fail_key(error, entry->slots[i].label.text, "%s",
                               entry->slots[i].error.message);
        }
    }
    const size_t count =
        entry->is_material ? wb_library_material_count(library) : wb_library_section_count(library);
    for (size_t i = 0; entry->is_new && i < count; i++) {
        const char *name = entry->is_material ? wb_library_material_at(library, i)->name
                                              : wb_library_section_at(library, i)->name;
        if (wb_same_name(name, entry->slots[0].text)) {
            return wb_fail_key(error, "name", "%s is taken; give another", name);
        }
    }
    return true;
}

static void store_entry(TuiView *view)
{
    static const char failure[] = "Not stored";
    Entry *entry = view->state;
    WbStore *store = tui_store(view->app, WB_STORE_WRITE, failure);
    if (store == NULL) {
        return;
    }
    WbError error;
    entry->stored = is_complete(entry, wb_session_library(view->app->session), &error) &&
                    (entry->is_material ? wb_store_put_material(store, &entry->material, &error)
                                        : wb_store_put_section(store, &entry->section, &error));
    if (!entry->stored) {
        tui_say_error(view->app, failure, &error);
        return;
    }
    wb_session_forget_library(view->app->session);
    tui_case_refresh(view->app);
    tui_say(view->app, TUI_PASS, "Stored %s. Past runs keep the values that they used.",
            entry->slots[0].text);
    tui_close(view);
}

static void leave(TuiView *view)
{
    view->closed = !((Entry *)view->state)->edited ||
                   tui_confirm(view->app, "Leave without storing it? (r stores.)");
}

/* An entry that exists keeps its name: under another it would be a copy. */
static bool rests(const void *context, size_t index)
{
    return index > 0 || ((const Entry *)context)->is_new;
}

static bool show(TuiApp *app, Entry *entry, char *name)
{
    static const TuiAction actions[] = {
        {.keys = {TUI_ENTER}, .label = "edit", .help = "Edit this value", .run = edit_slot},
        {.keys = {'x', TUI_DELETE}, .label = "clear", .help = "Make it unknown", .run = clear_slot},
        {.keys = {'r', TUI_CONTROL('S')},
         .label = "store",
         .help = "Store the entry in the library",
         .run = store_entry},
        {.keys = {TUI_ESCAPE, 'q', TUI_CANCEL}, .label = "back", .help = "Go back", .run = leave},
        {.keys = {0}},
    };
    static const TuiViewOps ops = {.name = "library entry",
                                   .prepare = prepare,
                                   .draw = draw,
                                   .take = take,
                                   .actions = {actions, tui_move_actions, tui_inner_actions}};
    entry->list = (TuiList){.rests = rests, .context = entry};
    tui_show(&(TuiView){.ops = &ops, .app = app, .state = entry, .list = &entry->list});
    for (size_t i = 0; i < entry->slot_count; i++) {
        wb_text_free(&entry->slots[i].typed);
    }
    snprintf(name, WB_NAME_SIZE, "%s", entry->slots[0].text);
    return entry->stored;
}

bool tui_edit_material(TuiApp *app, const WbMaterial *start, bool is_new, char *name)
{
    Entry entry = {.is_material = true, .is_new = is_new, .material = *start};
    WbMaterial *steel = &entry.material;
    steel->shipped = steel->reserved = false;
    add_slot(&entry, "name", 0, (Slot){.help = "What a case calls it.", .text = steel->name});
    add_slot(&entry, "standard", 0,
             (Slot){.help = "Where its values come from.", .text = steel->standard});
    add_number(&entry, "E", 0, "Young's modulus.", &steel->young, WB_STRESS);
    add_number(&entry, "beta_w", 0, "The correlation factor of EN 1993-1-8, if it has one.",
               &steel->beta_w, WB_PLAIN);
    for (size_t i = 0; i < WB_MAX_BANDS; i++) {
        WbSteelBand *band = &steel->bands[i];
        *band = i < steel->band_count ? *band : (WbSteelBand){NAN, NAN, NAN};
        add_number(&entry, "fy", i + 1, "Yield strength.", &band->fy, WB_STRESS);
        add_number(&entry, "fu", i + 1, "Ultimate strength.", &band->fu, WB_STRESS);
        add_number(&entry, "t_upto", i + 1,
                   "The thickest part with these strengths; empty for any. Thinnest band first.",
                   &band->t_upto, WB_LENGTH);
    }
    return show(app, &entry, name);
}

bool tui_edit_section(TuiApp *app, const WbSection *start, bool is_new, char *name)
{
    Entry entry = {.is_new = is_new, .section = *start};
    WbSection *section = &entry.section;
    section->shipped = section->reserved = false;
    section->finish = WB_FINISH_UNLISTED;
    add_slot(&entry, "name", 0, (Slot){.help = "What a case calls it.", .text = section->name});
    add_slot(&entry, "family", 0,
             (Slot){.help = "Sizing chooses within a family.", .text = section->family});
    if (section->shape == WB_SHAPE_TUBE) {
        add_number(&entry, "d", 0, "Outside diameter.", &section->d, WB_LENGTH);
        add_number(&entry, "t", 0, "Wall thickness.", &section->t, WB_LENGTH);
    } else if (section->shape == WB_SHAPE_RECTANGLE) {
        add_number(&entry, "h", 0, "Overall depth.", &section->h, WB_LENGTH);
        add_number(&entry, "b", 0, "Overall width.", &section->b, WB_LENGTH);
        add_number(&entry, "t", 0, "Wall thickness.", &section->t, WB_LENGTH);
    } else {
        add_number(&entry, "h", 0, "Overall depth.", &section->h, WB_LENGTH);
        add_number(&entry, "b", 0, "Flange width.", &section->b, WB_LENGTH);
        add_number(&entry, "tw", 0, "Web thickness.", &section->tw, WB_LENGTH);
        add_number(&entry, "tf", 0, "Flange thickness.", &section->tf, WB_LENGTH);
        add_number(&entry, "r", 0, "Root radius; 0 for a welded section.", &section->r, WB_LENGTH);
    }
    return show(app, &entry, name);
}
