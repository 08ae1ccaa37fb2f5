#include "checks/panel/judge/widths.h"

#include "checks/panel/judge/stiffener.h"
#include "codes/en1993_1_1/buckling_curve.h"
#include "codes/en1993_1_5/effective_width.h"

static const char STATE[] = "buckling";

/* A flat part of the deck. */
typedef struct {
    double width;
    double rho;
} Piece;

typedef struct {
    Piece edge, between, over; /* beside a long edge, between stiffeners, and over a closed one */
    double stiffener;          /* its effective area */
} Effective;

static Piece piece_of(WbCalc *calc, const PanelTemplate *layout, double width, double epsilon,
                      const char *name)
{
    wb_calc_begin(calc, STATE, "Effective width of the plate %s", name);
    return (Piece){width, panel_plate_reduction(calc, width, layout->t, false, epsilon)};
}

static double wall_reduction(WbCalc *calc, const PanelTemplate *layout, const PanelWall *walls,
                             size_t index, double epsilon)
{
    wb_calc_begin(calc, STATE, "Effective width of the %s: %s", panel_wall_name(layout, index),
                  index == 0 ? "rho_w" : "rho_f");
    return panel_plate_reduction(calc, panel_wall_width(&walls[index]), walls[index].t,
                                 walls[index].outstand, epsilon);
}

static double effective_stiffener(WbCalc *calc, const PanelTemplate *layout, const PanelBar *bar,
                                  double epsilon)
{
    static const char what[] = "Effective area of a stiffener";
    PanelWall walls[PANEL_MOST_WALLS];
    const size_t count = panel_stiffener_walls(layout, walls);
    const size_t webs = bar->closed ? 2 : 1;
    CLAUSE(en1993_stiffened_plate_clause);
    GIVEN(A_w, WB_AREA, (double)webs * panel_wall_width(&walls[0]) * walls[0].t);
    GIVEN(A_s, WB_AREA, bar->area);
    GIVEN(rho_w, WB_PLAIN, wall_reduction(calc, layout, walls, 0, epsilon));
    if (count == webs) {
        return SHOW(A_s_eff, WB_AREA, what, rho_w * A_s);
    }
    GIVEN(rho_f, WB_PLAIN, wall_reduction(calc, layout, walls, webs, epsilon));
    return SHOW(A_s_eff, WB_AREA, what, rho_w * A_w + rho_f * (A_s - A_w));
}

static Effective effective_parts(WbCalc *calc, const PanelTemplate *layout, const PanelBar *bar,
                                 double epsilon)
{
    const double clear = panel_pitch(layout) - (bar->closed ? layout->top : 0);
    Effective parts = {.stiffener = effective_stiffener(calc, layout, bar, epsilon)};
    if (!bar->closed) {
        parts.edge = parts.between =
            piece_of(calc, layout, clear, epsilon, "between supports: rho_1 and rho_e");
        return parts;
    }
    parts.edge = piece_of(calc, layout, clear / 2, epsilon, "beside an edge: rho_e");
    parts.between = piece_of(layout->stiffeners > 1 ? calc : NULL, layout, clear, epsilon,
                             "between stiffeners: rho_1");
    parts.over = piece_of(calc, layout, layout->top, epsilon, "over a stiffener: rho_top");
    return parts;
}

typedef struct {
    En1993Strut strut;
    double stress, chi;
} Column;

/* A stiffener takes half of the plate to each side. Among three or more it is an inner one, which
 * has the most. */
