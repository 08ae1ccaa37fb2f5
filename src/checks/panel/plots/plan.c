/* The buckled deck in plan, as contours. Of any other section, the deck is the flat that buckles
 * most. */
#include "checks/panel/plots/contour.h"
#include "checks/panel/plots/plots.h"

#include <math.h>
#include <stdlib.h>

/* A mode of more half-waves, or over more plates, is shown only about its crest. */
enum { MOST_HALFWAVES = 9, SHOWN_HALFWAVES = 6, MOST_PLATES = 7, SHOWN_PLATES = 5, COLUMNS = 73 };

/* More than these leave room for only one contour about each buckle. */
enum { FEW_PLATES = 3 };

static const double STRAIGHT = 2e-3; /* radians */

/* One plate of the deck, which may run against it. */
typedef struct {
    size_t plate;
    size_t near, far; /* its nodes, by rising s */
} Piece;

typedef struct {
    const PanelSection *section;
    double cosine, sine; /* of the direction of s, across the deck */
    Piece *pieces;
    size_t count;
} Deck;

static double place_of(const Deck *deck, size_t node)
{
    const PanelNode *at = &deck->section->nodes[node];
    return deck->cosine * at->y + deck->sine * at->z;
}

/* Finds the plate that carries on in line from a node, toward rising s or falling. */
static bool find_next(const Deck *deck, size_t node, double way, Piece *next)
{
    for (size_t i = 0; i < deck->section->plate_count; i++) {
        const PanelPlate *plate = &deck->section->plates[i];
        const size_t other = plate->from + plate->to - node;
        if ((plate->from == node || plate->to == node) &&
            way * (place_of(deck, other) - place_of(deck, node)) >
                cos(STRAIGHT) * panel_plate_width(deck->section, i)) {
            *next = way > 0 ? (Piece){i, node, other} : (Piece){i, other, node};
            return true;
        }
    }
    return false;
}

static Deck deck_through(const PanelSection *section, size_t plate)
{
    size_t node = section->plates[plate].from;
    const PanelNode *to = &section->nodes[section->plates[plate].to];
    const double dy = to->y - section->nodes[node].y;
    const double dz = to->z - section->nodes[node].z;
    const double width = copysign(hypot(dy, dz), fabs(dy) >= fabs(dz) ? dy : dz);
    Deck deck = {section, dy / width, dz / width, wb_alloc(section->plate_count, sizeof(Piece)), 0};
    Piece piece;
    while (find_next(&deck, node, -1, &piece)) {
        node = piece.near;
    }
    while (find_next(&deck, node, 1, &piece)) {
        deck.pieces[deck.count++] = piece;
        node = piece.far;
    }
    return deck;
}

/* How far a plate moves out of its plane. */
static double bulge_of(const PanelSection *section, const PanelShape *shape,
                       const PanelMovement *moved, size_t plate)
{
    const PanelNode *from = &section->nodes[section->plates[plate].from];
    const PanelNode *to = &section->nodes[section->plates[plate].to];
    double bulge = 0;
    for (size_t i = 0; i <= shape->parts; i++) {
        const PanelMovement *line = &moved[plate * (shape->parts + 1) + i];
        bulge = fmax(bulge, fabs((to->y - from->y) * line->z - (to->z - from->z) * line->y));
    }
    return bulge / panel_plate_width(section, plate);
}

/* The plate that moves most out of its plane, of a template's deck or else of the whole section. */
static size_t most_buckled(const PanelRun *run, const PanelShape *shape, double x, double *bulge)
{
    const PanelSection *section = &run->problem->section;
    PanelMovement *moved = wb_alloc(panel_line_count(shape), sizeof *moved);
    panel_movements_at(shape, x, moved);
    size_t most = 0;
    for (size_t i = 0; i < section->plate_count; i++) {
        const double own = bulge_of(section, shape, moved, i);
        if (own > *bulge && (!run->panel.from_template || panel_lies_in_deck(section, i))) {
            *bulge = own;
            most = i;
        }
    }
    free(moved);
    return most;
}

static void keep_about(Deck *deck, size_t plate)
{
    size_t middle = 0;
    while (middle + 1 < deck->count && deck->pieces[middle].plate != plate) {
        middle++;
    }
    size_t first = middle > SHOWN_PLATES / 2 ? middle - SHOWN_PLATES / 2 : 0;
    first = first + SHOWN_PLATES > deck->count ? deck->count - SHOWN_PLATES : first;
    for (size_t i = 0; i < SHOWN_PLATES; i++) {
        deck->pieces[i] = deck->pieces[first + i];
    }
    deck->count = SHOWN_PLATES;
}

