/* With cubic v and phi in each element, twice the energy of a buckle is the integral of
 *     By (v'' + zs phi'' + 2 zs' phi')^2 + Cw (phi'' + 2 phi' h0'/h0)^2 + CT phi'^2
 *     + N ((v + zn phi)')^2 - 2 M0 phi v'' + (W - N zn^2) phi'^2 + w zw phi^2
 * and the sum of P zP phi^2. The shear centre is at zs and the axial force at zn; W is the
 * integral of stress (y^2 + z^2) dA. Yielding lowers By, Cw and CT, and moves zs. */
#include "solve/beam/model.h"

#include <string.h>

enum { SHAPES = 4, GAUSS_POINTS = 4 }; /* exact for a cubic moment */

static const double PLACES[GAUSS_POINTS] = {0.06943184420297371, 0.33000947820757187,
                                            0.6699905217924281, 0.9305681557970262};
static const double WEIGHTS[GAUSS_POINTS] = {0.17392742256872692, 0.3260725774312731,
                                             0.3260725774312731, 0.17392742256872692};

typedef struct {
    double at[SHAPES];
} Vector;

typedef struct {
    Vector value, slope, curve;
} Shapes;

typedef struct {
    Vector sway[SHAPES], twist[SHAPES];
    Vector coupling[SHAPES]; /* [sway][twist] */
} Element;

/* The coefficients of the energy at one point. */
typedef struct {
    double bending, warping, torsion; /* By, Cw and CT */
    double centre, centre_slope;      /* zs and zs' */
    double flare;                     /* h0' / h0 */
    double moment;                    /* M0 */
    double wagner;                    /* W - N zn^2 */
    double overturning;               /* w zw */
    double line;                      /* zn */
} Terms;

typedef struct {
    const BeamModel *model;
    double factor;
    double axial; /* times the factor */
    BeamAxis axis;
} Assembly;

/* Hermite's cubics, for the value and slope at each end. */
static inline Shapes shapes_at(WbInterval element, double x)
{
    const double l = element.high - element.low;
    const double r = 1 / l;
    const double t = (x - element.low) * r;
    const double s = 1 - t;
    return (Shapes){
        {{s * s * (1 + 2 * t), l * t * s * s, t * t * (1 + 2 * s), -l * t * t * s}},
        {{-6 * t * s * r, s * (1 - 3 * t), 6 * t * s * r, t * (1 - 3 * s)}},
        {{6 * (t - s) * r * r, (6 * t - 4) * r, 6 * (s - t) * r * r, (6 * t - 2) * r}},
    };
}

static inline Vector mix(double a, Vector u, double b, Vector v)
{
    return (Vector){{a * u.at[0] + b * v.at[0], a * u.at[1] + b * v.at[1],
                     a * u.at[2] + b * v.at[2], a * u.at[3] + b * v.at[3]}};
}

static inline void add_product(Vector matrix[SHAPES], double weight, Vector left, Vector right)
{
#pragma GCC unroll 4
    for (int i = 0; i < SHAPES; i++) {
        const double scale = weight * left.at[i];
#pragma GCC unroll 4
        for (int j = 0; j < SHAPES; j++) {
            matrix[i].at[j] += scale * right.at[j];
        }
    }
}

/* The sum of w zw at x. */
static double overturning_at(const BeamModel *model, const BeamSection *section, double x)
{
    const BeamLoading *loading = model->loading;
    const BeamGirder *girder = &model->member->girder;
    const double base = beam_depth(girder, section, 0);
    double sum =
        loading->weight * BEAM_DENSITY * BEAM_GRAVITY * section->area * (base - section->centroid);
    for (size_t i = 0; i < loading->line_count; i++) {
        const BeamLineLoad *line = &loading->lines[i];
        if (x > line->from && x < line->to) {
            sum += beam_line_load_at(line, x) * (base - beam_height_in(section, line->height));
        }
    }
    return sum;
}

static void add_axial_terms(const Assembly *assembly, const BeamSection *section, double x,
                            Terms *terms)
{
    const BeamGirder *girder = &assembly->model->member->girder;
    const double centroid = beam_depth(girder, section, section->centroid);
    terms->line = assembly->axis.depth + assembly->axis.slope * x;
    terms->wagner +=
        assembly->axial *
        ((section->iy + section->iz) / section->area + square(centroid) - square(terms->line) +
         (terms->line - centroid) * (section->wagner + 2 * terms->centre));
}

