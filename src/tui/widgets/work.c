#include "tui/widgets/work.h"
#include "tui/state/edits.h"
#include "tui/terminal/terminal.h"
#include "tui/widgets/frame.h"
#include "tui/widgets/prompt.h"
#include <stdint.h>
#include <string.h>

enum { MOST_OUTPUT = 4 << 20 };

static const char waiting[] = "Another program has locked the database. Waiting";

static void show_progress(const char *what, const WbProgress *progress)
{
    tui_hint(1);
    TuiPen pen = tui_hint(0);
    tui_put_progress(&pen, what, progress);
    tui_frame_end();
}

bool tui_wait_for_store(double seconds_waited, void *context)
{
    (void)seconds_waited;
    TuiApp *app = context;
    if (!pthread_equal(pthread_self(), app->thread)) {
        atomic_store(&app->locked_out, true);
        return true; /* tui_await cancels it, through its progress */
    }
    if (!app->gave_up && !tui_screen_too_small()) {
        show_progress(waiting, &(WbProgress){0});
    }
    tui_terminal_wait(0);
    app->gave_up = app->gave_up || tui_keys_take_cancel(&app->keys, 0) || tui_terminal_ended();
    return !app->gave_up;
}

/* An Esc typed before the progress shows was meant for whatever follows the work. */
bool tui_await(TuiApp *app, const char *what, const TuiTask *task, WbProgress *progress)
{
    int64_t next_frame = tui_now_ms() + TUI_PROGRESS_MS;
    size_t typed_ahead = SIZE_MAX;
    bool cancelled = false;
    while (!atomic_load(&task->done)) {
        if (tui_keys_take_cancel(&app->keys, typed_ahead) || tui_terminal_ended()) {
            cancelled = true;
            atomic_store(&progress->cancelled, true);
        }
        if (tui_now_ms() >= next_frame && !tui_screen_too_small()) {
            typed_ahead = tui_keys_waiting(&app->keys);
            show_progress(atomic_exchange(&app->locked_out, false) ? waiting : what, progress);
            next_frame = tui_now_ms() + TUI_PROGRESS_MS;
        }
        tui_terminal_wait(TUI_PROGRESS_MS);
    }
    return !cancelled;
}

const WbResult *tui_await_result(TuiApp *app)
{
    TuiAnswer *answer = &app->open.answer;
    if (answer->state == TUI_CANCELLED) {
        tui_case_compute(app);
    }
    while (answer->state == TUI_COMPUTING) {
        if (!tui_await(app, "Computing", &answer->task, &answer->progress)) {
            tui_answer_cancel(answer);
            tui_say(app, TUI_WARNING, "Cancelled.");
        }
        tui_answer_attend(answer, true);
    }
    if (answer->state == TUI_REFUSED) {
        tui_say(app, TUI_FAIL, "There is no result. ");
        tui_add_fault(&app->message, &answer->error, wb_input_units(app->open.input));
    }
    return answer->result;
}

void tui_work(TuiApp *app, const char *what, void (*work)(void *context), void *context)
{
    WbProgress *progress = app->session->progress;
    atomic_store(&progress->cancelled, false);
    atomic_store(&progress->permille, 0);
    tui_draw(app);
    TuiTask task = {0};
    tui_task_start(&task, work, context);
    tui_await(app, what, &task, progress);
    tui_task_collect(&task, true);
    atomic_store(&progress->cancelled, false);
    atomic_store(&app->locked_out, false);
}

typedef struct {
    WbSession *session;
    TuiCommand *command;
    WbText question; /* that the command wanted to ask */
    bool agreed;
} Execution;

/* A sweep can print gigabytes, which belong in a file rather than in memory. */
static ssize_t capture(void *cookie, const char *bytes, size_t length)
{
    WbText *text = cookie;
    if (text->length < MOST_OUTPUT) {
        wb_text_add_bytes(text, bytes, length);
        if (text->length >= MOST_OUTPUT) {
            wb_text_add(text, "\n(The rest is left out: run this from a shell to have it all.)\n");
        }
    }
    return (ssize_t)length;
}

/* Only the main thread can ask. So the command is refused, and run again if the user agrees. */
static bool note_question(const char *question, void *context)
{
    Execution *execution = context;
    if (!execution->agreed && execution->question.length == 0) {
        wb_text_add(&execution->question, question);
    }
    return execution->agreed;
}

static void execute(void *context)
{
    const Execution *execution = context;
    TuiCommand *command = execution->command;
    WbSession *session = execution->session;
    FILE *const out = session->out;
    FILE *const err = session->err;
    const cookie_io_functions_t functions = {.write = capture};
    session->out = fopencookie(&command->out, "w", functions);
    session->err = fopencookie(&command->err, "w", functions);
    session->confirm = note_question;
    session->confirm_context = context;
    command->status = WB_EXIT_TROUBLE;
    if (session->out != NULL && session->err != NULL) {
        command->status = command->line != NULL
                              ? wb_execute_line(session, command->line)
                              : wb_execute(session, command->words, command->count);
        fclose(session->out);
        fclose(session->err);
    }
    session->out = out;
    session->err = err;
    session->confirm = NULL;
    session->confirm_context = NULL;
}

static void attempt(TuiApp *app, Execution *execution)
{
    wb_text_clear(&execution->command->out);
    wb_text_clear(&execution->command->err);
    app->session->width = tui_screen().width - 1;
    tui_work(app, execution->command->what, execute, execution);
    app->changes++;
    tui_case_refresh(app);
}

bool tui_command(TuiApp *app, TuiCommand *command)
{
    Execution execution = {.session = app->session, .command = command};
    tui_case_lend(app);
    const unsigned long revision = app->session->revision;
    attempt(app, &execution);
    if (execution.question.length > 0) {
        execution.agreed = tui_confirm(app, "%s", wb_text_string(&execution.question));
    }
    if (execution.agreed) {
        attempt(app, &execution);
    }
    wb_text_free(&execution.question);
    command->changed_case = app->session->revision != revision;
    return command->status <= WB_EXIT_CHECK_FAILS;
}

void tui_command_explain(TuiApp *app, const char *what, const TuiCommand *command)
{
    static const char program[] = "weldbench: ";
    const char *why = wb_text_string(&command->err);
    tui_say(app, TUI_FAIL, "%s: %s", what,
            why + (wb_starts_with(why, program) ? strlen(program) : 0));
}

void tui_command_free(TuiCommand *command)
{
    wb_text_free(&command->out);
    wb_text_free(&command->err);
}
