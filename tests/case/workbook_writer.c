#include "case/workbook_writer.h"
#include "weldbench/memory.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

typedef struct {
    WbText *zip;
    WbText directory;
    size_t entries;
} Zipper;

static void add_little_endian(WbText *text, size_t number, int bytes)
{
    for (; bytes > 0; bytes--, number >>= 8U) {
        wb_text_add_char(text, (char)(number & 0xFFU));
    }
}

/* Empties `xml`. A zip holds the deflated stream without zlib's two bytes before and four after. */
static void add_entry(Zipper *zipper, const char *name, WbText *xml)
{
    uLongf size = compressBound(xml->length);
    Bytef *packed = wb_alloc(size, 1);
    compress2(packed, &size, (const Bytef *)xml->bytes, xml->length, xml->length < 1000000 ? 0 : 6);
    WbText fields = {0};
    wb_text_add_bytes(&fields, "\x14\0\0\0\x08\0\0\0\x21\0", 10);
    add_little_endian(&fields, crc32_z(0, (const Bytef *)xml->bytes, xml->length), 4);
    add_little_endian(&fields, size - 6, 4);
    add_little_endian(&fields, xml->length, 4);
    add_little_endian(&fields, strlen(name), 4);
    wb_text_add_bytes(&zipper->directory, "PK\1\2\x14\0", 6);
    wb_text_add_bytes(&zipper->directory, fields.bytes, fields.length);
    add_little_endian(&zipper->directory, 0, 10);
    add_little_endian(&zipper->directory, zipper->zip->length, 4);
    wb_text_add(&zipper->directory, name);
    wb_text_add(zipper->zip, "PK\3\4");
    wb_text_add_bytes(zipper->zip, fields.bytes, fields.length);
    wb_text_add(zipper->zip, name);
    wb_text_add_bytes(zipper->zip, (const char *)packed + 2, size - 6);
    zipper->entries++;
    wb_text_free(&fields);
    wb_text_free(xml);
    free(packed);
}

static const char *or_empty(const char *text)
{
    return text == NULL ? "" : text;
}

void add_workbook(WbText *zip, const TestWorkbook *book)
{
    Zipper zipper = {.zip = zip};
    WbText xml = {0};
    WbText list = {0};
    WbText links = {0};
    wb_text_printf(&list, "<workbook>%s<sheets>", or_empty(book->settings));
    wb_text_add(&links, "<Relationships><Relationship Type='/sharedStrings' Target='strings.xml'/>"
                        "<Relationship Type='/styles' Target='/xl/styles.xml'/>");
    for (int i = 0; i < MOST_TEST_SHEETS && book->sheets[i] != NULL; i++) {
        char name[32];
        snprintf(name, sizeof name, "xl/%d.xml", i);
        wb_text_printf(&list, "<sheet name='%c' r:id='%d'/>", 'A' + i, i);
        wb_text_printf(&links, "<Relationship Id='%d' Type='/worksheet' Target='%d.xml'/>", i, i);
        wb_text_printf(&xml, "%s<worksheet><sheetData>%s</sheetData></worksheet>",
                       or_empty(book->prologue), book->sheets[i]);
        add_entry(&zipper, name, &xml);
    }
    wb_text_add(&list, "</sheets></workbook>");
    add_entry(&zipper, "xl/workbook.xml", &list);
    wb_text_add(&links, "</Relationships>");
    add_entry(&zipper, "xl/_rels/workbook.xml.rels", &links);
    wb_text_printf(&xml, "<sst>%s</sst>", or_empty(book->strings));
    add_entry(&zipper, "xl/strings.xml", &xml);
    wb_text_printf(&xml, "<styleSheet>%s</styleSheet>", or_empty(book->styles));
    add_entry(&zipper, "xl/styles.xml", &xml);
    const size_t start = zip->length;
    wb_text_add_bytes(zip, zipper.directory.bytes, zipper.directory.length);
    wb_text_add_bytes(zip, "PK\5\6\0\0\0\0", 8);
    add_little_endian(zip, zipper.entries * 0x10001, 4);
    add_little_endian(zip, zipper.directory.length, 4);
    add_little_endian(zip, start, 6);
    wb_text_free(&zipper.directory);
}

void add_sheet_rows(WbText *xml, const char *table)
{
    wb_text_add(xml, "<row>");
    for (const char *at = table; *at != '\0'; at += *at != '\0') {
        const int length = (int)strcspn(at, "|\n");
        if (strspn(at, "-.0123456789") == (size_t)length) {
            wb_text_printf(xml, "<c><v>%.*s</v></c>", length, at);
        } else {
            wb_text_printf(xml, "<c t='inlineStr'><is><t>%.*s</t></is></c>", length, at);
        }
        at += length;
        wb_text_add(xml, *at == '\n' ? "</row><row>" : "");
    }
    wb_text_add(xml, "</row>");
}
