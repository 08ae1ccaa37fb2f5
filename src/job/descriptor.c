/* The job as a check, so that whatever takes a case takes a job. */
#include "checks/list.h"
#include "job/run.h"

static const WbChoice codes[] = {
    {.name = "none", .help = "no design code"},
    {.name = "en1993", .help = "Eurocode 3"},
    {.name = "aisc", .help = "AISC 360"},
    {.name = "mv103", .help = "the Spanish MV-103, for welds"},
    {0},
};

static const WbChoice strays[] = {
    {.name = "refuse", .help = "they are an error"},
    {.name = "ignore", .help = "they are listed, and not checked"},
    {0},
};

static bool lists_members_with_forces(const WbInput *input)
{
    return wb_given(input, "members") && wb_given(input, "forces");
}

static const WbField fields[] = {
    {.key = "code",
     .group = "Members",
     .help = "the design code of members that name none",
     .label = "design code",
     .kind = WB_FIELD_CHOICE,
     .choices = codes},
    {.key = "case",
     .group = "Members",
     .help = "a file or a check, for members that name none",
     .label = "case of members that name none",
     .kind = WB_FIELD_TEXT},
    {.key = "section",
     .group = "Members",
     .help = "the section of members that name none",
     .kind = WB_FIELD_SECTION,
     .shapes = WB_ANY_SHAPE,
     .sizing = {.goal = WB_SIZE_SMALLEST}},
    {.key = "others",
     .group = "Members",
     .help = "what becomes of forces for members that are not listed",
     .label = "forces of members not listed",
     .kind = WB_FIELD_CHOICE,
     .choices = strays,
     .fallback = "refuse",
     .applies = {lists_members_with_forces, "with both [members] and forces"}},
    {.key = "max_sections",
     .group = "Sizing",
     .help = "the most different sections that `size` may use",
     .label = "most different sections",
     .kind = WB_FIELD_INTEGER,
     .min = WB_AT_LEAST(1)},
    {0},
};

static const WbField member_columns[JOB_COLUMNS + 1] = {
    [JOB_MEMBER] = {.key = "member", .help = "its name", .kind = WB_FIELD_TEXT, .required = true},
    [JOB_CASE] = {.key = "case",
                  .help = "a file, a [case NAME] in this one, or a check",
                  .kind = WB_FIELD_TEXT},
    [JOB_GROUP] = {.key = "group",
                   .help = "members that `size` gives one section",
                   .kind = WB_FIELD_TEXT},
    [JOB_ON] = {.key = "on", .help = "the tube whose end this weld is on", .kind = WB_FIELD_TEXT},
};

static const WbField alias_columns[] = {
    {.key = "name", .help = "as the export has it", .kind = WB_FIELD_TEXT, .required = true},
    {.key = "section", .help = "as the library has it", .kind = WB_FIELD_TEXT, .required = true},
    {0},
};

static const WbField source_columns[] = {
    {.key = "file", .help = "its name", .kind = WB_FIELD_TEXT, .required = true},
    {.key = "holds", .help = "what was read from it", .kind = WB_FIELD_TEXT, .required = true},
    {.key = "checksum", .help = "of its bytes", .kind = WB_FIELD_TEXT},
    {0},
};

static const WbTableSpec tables[] = {
    {.key = "members",
     .group = "Members",
     .help = "a row for each; any key or load of its check may be a further column",
     .kind = WB_TABLE_OPEN,
     .columns = member_columns},
    {.key = "forces",
     .group = "Members",
     .help = "the tubes' forces: these columns, or a program's export",
     .kind = WB_TABLE_EXPORT,
     .columns = wb_export_columns},
    {.key = "aliases",
     .group = "Export",
     .help = "the export's names for sections",
     .columns = alias_columns},
    {.key = "sources",
     .group = "Export",
     .help = "the files that a stored job was read from",
     .columns = source_columns},
    {0},
};

/* Each member reads the key for itself. Where checks share one, a study of the job goes by the
 * first that can size it, or else by the first. */
static const WbField *passed_field(const char *key)
{
    const WbField *first = NULL;
    for (size_t i = 0; i < wb_check_count(); i++) {
        const WbCheck *check = wb_check_at(i);
        const WbField *field = check->passed_field == NULL ? wb_field_named(check, key) : NULL;
        if (field != NULL && field->sizing.goal != WB_SIZE_NEVER) {
            return field;
        }
        first = first == NULL ? field : first;
    }
    return first;
}

static unsigned steel_used(const WbInput *input)
{
    (void)input;
    return WB_STEEL_FY | WB_STEEL_FU | WB_STEEL_E | WB_STEEL_NU;
}

static const WbStateSpec no_states[] = {{0}};
static const WbClause *const no_clauses[] = {NULL};

static const WbSituation situations[] = {
    {.name = "Tubular truss with its welds", .example = "job-truss"},
    {.name = "Girder bridge", .example = "job-bridge"},
    {0},
};

const WbCheck wb_job_check = {
    .name = "job",
    .summary = "many members, of any checks, with one verdict",
    .method =
        "A member is a case with changes: a file, a [case NAME] at the end of the job, or just "
        "the name of a check. Each of its keys comes from its row; else from its case; else "
        "from the job, where any key of any check may stand. The job's [values] replace a "
        "case's.\n\n"
        "Each row of the forces goes to the tube of that name. Without [members], every member of "
        "an export is checked, with the export's sections and lengths. A weld that is `on` a tube "
        "takes its section and its loads, and a formula such as {G1.results.v_max} reads another "
        "member's JSON.\n\n"
        "The verdict is that of the worst member, and `show ID.N` opens member N. `size JOB "
        "section` gives each group its lightest section.",
    .reference = "",
    .starter = "check = job\n"
               "material = S355H\n"
               "code = en1993\n"
               "case = tube\n"
               "[members]\n"
               "member section length k\n"
               "T1 CHS168.3x8 3200 0.9\n"
               "T2 CHS88.9x5 2800 0.75\n"
               "[forces]\n"
               "member name N My\n"
               "T1 ULS1 -600 8\n"
               "T2 ULS1 250 0\n",
    .situations = situations,
    .rare_groups = "Export,Sizing",
    .fields = fields,
    .tables = tables,
    .states = no_states,
    .clauses = no_clauses,
    .steel_used = steel_used,
    .weight = job_weight,
    .passed_field = passed_field,
    .run_members = job_run,
};
