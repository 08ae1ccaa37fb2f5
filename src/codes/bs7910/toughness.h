/* BS 7910 7.1 and Annex J: Kmat from a CTOD, or from Charpy tests of a ferritic steel. */
#ifndef CODES_BS7910_TOUGHNESS_H
#define CODES_BS7910_TOUGHNESS_H

#include "codes/bs7910/diagram.h"

#define BS7910_CHARPY_FY_BELOW 480.0 /* MPa */

extern const WbClause bs7910_ctod_clause, bs7910_charpy_clause;

double bs7910_ctod_toughness(WbCalc *calc, const Bs7910Steel *steel, double delta);

/* From the energy at the service temperature, or from the temperature for 27 J. Both are to be
 * kept within the cap. Temperatures are in degrees C. */
double bs7910_charpy_toughness(WbCalc *calc, double Cv, double t);
double bs7910_master_curve(WbCalc *calc, double T, double T_27J, double t);
double bs7910_charpy_cap(WbCalc *calc, double Cv);

#endif
