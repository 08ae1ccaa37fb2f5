#include "solve/panel/bands.h"

#include "weldbench/memory.h"

double panel_rigidity(WbCalc *calc, const PanelSteel *steel, double t)
{
    USE(t, WB_LENGTH);
    GIVEN(E, WB_STRESS, steel->young);
    GIVEN(nu, WB_PLAIN, steel->nu);
    return SHOW(D, WB_MOMENT, "Bending rigidity of the plate",
                E * cube(t) / (12 * (1 - square(nu))));
}

size_t panel_zones(const PanelProfile *plate, const PanelSteel *steel,
                   PanelZone zones[PANEL_MOST_ZONES])
{
    const double b = plate->width;
    const int welds = plate->welded[0] + plate->welded[1];
    if (steel->residual == PANEL_NO_RESIDUAL || welds == 0) {
        zones[0] = (PanelZone){{0, b}, {0, 0}};
        return 1;
    }
    /* The plate balances itself: fy over the blocks equals sigma_r over the rest. */
    const bool triangular = steel->residual == PANEL_TRIANGULAR;
    const double share = steel->sigma_r / (steel->fy + steel->sigma_r);
    const double block = (triangular ? 2 : 1) * share * b / welds;
    const double inner = triangular ? steel->sigma_r : -steel->fy;
    size_t count = 0;
    if (plate->welded[0]) {
        zones[count++] = (PanelZone){{0, block}, {-steel->fy, inner}};
    }
    zones[count++] = (PanelZone){{plate->welded[0] ? block : 0, plate->welded[1] ? b - block : b},
                                 {steel->sigma_r, steel->sigma_r}};
    if (plate->welded[1]) {
        zones[count++] = (PanelZone){{b - block, b}, {inner, -steel->fy}};
    }
    return count;
}

static double applied_at(const PanelProfile *plate, double y)
{
    return plate->stress[0] + (plate->stress[1] - plate->stress[0]) * y / plate->width;
}

static double residual_at(const PanelZone *zone, double y)
{
    const double rise = zone->residual[1] - zone->residual[0];
    return zone->residual[0] + rise * (y - zone->y[0]) / (zone->y[1] - zone->y[0]);
}

double panel_elastic_stress(const PanelProfile *plate, const PanelZone *zone, double load, double y)
{
    return load * applied_at(plate, y) + residual_at(zone, y);
}

typedef struct {
    const PanelProfile *plate;
    const PanelSteel *steel;
    const PanelZone *zone;
    double load;
    size_t pairs;
} Cut;

/* How far the strain at y, times E, is beyond yield. Written so that it is exactly 0 at the
 * load fy - sigma_r. */
static double beyond_yield(const Cut *cut, double y)
{
    return cut->load - (cut->steel->fy - residual_at(cut->zone, y));
}

/* A band that ends at `end`, in the state of the steel at y. */
static PanelBand band_like(const Cut *cut, double y, double end)
{
    const double young = cut->steel->young;
    const double nu = cut->steel->nu;
    const double fy = cut->steel->fy;
    if (cut->steel->plastic && beyond_yield(cut, y) > 0) {
        /* Bijlaard's moduli, with e the plastic strain over the yield strain. The hardening
         * keeps the membrane equations elliptic, which removes their shear bands. */
        const double e = beyond_yield(cut, y) / fy;
        const double a = young / (3 * e + 5 - 4 * nu);
        return (PanelBand){end, fy, a, 2 * a, 4 * a, young / (3 * e + 2 + 2 * nu), 2 * fy};
    }
    const double d = young / (1 - nu * nu);
    const double stress = panel_elastic_stress(cut->plate, cut->zone, cut->load, y);
    return (PanelBand){end, stress, d, nu * d, d, young / (2 + 2 * nu), 0};
}

/* The two bands of a pair take the state at 1/6 and 5/6 of its width. That keeps the force and
 * the moment of a linear stress, and the error falls with the fourth power of the width. */
static void cut_stretch(const Cut *cut, double from, double to, PanelBands *bands)
{
    bands->items = wb_reserve(bands->items, &bands->capacity, bands->count + 2 * cut->pairs,
                              sizeof(PanelBand));
    if (cut->plate->stress[0] == cut->plate->stress[1] &&
        cut->zone->residual[0] == cut->zone->residual[1]) {
        bands->items[bands->count++] = band_like(cut, from, to);
        return;
    }
    const double h = (to - from) / (double)cut->pairs;
    for (size_t i = 0; i < cut->pairs; i++) {
        const double start = from + h * (double)i;
        bands->items[bands->count++] = band_like(cut, start + h / 6, start + h / 2);
        bands->items[bands->count++] = band_like(cut, start + 5 * h / 6, start + h);
    }
    bands->items[bands->count - 1].end = to;
}

/* A zone is parted at the front of yielding, or else at the neutral axis, so that a narrow
 * yielded or compressed edge has bands of its own. */
static void cut_zone(const Cut *cut, PanelBands *bands)
{
    const double *y = cut->zone->y;
    double side[2];
    for (size_t i = 0; i < 2; i++) {
        side[i] = cut->steel->plastic ? beyond_yield(cut, y[i]) : applied_at(cut->plate, y[i]);
    }
    if (side[0] * side[1] < 0) {
        const double parting = y[0] + (y[1] - y[0]) * side[0] / (side[0] - side[1]);
        cut_stretch(cut, y[0], parting, bands);
        cut_stretch(cut, parting, y[1], bands);
    } else {
        cut_stretch(cut, y[0], y[1], bands);
    }
}

void panel_cut_bands(const PanelProfile *plate, const PanelSteel *steel, double load, size_t pairs,
                     PanelBands *bands)
{
    PanelZone zones[PANEL_MOST_ZONES];
    const size_t count = panel_zones(plate, steel, zones);
    bands->count = 0;
    for (size_t i = 0; i < count; i++) {
        if (zones[i].y[1] > zones[i].y[0]) {
            cut_zone(&(Cut){plate, steel, &zones[i], load, pairs}, bands);
        }
    }
}
