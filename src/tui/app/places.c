#include "tui/app/places.h"
#include "tui/app/start.h"
#include "tui/console/console.h"
#include "tui/records/history.h"
#include "tui/records/library.h"
#include "tui/records/projects.h"

static void new_case(TuiView *view)
{
    tui_choose_new(view->app);
}

static void open_file(TuiView *view)
{
    tui_choose_file(view->app);
}

static void history(TuiView *view)
{
    tui_history(view->app, NULL);
}

static void libraries(TuiView *view)
{
    tui_libraries(view->app);
}

static void console(TuiView *view)
{
    tui_console(view->app);
}

static void project(TuiView *view)
{
    tui_choose_project(view->app);
}

const TuiAction tui_place_actions[] = {
    {.keys = {'n'},
     .label = "new",
     .help = "Start a check, or an example",
     .run = new_case,
     .minor = true},
    {.keys = {'o'}, .label = "open", .help = "Open a .wb file", .run = open_file, .minor = true},
    {.keys = {'h'}, .label = "history", .help = "Find a stored run", .run = history},
    {.keys = {'m'},
     .label = "materials",
     .help = "The libraries of steels and sections",
     .run = libraries,
     .minor = true},
    {.keys = {'p'},
     .label = "project",
     .help = "Choose or add the project that runs are stored in",
     .run = project,
     .minor = true},
    {.keys = {':'}, .label = "console", .help = "Type commands", .run = console, .minor = true},
    {.keys = {0}},
};
