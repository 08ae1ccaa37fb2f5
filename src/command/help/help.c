/* Help, made from the command table and the checks' field tables. */
#include "command/core/parse.h"
#include "command/core/table.h"

#include <string.h>

typedef struct {
    WbText *out;
    WbLook look;
} Page;

static void add_prose(Page page, const char *paragraphs)
{
    wb_render_paragraphs(page.out, paragraphs, 0, page.look);
}

/* A term with its explanation wrapped beside it, or below it if the term is too long. */
static void add_entry(Page page, const char *term, int column, const char *explanation)
{
    WbText wrapped = {0};
    wb_render_paragraphs(&wrapped, explanation, column, page.look);
    if ((int)strlen(term) + 3 < column && (int)wrapped.length > column) {
        wb_text_printf(page.out, "  %-*s%s", column - 2, term, wrapped.bytes + column);
    } else {
        wb_text_printf(page.out, "  %s\n%s", term, wb_text_string(&wrapped));
    }
    wb_text_free(&wrapped);
}

static void add_flags(Page page, const WbFlag *flags)
{
    wb_text_add(page.out, "\nOptions:\n");
    for (const WbFlag *flag = flags; flag->name != NULL; flag++) {
        char term[64];
        snprintf(term, sizeof term, "%s%s%s", flag->name, flag->value == NULL ? "" : " ",
                 flag->value == NULL ? "" : flag->value);
        add_entry(page, term, 20, flag->help);
    }
}

static void add_commands(Page page, const char *heading, bool console_only)
{
    wb_text_printf(page.out, "\n%s\n", heading);
    for (size_t i = 0; i < wb_command_count(); i++) {
        const WbCommand *command = wb_command_at(i);
        if (command->console_only == console_only) {
            add_entry(page, command->name, 12, command->summary);
        }
    }
}

static void add_overview(Page page)
{
    wb_text_add(page.out, "Usage: weldbench [FILE]                open the workstation\n"
                          "       weldbench COMMAND [ARGUMENTS]   run a command\n"
                          "       weldbench CHECK key=value ...   run a case with no file\n"
                          "\nChecks:\n");
    for (size_t i = 0; i < wb_check_count(); i++) {
        add_entry(page, wb_check_at(i)->name, 12, wb_check_at(i)->summary);
    }
    add_commands(page, "Commands:", false);
    add_commands(page, "In the console, on the open case:", true);
    add_flags(page, wb_common_flags);
    wb_text_add_char(page.out, '\n');
    add_prose(page,
              "Exit status: 0 no check fails, 1 a check fails, 2 bad input, 3 anything else.\n\n"
              "For more: help COMMAND, help CHECK, help CHECK.KEY, manual, and man 5 weldbench for "
              "case files.");
}

static void add_command(Page page, const WbCommand *command)
{
    WbText usage = {0};
    wb_text_printf(&usage, "Usage: %s%s %s", command->console_only ? "" : "weldbench ",
                   command->name, command->usage);
    add_prose(page, wb_text_string(&usage));
    wb_text_free(&usage);
    add_entry(page, command->name, 12, command->summary);
    if (command->details != NULL) {
        wb_text_add_char(page.out, '\n');
        add_prose(page, command->details);
    }
    if (command->flags != NULL) {
        add_flags(page, command->flags);
    }
}

static void add_field_entry(Page page, const WbField *field)
{
    WbText facts = {0};
    WbText line = {0};
    wb_describe_field(&facts, field, page.look.units);
    if (field->applies.when != NULL) {
        wb_text_printf(&facts, "%s%s", facts.length > 0 ? "; " : "", field->applies.when);
    }
    wb_text_printf(&line, facts.length > 0 ? "%s [%s]" : "%s%s", field->help,
                   wb_text_string(&facts));
    add_entry(page, field->key, 16, wb_text_string(&line));
    wb_text_free(&facts);
    wb_text_free(&line);
}

static void add_field(Page page, const WbField *field)
{
    add_field_entry(page, field);
    if (field->choices != NULL) {
        wb_text_add_char(page.out, '\n');
    }
    for (const WbChoice *choice = field->choices; choice != NULL && choice->name != NULL;
         choice++) {
        add_entry(page, choice->name, 16, choice->help == NULL ? "" : choice->help);
    }
    if (field->excludes != NULL) {
        wb_text_printf(page.out, "\nNot together with: %s\n", field->excludes);
    }
}

static void add_table(Page page, const WbTableSpec *table)
{
    WbText heading = {0};
    const char *when = table->applies.when;
    wb_text_printf(&heading, "[%s] %s%s%s", table->key, table->help, when == NULL ? "" : "; ",
                   when == NULL ? "" : when);
    add_prose(page, wb_text_string(&heading));
    wb_text_free(&heading);
    for (const WbField *column = table->columns; column->key != NULL; column++) {
        add_field_entry(page, column);
    }
}

