#include "job/composer.h"

void job_fail_with(JobComposer *composer, const WbError *fault)
{
    if (!composer->failed) {
        *composer->error = *fault;
    }
    composer->failed = true;
}

static bool are_rivals(const WbField *field, const char *key, const char *excludes)
{
    return wb_list_holds(field->excludes, key) || wb_list_holds(excludes, field->key);
}

static const char *rival_of(const JobComposer *composer, const WbField *field, bool or_a_table)
{
    for (size_t i = 0; i < wb_case_key_count(composer->document); i++) {
        const WbField *other =
            wb_field_named(composer->check, wb_case_key_at(composer->document, i));
        if (other != NULL && are_rivals(field, other->key, other->excludes)) {
            return other->key;
        }
    }
    for (const WbTableSpec *spec = composer->check->tables; or_a_table && spec->key != NULL;
         spec++) {
        const bool given = wb_case_grid(composer->document, spec->key) != NULL ||
                           wb_case_get(composer->document, spec->key) != NULL;
        if (given && are_rivals(field, spec->key, spec->excludes)) {
            return spec->key;
        }
    }
    return NULL;
}

void job_remove_rivals(JobComposer *composer, const WbField *field)
{
    for (const char *rival; (rival = rival_of(composer, field, false)) != NULL;) {
        wb_case_set(composer->document, rival, NULL);
    }
}

bool job_is_open(const JobComposer *composer, const WbField *field)
{
    return field != NULL && wb_case_get(composer->document, field->key) == NULL &&
           rival_of(composer, field, true) == NULL;
}

void job_supply(JobComposer *composer, const char *key, const char *value)
{
    wb_case_set(composer->document, key, value);
    wb_strings_add(&composer->made->supplied, key);
}
