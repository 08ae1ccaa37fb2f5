/* What a calculation sheet says, and in what order. */
#ifndef RENDER_PACKAGE_SHEET_H
#define RENDER_PACKAGE_SHEET_H

#include "render/package/document.h"

/* How much of its tables and steps a brief sheet has room for. */
typedef struct {
    size_t rows, steps;
    bool drawing;
} Allowance;

const char *sheet_title(const WbSheet *sheet);

/* The most that keeps a brief sheet to two pages, of the size that goes with those units. */
Allowance sheet_brief_allowance(const WbSheet *sheet, WbLook look, WbUnits paper);

/* `allowance` counts only in a brief chapter. */
void sheet_add(Document *document, const WbSheet *sheet, Chapter chapter, Allowance allowance);

#endif
