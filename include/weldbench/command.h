/* One table of commands for the shell, the console and the workstation's `:` line. */
#ifndef WELDBENCH_COMMAND_H
#define WELDBENCH_COMMAND_H

#include "weldbench/checks.h"
#include "weldbench/render.h"
#include "weldbench/store.h"

#include <stdio.h>

typedef enum {
    WB_EXIT_OK = 0,
    WB_EXIT_CHECK_FAILS = 1,
    WB_EXIT_BAD_INPUT = 2,
    WB_EXIT_TROUBLE = 3,
} WbExit;

typedef enum { WB_OUTPUT_TEXT, WB_OUTPUT_JSON, WB_OUTPUT_CSV } WbOutput;

/* The options that every command takes. */
typedef struct {
    WbOutput output;
    bool no_save;
    bool strict;          /* a limit state that is not checked counts as a failure */
    const char *database; /* NULL for the default */
    const char *project;  /* NULL for the default */
    bool units_given;     /* otherwise a result is shown in its case's units */
    WbUnits units;
    bool unicode;    /* --unicode: finer charts */
    bool ascii_only; /* --ascii */
    const char *lp_path;
    const char *plot;     /* the chart to print: its name, "all" or "none"; NULL for the first */
    bool steps;           /* also print the inputs and the worked steps */
    bool details;         /* also print every table whole */
    size_t shard, shards; /* of a job: --shard of `run`; 0 of 0 for all of it */
} WbOptions;

/* What lasts from one command to the next. */
typedef struct {
    WbOptions options; /* a line's own options hold for that line alone */
    FILE *out;
    FILE *err;
    int width;            /* of the output, in columns */
    bool console;         /* there can be an open case */
    bool quit;            /* set by `quit` */
    WbProgress *progress; /* cancels the running command; never NULL */
    /* Asks before a file is overwritten; NULL overwrites, as a shell does. */
    bool (*confirm)(const char *question, void *context);
    void *confirm_context;
    WbStoreWaiter waiter; /* may call off a wait for a locked database, as `progress` does */

    WbCase *open_case;      /* or NULL */
    unsigned long revision; /* rises whenever a command changes or replaces the open case */
    int64_t last_run;       /* the number of the last run stored, or 0 */

    WbStore *store; /* use wb_session_store */
    WbStoreMode store_mode;
    bool store_existed; /* otherwise a store for reading is an empty stand-in */
    char *store_path;
    WbLibrary *library;   /* use wb_session_library */
    char *library_source; /* the --db that it was read from, or "" */
} WbSession;

WbSession *wb_session_new(FILE *out, FILE *err);
void wb_session_free(WbSession *session);

/* Opened when first needed. Writing is refused under --no-save. Asking to write, or a change of
 * --db, closes the store handed out before, so do not keep the pointer. */
WbStore *wb_session_store(WbSession *session, WbStoreMode mode, WbError *error);

/* The shipped entries and the user's own; the shipped ones alone if the database is unreadable.
 * It lasts until wb_session_forget_library, which any edit of an entry must call. */
const WbLibrary *wb_session_library(WbSession *session);
void wb_session_forget_library(WbSession *session);

void wb_session_open_case(WbSession *session, WbCase *document); /* takes it over */

/* A stored run by its number, or as "ID.N" point N of a sweep or member N of a job, from 1. */
WbStoredRun *wb_session_load_run(WbSession *session, const char *word, WbError *error);

/* A stored job's members as runs, one for each row of its table; NULL for one that was not solved.
 * The caller frees each, and the array. */
WbStoredRun **wb_session_load_members(WbSession *session, const WbStoredRun *job, WbError *error);

WbLook wb_session_look(const WbSession *session, const WbResult *result); /* result may be NULL */

WbExit wb_session_exit_for(const WbSession *session, WbOutcome outcome);

