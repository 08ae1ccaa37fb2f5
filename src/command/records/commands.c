/* These commands' entries in the table, with their help. */
#include "command/core/table.h"
#include "command/records/records.h"

static const WbFlag history_flags[] = {
    {"--search", "WORDS", "the same as giving the words"},
    {"--check", "CHECK", "only runs of this check"},
    {"--status", "STATUS", "only pass, fail, info, incomplete or unchecked"},
    {"--input", "WORDS", "only runs whose input or file names hold these words"},
    {"--latest", NULL, "leave out the runs that are superseded"},
    {"--user", "NAME", "only runs stored by this user"},
    {"--since", "DATE", "from this date: 2026-03-31, 2026-03, today, 7d"},
    {"--until", "DATE", "up to and including this date"},
    {"--sort", "COLUMN", "run, date, project, check, title, status, utilisation or user"},
    {"--reverse", NULL, "in the opposite order"},
    {"--limit", "N", "at most N runs; 0 for all"},
    {"--deleted", NULL, "the deleted runs instead"},
    {0},
};

static const WbFlag show_flags[] = {
    {"--input", NULL, "print a case file that runs again"},
    {0},
};

const WbCommand wb_history_commands[] = {
    {.name = "history",
     .usage = "[WORD...] [key=value ...]",
     .summary = "list and search the stored runs",
     .details = "Lists the newest 20 runs, or all of them with --json or --csv. Each word must be "
                "found in a run's title, project, check or notes, whatever its case and accents. "
                "--project and any option with a value can also be given as key=value.\n\n"
                "  history bracket status=fail since=7d\n"
                "  history --project \"Pier 4\" --sort utilisation",
     .flags = history_flags,
     .run = records_history},
    {.name = "show",
     .usage = "ID",
     .summary = "print a stored run",
     .details = "Prints the run as it was stored, with its inputs and notes; nothing is computed "
                "again. --json and --csv print what `run` printed. ID.N is point N of a sweep, or "
                "member N of a job. "
                "The exit status is 0 whatever the verdict.\n\n"
                "  show 17 --input > bracket.wb",
     .flags = show_flags,
     .least_words = 1,
     .run = records_show},
    {.name = "rerun",
     .usage = "ID [key=value ...]",
     .summary = "run a stored input again, or revise it",
     .details =
         "Runs the stored input, with the steel and section values that it had then, and "
         "stores it as a new run in the same project. It then says whether each figure "
         "agrees with the stored one to a part in a million, and lists those that do not.\n\n"
         "With keys it is a revision, of a run or of a whole job. A run with a title supersedes "
         "the earlier ones with its project, check and title.\n\n"
         "  rerun 17 revision=B q=22kN/m",
     .takes = WB_TAKES_KEYS,
     .least_words = 1,
     .run = records_rerun},
    {.name = "note",
     .usage = "ID TEXT",
     .summary = "add a note to a stored run",
     .details = "A note is signed with your user name and the date. It is shown with the run and "
                "on its calculation sheet, and `history` searches it.\n\n"
                "  note 17 \"Loads from model revision C\"",
     .least_words = 2,
     .text_from = 1,
     .run = records_note},
    {.name = "delete",
     .usage = "ID...",
     .summary = "hide runs from the history",
     .details = "Nothing is erased: `history --deleted` lists the deleted runs, and `restore` "
                "brings them back under the same numbers.",
     .least_words = 1,
     .run = records_delete},
    {.name = "restore",
     .usage = "ID...",
     .summary = "bring back deleted runs",
     .details = "`history --deleted` lists the runs that can be restored.",
     .least_words = 1,
     .run = records_restore},
    {0},
};

static const WbFlag material_flags[] = {{"--own", NULL, "list only your own"}, {0}};

static const WbFlag section_flags[] = {
    {"--own", NULL, "list only your own"},
    {"--family", "NAME", "the same as family=NAME"},
    {0},
};

