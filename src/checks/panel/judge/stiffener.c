#include "checks/panel/judge/stiffener.h"

#include "codes/en1993_1_5/effective_width.h"

double panel_wall_width(const PanelWall *wall)
{
    return hypot(wall->y[1] - wall->y[0], wall->z[1] - wall->z[0]);
}

const char *panel_wall_name(const PanelTemplate *layout, size_t wall)
{
    if (panel_is_closed(layout->shape)) {
        return wall < 2 ? "side of a stiffener" : "far wall of a stiffener";
    }
    return wall == 0 ? "web of a stiffener" : "flange outstand";
}

/* The walls that rise from the plate. */
static PanelBar measure_webs(WbCalc *calc, const PanelTemplate *layout)
{
    static const char about[] = "Its second moment about the plate's mid-plane";
    GIVEN(h_s, WB_LENGTH, layout->hs);
    GIVEN(t_s, WB_LENGTH, layout->ts);
    PanelBar webs = {.centroid = h_s / 2, .closed = panel_is_closed(layout->shape)};
    if (!webs.closed) {
        LET(A_w, WB_AREA, "Area of a stiffener's web", h_s * t_s);
        webs.area = A_w;
        webs.inertia = SHOW(I_w, WB_INERTIA, about, A_w * square(h_s) / 3);
        return webs;
    }
    GIVEN(top, WB_LENGTH, layout->top);
    GIVEN(bottom, WB_LENGTH, layout->shape == PANEL_TROUGH ? layout->bottom : 0);
    LET(run, WB_LENGTH, "Reach of a stiffener's side in y", (top - bottom) / 2);
    LET(b_w, WB_LENGTH, "Its width", sqrt(square(h_s) + square(run)));
    LET(A_w, WB_AREA, "Area of the pair", 2 * b_w * t_s);
    webs.area = A_w;
    webs.inertia =
        SHOW(I_w, WB_INERTIA, about, A_w * (square(h_s) / 3 + square(t_s * run / b_w) / 12));
    return webs;
}

PanelBar panel_measure_bar(WbCalc *calc, const PanelTemplate *layout)
{
    static const char area[] = "Area of a stiffener";
    static const char centroid[] = "Its centroid, from the mid-plane";
    static const char inertia[] = "Its second moment about the mid-plane";
    PanelBar bar = measure_webs(calc, layout);
    GIVEN(h_s, WB_LENGTH, layout->hs);
    GIVEN(A_w, WB_AREA, bar.area);
    GIVEN(I_w, WB_INERTIA, bar.inertia);
    if (layout->shape == PANEL_FLAT || layout->shape == PANEL_VEE) {
        bar.area = SHOW(A_s, WB_AREA, area, A_w);
        bar.centroid = SHOW(z_s, WB_LENGTH, centroid, h_s / 2);
        bar.inertia = SHOW(I_s, WB_INERTIA, inertia, I_w);
        return bar;
    }
    GIVEN(b_f, WB_LENGTH, bar.closed ? layout->bottom : layout->bf);
    GIVEN(t_f, WB_LENGTH, bar.closed ? layout->ts : layout->tf);
    LET(A_s, WB_AREA, area, A_w + b_f * t_f);
    bar.area = A_s;
    bar.centroid = SHOW(z_s, WB_LENGTH, centroid, h_s * (A_w / 2 + b_f * t_f) / A_s);
    bar.inertia =
        SHOW(I_s, WB_INERTIA, inertia, I_w + b_f * t_f * (square(h_s) + square(t_f) / 12));
    return bar;
}

En1993Strut panel_bar_with_plate(WbCalc *calc, const PanelBar *bar, double b, double t,
                                 bool own_bending)
{
    static const char inertia[] = "Its second moment";
    USE(b, WB_LENGTH);
    USE(t, WB_LENGTH);
    GIVEN(A_s, WB_AREA, bar->area);
    GIVEN(z_s, WB_LENGTH, bar->centroid);
    GIVEN(I_s, WB_INERTIA, bar->inertia);
    LET(A_sl, WB_AREA, "A stiffener with that width of plate", A_s + b * t);
    LET(z_sl, WB_LENGTH, "Its centroid", A_s * z_s / A_sl);
    return (En1993Strut){
        .area = A_sl,
        .inertia = own_bending ? SHOW(I_sl, WB_INERTIA, inertia,
                                      I_s + b * cube(t) / 12 - A_sl * square(z_sl))
                               : SHOW(I_sl, WB_INERTIA, inertia, I_s - A_sl * square(z_sl)),
        .centroid = z_sl,
        .stiffener_centroid = z_s,
        .closed = bar->closed,
    };
}

double panel_torsion_ratio(WbCalc *calc, const PanelTemplate *layout)
{
    PanelWall walls[PANEL_MOST_WALLS];
    double torsion = 0;
    double polar = 0;
    for (size_t i = panel_stiffener_walls(layout, walls); i-- > 0;) {
        const PanelWall *wall = &walls[i];
        const double b = panel_wall_width(wall);
        const double radius = hypot(wall->y[0] + wall->y[1], wall->z[0] + wall->z[1]) / 2;
        torsion += b * cube(wall->t) / 3;
        polar += b * wall->t * (square(radius) + (square(b) + square(wall->t)) / 12);
    }
    FOUND(I_t, WB_INERTIA, "Torsion constant of a stiffener", torsion);
    FOUND(I_p, WB_INERTIA, "Its polar second moment about the foot", polar);
    return SHOW(r, WB_PLAIN, "Their ratio", I_t / I_p);
}

double panel_plate_reduction(WbCalc *calc, double b, double t, bool outstand, double epsilon)
{
    const double slenderness = en1993_plate_slenderness(
        calc, b, t, epsilon, outstand ? EN1993_OUTSTAND_BUCKLING_FACTOR : 4);
    return outstand ? en1993_outstand_reduction(calc, slenderness)
                    : en1993_internal_reduction(calc, slenderness, 1);
}

En1993Plate panel_code_plate(const PanelCase *panel, double width)
{
    return (En1993Plate){.length = panel->length,
                         .width = width,
                         .t = panel->layout.t,
                         .young = panel->steel.young,
                         .nu = panel->steel.nu};
}
