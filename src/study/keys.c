#include "study/keys.h"
#include "weldbench/checks.h"
#include "weldbench/formula.h"

#include <string.h>

bool study_refuse_idle_key(const WbField *field, const char *done, WbError *error)
{
    const char *when = field->applies.when;
    return wb_fail_key(error, field->key, "it has no effect in this case, so it cannot be %s%s%s",
                       done, when == NULL ? "" : "; it applies ", when == NULL ? "" : when);
}

/* The load of any check that has just this name, as T is and t is not. */
static const WbField *load_named(const char *name, bool *is_also_a_key)
{
    for (size_t i = 0; i < wb_check_count(); i++) {
        bool is_load = false;
        const WbField *field = wb_assigned_field(wb_check_at(i), name, &is_load);
        if (field != NULL && is_load && *field->key == *name) {
            *is_also_a_key = wb_field_named(wb_check_at(i), name) != NULL;
            return field;
        }
    }
    return NULL;
}

bool study_mistakes_load_for_key(const WbCheck *check, const char *name)
{
    bool is_also_a_key = false;
    return check->passed_field != NULL && load_named(name, &is_also_a_key) != NULL && is_also_a_key;
}

/* members.ROW.KEY, where the key is one of the member's and not of the job's own table. */
static const WbField *member_cell(const WbCheck *check, const char *name)
{
    if (check->passed_field == NULL || !wb_starts_with(name, "members.")) {
        return NULL;
    }
    const char *key = strrchr(name, '.') + 1;
    const WbField *load = load_named(key, &(bool){false});
    return load != NULL ? load : check->passed_field(key);
}

const WbField *study_field(const WbCase *document, const WbCheck *check, const char *name,
                           WbField *spare, bool *is_cell)
{
    const WbField *field = wb_assigned_field(check, name, is_cell);
    if (study_mistakes_load_for_key(check, name)) {
        return NULL;
    }
    field = field != NULL ? field : member_cell(check, name);
    if (field != NULL) {
        return field;
    }
    *is_cell = false;
    return wb_case_value_field(document, name, spare) ? spare : NULL;
}

void study_will_vary(WbCase *document, const WbCheck *check, const WbField *field)
{
    const WbField *section = wb_field_named(check, "section");
    if (section != NULL && (field == section || wb_list_holds(section->excludes, field->key) ||
                            wb_list_holds(field->excludes, section->key))) {
        wb_case_forget_section(document, check);
    }
}

const char *study_name_of(const WbField *field, const char *typed)
{
    return wb_same_word(field->key, typed) ? field->key : typed;
}

bool study_streams_a_file(const WbCheck *check, const WbCase *document)
{
    for (const WbTableSpec *table = check->tables; table->key != NULL; table++) {
        if (table->kind == WB_TABLE_STREAMED && wb_case_get(document, table->key) != NULL) {
            return true;
        }
    }
    return false;
}
