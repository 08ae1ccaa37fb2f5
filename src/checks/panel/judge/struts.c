#include "checks/panel/judge/struts.h"

#include "checks/panel/judge/stiffener.h"
#include "codes/en1993_1_1/buckling_curve.h"
#include "solve/panel/parts/struts.h"

#include <stdlib.h>

/* A stress below this share of the greater at the edges is the rounding of a zero. */
static const double NO_STRESS = 1e-9;

typedef struct {
    const PanelCase *panel;
    const PanelTemplate *layout;
    PanelBar bar;
    double epsilon;
} Deck;

typedef struct {
    En1993Strut section;
    double force;
    double factor; /* as a column, with its share of the plate; infinite without a force */
} Strut;

static double width_of(WbInterval piece)
{
    return piece.high - piece.low;
}

static En1993Strut section_of(WbCalc *calc, const Deck *deck, const WbInterval sides[2])
{
    static const char what[] = "Plate that bends with it";
    const PanelTemplate *layout = deck->layout;
    CLAUSE(en1993_stiffened_shear_clause);
    GIVEN(b_e1, WB_LENGTH,
          en1993_bending_width(calc, width_of(sides[0]), layout->t, deck->epsilon));
    GIVEN(b_e2, WB_LENGTH,
          en1993_bending_width(calc, width_of(sides[1]), layout->t, deck->epsilon));
    double width = 0;
    if (deck->bar.closed) {
        GIVEN(b_top, WB_LENGTH, en1993_bending_width(calc, layout->top, layout->t, deck->epsilon));
        width = SHOW(b, WB_LENGTH, what, b_e1 + b_e2 + 2 * b_top);
    } else {
        width = SHOW(b, WB_LENGTH, what, b_e1 + b_e2);
    }
    return panel_bar_with_plate(calc, &deck->bar, width, layout->t, false);
}

static Strut strut_at(WbCalc *calc, const Deck *deck, size_t index)
{
    static const char share[] = "Plate that loads it";
    const PanelTemplate *layout = deck->layout;
    const WbInterval sides[] = {panel_subpanel_beside(layout, index, 0),
                                panel_subpanel_beside(layout, index, 1)};
    const double stress = panel_stress_across(layout, panel_stiffener_position(layout, index));
    Strut strut = {.section = section_of(calc, deck, sides), .factor = HUGE_VAL};
    if (stress <= NO_STRESS * fabs(layout->stress)) {
        return strut;
    }
    CLAUSE(en1993_parts_clause);
    FOUND(sigma_s, WB_STRESS, "Its stress", stress);
    GIVEN(c_1, WB_LENGTH,
          en1993_loading_width(calc, width_of(sides[0]), sigma_s,
                               panel_stress_across(layout, sides[0].low)));
    GIVEN(c_2, WB_LENGTH,
          en1993_loading_width(calc, width_of(sides[1]), sigma_s,
                               panel_stress_across(layout, sides[1].high)));
    GIVEN(top, WB_LENGTH, layout->top);
    GIVEN(t, WB_LENGTH, layout->t);
    GIVEN(a, WB_LENGTH, deck->panel->length);
    GIVEN(E, WB_STRESS, deck->panel->steel.young);
    GIVEN(A_s, WB_AREA, deck->bar.area);
    GIVEN(I_sl, WB_INERTIA, strut.section.inertia);
    const double c = deck->bar.closed ? SHOW(c, WB_LENGTH, share, c_1 + c_2 + top)
                                      : SHOW(c, WB_LENGTH, share, c_1 + c_2);
    LET(P, WB_FORCE, "Its force", sigma_s * (A_s + c * t));
    GIVEN(D, WB_MOMENT, panel_rigidity(calc, &deck->panel->steel, t));
    strut.force = P;
    strut.factor = SHOW(alpha_c, WB_PLAIN, "Its critical factor as a lone column",
                        square(WB_PI) * (E * I_sl + D * c) / (square(a) * P));
    return strut;
}

/* The factors on the direct stresses: with sigma_y, and without. */
typedef struct {
    double both, along;
    double inertia; /* of all the struts */
    size_t weakest; /* as a lone column */
} Grillage;

