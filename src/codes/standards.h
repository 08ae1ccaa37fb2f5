/* The editions that the clauses are taken from. */
#ifndef CODES_STANDARDS_H
#define CODES_STANDARDS_H

#include "weldbench/calc.h"

extern const WbStandard wb_en1993_1_1;
extern const WbStandard wb_en1993_1_1_2022;
extern const WbStandard wb_en1993_1_5;
extern const WbStandard wb_en1993_1_8;
extern const WbStandard wb_en1993_1_9;
extern const WbStandard wb_aisc360;
extern const WbStandard wb_bs7910;

#endif
