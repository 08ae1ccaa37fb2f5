/* A package's tables as a spreadsheet. */
#ifndef RENDER_WORKBOOK_WORKBOOK_H
#define RENDER_WORKBOOK_WORKBOOK_H

#include "weldbench/render.h"

bool workbook_of_package(WbText *out, const WbPackage *package, WbLook look, WbError *error);

#endif
