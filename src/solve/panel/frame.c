#include "solve/panel/frame.h"

#include "solve/panel/ordering.h"
#include "weldbench/memory.h"

#include <math.h>
#include <stdlib.h>

/* Widths of repeated plates differ by the rounding of their coordinates. */
static const double SAME_WIDTH = 1e-11;

static bool same_kind(const PanelKind *a, const PanelKind *b)
{
    return a->plate.stress[0] == b->plate.stress[0] && a->plate.stress[1] == b->plate.stress[1] &&
           a->from == b->from && a->to == b->to && a->plate.t == b->plate.t &&
           a->plate.transverse == b->plate.transverse && a->plate.welded[0] == b->plate.welded[0] &&
           a->plate.welded[1] == b->plate.welded[1] &&
           fabs(a->plate.width - b->plate.width) <= SAME_WIDTH * a->plate.width;
}

static size_t file_kind(PanelFrame *frame, const PanelKind *kind)
{
    size_t index = 0;
    while (index < frame->kind_count && !same_kind(&frame->kinds[index], kind)) {
        index++;
    }
    if (index == frame->kind_count) {
        frame->kinds[frame->kind_count++] = *kind;
    }
    frame->kinds[index].copies++;
    return index;
}

/* Runs a plate from its more compressed edge, or else its welded one, so that mirror images are
 * of one kind. */
static PanelPlate oriented(const PanelSection *section, size_t index)
{
    const PanelPlate plate = section->plates[index];
    const PanelNode *from = &section->nodes[plate.from];
    const PanelNode *to = &section->nodes[plate.to];
    const bool reversed =
        from->stress == to->stress ? to->welded && !from->welded : to->stress > from->stress;
    return reversed ? (PanelPlate){plate.to, plate.from, plate.t, -plate.shear, plate.transverse}
                    : plate;
}

/* Adds a plate's members to the frame, and the same with any new nodes to `parted`. */
static void add_members(PanelFrame *frame, const PanelSection *section, size_t index, size_t parts,
                        PanelSection *parted)
{
    const PanelPlate plate = oriented(section, index);
    const PanelNode from = section->nodes[plate.from];
    const PanelNode to = section->nodes[plate.to];
    const double dy = to.y - from.y;
    const double dz = to.z - from.z;
    const double width = hypot(dy, dz);
    const double unit = frame->unit;
    const PanelProfile profile = {width,
                                  plate.t,
                                  {from.stress / unit, to.stress / unit},
                                  {from.welded, to.welded},
                                  plate.transverse / unit};
    size_t near = plate.from;
    for (size_t i = 1; i <= parts; i++) {
        const double end = (double)i / (double)parts;
        const PanelNode inner = {.y = from.y + end * dy, .z = from.z + end * dz};
        const size_t far = i == parts ? plate.to : panel_add_node(parted, inner);
        const PanelKind kind = {profile, (double)(i - 1) / (double)parts, end, 0};
        frame->members[frame->member_count++] = (PanelMember){
            .kind = file_kind(frame, &kind),
            .near = near,
            .far = far,
            .cosine = dy / width,
            .sine = dz / width,
            .plate = index,
            .reversed = plate.from != section->plates[index].from,
            .shear = plate.shear / unit,
        };
        panel_add_plate(parted, near, far, plate.t);
        near = far;
    }
}

static void number_lines(PanelFrame *frame, const PanelSection *parted)
{
    size_t *rows = panel_order_nodes(parted);
    frame->line_count = parted->node_count;
    frame->lines = wb_alloc(frame->line_count, sizeof *frame->lines);
    frame->first = wb_alloc(frame->line_count, sizeof *frame->first);
    for (size_t i = 0; i < frame->line_count; i++) {
        frame->lines[rows[i]] = parted->nodes[i];
        frame->first[i] = i;
    }
    for (size_t i = 0; i < frame->member_count; i++) {
        PanelMember *member = &frame->members[i];
        member->near = rows[member->near];
        member->far = rows[member->far];
        const size_t low = member->near < member->far ? member->near : member->far;
        size_t *first = &frame->first[member->near + member->far - low];
        *first = low < *first ? low : *first;
    }
    free(rows);
}

static double unit_of(const PanelSurvey *survey)
{
    if (survey->compression > 0) {
        return survey->compression;
    }
    return survey->tension > 0 ? survey->tension : 1;
}

PanelFrame panel_frame_new(const PanelSection *section, const size_t *parts)
{
    PanelFrame frame = {.survey = panel_survey(section)};
    frame.unit = unit_of(&frame.survey);
    size_t members = 0;
    for (size_t i = 0; i < section->plate_count; i++) {
        members += parts == NULL ? 1 : parts[i];
    }
    frame.members = wb_alloc(members, sizeof *frame.members);
    frame.kinds = wb_alloc(members, sizeof *frame.kinds);
    PanelSection parted = {0};
    for (size_t i = 0; i < section->node_count; i++) {
        panel_add_node(&parted, section->nodes[i]);
    }
    for (size_t i = 0; i < section->plate_count; i++) {
        add_members(&frame, section, i, parts == NULL ? 1 : parts[i], &parted);
    }
    number_lines(&frame, &parted);
    panel_section_free(&parted);
    return frame;
}

void panel_frame_free(PanelFrame *frame)
{
    free(frame->lines);
    free(frame->first);
    free(frame->members);
    free(frame->kinds);
    *frame = (PanelFrame){0};
}

double panel_frame_work(const PanelFrame *frame)
{
    double work = 0;
    for (size_t i = 0; i < frame->line_count; i++) {
        const double length = (double)(i - frame->first[i]);
        work += length * length;
    }
    return work;
}
