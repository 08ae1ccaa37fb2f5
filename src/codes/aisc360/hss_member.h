/* AISC 360 E and H: a tube under several forces, as a section and as a member. */
#ifndef CODES_AISC360_HSS_MEMBER_H
#define CODES_AISC360_HSS_MEMBER_H

#include "codes/aisc360/available.h"
#include "codes/hollow_forces.h"

extern const WbClause aisc_hss_axial_clause;
extern const WbClause aisc_hss_combined_clause;

typedef struct {
    const Hollow *section;
    double F_y, E;
    double length; /* NaN when unknown */
    AiscMethod method;
} AiscHssBasis;

typedef struct {
    AiscHssBasis basis;
    HollowForces strength; /* available, each acting alone; the axial one in compression */
    double tension;
} AiscHss;

AiscHss aisc_hss(WbCalc *calc, AiscHssBasis basis);

double aisc_hss_section(WbCalc *calc, const AiscHss *hss, const HollowForces *demand,
                        bool compressed);

/* The available compression, from the lesser elastic buckling load. */
double aisc_hss_column(WbCalc *calc, const AiscHss *hss, double N_cr);

/* The utilisation of a member in compression, whose strength as a column is P_c. */
double aisc_hss_member(WbCalc *calc, const AiscHss *hss, const HollowForces *demand,
                       const double critical[HOLLOW_AXES], double P_c, double C_m);

#endif
