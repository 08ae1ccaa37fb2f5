#include "render/workbook/xlsx.h"
#include "render/workbook/zip.h"
#include "weldbench/dimension.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#define DECLARATION "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n"
#define SCHEMAS "http://schemas.openxmlformats.org/"
#define MAIN_SPACE "xmlns=\"" SCHEMAS "spreadsheetml/2006/main\""
#define RELATION SCHEMAS "officeDocument/2006/relationships"
#define RELATIONS "<Relationships xmlns=\"" SCHEMAS "package/2006/relationships\">"
#define MEDIA "application/vnd.openxmlformats-officedocument.spreadsheetml."

enum { WIDEST_COLUMN = 60, LONGEST_TEXT = 32000 };

void xlsx_begin_row(Worksheet *sheet)
{
    wb_text_printf(&sheet->cells, "%s<row r=\"%zu\">", sheet->rows > 0 ? "</row>" : "",
                   sheet->rows + 1);
    sheet->rows++;
    sheet->column = 0;
}

static void open_cell(Worksheet *sheet, size_t width)
{
    const size_t column = sheet->column;
    wb_text_add(&sheet->cells, "<c r=\"");
    if (column >= 26) {
        wb_text_add_char(&sheet->cells, (char)('A' + column / 26 - 1));
    }
    wb_text_printf(&sheet->cells, "%c%zu\"%s", (char)('A' + column % 26), sheet->rows,
                   sheet->rows == 1 ? " s=\"1\"" : "");
    if (column < XLSX_MOST_COLUMNS && width > sheet->widths[column]) {
        sheet->widths[column] = width < WIDEST_COLUMN ? width : WIDEST_COLUMN;
    }
}

static void add_escaped(WbText *xml, const char *text)
{
    for (size_t count = 0; *text != '\0' && count < LONGEST_TEXT; count++) {
        const bool looks_escaped = strncmp(text, "_x", 2) == 0; /* Excel reads _x0041_ as A */
        const uint32_t letter = wb_utf8_next(&text);
        if (looks_escaped && strspn(text + 1, "0123456789abcdefABCDEF") == 4 && text[5] == '_') {
            wb_text_add(xml, "_x005F_");
        } else if (letter == '<' || letter == '>' || letter == '&') {
            wb_text_printf(xml, "&#%u;", letter);
        } else {
            wb_text_add_codepoint(xml, letter == 0xFFFE || letter == 0xFFFF ? '?' : letter);
        }
    }
}

void xlsx_add_text(Worksheet *sheet, const char *inert)
{
    if (*inert != '\0') {
        open_cell(sheet, wb_display_width(inert) + (sheet->rows == 1 ? 3 : 0));
        wb_text_add(&sheet->cells, " t=\"inlineStr\"><is><t xml:space=\"preserve\">");
        add_escaped(&sheet->cells, inert);
        wb_text_add(&sheet->cells, "</t></is></c>");
    }
    sheet->column++;
}

void xlsx_add_number(Worksheet *sheet, double number)
{
    if (!isfinite(number)) {
        xlsx_add_text(sheet, isnan(number) ? "" : wb_format_number(number).text);
        return;
    }
    open_cell(sheet, 10);
    wb_text_printf(&sheet->cells, "><v>%s</v></c>", wb_format_exact(number).text);
    sheet->column++;
}

static void add_fixed_part(Zip *zip, const char *name, const char *xml)
{
    WbText text = {0};
    wb_text_printf(&text, DECLARATION "%s", xml);
    zip_add(zip, name, &text);
}

static void add_worksheet(Zip *zip, const Worksheet *sheet, size_t number)
{
    char name[48];
    WbText xml = {0};
    snprintf(name, sizeof name, "xl/worksheets/sheet%zu.xml", number);
    wb_text_add(&xml, DECLARATION
                "<worksheet " MAIN_SPACE "><sheetViews><sheetView workbookViewId=\"0\">"
                "<pane ySplit=\"1\" topLeftCell=\"A2\" activePane=\"bottomLeft\" state=\"frozen\"/>"
                "</sheetView></sheetViews><cols>");
    for (size_t i = 0; i < XLSX_MOST_COLUMNS && sheet->widths[i] > 0; i++) {
        wb_text_printf(&xml, "<col min=\"%zu\" max=\"%zu\" width=\"%zu\" customWidth=\"1\"/>",
                       i + 1, i + 1, sheet->widths[i] + 1);
    }
    wb_text_add(&xml, "</cols><sheetData>");
    wb_text_add(&xml, wb_text_string(&sheet->cells));
    wb_text_add(&xml, "</row></sheetData></worksheet>");
    zip_add(zip, name, &xml);
}

