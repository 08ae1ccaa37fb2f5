/* The parts of a result as text, which `run` and the text sheet share. */
#ifndef RENDER_TEXT_PARTS_H
#define RENDER_TEXT_PARTS_H

#include "render/text/cells.h"

enum { CHART_HEIGHT = 18, DRAWING_HEIGHT = 15 };

/* For charts and steps, which gain nothing from a very wide terminal. */
int parts_width(WbLook look);

/* A result's design values, or else its research figures. It borrows from the result. */
typedef struct {
    WbQuantities results;
    WbTables tables;
} Share;

Share parts_share_of(const WbResult *result, bool research);
void parts_share_free(Share *share);

void parts_add_results(WbText *out, const WbQuantities *list, WbLook look);
void parts_add_step(WbText *out, const WbStep *step, WbLook look);
void parts_add_verdict(WbText *out, const WbResult *result, WbLook look);

void parts_add_states(WbText *out, const WbResult *result, WbLook look);

/* How a verdict is coloured: a pass with states that are not checked is not a clean one. */
typedef enum { TONE_NEUTRAL, TONE_GOOD, TONE_DOUBTFUL, TONE_BAD } Tone;

Tone parts_tone(WbOutcome outcome);

const char *parts_status_word(WbStateStatus status); /* "not checked" */

/* What follows that word: the utilisation, and anything that it might be mistaken for. */
void parts_add_verdict_summary(WbText *out, const WbResult *result);

/* A step's result with its unit; empty if it has none. */
WbShort parts_step_value(const WbStep *step, WbUnits units);

static inline bool has_text(const char *string)
{
    return string != NULL && string[0] != '\0';
}

#endif