const WbCommand wb_library_commands[] = {
    {.name = "project",
     .usage = "list|show|add|set|rename|remove ...",
     .summary = "list and organise projects",
     .details = "Every run belongs to a project: that of --project NAME, which is made when it is "
                "first used, or else \"default\". `add` also sets the description of one that "
                "exists. Only a project without runs can be removed.\n\n"
                "`set` gives it a job_number, client and author, for the cover of a report. Any "
                "other key is an office default, which is written into each new case of the "
                "workstation or console that has that key. An empty value removes one.\n\n"
                "  project list\n"
                "  project show NAME\n"
                "  project add NAME [DESCRIPTION]\n"
                "  project set NAME client=\"Port of Vigo\" code=en1993 gamma_m1=1.1\n"
                "  project rename NAME NEW-NAME\n"
                "  project remove NAME",
     .verbs = "list show add set rename remove",
     .text_from = 2,
     .takes = WB_TAKES_PROJECTS,
     .run = records_project},
    {.name = "material",
     .usage = "list|show|add|copy|edit|remove ...",
     .summary = "list steels, and keep your own",
     .details = "  material list [WORD...] [standard=TEXT]\n"
                "  material show NAME\n"
                "  material add NAME key=value ...\n"
                "  material copy NAME NEW-NAME [key=value ...]\n"
                "  material edit NAME key=value ...\n"
                "  material remove NAME\n\n"
                "The keys are fy, fu, E, beta_w and standard; an empty value is unknown. Bare "
                "numbers are in mm and MPa, or after units=us in inches and ksi. t_upto=THICKNESS "
                "opens a thickness band, to which the strengths after it belong; strengths before "
                "any t_upto go to every band. drop=THICKNESS removes a band.\n\n"
                "  material add Mill7 t_upto=16 fy=380 fu=510 t_upto=40 fy=365 fu=510\n\n"
                "A shipped steel can be copied but not changed. An edit never alters a past run.",
     .flags = material_flags,
     .verbs = "list show add copy edit remove",
     .takes = WB_TAKES_MATERIALS,
     .run = records_material},
    {.name = "section",
     .usage = "list|show|add|copy|edit|remove ...",
     .summary = "list tubes and I sections, and keep your own",
     .details = "  section list [WORD...] [family=NAME] [shape=tube|i|rectangle]\n"
                "               [finish=hot|cold] [SIZE=FROM:TO]\n"
                "  section show NAME\n"
                "  section add NAME key=value ...\n"
                "  section copy NAME NEW-NAME [key=value ...]\n"
                "  section edit NAME key=value ...\n"
                "  section remove NAME\n\n"
                "A tube has the sizes d and t, a rectangular tube h, b and t, and an I section h, "
                "b, tw, tf and the root radius "
                "r. Bare numbers are in mm, or after units=us in inches. family=NAME groups "
                "sections for `size`; it is \"own\" unless you give one.\n\n"
                "  section list family=IPE h=300:450\n"
                "  section add PG900 h=900 b=300 tw=10 tf=20\n\n"
                "A shipped section can be copied but not changed. An edit never alters a past run.",
     .flags = section_flags,
     .verbs = "list show add copy edit remove",
     .takes = WB_TAKES_SECTIONS,
     .run = records_section},
    {0},
};

static const WbFlag copy_flags[] = {{"--force", NULL, "replace FILE if it exists"}, {0}};

const WbCommand wb_database_commands[] = {
    {.name = "import",
     .usage = "DATABASE...",
     .summary = "merge other databases into this one",
     .details =
         "Brings in runs, notes, sweeps, projects, and their own materials and sections; "
         "with --project, the runs of that project alone. Importing twice changes nothing. "
         "The shards of a sweep or a job become one entry, and any that are missing are named. A "
         "material or section whose name is in use with other values is reported and left "
         "out.",
     .takes = WB_TAKES_FILES,
     .least_words = 1,
     .run = records_import},
    {.name = "export",
     .usage = "FILE",
     .summary = "write one project, or everything, as a database",
     .details = "Writes the runs of --project NAME, or of every project, under their present "
                "numbers, with their notes and all your own materials and sections. Read the file "
                "with --db FILE, or merge it into another database with `import`.",
     .flags = copy_flags,
     .takes = WB_TAKES_FILES,
     .least_words = 1,
     .run = records_export},
    {.name = "backup",
     .usage = "FILE",
     .summary = "copy the whole database, while it is in use",
     .details = "Makes an exact copy as of one moment, and checks it. Others who are storing runs "
                "wait while it is read. To go back to a backup, copy it over the database while "
                "nobody is using that.",
     .flags = copy_flags,
     .takes = WB_TAKES_FILES,
     .least_words = 1,
     .run = records_backup},
    {0},
};
