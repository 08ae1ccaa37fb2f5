/* `help`, `manual` and `example`. */
#include "command/core/table.h"
#include "command/records/listing.h"
#include "weldbench/share.h"

#include <string.h>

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

static void end_paragraph(WbText *out, WbText *paragraph, WbLook look)
{
    if (paragraph->length > 0) {
        wb_render_paragraphs(out, wb_text_string(paragraph), 0, look);
    }
    wb_text_clear(paragraph);
}

/* Prose is wrapped to the terminal; tables, headings and code stay as they are. */
static void add_markdown(WbText *out, const char *page, WbLook look)
{
    WbText paragraph = {0};
    bool in_code = false;
    for (size_t length = 0; *page != '\0'; page += length + (page[length] == '\n')) {
        length = strcspn(page, "\n");
        const bool fence = wb_starts_with(page, "```");
        const bool verbatim = in_code || fence || length == 0 || strchr("|#", *page) != NULL ||
                              wb_starts_with(page, "    ");
        in_code = in_code != fence;
        if (verbatim || wb_starts_with(page, "- ") || page[strspn(page, "0123456789")] == '.') {
            end_paragraph(out, &paragraph, look);
        }
        if (!verbatim) {
            const int indent = (int)strspn(page, " ");
            wb_text_printf(&paragraph, "%s%.*s", paragraph.length > 0 ? " " : "",
                           (int)length - indent, page + indent);
        } else if (!fence) {
            wb_text_printf(out, "%s%.*s\n", in_code ? "  " : "", (int)length, page);
        }
    }
    end_paragraph(out, &paragraph, look);
    wb_text_free(&paragraph);
}

static WbExit manual(WbSession *session, const WbArguments *arguments)
{
    static const char folder[] = "docs/";
    WbText text = {0};
    for (size_t i = 0; i < wb_shared_file_count; i++) {
        const WbSharedFile *file = &wb_shared_files[i];
        if (!wb_starts_with(file->path, folder)) {
            continue;
        }
        char name[32];
        const char *base = file->path + strlen(folder);
        snprintf(name, sizeof name, "%.*s", (int)strcspn(base, "."), base);
        if (arguments->count == 0) {
            wb_text_printf(&text, "%-12s %.*s\n", name, (int)strcspn(file->text + 2, "\n"),
                           file->text + 2);
        } else if (wb_same_word(name, arguments->words[0])) {
            add_markdown(&text, file->text, wb_session_look(session, NULL));
        }
    }
    const bool found = text.length > 0;
    wb_session_print(session, &text);
    wb_text_free(&text);
    return found ? WB_EXIT_OK
                 : wb_session_refuse(session, "no page \"%.80s\"; `manual` lists them",
                                     arguments->words[0]);
}

const WbCommand wb_help_commands[] = {
    {.name = "example",
     .usage = "[NAME]",
     .summary = "list the shipped examples, or print one",
     .details = "To start a case of your own from one:\n\n"
                "  weldbench example weld-bracket > bracket.wb",
     .takes = WB_TAKES_EXAMPLES,
     .run = example},
    {.name = "manual",
     .usage = "[PAGE]",
     .summary = "list the manual's pages, or print one",
     .details = "A check's page gives its method and its limits:\n\n  weldbench manual beam | less",
     .takes = WB_TAKES_CHECKS,
     .run = manual},
    {.name = "help",
     .usage = "[COMMAND|CHECK|CHECK.KEY]",
     .summary = "explain a command, a check or one of its keys",
     .takes = WB_TAKES_TOPICS,
     .run = help},
    {0},
};
