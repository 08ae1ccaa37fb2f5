#include "solve/crack/ellipse.h"

static const WbStandard newman_raju = {"Newman and Raju", "Newman and Raju (1984)"};

const WbClause crack_surface_clause = {
    .standard = &newman_raju,
    .number = "surface crack",
    .title = "Stress intensity of a surface flaw",
    .standing = WB_CONFIRMED,
    .evidence = "agrees across public implementations; lives agree with easigrow's"};

const WbClause crack_embedded_clause = {.standard = &newman_raju,
                                        .number = "embedded crack",
                                        .title = "Stress intensity of an embedded flaw",
                                        .standing = WB_CONFIRMED,
                                        .evidence = "lives agree with easigrow's"};

const WbClause crack_embedded_bending_clause = {
    .standard = &newman_raju,
    .number = "embedded crack",
    .title = "An embedded flaw in bending",
    .standing = WB_OURS,
    .evidence = "the whole flaw takes the stress at its nearer end; there it is about 1.25 times "
                "BS 7910's value, and never under 0.97"};

static double surface_faces(WbCalc *calc, double r, double x)
{
    CLAUSE(crack_surface_clause);
    USE(r, WB_PLAIN);
    USE(x, WB_PLAIN);
    if (WHEN(r <= 1)) {
        return SHOW(M, WB_PLAIN, "Free faces",
                    1.13 - 0.09 * r + (0.89 / (0.2 + r) - 0.54) * square(x) +
                        (0.5 - 1 / (0.65 + r) + 14 * pow(1 - r, 24)) * pow(x, 4));
    }
    return SHOW(M, WB_PLAIN, "Free faces",
                (1 + 0.04 / r) / sqrt(r) + (0.2 * square(x) - 0.11 * pow(x, 4)) / pow(r, 4));
}

static double embedded_faces(WbCalc *calc, double r, double x)
{
    CLAUSE(crack_embedded_clause);
    USE(r, WB_PLAIN);
    USE(x, WB_PLAIN);
    return SHOW(M, WB_PLAIN, "Free faces",
                fmin(1, 1 / sqrt(r)) + 0.05 * square(x) / (0.11 + pow(r, 1.5)) +
                    0.29 * pow(x, 4) / (0.23 + pow(r, 1.5)));
}

CrackEllipse crack_ellipse(WbCalc *calc, CrackPlate plate, CrackFlaw flaw)
{
    const bool embedded = flaw.kind == CRACK_EMBEDDED_FLAW;
    CLAUSE(*(embedded ? &crack_embedded_clause : &crack_surface_clause));
    GIVEN(a, WB_LENGTH, flaw.a);
    GIVEN(c, WB_LENGTH, flaw.c);
    GIVEN(d, WB_LENGTH, flaw.centre);
    GIVEN(t, WB_LENGTH, plate.t);
    GIVEN(W, WB_LENGTH, plate.width);
    const double x = embedded ? SHOW(x, WB_PLAIN, "Half-height over the centre's depth", a / d)
                              : SHOW(x, WB_PLAIN, "Relative depth", a / t);
    LET(r, WB_PLAIN, "Aspect ratio", a / c);
    LET(Q, WB_PLAIN, "Shape factor", 1 + 1.464 * pow(fmin(r, 1 / r), 1.65));
    GIVEN(M, WB_PLAIN, embedded ? embedded_faces(calc, r, x) : surface_faces(calc, r, x));
    LET(f_w, WB_PLAIN, "Finite width", 1 / sqrt(cos(WB_PI * c * sqrt(x) / W)));
    LET(F, WB_PLAIN, "Factor common to the whole front", M * f_w / sqrt(Q));
    return (CrackEllipse){.plate = plate, .flaw = flaw, .x = x, .r = r, .size = F};
}

