#include "checks/list.h"

static const WbCheck *const checks[] = {
    &wb_weld_check, &wb_tube_check, &wb_panel_check, &wb_beam_check, &wb_crack_check, &wb_job_check,
};

size_t wb_check_count(void)
{
    return WB_COUNT(checks);
}

const WbCheck *wb_check_at(size_t index)
{
    return checks[index];
}

static size_t position_of(const char *name)
{
    size_t i = 0;
    while (i < WB_COUNT(checks) && !wb_same_word(checks[i]->name, name)) {
        i++;
    }
    return i;
}

const WbCheck *wb_check_named(const char *name)
{
    const size_t position = position_of(name);
    return position < WB_COUNT(checks) ? checks[position] : NULL;
}

const WbCheck *wb_check_of(const WbCase *document, WbError *error)
{
    const char *name = wb_case_get(document, "check");
    if (name != NULL && position_of(name) < WB_COUNT(checks)) {
        return wb_check_named(name);
    }
    WbText names = {0};
    for (size_t i = 0; i < WB_COUNT(checks); i++) {
        wb_text_printf(&names, "%s%s", i == 0 ? "" : ", ", checks[i]->name);
    }
    if (name == NULL) {
        wb_fail_key(error, "check", "the case names no check; add a line such as check = %s (%s)",
                    checks[0]->name, wb_text_string(&names));
    } else {
        wb_fail_key(error, "check", "\"%.80s\" is not one of %s", name, wb_text_string(&names));
    }
    wb_error_locate(error, wb_case_path(document), 0);
    wb_text_free(&names);
    return NULL;
}
