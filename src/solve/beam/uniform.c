#include "solve/beam/uniform.h"

const WbStandard beam_paper = {"Nethercot", "Nethercot (1974)"};

const WbClause beam_equation_clause = {.standard = &beam_paper,
                                       .number = "eq. 1",
                                       .title = "Buckling under uniform moment",
                                       .standing = WB_CONFIRMED,
                                       .evidence = "from the paper's text"};

const WbClause beam_short_cut_clause = {.standard = &beam_paper,
                                        .number = "section 5",
                                        .title = "Short cut to the inelastic moment",
                                        .standing = WB_CONFIRMED,
                                        .evidence = "from the paper's text and its Table 1"};

/* The positive root of a x^2 - 2 b x - c = 0, in the form that does not cancel. */
static double positive_root(double a, double b, double c)
{
    const double root = sqrt(b * b + a * c);
    if (b < 0) {
        return c / (root - b);
    }
    return a > 0 ? (b + root) / a : HUGE_VAL;
}

double beam_critical_length(const BeamState *state)
{
    const double twist = state->torsion + state->wagner;
    return WB_PI * sqrt(positive_root(state->moment * state->moment / state->bending, twist / 2,
                                      state->warping));
}

double beam_elastic_moment(WbCalc *calc, const BeamSection *section, const BeamSteel *steel,
                           BeamSide side, double length)
{
    static const char what[] = "Elastic critical moment";
    CLAUSE(beam_equation_clause);
    GIVEN(E, WB_STRESS, steel->young);
    GIVEN(nu, WB_PLAIN, steel->nu);
    GIVEN(L, WB_SPAN, length);
    GIVEN(I_z, WB_INERTIA, section->iz);
    GIVEN(I_t, WB_INERTIA, section->it);
    GIVEN(I_w, WB_WARPING, section->iw);
    LET(G, WB_STRESS, "Shear modulus", E / (2 * (1 + nu)));
    LET(P_z, WB_FORCE, "Euler load about the minor axis, over the effective length",
        square(WB_PI) * E * I_z / square(L));
    if (section->wagner == 0) {
        return SHOW(M_cr, WB_MEMBER_MOMENT, what, P_z * sqrt(I_w / I_z + G * I_t / P_z));
    }
    FOUND(j, WB_LENGTH, "Half the monosymmetry constant, in this sense",
          beam_sign(side) * section->wagner / 2);
    return SHOW(M_cr, WB_MEMBER_MOMENT, what,
                P_z * (j + sqrt(square(j) + I_w / I_z + G * I_t / P_z)));
}

double beam_short_cut(WbCalc *calc, BeamShortCut cut, double length, double elastic)
{
    CLAUSE(beam_short_cut_clause);
    GIVEN(kL, WB_SPAN, length);
    GIVEN(L_y, WB_SPAN, cut.ly);
    GIVEN(M_cr, WB_MEMBER_MOMENT, elastic);
    if (WHEN(kL <= 0.15 * L_y)) {
        GIVEN(M_p, WB_MEMBER_MOMENT, cut.mp);
        return SHOW(M_approx, WB_MEMBER_MOMENT, "Short cut", fmin(M_p, M_cr));
    }
    GIVEN(M_yc, WB_MEMBER_MOMENT, cut.myc);
    return SHOW(M_approx, WB_MEMBER_MOMENT, "Short cut", fmin(M_yc, M_cr));
}
