/* SAP2000's text export: tables of lines such as  Frame=1  OutputCase="ULS 2"  P=-75. */
#ifndef CASE_TABLE_S2K_H
#define CASE_TABLE_S2K_H

#include "case/table/table.h"

bool case_is_s2k(Lines *lines);

/* Its frame forces, with their units, sections and lengths. NULL on a fault. */
WbGrid *case_read_s2k(Lines *lines, const WbTableSpec *spec);

#endif
