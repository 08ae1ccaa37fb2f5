/* Sweeps as commands see them. */
#ifndef COMMAND_STUDY_SWEEP_H
#define COMMAND_STUDY_SWEEP_H

#include "study/sweep.h"
#include "weldbench/command.h"
#include "weldbench/store_sweep.h"

typedef struct {
    size_t shard, shards; /* 0 of 0 for a sweep that is not in shards */
    int64_t earlier;      /* a stored sweep to compare each point with, or 0 */
} WbSweepOrder;

/* Starts the line of a case file that lists the keys to sweep. */
#define WB_STUDY_COMMENT "# sweep:"

/* The case that a command names, and its "key=values": those given, or else the case's own. */
WbCase *wb_read_study(const WbSession *session, const WbArguments *arguments, WbStrings *words,
                      WbError *error);

WbExit wb_plan_and_run_sweep(WbSession *session, const WbArguments *arguments, WbSweepOrder order);

/* Runs or resumes a sweep, printing it and, unless --no-save, storing it. */
WbExit wb_run_sweep(WbSession *session, Sweep *sweep, WbSweepOrder order);

/* Points as JSON or CSV lines, and the header that CSV needs. Run 0 is one that is not stored. */
void wb_print_sweep_header(const WbSession *session, const Sweep *sweep);
void wb_print_sweep_point(const WbSession *session, const Sweep *sweep, const WbSweepPoint *point,
                          int64_t run);
void wb_print_sweep_summary(const WbSession *session, const WbResult *summary);

/* The table and charts of all the points that are stored. */
WbResult *wb_summarise_stored(WbStore *store, int64_t id, const Sweep *sweep, WbError *error);

/* `show --json` and `show --csv`, and `rerun`, for a stored sweep. */
WbExit wb_show_sweep(WbSession *session, const WbStoredRun *run);
WbExit wb_rerun_sweep(WbSession *session, const WbStoredRun *run);

/* Adds a stored sweep's input, after the comment line with which it sweeps again. */
bool wb_add_study_input(WbSession *session, int64_t id, WbText *text, WbError *error);

/* Brings a stored sweep's table and charts up to date with its points. */
bool wb_refresh_sweep(WbSession *session, int64_t id, WbError *error);

/* Whether two lines of a point give the same verdict and, to 0.1 %, the same numbers. */
bool wb_points_agree(const char *json, const char *other_json);

#endif
