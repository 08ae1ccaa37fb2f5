#ifndef RENDER_PDF_FORMAT_H
#define RENDER_PDF_FORMAT_H

#include "render/pdf/page.h"

extern const SheetFormat sheet_as_pdf;

#endif
