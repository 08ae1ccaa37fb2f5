/* Nothing here uses the traces that the solvers work with, so a fault in those cannot pass. */
#include "solve/weld/field.h"

#include "weldbench/memory.h"

#include <stdlib.h>
#include <string.h>

WeldField weld_field_make(const WeldMesh *mesh)
{
    const size_t count = mesh->group->count + 1;
    const WeldField field = {.divisions = mesh->divisions,
                             .first = wb_alloc(count, sizeof(size_t)),
                             .stresses = wb_alloc(weld_element_count(mesh), sizeof(WeldLocal))};
    memcpy(field.first, mesh->first, count * sizeof(size_t));
    return field;
}

void weld_field_free(WeldField *field)
{
    free(field->first);
    free(field->stresses);
    *field = (WeldField){0};
}

WeldPoint weld_traction(WeldFrame frame, WeldLocal stress)
{
    const WeldPoint along = weld_stretched(stress.at[WELD_TAU_PAR], frame.along);
    return weld_toward(weld_toward(along, weld_toward_metal(stress), frame.metal),
                       weld_off_face(stress), frame.normal);
}

/* About its middle, per unit throat. Each element's force acts at the element's middle. */
static WeldVector line_resultant(const Weld *weld, const WeldLocal *stresses, size_t count)
{
    const double width = weld->length / (double)count;
    WeldLocal sum = {{0}};
    WeldLocal lever = {{0}};
    for (size_t i = 0; i < count; i++) {
        weld_add_local(&sum, width, stresses[i]);
        weld_add_local(&lever, width * (((double)i + 0.5) * width - weld->length / 2), stresses[i]);
    }
    const WeldFrame frame = weld_frame(weld, 0);
    return weld_vector(weld_traction(frame, sum),
                       weld_cross(frame.along, weld_traction(frame, lever)));
}

/* About its centre, per unit throat. Over an element of width w and chord c, a stress along the
 * weld gives a force c and a moment r w n; one toward the centre a force n x c; and one along n a
 * force w n and a moment -r c. */
static WeldVector arc_resultant(const Weld *weld, const WeldLocal *stresses, size_t count)
{
    const double width = weld->length / (double)count;
    const double radius = 1 / weld->curvature;
    const double turn = width / radius;
    const double cosine = cos(turn);
    const double sine = sin(turn);
    const WeldPoint n = weld->normal;
    WeldPoint chord = weld_stretched(2 * radius * sin(turn / 2),
                                     weld_frame(weld, (width - weld->length) / 2).along);
    WeldPoint force = {0};
    WeldPoint moment = {0};
    for (size_t i = 0; i < count; i++) {
        const double along = stresses[i].at[WELD_TAU_PAR];
        const double off = weld_off_face(stresses[i]);
        const WeldPoint inward = weld_cross(n, chord);
        force = weld_toward(weld_toward(force, along, chord), off * width, n);
        force = weld_toward(force, weld->side * weld_toward_metal(stresses[i]), inward);
        moment = weld_toward(weld_toward(moment, along * radius * width, n), -off * radius, chord);
        chord = weld_toward(weld_stretched(cosine, chord), sine, inward);
    }
    return weld_vector(force, moment);
}

WeldVector weld_resultant(const WeldGroup *group, const Weld *weld, const WeldLocal *stresses,
                          size_t count)
{
    const bool arc = weld->curvature > 0;
    WeldVector own =
        arc ? arc_resultant(weld, stresses, count) : line_resultant(weld, stresses, count);
    for (size_t i = 0; i < WELD_FREEDOMS; i++) {
        own.at[i] *= weld->throat;
    }
    return weld_load_moved(own, arc ? weld_arc_centre(weld) : weld->middle, group->centroid);
}

double weld_field_usage(const WeldGroup *group, const WeldCriterion *criteria,
                        const WeldField *field)
{
    double most = 0;
    for (size_t weld = 0; weld < group->count; weld++) {
        const WeldForms *forms = &criteria[weld].forms;
        for (size_t form = 0; form < forms->count; form++) {
            for (size_t i = field->first[weld]; i < field->first[weld + 1]; i++) {
                const double here = weld_form_at(&forms->items[form], field->stresses[i]);
                most = here > most ? here : most;
            }
        }
    }
    return sqrt(most);
}

WeldProof weld_prove(const WeldGroup *group, const WeldCriterion *criteria, const WeldField *field,
                     const WeldLoad *load)
{
    WeldScaled carried = {{0}};
    for (size_t i = 0; i < group->count; i++) {
        const WeldVector resultant =
            weld_resultant(group, &group->members[i].weld, &field->stresses[field->first[i]],
                           field->first[i + 1] - field->first[i]);
        carried = weld_plus(carried, 1, weld_scale_load(group, resultant));
    }
    const double along = weld_dot(carried, load->direction);
    return (WeldProof){.factor = along / load->size,
                       .imbalance =
                           weld_norm(weld_plus(carried, -along, load->direction)) / fabs(along),
                       .usage = weld_field_usage(group, criteria, field)};
}