/* The movement out of the deck's plane, scaled so that the greatest is +1. */
static PanelRelief relief_of(const Deck *deck, const PanelShape *shape, WbInterval along)
{
    const size_t parts = shape->parts;
    const size_t rows = deck->count * parts + 1;
    const PanelRelief relief = {COLUMNS, rows, wb_alloc(COLUMNS, sizeof(double)),
                                wb_alloc(rows, sizeof(double)),
                                wb_alloc(rows * COLUMNS, sizeof(double))};
    PanelMovement *moved = wb_alloc(panel_line_count(shape), sizeof *moved);
    double greatest = 0;
    for (size_t column = 0; column < COLUMNS; column++) {
        relief.x[column] = along.low + (along.high - along.low) * (double)column / (COLUMNS - 1);
        panel_movements_at(shape, relief.x[column], moved);
        for (size_t row = 0; row < rows; row++) {
            const size_t index = row == 0 ? 0 : (row - 1) / parts;
            const Piece *piece = &deck->pieces[index];
            const size_t step = row - index * parts;
            const bool forward = deck->section->plates[piece->plate].from == piece->near;
            const PanelMovement *line =
                &moved[piece->plate * (parts + 1) + (forward ? step : parts - step)];
            const double near = place_of(deck, piece->near);
            const double height = deck->cosine * line->z - deck->sine * line->y;
            relief.y[row] =
                near + (place_of(deck, piece->far) - near) * (double)step / (double)parts;
            relief.heights[row * COLUMNS + column] = height;
            greatest = fabs(height) > fabs(greatest) * (1 + 1e-6) ? height : greatest;
        }
    }
    for (size_t i = 0; i < rows * COLUMNS; i++) {
        relief.heights[i] /= greatest;
    }
    free(moved);
    return relief;
}

static bool is_supported(const Deck *deck, size_t node)
{
    size_t plates = 0;
    for (size_t i = 0; i < deck->section->plate_count; i++) {
        plates += deck->section->plates[i].from == node || deck->section->plates[i].to == node;
    }
    const PanelNode *at = &deck->section->nodes[node];
    return plates > 2 || at->held != 0 || panel_node_is_sprung(at);
}

static void draw_stiffeners(const Deck *deck, WbInterval along, WbResult *result, WbPlot *plot)
{
    WbSeries *stiffeners = NULL;
    for (size_t i = 1; i < deck->count; i++) {
        if (is_supported(deck, deck->pieces[i].near)) {
            stiffeners = stiffeners != NULL
                             ? stiffeners
                             : wb_plot_add_series(result, plot, WB_SERIES_HEAVY, "stiffeners");
            wb_series_break(stiffeners);
            wb_series_add(stiffeners, along.low, place_of(deck, deck->pieces[i].near));
            wb_series_add(stiffeners, along.high, place_of(deck, deck->pieces[i].near));
        }
    }
}

static void draw_buckles(const Deck *deck, const PanelShape *shape, WbInterval along,
                         WbResult *result, WbPlot *plot)
{
    static const double levels[] = {0.35, 0.8};
    const size_t count = deck->count > FEW_PLATES ? 1 : WB_COUNT(levels);
    const PanelRelief relief = relief_of(deck, shape, along);
    double least = 0;
    for (size_t i = 0; i < relief.rows * relief.columns; i++) {
        least = fmin(least, relief.heights[i]);
    }
    for (int side = 0; side < (least < -levels[0] ? 2 : 1); side++) {
        WbSeries *series =
            wb_plot_add_series(result, plot, side == 0 ? WB_SERIES_LINE : WB_SERIES_DASHED,
                               side == 0 ? "crests" : "troughs");
        series->mark = side == 0 ? '+' : 'o';
        for (size_t i = 0; i < count; i++) {
            panel_add_contours(&relief, side == 0 ? levels[i] : -levels[i], series);
        }
    }
    free(relief.x);
    free(relief.y);
    free(relief.heights);
}

static WbInterval stretch_about(double x, double length, size_t halfwaves)
{
    if (halfwaves <= MOST_HALFWAVES) {
        return (WbInterval){0, length};
    }
    const double shown = length * SHOWN_HALFWAVES / (double)halfwaves;
    const double low = fmin(fmax(x - shown / 2, 0), length - shown);
    return (WbInterval){low, low + shown};
}

void panel_plot_plan(const PanelRun *run, const PanelShape *shape, WbResult *result)
{
    const PanelProblem *problem = run->problem;
    if (shape->amplitudes == NULL || isnan(problem->length)) {
        return;
    }
    const PanelCrest crest = panel_find_crest(shape);
    double bulge = 0;
    const size_t plate = most_buckled(run, shape, crest.x, &bulge);
    if (!(bulge > 1e-3 * crest.size)) {
        return;
    }
    const PanelBuckling *buckling = &run->answers[run->governing].findings.buckling;
    const WbInterval along = stretch_about(crest.x, problem->length, buckling->halfwaves);
    Deck deck = deck_through(&problem->section, plate);
    const bool narrowed = buckling->mode == PANEL_LOCAL && deck.count > MOST_PLATES;
    if (narrowed) {
        keep_about(&deck, plate);
    }
    const char *across = fabs(deck.sine) < STRAIGHT ? "y" : "across";
    const char *title = wb_label(
        result, "Buckles in plan, at %s %% of the %s", deck.count > FEW_PLATES ? "35" : "35 and 80",
        bulge < 0.5 * crest.size ? "plate's crest; other parts move more" : "crest");
    WbPlot *plot =
        wb_put_plot(result, "plan", title,
                    (WbAxis){buckling->halfwaves > MOST_HALFWAVES ? "x, in part" : "x", WB_LENGTH,
                             .from = along.low, .to = along.high},
                    (WbAxis){wb_label(result, "%s%s", fabs(deck.cosine) < STRAIGHT ? "z" : across,
                                      narrowed ? ", in part" : ""),
                             WB_LENGTH, .from = place_of(&deck, deck.pieces[0].near),
                             .to = place_of(&deck, deck.pieces[deck.count - 1].far)});
    draw_buckles(&deck, shape, along, result, plot);
    draw_stiffeners(&deck, along, result, plot);
    free(deck.pieces);
}
