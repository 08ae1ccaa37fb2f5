/* The limits that docs/input.md states. */
#ifndef CASE_TEXT_LIMITS_H
#define CASE_TEXT_LIMITS_H

enum {
    MOST_FILE_MB = 256,
    MOST_LINE_BYTES = 1000000,
    MOST_ROWS = 2000000,
    MOST_COLUMNS = 1000,
    MOST_CELLS = 30000000,
    MOST_KEYS = 1000,
    MOST_TABLES = 100,
    MOST_PARTS = 100000,
    MOST_VALUES = 1000,
    MOST_NESTING = 32, /* of brackets in a formula, and of values that wait on later ones */
    MOST_TITLE_LINES = 500,
    MOST_SHEETS = 1000,
    MOST_SHEET_MB = 1000, /* unpacked */
    MOST_PART_MB = 100,   /* of a workbook's strings or styles, unpacked */
    MOST_PACKING = 200,   /* unpacked over packed, for a part above 10 MB */
    MOST_XML_DEPTH = 32,
    MOST_SHEET_ROWS = 1048576,
};

/* In N and mm. Far above anything real, and low enough that products stay finite. */
#define LARGEST_VALUE 1e30

#endif
