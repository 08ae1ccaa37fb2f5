#include "case/text/source.h"
#include "case/text/limits.h"
#include "weldbench/memory.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

enum { BLOCK = 1 << 16 };

typedef struct {
    const char *bytes;
    size_t length;
    const char *name;
} Signature;

static const Signature not_text[] = {
    {"PK\3\4", 4, "a workbook or zip archive"}, {"%PDF-", 5, "a PDF file"},
    {"\x1F\x8B", 2, "a compressed file"},       {"SQLite format", 13, "a database"},
    {"TDSm", 4, "a binary TDMS file"},          {"\"TOB", 4, "a binary logger file"},
    {"{\\rtf", 5, "a word processor's file"},   {"<?xml", 5, "an XML file"},
};

bool case_fail_at(WbError *error, const char *path, size_t line, const char *key,
                  const char *format, ...)
{
    char message[sizeof error->message];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    wb_fail_key(error, key, "%s", message);
    wb_error_locate(error, path, line);
    return false;
}

static bool unreadable(const Source *source, WbError *error)
{
    char spare[128];
    if (errno == ENOENT) {
        return case_fail_at(error, source->path, 0, "", "there is no such file");
    }
    return case_fail_at(error, source->path, 0, "", "the file cannot be read: %s",
                        strerror_r(errno, spare, sizeof spare));
}

bool case_source_open(Source *source, const char *path, WbError *error)
{
    const bool piped = strcmp(path, "-") == 0;
    *source = (Source){.path = piped ? "standard input" : path};
    source->descriptor = piped ? dup(STDIN_FILENO) : open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY);
    struct stat status;
    if (source->descriptor < 0 || fstat(source->descriptor, &status) != 0) {
        return unreadable(source, error);
    }
    source->size = S_ISREG(status.st_mode) ? (size_t)status.st_size : 0;
    return !S_ISDIR(status.st_mode) ||
           case_fail_at(error, source->path, 0, "", "this is a directory; name a file in it");
}

void case_source_of_memory(Source *source, const char *bytes, size_t length, const char *path)
{
    *source = (Source){.path = path, .descriptor = -1, .memory = bytes, .size = length};
}

void case_source_close(Source *source)
{
    if (source->descriptor >= 0) {
        close(source->descriptor);
    }
    if (source->maker.close != NULL) {
        source->maker.close(source->maker.context);
    }
    wb_text_free(&source->raw);
}

WbShort case_source_checksum(const Source *source)
{
    WbShort text;
    snprintf(text.text, sizeof text.text, "crc32:%08" PRIx32, source->checksum);
    return text;
}

static char *room_for(WbText *text, size_t length)
{
    text->bytes = wb_reserve(text->bytes, &text->capacity, text->length + length + 1, 1);
    return text->bytes + text->length;
}

static void cut(WbText *text, size_t length)
{
    text->length = length;
    text->bytes[length] = '\0';
}

static bool take_block(Source *source, WbText *text, WbError *error)
{
    char *block = room_for(text, BLOCK);
    size_t length = 0;
    if (source->descriptor < 0 && source->taken < source->size) {
        length = source->size - source->taken < BLOCK ? source->size - source->taken : BLOCK;
        memcpy(block, source->memory + source->taken, length);
    }
    for (ssize_t got = 1; source->descriptor >= 0 && got != 0 && length < BLOCK;) {
        got = read(source->descriptor, block + length, BLOCK - length);
        if (got < 0 && errno != EINTR) {
            return unreadable(source, error);
        }
        length += got > 0 ? (size_t)got : 0;
    }
    cut(text, text->length + length);
    source->taken += length;
    source->ended = length < BLOCK;
    source->checksum = (uint32_t)crc32_z(source->checksum, (const Bytef *)block, length);
    return true;
}

static const char *signed_as(const WbText *text, const Signature *signatures, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (text->length >= signatures[i].length &&
            memcmp(text->bytes, signatures[i].bytes, signatures[i].length) == 0) {
            return signatures[i].name;
        }
    }
    return NULL;
}

/* Looks at the first block, which it moves to `raw` if it is wide. */
static bool recognise(Source *source, WbText *text, WbError *error)
{
    if (source->may_be_archive && text->length >= 4 && memcmp(text->bytes, "PK\3\4", 4) == 0) {
        source->is_archive = true;
        source->streamed = false;
        return true;
    }
    if (text->length >= 4 && memcmp(text->bytes, "\xD0\xCF\x11\xE0", 4) == 0) {
        return case_fail_at(error, source->path, 0, "",
                            "this is an old .xls workbook, or one with a password; save it as CSV, "
                            "or as .xlsx with no password");
    }
    const char *kind = signed_as(text, not_text, WB_COUNT(not_text));
    if (kind != NULL) {
        return case_fail_at(error, source->path, 0, "",
                            "this is %s, not plain text; save it as CSV", kind);
    }
    source->encoding = case_encoding_of(text);
    if (source->encoding.width > 0) {
        source->raw = *text;
        *text = (WbText){0};
    }
    return true;
}

static bool convert_wide(Source *source, WbText *text, WbError *error)
{
    wb_text_add(text, "");
    return (case_decode_wide(source->encoding, &source->raw, text) &&
            !(source->ended && source->raw.length > 0)) ||
           case_fail_at(error, source->path, 0, "",
                        "this UTF-16 file is damaged or cut short; save it again as CSV");
}

bool case_source_read(Source *source, WbText *text, WbError *error)
{
    if (source->maker.add != NULL) {
        wb_text_add(text, "");
        return source->maker.add(source->maker.context, text, &source->ended, error);
    }
    const size_t most = (size_t)MOST_FILE_MB * 1000000;
    const bool first = source->taken == 0;
    if (!take_block(source, source->encoding.width > 0 ? &source->raw : text, error) ||
        (first && !recognise(source, text, error))) {
        return false;
    }
    if (!source->streamed && (source->size > most || source->taken > most)) {
        return case_fail_at(error, source->path, 0, "",
                            "the file is over the limit of %d MB; split it", MOST_FILE_MB);
    }
    return source->encoding.width == 0 || convert_wide(source, text, error);
}
