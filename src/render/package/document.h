/* A document being written, in any format. */
#ifndef RENDER_PACKAGE_DOCUMENT_H
#define RENDER_PACKAGE_DOCUMENT_H

#include "render/sheet/format.h"

typedef struct {
    const SheetFormat *format;
    Paper paper;
    int sections;   /* numbered so far in this chapter */
    size_t figures; /* likewise */
} Document;

/* Calls `write` for the format's document; for a PDF twice, the first time to lay it out. */
bool document_write(WbText *out, WbSheetFormat format, WbLook look,
                    void (*write)(Document *document, const void *context), const void *context,
                    WbError *error);

void document_begin_chapter(Document *document, Chapter chapter, const char *title);
void document_begin_section(Document *document, const char *title);
void document_add_list(const Document *document, const char *title, const WbStrings *items);
void document_add_cells(const Document *document, const char *title,
                        Cells *cells); /* and frees them */
void document_add_paragraph(const Document *document, const char *format, ...) WB_PRINTF(2, 3);

/* Leaves out those without a value. */
size_t document_known_facts(Fact *facts, size_t count);

#endif