static Column as_column(WbCalc *calc, const PanelCase *panel, const PanelBar *bar,
                        const Effective *parts)
{
    static const char share[] = "Plate that acts with a stiffener";
    static const char effective[] = "Its effective area";
    const Piece left = panel->layout.stiffeners > 2 ? parts->between : parts->edge;
    const Piece right = panel->layout.stiffeners > 1 ? parts->between : parts->edge;
    wb_calc_begin(calc, STATE, "Buckling as a column");
    CLAUSE(en1993_column_like_clause);
    GIVEN(b_left, WB_LENGTH, left.width);
    GIVEN(b_right, WB_LENGTH, right.width);
    GIVEN(top, WB_LENGTH, parts->over.width);
    GIVEN(rho_left, WB_PLAIN, left.rho);
    GIVEN(rho_right, WB_PLAIN, right.rho);
    GIVEN(rho_top, WB_PLAIN, parts->over.rho);
    GIVEN(t, WB_LENGTH, panel->layout.t);
    GIVEN(A_s_eff, WB_AREA, parts->stiffener);
    const double b = bar->closed ? SHOW(b, WB_LENGTH, share, (b_left + b_right) / 2 + top)
                                 : SHOW(b, WB_LENGTH, share, (b_left + b_right) / 2);
    Column column = {.strut = panel_bar_with_plate(calc, bar, b, t, true)};
    const double area =
        bar->closed
            ? SHOW(A_eff, WB_AREA, effective,
                   A_s_eff + ((rho_left * b_left + rho_right * b_right) / 2 + rho_top * top) * t)
            : SHOW(A_eff, WB_AREA, effective, A_s_eff + rho_left * b * t);
    column.stress = en1993_strut_stress(calc, &column.strut, panel->steel.young, panel->length);
    const double slenderness =
        en1993_strut_slenderness(calc, area, column.strut.area, panel->steel.fy, column.stress);
    column.chi = en1993_buckling_reduction(calc, slenderness,
                                           en1993_strut_imperfection(calc, &column.strut));
    return column;
}

/* Of two stiffeners, each buckles while the other holds, or both buckle as one. */
static double with_few_stiffeners(WbCalc *calc, const PanelCase *panel, const En1993Strut *strut)
{
    const PanelTemplate *layout = &panel->layout;
    const En1993Plate plate = panel_code_plate(panel, layout->width);
    const double first = panel_stiffener_position(layout, 0);
    const double second = layout->stiffeners == 1 ? first : panel_pitch(layout);
    CLAUSE(en1993_foundation_clause);
    GIVEN(sigma_one, WB_STRESS,
          en1993_foundation_stress(
              calc, &plate, (En1993Foundation){strut->area, strut->inertia, {first, second}}));
    if (layout->stiffeners == 1) {
        return sigma_one;
    }
    SAY("Both stiffeners as one, at the middle of the plate");
    const En1993Foundation lumped = {
        2 * strut->area, 2 * strut->inertia, {layout->width / 2, layout->width / 2}};
    GIVEN(sigma_both, WB_STRESS, en1993_foundation_stress(calc, &plate, lumped));
    return SHOW(sigma_p, WB_STRESS, "The lower governs", fmin(sigma_one, sigma_both));
}

static double with_many_stiffeners(WbCalc *calc, const PanelCase *panel, const PanelBar *bar)
{
    const En1993Plate plate = panel_code_plate(panel, panel->layout.width);
    GIVEN(n, WB_PLAIN, (double)panel->layout.stiffeners);
    GIVEN(b, WB_LENGTH, plate.width);
    GIVEN(t, WB_LENGTH, plate.t);
    GIVEN(A, WB_AREA, panel->survey.area);
    GIVEN(A_s, WB_AREA, bar->area);
    GIVEN(z_s, WB_LENGTH, bar->centroid);
    GIVEN(I_s, WB_INERTIA, bar->inertia);
    LET(I_y, WB_INERTIA, "Second moment of the whole section",
        n * I_s + b * cube(t) / 12 - square(n * A_s * z_s) / A);
    return en1993_orthotropic_stress(calc, &plate, I_y, n * A_s);
}