static void add_parts(Zip *zip, const Worksheet *sheets, size_t count)
{
    WbText types = {0}, book = {0}, links = {0};
    wb_text_add(&types, DECLARATION
                "<Types xmlns=\"" SCHEMAS "package/2006/content-types\">"
                "<Default Extension=\"rels\" "
                "ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                "<Default Extension=\"xml\" ContentType=\"application/xml\"/>"
                "<Override PartName=\"/xl/workbook.xml\" ContentType=\"" MEDIA "sheet.main+xml\"/>"
                "<Override PartName=\"/xl/styles.xml\" ContentType=\"" MEDIA "styles+xml\"/>");
    wb_text_add(&book, DECLARATION "<workbook " MAIN_SPACE " xmlns:r=\"" RELATION "\"><sheets>");
    wb_text_add(&links, DECLARATION RELATIONS "<Relationship Id=\"styles\" Type=\"" RELATION
                                              "/styles\" Target=\"styles.xml\"/>");
    for (size_t i = 0, number = 0; i < count; i++) {
        if (sheets[i].rows > 1) {
            add_worksheet(zip, &sheets[i], ++number);
            wb_text_printf(&types,
                           "<Override PartName=\"/xl/worksheets/sheet%zu.xml\" ContentType=\"" MEDIA
                           "worksheet+xml\"/>",
                           number);
            wb_text_printf(&book, "<sheet name=\"%s\" sheetId=\"%zu\" r:id=\"rId%zu\"/>",
                           sheets[i].name, number, number);
            wb_text_printf(&links,
                           "<Relationship Id=\"rId%zu\" Type=\"" RELATION
                           "/worksheet\" Target=\"worksheets/sheet%zu.xml\"/>",
                           number, number);
        }
    }
    wb_text_add(&types, "</Types>");
    wb_text_add(&book, "</sheets></workbook>");
    wb_text_add(&links, "</Relationships>");
    zip_add(zip, "[Content_Types].xml", &types);
    zip_add(zip, "xl/workbook.xml", &book);
    zip_add(zip, "xl/_rels/workbook.xml.rels", &links);
    add_fixed_part(zip, "_rels/.rels",
                   RELATIONS "<Relationship Id=\"rId1\" Type=\"" RELATION
                             "/officeDocument\" Target=\"xl/workbook.xml\"/></Relationships>");
    add_fixed_part(zip, "xl/styles.xml",
                   "<styleSheet " MAIN_SPACE
                   "><fonts count=\"2\"><font><sz val=\"11\"/><name val=\"Calibri\"/></font>"
                   "<font><b/><sz val=\"11\"/><name val=\"Calibri\"/></font></fonts>"
                   "<fills count=\"2\"><fill><patternFill "
                   "patternType=\"none\"/></fill><fill><patternFill "
                   "patternType=\"gray125\"/></fill></fills>"
                   "<borders count=\"1\"><border/></borders><cellStyleXfs "
                   "count=\"1\"><xf/></cellStyleXfs>"
                   "<cellXfs count=\"2\"><xf/><xf fontId=\"1\" "
                   "applyFont=\"1\"/></cellXfs></styleSheet>");
}

bool xlsx_write(WbText *out, Worksheet *sheets, size_t count, WbError *error)
{
    Zip zip = {0};
    add_parts(&zip, sheets, count);
    for (size_t i = 0; i < count; i++) {
        wb_text_free(&sheets[i].cells);
    }
    return zip_finish(&zip, out) ||
           wb_fail(error, WB_FAULT_STORAGE, "the spreadsheet would be over 4 GB");
}
