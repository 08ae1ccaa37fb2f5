#include "case/text/lines.h"
#include "case/text/limits.h"

#include <string.h>

static bool refill(Lines *lines)
{
    WbText *block = &lines->block;
    if (block->bytes != NULL) {
        block->length -= lines->start;
        memmove(block->bytes, block->bytes + lines->start, block->length + 1);
        lines->start = 0;
    }
    lines->failed = !case_source_read(&lines->source, block, lines->error);
    return !lines->failed;
}

/* The first line break or NUL. Adds the bits of the bytes passed to `seen`. */
static char *find_end(char *at, unsigned *seen)
{
    for (;; at++) {
        const unsigned char byte = (unsigned char)*at;
        if (byte <= '\r' && (byte == '\n' || byte == '\r' || byte == '\0')) {
            return at;
        }
        *seen |= byte;
    }
}

/* CR CR LF is what Windows makes of a CR LF written in text mode. */
static size_t break_length(const char *end)
{
    if (end[0] != '\r') {
        return end[0] == '\n';
    }
    if (end[1] == '\r' && end[2] == '\n') {
        return 3;
    }
    return end[1] == '\n' ? 2 : 1;
}

static bool accept(Lines *lines, const char *line, const char *end)
{
    const char *path = lines->source.path;
    if (*end == '\0' && end < lines->block.bytes + lines->block.length) {
        lines->failed = !case_fail_at(lines->error, path, lines->cut + 1, "",
                                      "this holds a NUL byte, so it is binary or damaged, not "
                                      "plain text; save it as CSV");
    } else if (end - line > MOST_LINE_BYTES) {
        lines->failed = !case_fail_at(lines->error, path, lines->cut + 1, "",
                                      "the line is over the limit of %d bytes; put each row on "
                                      "a line of its own",
                                      MOST_LINE_BYTES);
    }
    return !lines->failed;
}

/* Byte order marks also turn up inside files that were joined together. */
static const char *decode(Lines *lines, const char *line)
{
    while (strncmp(line, "\xEF\xBB\xBF", 3) == 0) {
        line += 3;
    }
    return case_as_utf8(line, &lines->converted);
}

static const char *cut_line(Lines *lines)
{
    if (lines->failed || (lines->block.bytes == NULL && !refill(lines))) {
        return NULL;
    }
    for (;;) {
        unsigned seen = 0;
        char *line = lines->block.bytes + lines->start;
        char *end = find_end(line, &seen);
        const size_t left = lines->block.length - (size_t)(end - lines->block.bytes);
        if (!accept(lines, line, end)) {
            return NULL;
        }
        if (left < 3 && !lines->source.ended) {
            if (!refill(lines)) {
                return NULL;
            }
            continue;
        }
        if (left == 0 && (end == line || strcmp(line, "\x1A") == 0)) { /* DOS ends with Ctrl-Z */
            return NULL;
        }
        lines->start += (size_t)(end - line) + break_length(end);
        lines->cut++;
        *end = '\0';
        return seen < 0x80 ? line : decode(lines, line);
    }
}

const char *case_next_line(Lines *lines)
{
    const char *line = lines->ahead_taken < lines->ahead.count
                           ? lines->ahead.items[lines->ahead_taken++]
                           : cut_line(lines);
    lines->number += line != NULL;
    return line;
}

const char *case_peek_line(Lines *lines, size_t distance)
{
    while (lines->ahead_taken + distance >= lines->ahead.count) {
        const char *line = cut_line(lines);
        if (line == NULL) {
            return NULL;
        }
        wb_strings_add(&lines->ahead, line);
    }
    return lines->ahead.items[lines->ahead_taken + distance];
}

const char *case_unread_text(const Lines *lines)
{
    return lines->ahead_taken < lines->ahead.count ? ""
                                                   : wb_text_string(&lines->block) + lines->start;
}

void case_take_text(Lines *lines, const char *end, size_t count)
{
    lines->start = (size_t)(end - lines->block.bytes);
    lines->cut += count;
    lines->number += count;
}

bool case_take_archive(Lines *lines, WbText *bytes)
{
    lines->source.may_be_archive = true;
    bool read = refill(lines);
    while (read && lines->source.is_archive && !lines->source.ended) {
        lines->failed = !case_source_read(&lines->source, &lines->block, lines->error);
        read = !lines->failed;
    }
    if (read && lines->source.is_archive) {
        *bytes = lines->block;
        lines->block = (WbText){0};
    }
    return read && lines->source.is_archive;
}

void case_skip_lines(Lines *lines, size_t count)
{
    for (; count > 0; count--) {
        case_next_line(lines);
    }
}

void case_close_lines(Lines *lines)
{
    case_source_close(&lines->source);
    wb_text_free(&lines->block);
    wb_text_free(&lines->converted);
    wb_strings_free(&lines->ahead);
}
