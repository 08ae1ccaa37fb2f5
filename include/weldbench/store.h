/* The database: projects, runs, notes, drafts, sweeps and the user's own library entries.
 * A store belongs to one thread at a time; any number of processes may share the file. */
#ifndef WELDBENCH_STORE_H
#define WELDBENCH_STORE_H

#include "weldbench/library.h"
#include "weldbench/result.h"

typedef struct WbStore WbStore;

typedef enum {
    WB_STORE_READ, /* creates and changes nothing; a missing file reads as empty */
    WB_STORE_WRITE,
} WbStoreMode;

/* $WELDBENCH_DB, or the file under $XDG_DATA_HOME. The caller frees it. */
char *wb_store_default_path(WbError *error);

WbStore *wb_store_open(const char *path, WbStoreMode mode, WbError *error);

/* Asked every few milliseconds while another process keeps the database locked, for at most a
 * minute. False calls the wait off, with WB_FAULT_CANCELLED. */
typedef struct {
    bool (*go_on)(double seconds_waited, void *context);
    void *context;
} WbStoreWaiter;

WbStore *wb_store_open_with(const char *path, WbStoreMode mode, WbStoreWaiter waiter,
                            WbError *error);
void wb_store_close(WbStore *store);

/* An exact copy, made while others write. The file appears whole or not at all, and not at all if
 * any run is damaged. */
bool wb_store_backup(WbStore *store, const char *path, bool replace, WbError *error);

/* A stored time as local "2026-03-31 14:05". */
WbShort wb_format_time(int64_t seconds);

/* A year, month, day or minute as typed ("2026-03", "today", "7d" for a week ago): when it starts,
 * and when the next one does. */
bool wb_parse_period(const char *text, int64_t *start, int64_t *end, WbError *error);

/* Runs. A NULL project is "default", and a project is made when it is first used. */

/* The values are stored. */
typedef enum { WB_KIND_RUN = 0, WB_KIND_SWEEP = 1, WB_KIND_JOB = 2 } WbRunKind;

const char *wb_run_kind_name(WbRunKind kind); /* "run", "sweep" or "job" */

typedef struct {
    int64_t id;
    WbRunKind kind;
    const char *project, *check, *title, *revision, *user, *version;
    int64_t time; /* seconds since 1970 */
    WbOutcome outcome;
    bool before_states; /* stored by a version without limit states, so `unchecked` is unknown */
    /* The latest run with its project, check and title, if that is another; otherwise 0. */
    int64_t superseded_by;
    size_t shard, shards; /* of a share of a job, from 1; otherwise 0 */
    size_t note_count;
    bool deleted;
} WbRunSummary;

typedef struct {
    WbRunSummary summary;
    const char *input; /* a case file that needs nothing else */
    WbResult *result;  /* of a sweep: its table and chart so far */
    WbStrings notes;   /* each as "date user: text" */
    WbArena arena;
} WbStoredRun;

/* *id is set only once the run is committed. */
bool wb_store_add_run(WbStore *store, const char *project, const char *input,
                      const WbResult *result, int64_t *id, WbError *error);
WbStoredRun *wb_store_load_run(WbStore *store, int64_t id, WbError *error);
void wb_stored_run_free(WbStoredRun *run);

bool wb_store_has_run(WbStore *store, int64_t id, WbError *error); /* or else refuses it */
bool wb_store_add_note(WbStore *store, int64_t id, const char *text, WbError *error);

/* A deleted run is only hidden, so that it can be brought back. */
bool wb_store_set_deleted(WbStore *store, int64_t id, bool deleted, WbError *error);

typedef enum {
    WB_SORT_RUN,
    WB_SORT_DATE,
    WB_SORT_PROJECT,
    WB_SORT_CHECK,
    WB_SORT_TITLE,
    WB_SORT_STATUS,
    WB_SORT_UTILISATION,
    WB_SORT_USER,
} WbRunOrder;

extern const char *const wb_run_order_names[]; /* by WbRunOrder, ending with NULL */

