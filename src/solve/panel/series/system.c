#include "solve/panel/series/system.h"

#include "weldbench/memory.h"
#include "weldbench/numeric.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#define UNROLLED _Pragma("GCC unroll 8")

/* Shear adds t tau w,x w,s to the energy. Along the panel, the slope of term m times term n
 * integrates to 2 m n / (n^2 - m^2), where a term's own square gives length / 2. */
static double *weights_on(size_t parity, size_t half, double length)
{
    double *weights = wb_alloc(half * half, sizeof *weights);
    for (size_t i = 0; i < half; i++) {
        for (size_t j = 0; j < half; j++) {
            const double m = (double)(2 * i + 1 + parity);
            const double n = (double)(2 * j + 2 - parity);
            weights[i * half + j] = 4 * m * n / ((m * m - n * n) * length);
        }
    }
    return weights;
}

PanelSystem panel_system_new(const PanelModel *model, double length, size_t terms)
{
    assert(terms % 2 == 0);
    const PanelFrame *frame = model->frame;
    const size_t slots = frame->survey.sheared ? terms : 1;
    PanelSystem system = {
        .frame = frame,
        .progress = model->progress,
        .length = length,
        .terms = terms,
        .elements = wb_alloc(frame->kind_count, sizeof(PanelElement)),
        .sheared = wb_alloc(frame->member_count, sizeof(size_t)),
        .slots = slots,
        .matrices = wb_alloc(slots, sizeof(PanelEnvelope)),
        .bending = wb_alloc(slots * frame->kind_count, sizeof(PanelBendingFactors)),
        .membrane = wb_alloc(frame->kind_count, sizeof(PanelMembraneFactors)),
        .strips = wb_alloc(frame->kind_count, sizeof(PanelStrips)),
        .lines = wb_alloc(frame->line_count, sizeof(PanelVector)),
    };
    for (size_t i = 0; i < frame->kind_count; i++) {
        panel_element_init(&system.elements[i], &frame->kinds[i], &model->steel);
    }
    for (size_t i = 0; i < frame->member_count; i++) {
        if (frame->members[i].shear != 0) {
            system.sheared[system.sheared_count++] = i;
        }
    }
    for (size_t i = 0; i < slots; i++) {
        system.matrices[i] = panel_envelope_new(frame->line_count, frame->first);
    }
    for (size_t parity = 0; system.sheared_count > 0 && parity < 2; parity++) {
        system.weights[parity] = weights_on(parity, terms / 2, length);
    }
    return system;
}

void panel_system_free(PanelSystem *system)
{
    for (size_t i = 0; i < system->slots; i++) {
        panel_envelope_free(&system->matrices[i]);
    }
    free(system->elements);
    free(system->sheared);
    free(system->weights[0]);
    free(system->weights[1]);
    free(system->matrices);
    free(system->bending);
    free(system->membrane);
    free(system->strips);
    free(system->lines);
}

double panel_wave_number(const PanelSystem *system, size_t term)
{
    return (double)(term + 1) * WB_PI / system->length;
}

static PanelEnvelope *matrix_of(const PanelSystem *system, size_t term)
{
    return &system->matrices[term % system->slots];
}

static PanelBendingFactors *bending_of(const PanelSystem *system, size_t term)
{
    return &system->bending[term % system->slots * system->frame->kind_count];
}

bool panel_factor_term(PanelSystem *system, size_t term, double load)
{
    const double k = panel_wave_number(system, term);
    PanelBendingFactors *bending = bending_of(system, term);
    bool stands = !wb_progress_cancelled(system->progress);
    for (size_t i = 0; stands && i < system->frame->kind_count; i++) {
        stands = panel_element_condense(&system->elements[i], k, load, &system->strips[i],
                                        &bending[i], &system->membrane[i]);
    }
    if (!stands) {
        return false;
    }
    panel_assemble(system->frame, system->strips, matrix_of(system, term));
    return panel_envelope_factor(matrix_of(system, term)).negative == 0;
}

/* A member's w is c Z - s Y, and its slope is the rotation. */
static inline void push_line(PanelVector *line, const PanelMember *member, const double *forces)
{
    line->at[PANEL_Y] -= member->sine * forces[0];
    line->at[PANEL_Z] += member->cosine * forces[0];
    line->at[PANEL_R] += forces[1];
}

static inline void follow_line(const PanelVector *line, const PanelMember *member, double *moved)
{
    moved[0] = member->cosine * line->at[PANEL_Z] - member->sine * line->at[PANEL_Y];
    moved[1] = line->at[PANEL_R];
}

