#include "command/core/parse.h"
#include "command/core/terminal.h"
#include "weldbench/tui.h"

#include <locale.h>
#include <malloc.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static void out_of_memory(void)
{
    fputs("weldbench: out of memory\n", stderr);
    exit(WB_EXIT_TROUBLE);
}

static WbExit open_workstation(WbSession *session, const WbParsed *parsed)
{
    const WbArguments *arguments = &parsed->arguments;
    if (!isatty(STDIN_FILENO) || !isatty(STDOUT_FILENO) || arguments->count > 0) {
        fputs("Usage: weldbench [FILE]                open the workstation, on a terminal\n"
              "       weldbench run FILE...           run cases\n"
              "       weldbench CHECK key=value ...   run a case with no file\n"
              "       weldbench help                  list the checks and commands\n",
              stderr);
        return WB_EXIT_BAD_INPUT;
    }
    session->options = parsed->options;
    if (arguments->name != NULL) {
        WbError error;
        wb_session_open_case(session, wb_case_read_file(arguments->name, &error));
        if (session->open_case == NULL || wb_check_of(session->open_case, &error) == NULL) {
            return wb_session_report(session, &error);
        }
    }
    return wb_workstation(session);
}

static bool asks_for_workstation(const WbParsed *parsed)
{
    const char *word = parsed->arguments.name;
    return parsed->arguments.command == NULL && !parsed->help && !parsed->version &&
           (word == NULL || strpbrk(word, "./") != NULL || access(word, F_OK) == 0);
}

/* For the shell's completion script: prints what could end the line, one a line. */
static WbExit print_completions(WbSession *session, const char *line)
{
    WbStrings matches = {0};
    size_t start = 0;
    wb_complete(session, line, &start, &matches);
    for (size_t i = 0; i < matches.count; i++) {
        puts(matches.items[i]);
    }
    wb_strings_free(&matches);
    return WB_EXIT_OK;
}

static WbExit run(WbSession *session, const char *const *words, size_t count)
{
    if (count == 2 && strcmp(words[0], "--complete") == 0) {
        return print_completions(session, words[1]);
    }
    WbParsed parsed = {0};
    WbError error;
    WbExit status = WB_EXIT_OK;
    if (!wb_parse_command(words, count, &parsed, &error)) {
        status = wb_session_report(session, &error);
    } else if (asks_for_workstation(&parsed)) {
        status = open_workstation(session, &parsed);
    } else {
        status = wb_execute_parsed(session, &parsed);
    }
    wb_parsed_free(&parsed);
    return status;
}

int main(int argc, char **argv)
{
    setlocale(LC_CTYPE, "");  /* and no more: numbers read and print alike in every locale */
    signal(SIGXFSZ, SIG_IGN); /* a file-size limit is then an error, like a full disk */
#ifdef M_MMAP_THRESHOLD       /* fixed, so that a large table grows in place and is given back */
    mallopt(M_MMAP_THRESHOLD, 1 << 20);
    mallopt(M_TRIM_THRESHOLD, 8 << 20);
#endif
    wb_on_out_of_memory(out_of_memory);
    WbSession *session = wb_session_new(stdout, stderr);
    session->width = wb_terminal_width(stdout);
    WbExit status = run(session, (const char *const *)argv + 1, argc > 0 ? (size_t)argc - 1 : 0);
    wb_session_free(session);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        if (!wb_told_to_end()) { /* which has been said already */
            fputs("weldbench: the output could not be written in full\n", stderr);
        }
        status = WB_EXIT_TROUBLE;
    }
    return (int)status;
}
