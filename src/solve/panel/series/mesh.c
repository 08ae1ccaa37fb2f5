#include "solve/panel/series/mesh.h"

#include "solve/panel/frame.h"
#include "weldbench/memory.h"
#include "weldbench/numeric.h"

#include <math.h>

/* A strip of degree 7 follows this many half-waves to about 0.1 %. */
static const double WAVES_A_STRIP = 2.5;

/* A coarse mesh overstates the factor, so what that asks for is not granted all at once. */
static const double LEAST_GROWTH = 1.5;
static const double MOST_GROWTH = 3;

static const double MOST_TERMS = 3000;
static const double MOST_STRIPS = 6000;
static const double MOST_BLOCKS = 8e5;   /* of the terms' matrices together */
static const double MOST_COUPLING = 1e8; /* sheared strips times the square of the terms */

static size_t even_above(double terms)
{
    return 2 * (size_t)ceil(fmin(terms, 2 * MOST_TERMS) / 2);
}

static size_t strips_for(const PanelMesh *mesh, size_t plate, double halfwave)
{
    const double waves = panel_plate_width(mesh->section, plate) / fmin(halfwave, mesh->length);
    return (size_t)ceil(fmin(waves / WAVES_A_STRIP, 2 * MOST_STRIPS));
}

PanelMesh panel_first_mesh(const PanelSection *section, const PanelSteel *steel, double length)
{
    PanelMesh mesh = {section, steel, length, 0, wb_alloc(section->plate_count, sizeof(size_t))};
    double widest = 0;
    double widest_sheared = 0;
    for (size_t i = 0; i < section->plate_count; i++) {
        const double width = panel_plate_width(section, i);
        const PanelPlate *plate = &section->plates[i];
        const unsigned held = section->nodes[plate->from].held & section->nodes[plate->to].held;
        /* Between clamped edges one strip has only its inner shapes. */
        mesh.strips[i] = strips_for(&mesh, i, length) + (held >> PANEL_R & 1U);
        widest = fmax(widest, width);
        widest_sheared = plate->shear != 0 ? fmax(widest_sheared, width) : widest_sheared;
    }
    mesh.terms = even_above(8 + 3 * length / (widest_sheared > 0 ? widest_sheared : widest));
    return mesh;
}

/* No wave shorter than that of a strut, pi sqrt(D / (sigma t)), can draw work from a plate's
 * greatest principal compression. */
static double shortest_wave(const PanelMesh *mesh, size_t plate, double factor)
{
    const double t = mesh->section->plates[plate].t;
    const double stress =
        factor * fmax(panel_principal_compression(mesh->section, plate), 0) + mesh->steel->sigma_r;
    return WB_PI * sqrt(panel_rigidity(NULL, mesh->steel, t) / (stress * t));
}

bool panel_mesh_resolves(const PanelMesh *mesh, double factor)
{
    for (size_t i = 0; i < mesh->section->plate_count; i++) {
        const double wave = shortest_wave(mesh, i, factor);
        if (mesh->strips[i] < strips_for(mesh, i, wave) ||
            (double)mesh->terms < mesh->length / wave) {
            return false;
        }
    }
    return true;
}

static double grown(size_t count, double wanted)
{
    return ceil(fmin(fmax(LEAST_GROWTH * (double)count, wanted), MOST_GROWTH * (double)count));
}

void panel_refine_mesh(PanelMesh *mesh, double factor)
{
    double terms = 0;
    for (size_t i = 0; i < mesh->section->plate_count; i++) {
        const double wave = shortest_wave(mesh, i, factor);
        mesh->strips[i] = (size_t)grown(mesh->strips[i], (double)strips_for(mesh, i, wave));
        terms = fmax(terms, mesh->length / wave);
    }
    mesh->terms = even_above(grown(mesh->terms, terms));
}

bool panel_mesh_fits(const PanelMesh *mesh)
{
    const double terms = (double)mesh->terms;
    double strips = 0;
    double sheared = 0;
    for (size_t i = 0; i < mesh->section->plate_count; i++) {
        strips += (double)mesh->strips[i];
        sheared += mesh->section->plates[i].shear != 0 ? (double)mesh->strips[i] : 0;
    }
    if (terms > MOST_TERMS || strips > MOST_STRIPS || sheared * terms * terms > MOST_COUPLING) {
        return false;
    }
    PanelFrame frame = panel_frame_new(mesh->section, mesh->strips);
    double blocks = 0;
    for (size_t i = 0; i < frame.line_count; i++) {
        blocks += (double)(i - frame.first[i] + 1);
    }
    panel_frame_free(&frame);
    return blocks * terms <= MOST_BLOCKS * (sheared > 0 ? 1 : 10);
}
