#include "tui/form/form_state.h"
#include "tui/results/live_pane.h"
#include "tui/state/fields.h"
#include "tui/widgets/frame.h"
#include <string.h>

enum { LEAP = 2 }; /* within the lines that a ripple scrolls at once */

static bool rests(const void *context, size_t index)
{
    return ((const TuiForm *)context)->rows.items[index].kind > TUI_ROW_PREVIEW;
}

void tui_form_begin(TuiForm *form)
{
    *form = (TuiForm){.list = {.rests = rests, .context = form, .leap = LEAP},
                      .pane.way_to_more = "Tab shows all"};
}

void tui_form_free(TuiForm *form)
{
    tui_rows_free(&form->rows);
    tui_pane_free(&form->pane);
    tui_ripple_forget(&form->ripple);
    wb_strings_free(&form->revealed.groups);
    wb_strings_free(&form->marked);
}

const TuiRow *tui_form_row(const TuiForm *form)
{
    return &form->rows.items[form->list.cursor];
}

/* A fold may have the name of a key. */
static bool find(TuiForm *form, const char *key, bool fold)
{
    for (size_t i = 0; i < form->rows.count; i++) {
        const TuiRow *row = &form->rows.items[i];
        if (rests(form, i) && (row->kind == TUI_ROW_FOLD) == fold && wb_same_word(row->key, key)) {
            form->list.cursor = i;
            return true;
        }
    }
    return false;
}

static void rebuild(TuiForm *form, const TuiCase *open)
{
    TuiRows old = form->rows;
    form->rows = (TuiRows){0};
    form->revision = open->revision + open->answer.revision;
    form->height = tui_body().height;
    tui_rows_build(&form->rows, open, &form->revealed, form->height);

    if (old.count > 0) {
        const TuiRow *was = &old.items[form->list.cursor];
        find(form, was->key, was->kind == TUI_ROW_FOLD);
    }
    tui_list_set_count(&form->list, form->rows.count);
    tui_rows_free(&old);
    tui_ripple_forget(&form->ripple);
}

void tui_form_follow(TuiForm *form, const TuiCase *open)
{
    tui_pane_follow(&form->pane, open);
    if (form->revealed.key != NULL && strcmp(tui_form_row(form)->key, form->revealed.key) != 0) {
        form->revealed.key = NULL; /* it goes at the next edit, once the cursor has left it */
    }
    if (form->revision != open->revision + open->answer.revision ||
        form->height != tui_body().height) {
        rebuild(form, open);
    }
}

bool tui_form_go_to(TuiForm *form, const TuiCase *open, const char *key)
{
    tui_form_follow(form, open);
    for (size_t i = 0; i < tui_key_count(open->check) && !find(form, key, false); i++) {
        if (wb_same_word(tui_key_at(open->check, i), key)) {
            form->revealed.key = tui_key_at(open->check, i);
            rebuild(form, open);
        }
    }
    const bool found = find(form, key, false);
    form->pane.focused = form->pane.focused && !found;
    return found;
}

void tui_form_unfold(TuiForm *form, const TuiCase *open)
{
    WbText first = {0};
    wb_text_add_bytes(&first, tui_form_row(form)->inside, strcspn(tui_form_row(form)->inside, ","));
    tui_form_go_to(form, open, wb_text_string(&first));
    form->list.top = form->list.cursor - 1; /* the whole group comes into view, as far as it fits */
    wb_text_free(&first);
}

bool tui_form_is_marked(const TuiForm *form, const char *key)
{
    for (size_t i = 0; i < form->marked.count; i++) {
        if (strcmp(form->marked.items[i], key) == 0) {
            return true;
        }
    }
    return false;
}

void tui_form_mark(TuiForm *form, const char *key)
{
    WbStrings marked = {0};
    for (size_t i = 0; i < form->marked.count; i++) {
        if (strcmp(form->marked.items[i], key) != 0) {
            wb_strings_add(&marked, form->marked.items[i]);
        }
    }
    if (marked.count == form->marked.count) {
        wb_strings_add(&marked, key);
    }
    wb_strings_free(&form->marked);
    form->marked = marked;
}
