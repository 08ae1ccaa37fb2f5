/* A source as lines of UTF-8, whatever its encoding and line ends, in constant memory. */
#ifndef CASE_TEXT_LINES_H
#define CASE_TEXT_LINES_H

#include "case/text/source.h"

/* Starts as {.error = ...}, with its source opened in place. */
typedef struct {
    Source source;
    WbError *error;
    bool failed;
    size_t number; /* of the line that case_next_line last gave, from 1 */
    size_t cut;    /* lines cut from the source so far */
    WbText block;
    size_t start; /* of the unread part of the block */
    WbText converted;
    WbStrings ahead; /* lines looked at early */
    size_t ahead_taken;
} Lines;

/* NULL at the end, or on a fault, which sets `failed`. The line lasts until the next call. */
const char *case_next_line(Lines *lines);

/* The line that is `distance` after the next one, without taking it. It lasts until the close. */
const char *case_peek_line(Lines *lines, size_t distance);

/* For a reader that finds the ends of lines itself: the raw text that is at hand, which may stop
 * in the middle of a line; and taking `count` whole lines of it, up to `end`. */
const char *case_unread_text(const Lines *lines);
void case_take_text(Lines *lines, const char *end, size_t count);

/* Before any line is read: if the source is a zip archive, takes all its bytes. */
bool case_take_archive(Lines *lines, WbText *bytes);

void case_skip_lines(Lines *lines, size_t count);
void case_close_lines(Lines *lines);

#endif