static Terms terms_at(const Assembly *assembly, const BeamKnot *piece, double x)
{
    const BeamModel *model = assembly->model;
    const BeamGirder *girder = &model->member->girder;
    const BeamSteel *steel = &model->member->steel;
    BeamSection room;
    const BeamSection *section = beam_section_at(piece->run, x, &room);
    const double moment = assembly->factor * beam_moment_in(piece, x);
    const BeamState state = model->responses != NULL ? beam_model_state(model, moment)
                                                     : beam_elastic_state(section, steel, moment);
    Terms terms = {
        .bending = model->motion == BEAM_IN_PLANE ? steel->young * section->iy : state.bending,
        .warping = state.warping,
        .torsion = model->without_torsion ? 0 : state.torsion,
        .centre = beam_depth(girder, section, section->shear_centre) - state.shift,
        .moment = moment,
    };
    terms.wagner = state.wagner + 2 * terms.centre * moment;
    if (piece->run->slope != 0) {
        terms.centre_slope =
            piece->run->slope * (beam_face_share(girder, BEAM_BOTTOM) - beam_top_share(section));
        terms.flare = piece->run->slope / section->h0;
    }
    if (model->loading != NULL) {
        terms.overturning = assembly->factor * overturning_at(model, section, x);
    }
    if (assembly->axial != 0) {
        add_axial_terms(assembly, section, x, &terms);
    }
    return terms;
}

static inline void add_stiffness(Element *element, const Shapes *n, const Terms *terms,
                                 double weight)
{
    const Vector lever = mix(terms->centre, n->curve, 2 * terms->centre_slope, n->slope);
    const Vector warp = mix(1, n->curve, 2 * terms->flare, n->slope);
    add_product(element->sway, weight * terms->bending, n->curve, n->curve);
    if (terms->centre != 0 || terms->centre_slope != 0) {
        add_product(element->coupling, weight * terms->bending, n->curve, lever);
        add_product(element->twist, weight * terms->bending, lever, lever);
    }
    add_product(element->twist, weight * terms->warping, warp, warp);
    add_product(element->twist, weight * terms->torsion, n->slope, n->slope);
}

static inline void add_loads(Element *element, const Shapes *n, const Terms *terms,
                             const Assembly *assembly, double weight)
{
    add_product(element->coupling, -weight * terms->moment, n->curve, n->value);
    add_product(element->twist, weight * terms->wagner, n->slope, n->slope);
    add_product(element->twist, weight * terms->overturning, n->value, n->value);
    if (assembly->axial != 0) {
        const Vector lever = mix(terms->line, n->slope, assembly->axis.slope, n->value);
        add_product(element->sway, weight * assembly->axial, n->slope, n->slope);
        add_product(element->coupling, weight * assembly->axial, n->slope, lever);
        add_product(element->twist, weight * assembly->axial, lever, lever);
    }
}

/* Both of those at once, with like terms gathered, where there is no taper and no axial force. The
 * search for the inelastic moment spends its time here. */
static inline void add_tangent(Element *element, const Shapes *n, const Terms *terms, double weight)
{
    const double bending = weight * terms->bending;
    add_product(element->sway, bending, n->curve, n->curve);
    add_product(element->coupling, 1, n->curve,
                mix(bending * terms->centre, n->curve, -weight * terms->moment, n->value));
    add_product(element->twist, bending * square(terms->centre) + weight * terms->warping, n->curve,
                n->curve);
    add_product(element->twist, weight * (terms->torsion + terms->wagner), n->slope, n->slope);
    add_product(element->twist, weight * terms->overturning, n->value, n->value);
}

/* Adds the block that joins one end of an element (0 or 1) to another. */
static inline void add_block(const Element *element, int row_end, int column_end,
                             double block[BEAM_FREEDOMS][BEAM_FREEDOMS])
{
#pragma GCC unroll 4
    for (int k = 0; k < 4; k++) {
        const int i = k / 2;
        const int j = k % 2;
        const int row = 2 * row_end + i;
        const int column = 2 * column_end + j;
        block[BEAM_SWAY + i][BEAM_SWAY + j] += element->sway[row].at[column];
        block[BEAM_SWAY + i][BEAM_TWIST + j] += element->coupling[row].at[column];
        block[BEAM_TWIST + i][BEAM_SWAY + j] += element->coupling[column].at[row];
        block[BEAM_TWIST + i][BEAM_TWIST + j] += element->twist[row].at[column];
    }
}

static void scatter(const Element *element, BeamRows *rows)
{
    add_block(element, 0, 0, rows[0].own);
    add_block(element, 0, 1, rows[0].next);
    add_block(element, 1, 1, rows[1].own);
}

