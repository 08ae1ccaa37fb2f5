#include "command/report/selection.h"
#include "command/core/parse.h"
#include "weldbench/job.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    WbSession *session;
    ReportSelection *selection;
    WbError *error;
} Selecting;

WB_PRINTF(2, 3)
static const char *keep(ReportSelection *selection, const char *format, ...)
{
    WbText text = {0};
    va_list arguments;
    va_start(arguments, format);
    wb_text_vprintf(&text, format, arguments);
    va_end(arguments);
    const char *kept = wb_arena_string(&selection->arena, wb_text_string(&text));
    wb_text_free(&text);
    return kept;
}

static const char *setting_of(const Selecting *selecting, const char *project, const char *key)
{
    WbError ignored; /* the run itself has been read, and these only fill its title block */
    WbSettings settings = {0};
    WbStore *store = wb_session_store(selecting->session, WB_STORE_READ, &ignored);
    const bool read =
        store != NULL && wb_store_load_project_settings(store, project, &settings, &ignored);
    const char *value = read ? wb_setting(&settings, key) : NULL;
    const char *kept = value == NULL ? NULL : keep(selecting->selection, "%s", value);
    wb_settings_free(&settings);
    return kept;
}

static void own(ReportSelection *selection, WbStoredRun *run)
{
    selection->runs = wb_reserve((void *)selection->runs, &selection->run_capacity,
                                 selection->run_count + 1, sizeof(WbStoredRun *));
    selection->runs[selection->run_count++] = run;
}

static void add_sheet(ReportSheets *sheets, WbSheet sheet)
{
    sheets->items = wb_reserve(sheets->items, &sheets->capacity, sheets->count + 1, sizeof sheet);
    sheets->items[sheets->count++] = sheet;
}

/* The project's author, or else the user who ran it; but root is nobody's name. */
static WbSheet sheet_of(const Selecting *selecting, const WbStoredRun *run, const char *name)
{
    const WbRunSummary *summary = &run->summary;
    ReportSelection *selection = selecting->selection;
    const char *author = setting_of(selecting, summary->project, "author");
    return (WbSheet){
        .result = run->result,
        .run = keep(selection, "%s", name + (name[0] == '#')),
        .project = summary->project,
        .author = author != NULL || strcmp(summary->user, "root") == 0 ? author : summary->user,
        .date = keep(selection, "%s", wb_format_time(summary->time).text),
        .version = summary->version,
        .notes = &run->notes,
        .own_units = !selecting->session->options.units_given,
        .job_number = setting_of(selecting, summary->project, "job_number"),
        .revision = summary->revision,
        .superseded_by = summary->superseded_by == 0
                             ? NULL
                             : keep(selection, "%" PRId64, summary->superseded_by),
        .before_states = summary->before_states && !run->result->has_states,
    };
}

/* It still gets its line in the summary, and can never look like a pass. */
static WbStoredRun *stand_in_for(WbJobMember member)
{
    WbStoredRun *run = wb_alloc(1, sizeof *run);
    run->result = wb_result_new(member.check, member.name);
    run->result->incomplete = true;
    wb_set_basis(run->result,
                 "not solved: its solver, or that of a member which it reads, did not converge");
    return run;
}

static bool add_members(const Selecting *selecting, const WbStoredRun *job, WbSheet of_job)
{
    ReportSelection *selection = selecting->selection;
    WbStoredRun **members = wb_session_load_members(selecting->session, job, selecting->error);
    if (members == NULL) {
        return false;
    }
    add_sheet(&selection->jobs, of_job);
    for (size_t row = 0; row < wb_job_member_count(job->result); row++) {
        const WbJobMember member = wb_job_member(job->result, row);
        WbStoredRun *run = members[row] != NULL ? members[row] : stand_in_for(member);
        WbSheet sheet = of_job;
        sheet.result = run->result;
        sheet.member = member.name;
        sheet.run = keep(selection, "%s.%zu", of_job.run, member.index + 1);
        sheet.notes = NULL;
        own(selection, run);
        add_sheet(&selection->sheets, sheet);
    }
    if (job->summary.shards > 0) {
        wb_strings_add(&selection->package.left_out,
                       keep(selection,
                            "The other members of run %s, which is share %zu of %zu of its job.",
                            of_job.run, job->summary.shard, job->summary.shards));
    }
    free((void *)members);
    return true;
}

static bool add_run(const Selecting *selecting, const char *name)
{
    WbStoredRun *run = wb_session_load_run(selecting->session, name, selecting->error);
    if (run == NULL) {
        return false;
    }
    own(selecting->selection, run);
    const WbSheet sheet = sheet_of(selecting, run, name);
    if (wb_job_member_count(run->result) > 0) {
        return add_members(selecting, run, sheet);
    }
    add_sheet(&selecting->selection->sheets, sheet);
    return true;
}

/* The runs of a range or a project, gathered first so that no lock is held while they load. */
typedef struct {
    ReportSelection *selection;
    int64_t first, last; /* of a range; both 0 for a project */
    bool deleted;
    WbStrings names;
} Gathering;

