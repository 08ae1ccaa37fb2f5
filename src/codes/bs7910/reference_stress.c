#include "codes/bs7910/reference_stress.h"

const WbClause bs7910_reference_clause = {.standard = &wb_bs7910,
                                          .number = "Annex P",
                                          .title = "Reference stress",
                                          .standing = WB_CONFIRMED,
                                          .evidence = "agrees with public implementations"};

const WbClause bs7910_extended_reference_clause = {
    .standard = &wb_bs7910,
    .number = "Annex P",
    .title = "Reference stress of an extended flaw",
    .standing = WB_OURS,
    .evidence = "the form for ends that are free to rotate, as they are for its K"};

static const char LOST[] = "Share of the section lost";
static const char REFERENCE[] = "Reference stress";

/* An ellipse that takes the height h out of the thickness. */
static double lost_to_ellipse(WbCalc *calc, const Bs7910Section *section, double h)
{
    CLAUSE(bs7910_reference_clause);
    USE(h, WB_LENGTH);
    GIVEN(c, WB_LENGTH, section->c);
    GIVEN(t, WB_LENGTH, section->t);
    GIVEN(W, WB_LENGTH, section->width);
    static const char what[] = "Share of the section lost to the flaw's height h";
    if (WHEN(W >= 2 * (c + t))) {
        return SHOW(alpha, WB_PLAIN, what, h / t / (1 + t / c));
    }
    return SHOW(alpha, WB_PLAIN, what, 2 * h * c / (t * W));
}

double bs7910_surface_reference(WbCalc *calc, const Bs7910Section *section)
{
    CLAUSE(bs7910_reference_clause);
    GIVEN(Pm, WB_STRESS, section->membrane);
    GIVEN(Pb, WB_STRESS, section->bending);
    GIVEN(alpha, WB_PLAIN, lost_to_ellipse(calc, section, section->a));
    return SHOW(s_ref, WB_STRESS, REFERENCE,
                (Pb + sqrt(square(Pb) + 9 * square(Pm) * square(1 - alpha))) /
                    (3 * square(1 - alpha)));
}

/* The flaw's offset from the middle of the plate adds bending. */
static double eccentric_reference(WbCalc *calc, const WbClause *clause,
                                  const Bs7910Section *section, double alpha, double D)
{
    CLAUSE(*clause);
    USE(alpha, WB_PLAIN);
    USE(D, WB_PLAIN);
    GIVEN(Pm, WB_STRESS, section->membrane);
    GIVEN(Pb, WB_STRESS, section->bending);
    LET(B, WB_STRESS, "Bending of the ligament", Pb + 3 * Pm * alpha);
    return SHOW(s_ref, WB_STRESS, REFERENCE, (B + sqrt(square(B) + 9 * square(Pm) * D)) / (3 * D));
}

double bs7910_embedded_reference(WbCalc *calc, const Bs7910Section *section)
{
    CLAUSE(bs7910_reference_clause);
    GIVEN(p, WB_LENGTH, section->ligament);
    GIVEN(t, WB_LENGTH, section->t);
    GIVEN(alpha, WB_PLAIN, lost_to_ellipse(calc, section, 2 * section->a));
    LET(D, WB_PLAIN, "Bending strength left", square(1 - alpha) + 4 * p * alpha / t);
    return eccentric_reference(calc, &bs7910_reference_clause, section, alpha, D);
}

double bs7910_extended_reference(WbCalc *calc, const Bs7910Section *section)
{
    CLAUSE(bs7910_extended_reference_clause);
    GIVEN(a, WB_LENGTH, section->a);
    GIVEN(t, WB_LENGTH, section->t);
    LET(alpha, WB_PLAIN, LOST, a / t);
    LET(D, WB_PLAIN, "Bending strength left", square(1 - alpha));
    return eccentric_reference(calc, &bs7910_extended_reference_clause, section, alpha, D);
}

static double net_reference(WbCalc *calc, const Bs7910Section *section, double alpha)
{
    CLAUSE(bs7910_reference_clause);
    USE(alpha, WB_PLAIN);
    GIVEN(Pm, WB_STRESS, section->membrane);
    GIVEN(Pb, WB_STRESS, section->bending);
    return SHOW(s_ref, WB_STRESS, REFERENCE,
                (Pb + sqrt(square(Pb) + 9 * square(Pm))) / (3 * (1 - alpha)));
}

double bs7910_through_reference(WbCalc *calc, const Bs7910Section *section)
{
    CLAUSE(bs7910_reference_clause);
    GIVEN(a, WB_LENGTH, section->a);
    GIVEN(W, WB_LENGTH, section->width);
    return net_reference(calc, section, SHOW(alpha, WB_PLAIN, LOST, 2 * a / W));
}

double bs7910_edge_reference(WbCalc *calc, const Bs7910Section *section)
{
    CLAUSE(bs7910_reference_clause);
    GIVEN(a, WB_LENGTH, section->a);
    GIVEN(W, WB_LENGTH, section->width);
    return net_reference(calc, section, SHOW(alpha, WB_PLAIN, LOST, a / W));
}
