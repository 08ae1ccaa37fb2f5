#include "case/text/encoding.h"

#include <string.h>

/* Without a mark, UTF-16 shows by a zero in every other byte. */
Encoding case_encoding_of(const WbText *start)
{
    static const struct {
        const char *bytes;
        Encoding encoding;
    } marks[] = {{"\xFF\xFE\0\0", {4, false}},
                 {"\0\0\xFE\xFF", {4, true}},
                 {"\xFF\xFE", {2, false}},
                 {"\xFE\xFF", {2, true}}};
    for (size_t i = 0; i < WB_COUNT(marks); i++) {
        const size_t width = marks[i].encoding.width;
        if (start->length >= width && memcmp(start->bytes, marks[i].bytes, width) == 0) {
            return marks[i].encoding;
        }
    }
    unsigned zeros = 0;
    for (unsigned i = 0; start->length >= 8 && i < 8; i++) {
        zeros |= start->bytes[i] == '\0' ? 1U << i : 0;
    }
    return (Encoding){.width = zeros == 0xAA || zeros == 0x55 ? 2 : 0, .big_endian = zeros == 0x55};
}

static uint32_t unit_at(Encoding encoding, const char *bytes)
{
    uint32_t unit = 0;
    for (size_t i = 0; i < encoding.width; i++) {
        unit = unit << 8U | (unsigned char)bytes[encoding.big_endian ? i : encoding.width - 1 - i];
    }
    return unit;
}

bool case_decode_wide(Encoding encoding, WbText *raw, WbText *text)
{
    enum { HIGH = 0xD800, LOW = 0xDC00, SURROGATES = 0x400, LAST = 0x10FFFF };
    size_t at = 0;
    for (; at + encoding.width <= raw->length; at += encoding.width) {
        uint32_t codepoint = unit_at(encoding, raw->bytes + at);
        if (encoding.width == 2 && codepoint - HIGH < SURROGATES) {
            if (at + 4 > raw->length) {
                break;
            }
            at += 2;
            const uint32_t low = unit_at(encoding, raw->bytes + at) - LOW;
            codepoint = low < SURROGATES ? 0x10000 + (codepoint - HIGH) * SURROGATES + low : HIGH;
        }
        if (codepoint > LAST || codepoint - HIGH < 2 * SURROGATES) {
            return false;
        }
        if (codepoint < 0x80) {
            wb_text_add_char(text, (char)codepoint);
        } else {
            wb_text_add_codepoint(text, codepoint);
        }
    }
    raw->length -= at;
    memmove(raw->bytes, raw->bytes + at, raw->length + 1);
    return true;
}

static bool is_utf8(const char *string)
{
    while (*string != '\0') {
        const char *start = string;
        if (wb_utf8_next(&string) == WB_INVALID_CODEPOINT && string == start + 1) {
            return false;
        }
    }
    return true;
}

const char *case_as_utf8(const char *string, WbText *spare)
{
    /* Windows-1252 from 0x80, where it differs from Latin-1. It leaves out five bytes. */
    static const uint16_t high[32] = {
        0x20AC, '?',    0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, '?',    0x017D, '?',    '?',    0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, '?',    0x017E, 0x0178};
    if (is_utf8(string)) {
        return string;
    }
    wb_text_clear(spare);
    for (const unsigned char *at = (const unsigned char *)string; *at != 0; at++) {
        wb_text_add_codepoint(spare, *at >= 0x80 && *at < 0xA0 ? high[*at - 0x80] : *at);
    }
    return spare->bytes;
}