/* {0} is every run, newest first. */
typedef struct {
    const char *search; /* words, each to be found in the title, project, check or notes */
    const char *input;  /* words, each to be found in the input or the names of its files */
    const char *project, *check, *user;
    const char *status;   /* a verdict, "incomplete", or "unchecked" for any state not checked */
    int64_t since, until; /* seconds, until being exclusive; 0 for no limit */
    bool deleted;         /* the deleted runs instead */
    bool latest;          /* without the superseded */
    WbRunOrder order;
    bool ascending;
    size_t offset, limit; /* limit 0 is no limit */
} WbRunQuery;

/* What a visitor is given lasts only for the call, and it must not use the store. */
typedef void WbRunVisitor(const WbRunSummary *run, void *context);

bool wb_store_list_runs(WbStore *store, const WbRunQuery *query, WbRunVisitor *visit, void *context,
                        WbError *error);
bool wb_store_count_runs(WbStore *store, const WbRunQuery *query, size_t *count, WbError *error);

/* Settings: a project's particulars and office defaults, and the present user's preferences. An
 * empty or NULL value removes one. */

typedef struct {
    const char *key, *value;
} WbSetting;

/* Starts as {0}. */
typedef struct {
    WbSetting *items; /* by key */
    size_t count, capacity;
    WbArena arena;
} WbSettings;

const char *wb_setting(const WbSettings *settings, const char *key); /* NULL if it is not set */
void wb_settings_free(WbSettings *settings);

/* Projects, the most recently used first. */

typedef struct {
    const char *name, *description;
    size_t run_count;
    int64_t last_used;
    const WbSettings *settings;
} WbProject;

typedef void WbProjectVisitor(const WbProject *project, void *context);

bool wb_store_list_projects(WbStore *store, WbProjectVisitor *visit, void *context, WbError *error);
/* Refuses an unknown name. `visit` may be NULL. */
bool wb_store_find_project(WbStore *store, const char *name, WbProjectVisitor *visit, void *context,
                           WbError *error);
/* Refuses a project that has runs, other than deleted ones. */
bool wb_store_remove_project(WbStore *store, const char *name, WbError *error);
/* Adds or describes one; a NULL description is left as it is. */
bool wb_store_put_project(WbStore *store, const char *name, const char *description,
                          WbError *error);
bool wb_store_rename_project(WbStore *store, const char *name, const char *new_name,
                             WbError *error);

/* A project that does not exist has none; setting one makes it. All are set, or none. */
bool wb_store_load_project_settings(WbStore *store, const char *project, WbSettings *settings,
                                    WbError *error);
bool wb_store_put_project_settings(WbStore *store, const char *project, const WbSetting *settings,
                                   size_t count, WbError *error);

/* Putting one fails after 0.15 s if another process holds the lock. */
bool wb_store_load_user_settings(WbStore *store, WbSettings *settings, WbError *error);
bool wb_store_put_user_setting(WbStore *store, WbSetting setting, WbError *error);

/* The user's own materials and sections. Putting one replaces the one of that name, and refuses
 * one that is invalid or has the name of a shipped one. */

bool wb_store_load_library(WbStore *store, WbLibrary *library, WbError *error);
bool wb_store_put_material(WbStore *store, const WbMaterial *material, WbError *error);
bool wb_store_put_section(WbStore *store, const WbSection *section, WbError *error);
bool wb_store_material_name_is_free(const char *name, WbError *error); /* of the shipped ones */
bool wb_store_section_name_is_free(const char *name, WbError *error);
bool wb_store_remove_material(WbStore *store, const char *name, WbError *error);
bool wb_store_remove_section(WbStore *store, const char *name, WbError *error);

/* Drafts: the present user's unfinished cases, newest first. Saving or removing one fails after
 * 0.15 s if another process holds the lock: try again later. */

typedef struct {
    int64_t id; /* 0 for a new one */
    const char *project;
    const char *path; /* the file that it came from, or NULL */
    const char *text;
    int64_t time;
} WbDraft;

typedef void WbDraftVisitor(const WbDraft *draft, void *context);

bool wb_store_save_draft(WbStore *store, WbDraft *draft, WbError *error); /* sets id and time */
bool wb_store_list_drafts(WbStore *store, WbDraftVisitor *visit, void *context, WbError *error);
bool wb_store_remove_draft(WbStore *store, int64_t id, WbError *error);

#endif
