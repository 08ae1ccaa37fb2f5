#include "tui/widgets/values.h"
#include "tui/widgets/doubt.h"
#include "tui/widgets/frame.h"
#include "tui/widgets/pick.h"
#include "tui/widgets/prompt.h"
#include "tui/widgets/words.h"
#include "weldbench/formula.h"

#include <math.h>
#include <string.h>

static bool starts_number(const TuiEvent *event)
{
    return event->key == TUI_PASTE ||
           (event->key > 0 && event->key < 0x80 && strchr("0123456789+-.,({", event->key) != NULL);
}

bool tui_takes_words(const WbField *field)
{
    return field == NULL || field->choices != NULL || field->kind == WB_FIELD_TEXT ||
           field->kind == WB_FIELD_MATERIAL || field->kind == WB_FIELD_SECTION;
}

static bool could_begin_value(const TuiApp *app, const WbField *field, int key)
{
    const char start[] = {(char)key, '\0'};
    if (field == NULL || field->kind == WB_FIELD_TEXT || key >= 0x80) {
        return tui_takes_words(field);
    }
    bool could = false;
    for (const WbChoice *choice = field->choices; choice != NULL && choice->name != NULL;
         choice++) {
        could = could || wb_starts_with(choice->name, start);
    }
    const WbLibrary *library = wb_session_library(app->session);
    for (size_t i = 0; field->kind == WB_FIELD_MATERIAL && i < wb_library_material_count(library);
         i++) {
        could = could || wb_starts_with(wb_library_material_at(library, i)->name, start);
    }
    for (size_t i = 0; field->kind == WB_FIELD_SECTION && i < wb_library_section_count(library);
         i++) {
        could = could || wb_starts_with(wb_library_section_at(library, i)->name, start);
    }
    return could;
}

bool tui_starts_typing(const TuiView *view, const WbField *field, const TuiEvent *event,
                       const char *weighty)
{
    const int key = event->key;
    if (starts_number(event) || (tui_takes_words(field) && key >= 'A' && key <= 'Z')) {
        return true;
    }
    if (!tui_key_is_text(key)) {
        return false;
    }
    const bool fits = could_begin_value(view->app, field, key);
    const bool patient = fits || (key < 0x80 && strchr(weighty, key) != NULL);
    return tui_begins_word(view, key, (TuiWordRule){.takes_words = fits, .patient = patient});
}

static void add_known(WbText *out, const char *name, double value, WbDimension dimension,
                      WbUnits units)
{
    if (!isnan(value)) { /* padded, so that a list of them forms columns */
        wb_text_printf(out, "%s %-5s  ", name, wb_format_bare(value, dimension, units).text);
    }
}

void tui_describe_material(WbText *out, const WbMaterial *material, WbUnits units)
{
    if (material->band_count > 0) {
        add_known(out, "fy", material->bands[0].fy, WB_STRESS, units);
        add_known(out, "fu", material->bands[0].fu, WB_STRESS, units);
    }
    wb_text_printf(out, "%s  %s", wb_unit(WB_STRESS, units).symbol, material->standard);
}

void tui_describe_section(WbText *out, const WbSection *section, WbUnits units)
{
    if (section->shape == WB_SHAPE_TUBE) {
        add_known(out, "d", section->d, WB_LENGTH, units);
        add_known(out, "t", section->t, WB_LENGTH, units);
    } else if (section->shape == WB_SHAPE_RECTANGLE) {
        add_known(out, "h", section->h, WB_LENGTH, units);
        add_known(out, "b", section->b, WB_LENGTH, units);
        add_known(out, "t", section->t, WB_LENGTH, units);
    } else {
        add_known(out, "h", section->h, WB_LENGTH, units);
        add_known(out, "b", section->b, WB_LENGTH, units);
        add_known(out, "tw", section->tw, WB_LENGTH, units);
        add_known(out, "tf", section->tf, WB_LENGTH, units);
    }
    wb_text_add(out, wb_unit(WB_LENGTH, units).symbol);
    if (section->finish == WB_FINISH_COLD || section->finish == WB_FINISH_HOT) {
        wb_text_printf(out, "  %s only", wb_finish_name(section->finish));
    }
}

static void offer_entries(TuiApp *app, const WbField *field, TuiPick *pick)
{
    const WbLibrary *library = wb_session_library(app->session);
    const WbUnits units = tui_look(app, NULL).units;
    const bool steels = field->kind == WB_FIELD_MATERIAL;
    const size_t count =
        steels ? wb_library_material_count(library) : wb_library_section_count(library);
    WbText note = {0};
    for (size_t i = 0; i < count; i++) {
        wb_text_clear(&note);
        if (steels) {
            tui_describe_material(&note, wb_library_material_at(library, i), units);
            tui_pick_add(pick, wb_library_material_at(library, i)->name, wb_text_string(&note));
        } else if (field->shapes == 0 ||
                   (field->shapes & wb_library_section_at(library, i)->shape)) {
            tui_describe_section(&note, wb_library_section_at(library, i), units);
            tui_pick_add(pick, wb_library_section_at(library, i)->name, wb_text_string(&note));
        }
    }
    wb_text_free(&note);
}