/* Prints the error and gives its exit status. */
WbExit wb_session_report(const WbSession *session, const WbError *error);
WbExit wb_session_refuse(const WbSession *session, const char *format, ...) WB_PRINTF(2, 3);

void wb_session_print(const WbSession *session, const WbText *text);

/* Prints a result in the chosen output, as `run` does. Run 0 is one that is not stored. */
void wb_session_print_result(const WbSession *session, const WbResult *result, int64_t run);

/* Refuses a --plot that the result does not have. */
bool wb_session_has_plot(const WbSession *session, const WbResult *result, WbError *error);

/* Runs a case, stores it unless --no-save, and prints it. */
WbExit wb_session_run_case(WbSession *session, const WbCase *document);

/* Refuses a file to write that is a database: a slip such as `save work.db` must not cost one. */
bool wb_session_spares_databases(const WbSession *session, const char *path, WbError *error);

/* Writes a file whole or not at all, after `confirm` if it exists. */
bool wb_session_write_file(const WbSession *session, const char *path, const WbText *text,
                           WbError *error);

typedef struct {
    const char *name;  /* "--limit"; NULL ends a list */
    const char *value; /* the name of its value, such as "N"; NULL for a switch */
    const char *help;
} WbFlag;

enum { WB_MAX_FLAGS = 24 };

typedef struct WbCommand WbCommand;

typedef struct {
    const WbCommand *command;
    const char *name;         /* as typed */
    const char *const *words; /* what follows it, less options */
    size_t count;
    const char *flag_values[WB_MAX_FLAGS]; /* use wb_flag */
} WbArguments;

/* The value of one of the command's own flags: "" for a switch, NULL if it is absent. */
const char *wb_flag(const WbArguments *arguments, const char *name);

/* What completion offers for a command's words, to be or'ed. */
typedef enum {
    WB_TAKES_FILES = 1,
    WB_TAKES_KEYS = 2,
    WB_TAKES_CHECKS = 4,
    WB_TAKES_EXAMPLES = 8,
    WB_TAKES_TOPICS = 16,
    WB_TAKES_TABLES = 32,
    WB_TAKES_PLOTS = 64,
    WB_TAKES_MATERIALS = 128,
    WB_TAKES_SECTIONS = 256,
    WB_TAKES_PROJECTS = 512,
    WB_TAKES_KEY_NAMES = 1024, /* with WB_TAKES_KEYS: a key alone, with no value */
} WbTakes;

struct WbCommand {
    const char *name;    /* NULL ends a list */
    const char *usage;   /* what follows the name */
    const char *summary; /* one line */
    const char *details; /* paragraphs for `help NAME`; a line that is indented is kept as it is */
    const WbFlag *flags; /* may be NULL */
    const char *verbs;   /* its sub-commands, split by spaces; may be NULL */
    size_t least_words;
    size_t text_from; /* if not 0, its words from this one on are free text */
    unsigned takes;
    bool console_only;
    WbExit (*run)(WbSession *session, const WbArguments *arguments);
};

size_t wb_command_count(void);
const WbCommand *wb_command_at(size_t index);
const WbCommand *wb_command_named(const char *name); /* a check's name gives its command */

/* Runs one command: its words, or a line to be split as a shell would. */
WbExit wb_execute(WbSession *session, const char *const *words, size_t count);
WbExit wb_execute_line(WbSession *session, const char *line);

/* Completions of the word that ends `line`; *start is where that word begins. */
void wb_complete(WbSession *session, const char *line, size_t *start, WbStrings *matches);

/* Where the console keeps its lines; NULL under --no-save. The caller frees it. */
char *wb_console_history_path(const WbSession *session);

/* `help TOPIC` as text; NULL is the overview. False for an unknown topic. */
bool wb_help(WbText *out, const char *topic, WbLook look);

/* A field's unit, range, default and choices in one line. */
void wb_describe_field(WbText *out, const WbField *field, WbUnits units);

#endif
