/* The forces of many members, read once and handed out a member at a time. */
#ifndef WELDBENCH_EXPORT_H
#define WELDBENCH_EXPORT_H

#include "weldbench/case.h"

/* For a table of kind WB_TABLE_EXPORT: member name N Vy Vz T My Mz. */
extern const WbField wb_export_columns[];

typedef struct WbExport WbExport;

typedef struct {
    const char *name;    /* with its storey first, if it has one */
    const char *section; /* as the export names it, or NULL */
    double length;       /* NaN if the export does not say */
    size_t rows;
} WbExportMember;

/* NULL if the table is absent or faulty. It lasts as long as the input. */
const WbExport *wb_input_export(const WbInput *input);

/* Members are in the order in which they first appear. */
size_t wb_export_count(const WbExport *forces);
const WbExportMember *wb_export_at(const WbExport *forces, size_t index);

/* Ignores case and spaces. A label without its storey will do if no other member has it. */
bool wb_export_find(const WbExport *forces, const char *name, size_t *index);

/* Makes a member's rows the [loads] of a case, without their section and length. Their cells are
 * judged when that case is bound. Several threads may do this at once. */
void wb_export_give(const WbExport *forces, size_t index, WbCase *document);

#endif