double crack_ellipse_tension(WbCalc *calc, const CrackEllipse *ellipse, double sin_phi)
{
    const bool embedded = ellipse->flaw.kind == CRACK_EMBEDDED_FLAW;
    CLAUSE(*(embedded ? &crack_embedded_clause : &crack_surface_clause));
    USE(sin_phi, WB_PLAIN);
    GIVEN(cos_phi, WB_PLAIN, sqrt(1 - square(sin_phi)));
    GIVEN(x, WB_PLAIN, ellipse->x);
    GIVEN(r, WB_PLAIN, ellipse->r);
    GIVEN(F, WB_PLAIN, ellipse->size);
    const double g = embedded
                         ? SHOW(g, WB_PLAIN, "Nearness to the face",
                                1 - pow(x, 4) * sqrt(2.6 - 2 * x) * cos_phi / (1 + 4 * r))
                         : SHOW(g, WB_PLAIN, "Nearness to the face",
                                1 + (0.1 + 0.35 * square(x) / fmax(r, 1)) * square(1 - sin_phi));
    LET(f_phi, WB_PLAIN, "Place on the front", sqrt(hypot(r * cos_phi, sin_phi) / fmax(r, 1)));
    return SHOW(M_m, WB_PLAIN, "Plain plate in tension", F * g * f_phi);
}

/* Mb / Mm at the surface, and at the deepest point. */
static double bending_at_surface(WbCalc *calc, double r, double x)
{
    CLAUSE(crack_surface_clause);
    USE(r, WB_PLAIN);
    USE(x, WB_PLAIN);
    if (r <= 1) {
        return SHOW(H, WB_PLAIN, "Bending factor", 1 - 0.34 * x - 0.11 * r * x);
    }
    return SHOW(H, WB_PLAIN, "Bending factor",
                1 - (0.04 + 0.41 / r) * x +
                    (0.55 - 1.93 / pow(r, 0.75) + 1.38 / pow(r, 1.5)) * square(x));
}

static double bending_at_depth(WbCalc *calc, double r, double x)
{
    CLAUSE(crack_surface_clause);
    USE(r, WB_PLAIN);
    USE(x, WB_PLAIN);
    if (r <= 1) {
        return SHOW(H, WB_PLAIN, "Bending factor",
                    1 - (1.22 + 0.12 * r) * x +
                        (0.55 - 1.05 * pow(r, 0.75) + 0.47 * pow(r, 1.5)) * square(x));
    }
    return SHOW(H, WB_PLAIN, "Bending factor",
                1 - (2.11 - 0.77 / r) * x +
                    (0.55 - 0.72 / pow(r, 0.75) + 0.14 / pow(r, 1.5)) * square(x));
}

static double bending_factor(WbCalc *calc, double r, double x, double sin_phi)
{
    if (sin_phi == 0) {
        return bending_at_surface(calc, r, x);
    }
    const double deep = bending_at_depth(calc, r, x);
    if (sin_phi == 1) {
        return deep;
    }
    const double surface = bending_at_surface(NULL, r, x);
    return surface + (deep - surface) * pow(sin_phi, 0.2 + fmin(r, 1 / r) + 0.6 * x);
}

double crack_ellipse_bending(WbCalc *calc, const CrackEllipse *ellipse, double sin_phi, double M_m)
{
    USE(M_m, WB_PLAIN);
    if (ellipse->flaw.kind == CRACK_EMBEDDED_FLAW) {
        CLAUSE(crack_embedded_bending_clause);
        GIVEN(a, WB_LENGTH, ellipse->flaw.a);
        GIVEN(d, WB_LENGTH, ellipse->flaw.centre);
        GIVEN(t, WB_LENGTH, ellipse->plate.t);
        return SHOW(M_b, WB_PLAIN, "Plain plate in bending", M_m * (1 - 2 * (d - a) / t));
    }
    CLAUSE(crack_surface_clause);
    GIVEN(H, WB_PLAIN, bending_factor(calc, ellipse->r, ellipse->x, sin_phi));
    return SHOW(M_b, WB_PLAIN, "Plain plate in bending", H * M_m);
}