static void add_states(Page page, const WbCheck *check)
{
    WbText line = {0};
    wb_text_add(page.out, "\nLimit states:\n");
    for (size_t i = 0; i < wb_state_count(check->states); i++) {
        const WbStateSpec *state = &check->states[i];
        wb_text_clear(&line);
        wb_text_printf(&line, "%s: %s", state->name, state->help);
        add_entry(page, state->id, 19, wb_text_string(&line));
    }
    wb_text_free(&line);
}

static void add_clauses(Page page, const WbCheck *check)
{
    WbText source = {0};
    WbText line = {0};
    for (const WbClause *const *at = check->clauses; at != NULL && *at != NULL; at++) {
        const WbClause *clause = *at;
        wb_text_clear(&source);
        wb_text_clear(&line);
        wb_text_add_clause(&source, clause);
        wb_text_printf(&line, "%s [%s%s%s]", clause->title, wb_standing_name(clause->standing),
                       clause->evidence == NULL ? "" : ": ",
                       clause->evidence == NULL ? "" : clause->evidence);
        add_entry(page, wb_text_string(&source), page.look.width < 70 ? 6 : 32,
                  wb_text_string(&line));
    }
    wb_text_free(&source);
    wb_text_free(&line);
}

static void add_check(Page page, const WbCheck *check)
{
    wb_text_printf(page.out, "%s: %s\n\n", check->name, check->summary);
    add_prose(page, check->method);
    if (check->run_members != NULL) {
        wb_text_add(page.out, "\nSee also: manual jobs\n");
    } else {
        add_states(page, check);
        wb_text_printf(page.out, "\nSee also: manual %s, help %s.clauses\n", check->name,
                       check->name);
        wb_text_add(page.out, "\nSource:\n");
        wb_render_paragraphs(page.out, check->reference, 2, page.look);
    }
    const char *group = "";
    for (size_t i = 0; i < wb_field_count(check); i++) {
        const WbField *field = wb_field_at(check, i);
        if (strcmp(field->group, group) != 0) {
            group = field->group;
            wb_text_printf(page.out, "\n%s:\n", group);
        }
        add_field_entry(page, field);
    }
    for (const WbTableSpec *table = check->tables; table->key != NULL; table++) {
        wb_text_add_char(page.out, '\n');
        add_table(page, table);
    }
}

/* A key, a table, and a column of any table may share a name: each is explained. */
static bool add_key(Page page, const WbCheck *check, const char *key)
{
    const size_t before = page.out->length;
    if (wb_same_word(key, "clauses")) {
        add_clauses(page, check);
    }
    if (wb_field_named(check, key) != NULL) {
        add_field(page, wb_field_named(check, key));
    }
    if (wb_table_spec_named(check, key) != NULL) {
        add_table(page, wb_table_spec_named(check, key));
    }
    for (const WbTableSpec *table = check->tables; table->key != NULL; table++) {
        if (wb_column_named(table, key) != NULL) {
            wb_text_printf(page.out, "%sAs a column of [%s]:\n",
                           page.out->length > before ? "\n" : "", table->key);
            add_field(page, wb_column_named(table, key));
        }
    }
    return page.out->length > before;
}

bool wb_help(WbText *out, const char *topic, WbLook look)
{
    const Page page = {out, look};
    if (topic == NULL) {
        add_overview(page);
        return true;
    }
    char name[32];
    const size_t length = strcspn(topic, ".");
    snprintf(name, sizeof name, "%.*s", length < sizeof name ? (int)length : 0, topic);
    const WbCheck *check = wb_check_named(name);
    if (check != NULL && topic[length] == '.') {
        return add_key(page, check, topic + length + 1);
    }
    if (check != NULL) {
        add_check(page, check);
    } else if (wb_command_named(topic) != NULL) {
        add_command(page, wb_command_named(topic));
    }
    return wb_command_named(topic) != NULL;
}

WbExit wb_print_help(const WbSession *session, const char *topic)
{
    WbText text = {0};
    const bool known = wb_help(&text, topic, wb_session_look(session, NULL));
    wb_session_print(session, &text);
    wb_text_free(&text);
    if (known) {
        return WB_EXIT_OK;
    }
    const char *nearest = wb_nearest_command(topic);
    return wb_session_refuse(session, "no help on \"%.80s\"; try `help%s%s`", topic,
                             nearest == NULL ? "" : " ", nearest == NULL ? "" : nearest);
}