static void gather(const WbRunSummary *run, void *context)
{
    Gathering *gathering = context;
    ReportSelection *selection = gathering->selection;
    const bool of_project = gathering->last == 0;
    if (!of_project && (run->id < gathering->first || run->id > gathering->last)) {
        return;
    }
    const char *reason = NULL;
    if (gathering->deleted) {
        reason = "deleted";
    } else if (of_project && run->superseded_by != 0) {
        reason = keep(selection, "superseded by run %" PRId64, run->superseded_by);
    } else if (of_project && run->kind == WB_KIND_SWEEP) {
        reason = "a sweep, which is no design";
    }
    if (reason == NULL) {
        wb_strings_add(&gathering->names, keep(selection, "%" PRId64, run->id));
    } else {
        wb_strings_add(&selection->package.left_out,
                       keep(selection, "Run %" PRId64 ", %s: %s.", run->id,
                            *run->title == '\0' ? run->check : run->title, reason));
    }
}

static bool add_gathered(const Selecting *selecting, Gathering gathering, const char *project,
                         const char *what)
{
    WbError *error = selecting->error;
    WbStore *store = wb_session_store(selecting->session, WB_STORE_READ, error);
    WbRunQuery query = {.project = project, .ascending = true};
    bool sound = store != NULL &&
                 (project == NULL || wb_store_find_project(store, project, NULL, NULL, error)) &&
                 wb_store_list_runs(store, &query, gather, &gathering, error);
    query.deleted = gathering.deleted = true;
    sound =
        sound && (project != NULL || wb_store_list_runs(store, &query, gather, &gathering, error));
    if (sound && gathering.names.count == 0) {
        sound = wb_fail(error, WB_FAULT_INPUT,
                        "\"%.80s\" holds no run to report; `history` lists them", what);
    }
    for (size_t i = 0; sound && i < gathering.names.count; i++) {
        sound = add_run(selecting, gathering.names.items[i]);
    }
    wb_strings_free(&gathering.names);
    return sound;
}

static bool add_word(const Selecting *selecting, const char *word)
{
    const char *dash = strchr(word, '-');
    if (dash == NULL || dash == word || strchr(word, '.') != NULL) { /* 7.B-2 is a member */
        return add_run(selecting, word);
    }
    Gathering range = {.selection = selecting->selection};
    WbError *error = selecting->error;
    if (!wb_parse_run_id(keep(range.selection, "%.*s", (int)(dash - word), word), &range.first,
                         error) ||
        !wb_parse_run_id(dash + 1, &range.last, error)) {
        return false;
    }
    WbStore *store = wb_session_store(selecting->session, WB_STORE_READ, error);
    return store != NULL && wb_store_has_run(store, range.last, error) &&
           add_gathered(selecting, range, NULL, word);
}

/* What all the sheets have in common goes on the cover. */
static const char *shared(const char *so_far, const char *own)
{
    return so_far != NULL && own != NULL && strcmp(so_far, own) == 0 ? so_far : NULL;
}

static void describe(const Selecting *selecting)
{
    ReportSelection *selection = selecting->selection;
    WbPackage *package = &selection->package;
    const WbSheet *first = &selection->sheets.items[0];
    package->sheets = first;
    package->count = selection->sheets.count;
    package->jobs = selection->jobs.items;
    package->job_count = selection->jobs.count;
    package->project = first->project;
    package->author = first->author;
    package->revision = first->revision;
    package->date = first->date;
    for (const WbSheet *sheet = first; sheet < first + package->count; sheet++) {
        package->project = shared(package->project, sheet->project);
        package->author = shared(package->author, sheet->author);
        package->revision = shared(package->revision, sheet->revision);
        package->date = strcmp(sheet->date, package->date) > 0 ? sheet->date : package->date;
    }
    package->title = "Calculations";
    if (package->project != NULL) {
        package->job_number = first->job_number;
        package->client = setting_of(selecting, package->project, "client");
        package->title =
            strcmp(package->project, "default") == 0 ? package->title : package->project;
    }
    if (selection->jobs.count == 1 && *package->jobs[0].result->title != '\0') {
        package->title = package->jobs[0].result->title;
    }
}

bool report_select(WbSession *session, const char *const *words, size_t count,
                   ReportSelection *selection, WbError *error)
{
    const Selecting selecting = {.session = session, .selection = selection, .error = error};
    const char *project = session->options.project;
    bool sound = count > 0 ||
                 add_gathered(&selecting, (Gathering){.selection = selection}, project, project);
    for (size_t i = 0; sound && i < count; i++) {
        sound = add_word(&selecting, words[i]);
    }
    if (sound) {
        describe(&selecting);
    }
    return sound;
}

void report_selection_free(ReportSelection *selection)
{
    for (size_t i = 0; i < selection->run_count; i++) {
        wb_stored_run_free(selection->runs[i]);
    }
    free((void *)selection->runs);
    free(selection->sheets.items);
    free(selection->jobs.items);
    wb_strings_free(&selection->package.left_out);
    wb_arena_free(&selection->arena);
}
