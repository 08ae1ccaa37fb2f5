#include "study/keys.h"
#include "weldbench/formula.h"

bool study_refuse_idle_key(const WbField *field, const char *done, WbError *error)
{
    const char *when = field->applies.when;
    return wb_fail_key(error, field->key, "it has no effect in this case, so it cannot be %s%s%s",
                       done, when == NULL ? "" : "; it applies ", when == NULL ? "" : when);
}

const WbField *study_field(const WbCase *document, const WbCheck *check, const char *name,
                           WbField *spare, bool *is_cell)
{
    const WbField *field = wb_assigned_field(check, name, is_cell);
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
