/* A sweep: a case, the keys to vary, and the points that they make. The last key varies fastest. */
#ifndef STUDY_SWEEP_H
#define STUDY_SWEEP_H

#include "study/axis.h"
#include "weldbench/sweep_point.h"

enum { SWEEP_MOST_AXES = 12 };

/* A single value that the points report: a result, or a column of the governing load. */
typedef struct {
    WbColumn column;
    const char *heading; /* its key, made unique among the sweep's columns */
    bool of_load;
    bool numeric;
    bool first; /* its column in CSV stands before `error` */
} SweepFigure;

typedef struct {
    const WbCheck *check;
    const WbLibrary *library;
    WbCase *base; /* needs no file and no library, unless there are `counts` */
    /* If swept keys change how a history is counted: a part for each count, and which keys. */
    WbCase *counts;
    bool counting[SWEEP_MOST_AXES];
    WbUnits units;
    const char *title;
    SweepAxis axes[SWEEP_MOST_AXES];
    size_t axis_count;
    WbSweepDefinition definition;
    WbDetail detail;      /* of its points */
    SweepFigure *figures; /* the `first` ones first */
    size_t figure_count, figure_capacity;
    WbArena arena;
} Sweep;

/* Refuses, before any work, whatever would spoil every point. Of the "key=values", those with a
 * single value just replace the case's own. */
Sweep *sweep_plan(const WbCase *document, const WbLibrary *library, const char *const *words,
                  size_t count, WbError *error);
Sweep *sweep_from_definition(const WbSweepDefinition *definition, const WbLibrary *library,
                             WbError *error);
void sweep_free(Sweep *sweep);

/* Of the "key=values", sets those with a single value, if any other has several. */
bool sweep_assign_fixed(WbCase *document, const WbCheck *check, const char *const *words,
                        size_t count, WbError *error);

/* Makes the base need nothing else, and sets the definition. */
bool sweep_freeze(Sweep *sweep, WbError *error);

/* Which of an axis's values a point has, and how far apart its neighbours on that axis are. */
size_t sweep_position(const Sweep *sweep, size_t point, size_t axis);
size_t sweep_stride(const Sweep *sweep, size_t axis);

/* A few points that between them take the first values of each key, and its last. */
enum { SWEEP_MOST_SAMPLES = 128 };
size_t sweep_samples(const Sweep *sweep, bool words_only, size_t points[SWEEP_MOST_SAMPLES]);

/* The name of the part that holds a point's count: "column:2 residue:1". */
void sweep_name_count(const Sweep *sweep, const bool *counting, size_t point, WbText *name);

/* Moves such parts from the base, as it was read, to `counts`. */
void sweep_take_counts(Sweep *sweep);

WbCase *sweep_case_at(const Sweep *sweep, size_t point, WbError *error);
WbResult *sweep_result_at(const Sweep *sweep, size_t point, WbRunOptions options, WbError *error);

/* Runs a point and writes its line. The caller frees `json`, which is NULL if it was cancelled. */
WbSweepPoint sweep_run_point(const Sweep *sweep, size_t point, const WbProgress *progress);

/* Runs a few points to learn which figures there are. False if points all through the sweep are
 * refused for one and the same reason. */
bool sweep_find_figures(Sweep *sweep, const WbProgress *progress, WbError *error);

/* For a stored sweep whose case is refused: learns the figures from a point's line. */
void sweep_learn_figures(Sweep *sweep, const char *line);

/* NULL for a point that was refused. `like` gives the labels and dimensions, and may be NULL. */
WbResult *sweep_result_of_line(const Sweep *sweep, const char *line, const WbResult *like);

/* What a point's line holds. */
typedef struct {
    WbDatum *figures;
    const char *refusal; /* why it was refused, or NULL */
    /* For each of the check's states: its status and its utilisation. */
    WbDatum *states;
    WbDatum governing_state, unchecked, incomplete;
} SweepLine;

/* The line lives as long as `result`. */
SweepLine sweep_read_line(const Sweep *sweep, const WbSweepPoint *point, WbResult *result);

const char *sweep_status_name(const WbSweepPoint *point); /* a verdict, or "error" */
bool sweep_is_incomplete(
    const WbSweepPoint *point); /* it does not fail, but an estimate is above 1 */
WbDatum sweep_value_at(const Sweep *sweep, size_t point, size_t axis, WbResult *result);

typedef struct {
    size_t shard, shards; /* from 1; 1 of 1 is the whole */
    WbProgress *progress;
    /* Fills in the `json` (allocated) and the rest of those points that are known already, whose
     * indices rise. May be NULL. */
    void (*recall)(WbSweepPoint *points, size_t count, void *context);
    /* Takes finished points, in order. It may be called on any thread, but on one at a time. */
    void (*deliver)(const WbSweepPoint *points, size_t count, void *context);
    void *context;
} SweepRun;

size_t sweep_share(const Sweep *sweep, size_t shard, size_t shards);

/* Runs the share on all allowed cores. When cancelled it delivers what is done, and is false. */
bool sweep_execute(const Sweep *sweep, const SweepRun *run);

#endif