/* Integrates each piece of the moment diagram that lies in the element. */
static void add_element(const Assembly *assembly, WbInterval range, BeamRows *stiffness,
                        BeamRows *geometric)
{
    const BeamDiagram *diagram = assembly->model->diagram;
    const bool yields = assembly->model->responses != NULL;
    Element elastic = {0};
    Element loaded = {0};
    for (const BeamKnot *piece = &diagram->knots[beam_piece_at(diagram, range.low)];
         piece->x < range.high; piece++) {
        const double from = piece->x > range.low ? piece->x : range.low;
        const double length = (piece[1].x < range.high ? piece[1].x : range.high) - from;
        for (int i = 0; i < GAUSS_POINTS; i++) {
            const double x = from + length * PLACES[i];
            const Shapes shapes = shapes_at(range, x);
            const Terms terms = terms_at(assembly, piece, x);
            if (yields) {
                add_tangent(&elastic, &shapes, &terms, length * WEIGHTS[i]);
            } else {
                add_stiffness(&elastic, &shapes, &terms, length * WEIGHTS[i]);
                add_loads(&loaded, &shapes, &terms, assembly, length * WEIGHTS[i]);
            }
        }
    }
    scatter(&elastic, stiffness);
    if (!yields) {
        scatter(&loaded, geometric);
    }
}

/* P zP. On a change of plates, the load stands on whichever section makes it worse. */
static double overturning_of(const BeamGirder *girder, BeamPointLoad load)
{
    double least = HUGE_VAL;
    for (int way = -1; way <= 1; way += 2) {
        const BeamRun *run = beam_run_at(girder, load.x + way * beam_resolution(girder->span));
        BeamSection room;
        const BeamSection *section = beam_section_at(run, load.x, &room);
        least = fmin(least, load.force *
                                beam_depth(girder, section, beam_height_in(section, load.height)));
    }
    return least;
}

static void add_point_load(const Assembly *assembly, const BeamMesh *mesh, BeamPointLoad load,
                           BeamRows *geometric)
{
    size_t low = 0;
    size_t high = mesh->count - 1;
    while (high - low > 1) {
        const size_t middle = (low + high) / 2;
        *(mesh->nodes[middle].x <= load.x ? &low : &high) = middle;
    }
    const Shapes shapes = shapes_at((WbInterval){mesh->nodes[low].x, mesh->nodes[high].x}, load.x);
    Element element = {0};
    add_product(element.twist,
                assembly->factor * overturning_of(&assembly->model->member->girder, load),
                shapes.value, shapes.value);
    scatter(&element, &geometric[low]);
}

/* A moment on an end that can twist acts about the shear centre: it adds -2 M0 zs phi phi' at the
 * right end, and the opposite at the left. */
static void add_end_moments(const Assembly *assembly, const BeamMesh *mesh, BeamRows *geometric)
{
    const BeamDiagram *diagram = assembly->model->diagram;
    const BeamGirder *girder = &assembly->model->member->girder;
    for (int right = 0; right < 2; right++) {
        const BeamKnot *end = &diagram->knots[right ? diagram->count - 1 : 0];
        BeamSection room;
        const BeamSection *section = beam_section_at(end->run, end->x, &room);
        const double term = (right ? -1 : 1) * assembly->factor * end->moment *
                            beam_depth(girder, section, section->shear_centre);
        BeamRows *rows = &geometric[right ? mesh->count - 1 : 0];
        rows->own[BEAM_TWIST][BEAM_TWIST_RATE] += term;
        rows->own[BEAM_TWIST_RATE][BEAM_TWIST] += term;
    }
}

bool beam_assemble(const BeamModel *model, BeamMesh *mesh, double factor, BeamRows *stiffness,
                   BeamRows *geometric)
{
    const Assembly assembly = {.model = model,
                               .factor = factor,
                               .axial = factor * model->diagram->axial,
                               .axis = beam_axis(&model->member->girder)};
    memset(stiffness, 0, mesh->count * sizeof *stiffness);
    memset(geometric, 0, mesh->count * sizeof *geometric);
    for (size_t i = 0; i + 1 < mesh->count; i++) {
        add_element(&assembly, (WbInterval){mesh->nodes[i].x, mesh->nodes[i + 1].x}, &stiffness[i],
                    &geometric[i]);
    }
    for (size_t i = 0; model->loading != NULL && i < model->loading->point_count; i++) {
        add_point_load(&assembly, mesh, model->loading->points[i], geometric);
    }
    add_end_moments(&assembly, mesh, geometric);
    double sum = 0;
    for (size_t i = 0; i < mesh->count; i++) {
        for (int j = 0; j < BEAM_FREEDOMS; j++) {
            sum += stiffness[i].own[BEAM_TWIST][j] + geometric[i].own[BEAM_TWIST][j] +
                   stiffness[i].own[BEAM_SWAY][j];
        }
    }
    beam_restrain(model, mesh, stiffness, geometric);
    return isfinite(sum);
}
