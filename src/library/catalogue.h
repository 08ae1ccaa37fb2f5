/* The steels and sections of share/. A whole list is read when it is first asked for, by whichever
 * thread, and kept for the life of the process. */
#ifndef LIBRARY_CATALOGUE_H
#define LIBRARY_CATALOGUE_H

#include "weldbench/library.h"

typedef struct {
    WbMaterial *items;
    size_t count, capacity;
} WbMaterials;

typedef struct {
    WbSection *items;
    size_t count, capacity;
} WbSections;

const WbMaterials *wb_shipped_materials(void);
const WbSections *wb_shipped_sections(void);

/* Reads just the row of that name, so that a run does not pay for the whole list. */
bool wb_find_shipped_section(const char *name, WbSection *found);

/* Each adds a blank entry at the end. */
WbMaterial *wb_materials_append(WbMaterials *list);
WbSection *wb_sections_append(WbSections *list, WbShape shape);

WbSection wb_blank_section(WbShape shape);

#endif
