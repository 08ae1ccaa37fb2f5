/* The records are those of PKWARE's APPNOTE.TXT, section 4.3. */
#include "render/workbook/zip.h"
#include "weldbench/memory.h"

#include <stdlib.h>
#include <string.h>
#include <zlib.h>

enum { VERSION_2_0 = 20, NEW_YEAR_1980 = 0x21, ZLIB_HEAD = 2, ZLIB_TAIL = 4 };

static void add_integer(WbText *out, uint64_t value, int bytes)
{
    for (int i = 0; i < bytes; i++, value >>= 8U) {
        wb_text_add_char(out, (char)(value & 0xFFU));
    }
}

/* What the member's own header and the directory both say. */
static void add_description(WbText *out, const char *name, const WbText *content, size_t packed)
{
    add_integer(out, VERSION_2_0, 4); /* and no flags */
    add_integer(out, Z_DEFLATED, 4);  /* and midnight */
    add_integer(out, NEW_YEAR_1980, 2);
    add_integer(out, crc32_z(0, (const Bytef *)content->bytes, content->length), 4);
    add_integer(out, packed, 4);
    add_integer(out, content->length, 4);
    add_integer(out, strlen(name), 4); /* and no extra field */
}

void zip_add(Zip *zip, const char *name, WbText *content)
{
    uLongf size = compressBound(content->length);
    char *stream = wb_alloc(size, 1);
    zip->failed |= content->length >= UINT32_MAX ||
                   compress2((Bytef *)stream, &size, (const Bytef *)content->bytes, content->length,
                             Z_BEST_SPEED) != Z_OK;
    const size_t packed = size - ZLIB_HEAD - ZLIB_TAIL;

    wb_text_add(&zip->directory, "PK\1\2");
    add_integer(&zip->directory, VERSION_2_0, 2);
    add_description(&zip->directory, name, content, packed);
    add_integer(&zip->directory, 0, 10); /* comment, disk and attributes */
    add_integer(&zip->directory, zip->members.length, 4);
    wb_text_add(&zip->directory, name);

    wb_text_add(&zip->members, "PK\3\4");
    add_description(&zip->members, name, content, packed);
    wb_text_add(&zip->members, name);
    wb_text_add_bytes(&zip->members, stream + ZLIB_HEAD, packed);
    zip->count++;
    free(stream);
    wb_text_free(content);
}

bool zip_finish(Zip *zip, WbText *out)
{
    const bool sound = !zip->failed && zip->members.length < UINT32_MAX && zip->count < UINT16_MAX;
    wb_text_add_bytes(out, zip->members.bytes, zip->members.length);
    wb_text_add_bytes(out, zip->directory.bytes, zip->directory.length);
    wb_text_add(out, "PK\5\6");
    add_integer(out, 0, 4);
    add_integer(out, zip->count, 2);
    add_integer(out, zip->count, 2);
    add_integer(out, zip->directory.length, 4);
    add_integer(out, zip->members.length, 4);
    add_integer(out, 0, 2);
    wb_text_free(&zip->members);
    wb_text_free(&zip->directory);
    return sound;
}