static double stiffened_resistance(WbCalc *calc, const PanelCase *panel, double epsilon)
{
    static const char local[] = "The same, with each plate's effective share";
    const PanelTemplate *layout = &panel->layout;
    const PanelBar bar = panel_measure_bar(calc, layout);
    const Effective parts = effective_parts(calc, layout, &bar, epsilon);
    const Column column = as_column(calc, panel, &bar, &parts);

    wb_calc_begin(calc, STATE, "Buckling as a plate");
    const double critical = layout->stiffeners > 2
                                ? with_many_stiffeners(calc, panel, &bar)
                                : with_few_stiffeners(calc, panel, &column.strut);
    CLAUSE(en1993_stiffened_plate_clause);
    GIVEN(n, WB_PLAIN, (double)layout->stiffeners);
    GIVEN(t, WB_LENGTH, layout->t);
    GIVEN(A, WB_AREA, panel->survey.area);
    GIVEN(A_s_eff, WB_AREA, parts.stiffener);
    GIVEN(b_e, WB_LENGTH, parts.edge.width);
    GIVEN(rho_e, WB_PLAIN, parts.edge.rho);
    GIVEN(b_1, WB_LENGTH, parts.between.width);
    GIVEN(rho_1, WB_PLAIN, parts.between.rho);
    GIVEN(top, WB_LENGTH, parts.over.width);
    GIVEN(rho_top, WB_PLAIN, parts.over.rho);
    LET(A_edge, WB_AREA, "Effective outer halves of the edge plates", rho_e * b_e * t);
    LET(A_c, WB_AREA, "Section less those halves", A - b_e * t);
    const double A_loc =
        bar.closed ? SHOW(A_loc, WB_AREA, local,
                          A_edge + (n - 1) * rho_1 * b_1 * t + n * (rho_top * top * t + A_s_eff))
                   : SHOW(A_loc, WB_AREA, local, n * (rho_1 * b_1 * t + A_s_eff));
    const double rho = en1993_internal_reduction(
        calc, en1993_plate_like_slenderness(calc, A_loc, A_c, panel->steel.fy, critical), 1);

    wb_calc_begin(calc, STATE, "Resistance");
    const double xi = en1993_plate_share(calc, critical, column.stress, WB_STRESS);
    return en1993_effective_resistance(
        calc, en1993_plate_column_reduction(calc, rho, column.chi, xi), A_loc, A_edge,
        panel->steel.fy, wb_number(panel->input, "gamma_m0"));
}

static double bare_resistance(WbCalc *calc, const PanelCase *panel, double epsilon,
                              bool true_length)
{
    const En1993Plate plate = panel_code_plate(panel, panel->layout.width);
    const double fy = panel->steel.fy;
    GIVEN(a, WB_LENGTH, plate.length);
    GIVEN(b, WB_LENGTH, plate.width);
    const double k_sigma =
        true_length && WHEN(a < b)
            ? SHOW(k_sigma, WB_PLAIN, "Buckling factor of a short plate", square(a / b + b / a))
            : SHOW(k_sigma, WB_PLAIN, "Buckling factor", 4);
    const double rho = en1993_internal_reduction(
        calc, en1993_plate_slenderness(calc, b, plate.t, epsilon, k_sigma), 1);
    GIVEN(sigma_E, WB_STRESS, en1993_euler_across(calc, &plate));
    LET(sigma_p, WB_STRESS, "Critical stress as a plate", k_sigma * sigma_E);

    wb_calc_begin(calc, STATE, "Buckling as a column, on curve a");
    const double column = en1993_euler_along(calc, &plate);
    const double chi =
        en1993_buckling_reduction(calc, en1993_bare_column_slenderness(calc, fy, column),
                                  en1993_imperfection(EN1993_CURVE_A));
    wb_calc_begin(calc, STATE, "Resistance");
    const double xi = en1993_plate_share(calc, sigma_p, column, WB_STRESS);
    return en1993_effective_resistance(calc, en1993_plate_column_reduction(calc, rho, chi, xi),
                                       panel->survey.area, 0, fy,
                                       wb_number(panel->input, "gamma_m0"));
}

double panel_effective_resistance(WbCalc *calc, const PanelCase *panel, bool true_length)
{
    const bool bare = panel->layout.stiffeners == 0;
    wb_calc_begin(calc, STATE, bare ? "Buckling as a plate" : "One stiffener");
    const double epsilon = en1993_epsilon(calc, panel->steel.fy);
    return bare ? bare_resistance(calc, panel, epsilon, true_length)
                : stiffened_resistance(calc, panel, epsilon);
}
