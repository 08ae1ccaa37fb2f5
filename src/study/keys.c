#include "study/keys.h"

bool study_refuse_idle_key(const WbField *field, const char *done, WbError *error)
{
    const char *when = field->applies.when;
    return wb_fail_key(error, field->key, "it has no effect in this case, so it cannot be %s%s%s",
                       done, when == NULL ? "" : "; it applies ", when == NULL ? "" : when);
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