static inline void recover_bending(const PanelSystem *system, const PanelMember *member,
                                   const PanelBendingFactors *bending, PanelBending *reduced)
{
    follow_line(&system->lines[member->near], member, &reduced->at[0]);
    follow_line(&system->lines[member->far], member, &reduced->at[2]);
    panel_bending_recover(&bending[member->kind], reduced);
}

/* Moves the lines under one term's forces, and leaves those forces reduced. */
static void move_lines(PanelSystem *system, size_t term, PanelBending *forces, size_t stride)
{
    const PanelFrame *frame = system->frame;
    const PanelBendingFactors *bending = bending_of(system, term);
    memset(system->lines, 0, frame->line_count * sizeof *system->lines);
    for (size_t i = 0; i < system->sheared_count; i++) {
        const PanelMember *member = &frame->members[system->sheared[i]];
        PanelBending *own = &forces[i * stride];
        panel_bending_reduce(&bending[member->kind], own);
        push_line(&system->lines[member->near], member, &own->at[0]);
        push_line(&system->lines[member->far], member, &own->at[2]);
    }
    panel_drop_held(frame, system->lines);
    panel_envelope_solve(matrix_of(system, term), system->lines);
}

void panel_deflect(PanelSystem *system, size_t parity, const PanelBending *forces,
                   PanelBending *moved)
{
    const size_t half = system->terms / 2;
    memcpy(moved, forces, panel_field_size(system) * sizeof *moved);
    for (size_t j = 0; j < half; j++) {
        const PanelBendingFactors *bending = bending_of(system, 2 * j + parity);
        move_lines(system, 2 * j + parity, &moved[j], half);
        for (size_t i = 0; i < system->sheared_count; i++) {
            recover_bending(system, &system->frame->members[system->sheared[i]], bending,
                            &moved[i * half + j]);
        }
    }
}

/* The sum of `count` rows of eight, each times its weight. */
static inline PanelBending weighted_sum(const double *rows, const double *weights, size_t count)
{
    PanelBending sum = {{0}};
    for (size_t j = 0; j < count; j++) {
        UNROLLED
        for (size_t i = 0; i < PANEL_BENDING_FREEDOMS; i++) {
            sum.at[i] += weights[j] * rows[j * PANEL_BENDING_FREEDOMS + i];
        }
    }
    return sum;
}

void panel_shear_forces(const PanelSystem *system, size_t parity, const PanelBending *moved,
                        PanelBending *forces)
{
    const size_t half = system->terms / 2;
    for (size_t i = 0; i < system->sheared_count; i++) {
        const PanelMember *member = &system->frame->members[system->sheared[i]];
        for (size_t j = 0; j < half; j++) {
            PanelBending sum = weighted_sum((const double *)&moved[i * half],
                                            &system->weights[parity][j * half], half);
            UNROLLED
            for (size_t k = 0; k < PANEL_BENDING_FREEDOMS; k++) {
                sum.at[k] *= member->shear;
            }
            forces[i * half + j] = weighted_sum((const double *)system->elements[member->kind].skew,
                                                sum.at, PANEL_BENDING_FREEDOMS);
        }
    }
}

static void push_members(PanelSystem *system, size_t term, const PanelBending *forces,
                         PanelDisplacements *members)
{
    PanelBending *own = wb_alloc(system->sheared_count, sizeof *own);
    for (size_t i = 0; i < system->sheared_count; i++) {
        own[i] = forces[i * (system->terms / 2) + term / 2];
    }
    move_lines(system, term, own, 1);
    for (size_t i = 0; i < system->sheared_count; i++) {
        members[system->sheared[i]].bending = own[i];
    }
    free(own);
}

bool panel_displace_term(PanelSystem *system, size_t term, double load, const PanelBending *forces,
                         PanelDisplacements *members)
{
    const PanelFrame *frame = system->frame;
    memset(members, 0, frame->member_count * sizeof *members);
    if (!panel_factor_term(system, term, load)) {
        return false;
    }
    if (forces != NULL) {
        push_members(system, term, forces, members);
    } else if (!panel_softest_mode(frame, matrix_of(system, term), system->lines)) {
        return false;
    }
    for (size_t i = 0; i < frame->member_count; i++) {
        const PanelMember *member = &frame->members[i];
        for (size_t end = 0; end < 2; end++) {
            const double *line = system->lines[end == 0 ? member->near : member->far].at;
            members[i].membrane[2 * end] = line[PANEL_X];
            members[i].membrane[2 * end + 1] =
                member->cosine * line[PANEL_Y] + member->sine * line[PANEL_Z];
        }
        recover_bending(system, member, bending_of(system, term), &members[i].bending);
        panel_membrane_recover(&system->membrane[member->kind], &members[i]);
    }
    return true;
}