static Grillage solve_grillage(const Deck *deck)
{
    const PanelTemplate *layout = deck->layout;
    PanelStrut *lines = wb_alloc(layout->stiffeners, sizeof *lines);
    Grillage solved = {0};
    double least = HUGE_VAL;
    for (size_t i = 0; i < layout->stiffeners; i++) {
        const Strut strut = strut_at(NULL, deck, i);
        lines[i] = (PanelStrut){.y = panel_stiffener_position(layout, i),
                                .rigidity = deck->panel->steel.young * strut.section.inertia,
                                .force = strut.force};
        solved.inertia += strut.section.inertia;
        if (strut.factor < least * (1 - 1e-9)) {
            least = strut.factor;
            solved.weakest = i;
        }
    }
    PanelGrillage grillage = {.width = layout->width,
                              .t = layout->t,
                              .length = deck->panel->length,
                              .steel = &deck->panel->steel,
                              .struts = lines,
                              .count = layout->stiffeners};
    solved.both = solved.along = panel_strut_factor(&grillage);
    if (layout->stress_y > 0) {
        grillage.stress_y = layout->stress_y;
        solved.both = panel_strut_factor(&grillage);
    }
    free(lines);
    return solved;
}

static double shear_factor(WbCalc *calc, const Deck *deck, double inertia)
{
    const En1993Plate plate = panel_code_plate(deck->panel, deck->layout->width);
    CLAUSE(en1993_stiffened_shear_clause);
    FOUND(I_sum, WB_INERTIA, "Second moments of all the stiffeners", inertia);
    GIVEN(tau_cr, WB_STRESS,
          en1993_stiffened_shear_stress(calc, &plate, deck->layout->stiffeners, I_sum));
    GIVEN(tau, WB_STRESS, deck->layout->tau);
    return SHOW(alpha_tau, WB_PLAIN, "Critical factor on the shear alone", tau_cr / fabs(tau));
}

static void describe_column(WbCalc *calc, const Strut *weakest, double along, En1993Part *part)
{
    CLAUSE(en1993_parts_clause);
    FOUND(alpha_x, WB_PLAIN, "Critical factor of the struts on sigma_x alone", along);
    GIVEN(alpha_c, WB_PLAIN, weakest->factor);
    GIVEN(alpha_cr, WB_PLAIN, part->alpha_cr);
    part->xi_x = en1993_plate_share(calc, alpha_x, alpha_c, WB_PLAIN);
    part->column_share = SHOW(w, WB_PLAIN, "Share of column behaviour, which fades as they unload",
                              fmin(1, 2 * alpha_cr / alpha_x));
    part->imperfection = en1993_strut_imperfection(calc, &weakest->section);
}

void panel_describe_struts(WbCalc *calc, const PanelCase *panel, const PanelTemplate *layout,
                           En1993Part *part)
{
    Deck deck = {
        .panel = panel, .layout = layout, .epsilon = en1993_epsilon(calc, panel->steel.fy)};
    deck.bar = panel_measure_bar(calc, layout);
    const Grillage grillage = solve_grillage(&deck);
    CLAUSE(en1993_parts_clause);
    SAY("The stiffener at y = %s%s",
        WB_Q(panel_stiffener_position(layout, grillage.weakest), WB_LENGTH),
        layout->stiffeners > 1 && isfinite(grillage.along) ? ", which is the weakest as a column"
                                                           : "");
    const Strut weakest = strut_at(calc, &deck, grillage.weakest);
    if (isfinite(grillage.both)) {
        FOUND(alpha_s, WB_PLAIN,
              "Critical factor of all the struts on the plate, on the direct stresses",
              grillage.both);
        (void)alpha_s;
    }
    const double shear = layout->tau != 0 ? shear_factor(calc, &deck, grillage.inertia) : HUGE_VAL;
    part->alpha_cr = en1993_combined_factor(calc, grillage.both, shear);
    part->column_share = 0;
    if (weakest.force > 0) {
        describe_column(calc, &weakest, grillage.along, part);
    }
}
