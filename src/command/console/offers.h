/* The names that completion can offer: commands, files and library entries. */
#ifndef COMMAND_CONSOLE_OFFERS_H
#define COMMAND_CONSOLE_OFFERS_H

#include "weldbench/command.h"

typedef struct {
    WbSession *session;
    WbStrings *matches;
    const char *typed; /* of the word being completed, or of its value */
    WbStrings before;  /* the whole words before it */
    const WbCommand *command;
    const WbCheck *check;
} WbCompletion;

/* Adds the word and its suffix to the matches, if they start with what is typed. */
void wb_offer(const WbCompletion *completion, const char *word, const char *suffix);

void wb_offer_commands(const WbCompletion *completion);
void wb_offer_sections(const WbCompletion *completion, unsigned shapes);
void wb_offer_names(WbCompletion *completion, unsigned takes); /* WbTakes values, or'ed */

#endif
