/* AISC 360 G2: the web of an I section in shear, and its transverse stiffeners. */
#ifndef CODES_AISC360_I_SHEAR_H
#define CODES_AISC360_I_SHEAR_H

#include "codes/aisc360/available.h"
#include "codes/i_shape.h"

extern const WbClause aisc_i_shear_clause;
extern const WbClause aisc_i_tension_field_clause;
extern const WbClause aisc_i_stiffener_clause;

/* A panel between stiffeners `a` apart, which is infinite if either is missing. */
typedef struct {
    double a, h, tw; /* h is the web's flat depth */
    double fy, young;
    bool interior;      /* it touches no end or support */
    bool light_flanges; /* too small to anchor the whole of a tension field */
} AiscWebPanel;

/* Shares of the yield strength 0.6 Fy Aw. */
typedef struct {
    double strength;
    double buckling; /* Cv2 */
    bool tension_field;
} AiscWebShares;

/* The h / tw up to which a web yields before it buckles. */
double aisc_stocky_web_limit(double fy, double young);
bool aisc_has_light_flanges(const IShape *shape);

double aisc_i_shear_yield(WbCalc *calc, const IShape *shape); /* nominal */
double aisc_i_shear_strength(WbCalc *calc, AiscMethod method, const IShape *shape);

AiscWebShares aisc_web_shares(WbCalc *calc, const AiscWebPanel *panel);
double aisc_web_strength(WbCalc *calc, AiscMethod method, double V_0, double C_v);

/* For one adjoining panel: Ist2, and rho_w from its largest shear and its available strengths with
 * and without what follows buckling. */
double aisc_stiffener_buckling_inertia(WbCalc *calc, const IShape *shape, double a);
double aisc_stiffener_shear_share(WbCalc *calc, double V, double V_c1, double V_c2);

double aisc_stiffener_rigidity(WbCalc *calc, const IShape *shape, double I_2, double rho_w);
double aisc_stiffener_outstand(WbCalc *calc, const IShape *shape); /* the greatest b / t */

#endif