static bool names_section(const char *typed)
{
    WbLibrary *library = wb_library_new();
    WbSection section;
    WbError error;
    const bool found = wb_library_find_section(library, typed, &section, &error);
    wb_library_free(library);
    return found;
}

static bool starts_with_digit(const char *typed)
{
    return *typed >= '0' && *typed <= '9';
}

static bool pick_value(TuiApp *app, TuiValueEdit *edit)
{
    const WbField *field = edit->field;
    TuiPick pick = {.title = field->key,
                    .present = edit->present != NULL ? edit->present : field->fallback,
                    .first = edit->first,
                    .tab_accepts = true,
                    .other = field->kind == WB_FIELD_CHOICE || field->kind == WB_FIELD_MATERIAL
                                 ? NULL
                                 : "as typed"};
    if (field->choices == NULL) {
        offer_entries(app, field, &pick);
        pick.is_whole = field->kind == WB_FIELD_SECTION ? names_section : NULL;
    } else {
        pick.is_whole = starts_with_digit;
    }
    for (const WbChoice *choice = field->choices; choice != NULL && choice->name != NULL;
         choice++) {
        tui_pick_add(&pick, choice->name, choice->help);
    }
    const bool chosen = tui_pick(app, &pick);
    wb_text_add(&edit->answer, wb_text_string(&pick.answer));
    edit->accepted_by = pick.accepted_by;
    tui_pick_free(&pick);
    return chosen;
}

static bool type_value(TuiApp *app, TuiValueEdit *edit)
{
    TuiPrompt prompt = {.place = edit->place, .unit = edit->unit};
    tui_line_set(&prompt.line, edit->present != NULL ? edit->present : "");
    prompt.line.selected = true;
    if (edit->first != NULL) {
        tui_line_take(&prompt.line, edit->first);
    }
    const bool accepted = tui_prompt(app, &prompt);
    tui_add_trimmed(&edit->answer, wb_text_string(&prompt.line.text));
    edit->accepted_by = prompt.accepted_by;
    wb_text_free(&prompt.line.text);
    return accepted;
}

static bool has_list(const TuiValueEdit *edit)
{
    const WbField *field = edit->field;
    if (field == NULL) {
        return false;
    }
    if (field->kind == WB_FIELD_NUMBER || field->kind == WB_FIELD_INTEGER) {
        const bool number = edit->first != NULL && starts_number(edit->first);
        return field->choices != NULL && !number;
    }
    return field->kind != WB_FIELD_TEXT && field->kind != WB_FIELD_LIST;
}

bool tui_edit_value(TuiApp *app, TuiValueEdit *edit)
{
    if (has_list(edit)) {
        return pick_value(app, edit) &&
               tui_question_number(app, edit->field, edit->unit, &edit->answer);
    }
    if (!type_value(app, edit)) {
        return false;
    }
    if (edit->field != NULL) {
        WbText spare = {0};
        if (wb_case_typed(app->open.document, edit->field, wb_text_string(&edit->answer), &spare) ==
            spare.bytes) {
            wb_text_clear(&edit->answer);
            wb_text_add(&edit->answer, spare.bytes);
        }
        wb_text_free(&spare);
    }
    return tui_question_number(app, edit->field, edit->unit, &edit->answer);
}

long tui_step_after(int key, long after_enter)
{
    if (key == TUI_ENTER) {
        return after_enter;
    }
    return key == TUI_UP || key == TUI_BACK_TAB ? -1 : 1;
}

void tui_hint_field(const TuiApp *app, const WbField *field, const WbError *fault)
{
    const WbUnits units = wb_input_units(app->open.input);
    WbText text = {0};
    if (field != NULL) {
        TuiPen pen = tui_hint(0);
        tui_put_cut(&pen, TUI_PLAIN, field->help != NULL ? field->help : "");
        wb_describe_field(&text, field, units);
        pen = tui_hint(1);
        const char *how = field->kind == WB_FIELD_TEXT ? "Type over it, or press Enter to edit it."
                                                       : "Enter opens a list.";
        tui_put_cut(&pen, TUI_PLAIN, text.length > 0 ? wb_text_string(&text) : how);
    }
    if (fault != NULL) {
        wb_text_clear(&text);
        tui_add_fault(&text, fault, units);
        tui_hint_paragraph(TUI_FAIL, wb_text_string(&text));
    }
    wb_text_free(&text);
}
