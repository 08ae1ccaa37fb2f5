/* `help` and `example`. */
#include "command/core/table.h"
#include "command/records/listing.h"
#include "weldbench/share.h"

static WbExit help(WbSession *session, const WbArguments *arguments)
{
    if (arguments->count > 1) {
        return wb_session_refuse(session, "usage: help [COMMAND|CHECK|CHECK.KEY]");
    }
    return wb_print_help(session, arguments->count == 0 ? NULL : arguments->words[0]);
}

static WbExit list_examples(const WbSession *session, const char *prefix)
{
    static const ListedColumn columns[] = {{.key = "name"}, {.key = "summary"}};
    const bool as_text = session->options.output == WB_OUTPUT_TEXT;
    Listing listing = LISTING(session, columns);
    for (size_t i = 0; i < wb_example_count(); i++) {
        const WbExample example = wb_example_at(i);
        if (!wb_starts_with(example.name, prefix)) {
            continue;
        }
        if (as_text) {
            fprintf(session->out, "%-19s %s\n", example.name, example.summary);
        } else {
            listing_add(&listing, (Listed[]){{.text = example.name}, {.text = example.summary}});
        }
    }
    if (!as_text) {
        listing_end(&listing, "");
    }
    return WB_EXIT_OK;
}

static WbExit example(WbSession *session, const WbArguments *arguments)
{
    const char *name = arguments->count == 0 ? "" : arguments->words[0];
    if (arguments->count == 0 || wb_check_named(name) != NULL) {
        return list_examples(session, name);
    }
    const char *text = wb_example_text(name);
    if (text == NULL) {
        return wb_session_refuse(session, "no example \"%.80s\"; `example` lists them", name);
    }
    fputs(text, session->out);
    return WB_EXIT_OK;
}

const WbCommand wb_help_commands[] = {
    {.name = "example",
     .usage = "[NAME]",
     .summary = "list the shipped examples, or print one",
     .details = "To start a case of your own from one:\n\n"
                "  weldbench example weld-bracket > bracket.wb",
     .takes = WB_TAKES_EXAMPLES,
     .run = example},
    {.name = "help",
     .usage = "[COMMAND|CHECK|CHECK.KEY]",
     .summary = "explain a command, a check or one of its keys",
     .takes = WB_TAKES_TOPICS,
     .run = help},
    {0},
};
