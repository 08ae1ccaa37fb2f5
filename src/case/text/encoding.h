/* Other encodings as UTF-8. iconv would need its modules, which a static build does not have. */
#ifndef CASE_TEXT_ENCODING_H
#define CASE_TEXT_ENCODING_H

#include "weldbench/text.h"

typedef struct {
    size_t width; /* 2 for UTF-16 and 4 for UTF-32; 0 for neither */
    bool big_endian;
} Encoding;

Encoding case_encoding_of(const WbText *start);

/* Moves the whole characters of `raw` to `text`. False if one is invalid. */
bool case_decode_wide(Encoding encoding, WbText *raw, WbText *text);

/* Leaves UTF-8 as it is; anything else is taken as Windows-1252 and converted into `spare`. */
const char *case_as_utf8(const char *string, WbText *spare);

#endif
