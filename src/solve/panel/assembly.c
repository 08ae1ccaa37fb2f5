#include "solve/panel/assembly.h"

#include <math.h>

/* Adds a membrane block m, on (u, v), and a bending block b, on (w, dw/dy), turned to the
 * section's axes: u = X, v = c Y + s Z, w = c Z - s Y, dw/dy = R. */
static inline void add_turned(PanelBlock *block, Matrix2 m, Matrix2 b, double c, double s)
{
    const double mixed = c * s * (m.d - b.a);
    block->at[PANEL_X][PANEL_X] += m.a;
    block->at[PANEL_X][PANEL_Y] += c * m.c;
    block->at[PANEL_X][PANEL_Z] += s * m.c;
    block->at[PANEL_Y][PANEL_X] += c * m.b;
    block->at[PANEL_Y][PANEL_Y] += c * c * m.d + s * s * b.a;
    block->at[PANEL_Y][PANEL_Z] += mixed;
    block->at[PANEL_Y][PANEL_R] -= s * b.c;
    block->at[PANEL_Z][PANEL_X] += s * m.b;
    block->at[PANEL_Z][PANEL_Y] += mixed;
    block->at[PANEL_Z][PANEL_Z] += s * s * m.d + c * c * b.a;
    block->at[PANEL_Z][PANEL_R] += c * b.c;
    block->at[PANEL_R][PANEL_Y] -= s * b.b;
    block->at[PANEL_R][PANEL_Z] += c * b.b;
    block->at[PANEL_R][PANEL_R] += b.d;
}

/* Uncouples held freedoms, and leaves each a pivot of 1. */
static void hold(PanelBlock *block, unsigned rows, unsigned columns, bool diagonal)
{
    for (unsigned column = 0; column < PANEL_FREEDOMS; column++) {
        for (unsigned row = 0; row < PANEL_FREEDOMS; row++) {
            if ((rows >> row | columns >> column) & 1U) {
                block->at[column][row] = diagonal && row == column ? 1 : 0;
            }
        }
    }
}

static void add_member(const PanelEnvelope *matrix, const PanelNode *lines,
                       const PanelMember *member, const PanelStrips *strips)
{
    const PanelStrip *m = &strips->of[PANEL_MEMBRANE];
    const PanelStrip *b = &strips->of[PANEL_BENDING];
    const double c = member->cosine;
    const double s = member->sine;
    add_turned(panel_block(matrix, member->near, member->near), m->near, b->near, c, s);
    add_turned(panel_block(matrix, member->far, member->far), m->far, b->far, c, s);

    const bool forward = member->near > member->far;
    const size_t row = forward ? member->near : member->far;
    const size_t column = forward ? member->far : member->near;
    PanelBlock *coupling = panel_block(matrix, row, column);
    add_turned(coupling, forward ? m->coupling : matrix2_transposed(m->coupling),
               forward ? b->coupling : matrix2_transposed(b->coupling), c, s);
    if (lines[row].held != 0 || lines[column].held != 0) {
        hold(coupling, lines[row].held, lines[column].held, false);
    }
}

void panel_assemble(const PanelFrame *frame, const PanelStrips *strips, PanelEnvelope *matrix)
{
    panel_envelope_clear(matrix);
    for (size_t i = 0; i < frame->member_count; i++) {
        add_member(matrix, frame->lines, &frame->members[i], &strips[frame->members[i].kind]);
    }
    for (size_t i = 0; i < frame->line_count; i++) {
        const PanelNode *line = &frame->lines[i];
        PanelBlock *diagonal = panel_block(matrix, i, i);
        for (size_t j = 0; frame->survey.sprung && j < PANEL_FREEDOMS; j++) {
            diagonal->at[j][j] += line->springs[j];
        }
        if (line->held != 0) {
            hold(diagonal, line->held, line->held, true);
        }
    }
}

void panel_drop_held(const PanelFrame *frame, PanelVector *forces)
{
    for (size_t i = 0; i < frame->line_count; i++) {
        for (unsigned j = 0; frame->lines[i].held >> j != 0; j++) {
            forces[i].at[j] *= frame->lines[i].held >> j & 1U ? 0 : 1;
        }
    }
}

/* Scales the movements, and turns them into forces on the freedoms that are not held. */
static bool normalise(const PanelFrame *frame, PanelVector *x)
{
    double greatest = 0;
    panel_drop_held(frame, x);
    for (size_t i = 0; i < frame->line_count; i++) {
        greatest = fmax(greatest, hypot(x[i].at[PANEL_Y], x[i].at[PANEL_Z]));
    }
    for (size_t i = 0; i < frame->line_count; i++) {
        x[i] = (PanelVector){
            {[PANEL_Y] = x[i].at[PANEL_Y] / greatest, [PANEL_Z] = x[i].at[PANEL_Z] / greatest}};
    }
    return greatest > 0 && isfinite(greatest);
}

/* Inverse iteration, from forces with no symmetry that could hide a mode. */
bool panel_softest_mode(const PanelFrame *frame, const PanelEnvelope *matrix, PanelVector *x)
{
    enum { ITERATIONS = 6 };
    for (size_t i = 0; i < frame->line_count; i++) {
        x[i].at[PANEL_Y] = cos(2.4 * (double)(i * i));
        x[i].at[PANEL_Z] = 0.5 + sin(1.7 * (double)(i * i));
    }
    for (int i = 0; i < ITERATIONS; i++) {
        if (!normalise(frame, x)) {
            return false;
        }
        panel_envelope_solve(matrix, x);
    }
    return true;
}
