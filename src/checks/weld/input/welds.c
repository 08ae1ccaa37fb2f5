#include "checks/weld/input/welds.h"

#include "library/hollow.h"
#include "solve/weld/shapes.h"
#include "weldbench/memory.h"

#include <stdio.h>
#include <stdlib.h>

enum { MOST_ROWS = 1000 };

static const double shortest = 0.01; /* mm */
static const double slack = 1 + 1e-6;

static const WeldPoint face_normals[] = {{.z = 1},  {.x = 1},  {.y = 1},
                                         {.x = -1}, {.y = -1}, {.z = -1}};

typedef struct {
    const WbInput *input;
    WeldLayout *layout;
    WbError *error;
} Reader;

/* Under a column of the weld's row; or, for a shape or without a column, under the key. */
static bool refuse_weld(const Reader *reader, const WeldSource *source, const char *column,
                        const char *key, const char *format, ...) WB_PRINTF(5, 6);

static bool refuse_weld(const Reader *reader, const WeldSource *source, const char *column,
                        const char *key, const char *format, ...)
{
    WbText text = {0};
    va_list arguments;
    va_start(arguments, format);
    wb_text_vprintf(&text, format, arguments);
    va_end(arguments);
    if (source->table == NULL || column == NULL) {
        wb_refuse(reader->input, reader->error, key, "%s", wb_text_string(&text));
    } else {
        wb_refuse_row(reader->input, reader->error, source->table, source->row, column, "%s",
                      wb_text_string(&text));
    }
    wb_text_free(&text);
    return false;
}

/* `row` points at a row's throat, or is NULL for a shape. A cjp's throat is found later. */
static bool read_throat(const Reader *reader, const WeldSource *source, const WbValue *row,
                        double *throat)
{
    const bool own = row != NULL && (row[WELD_ROW_THROAT].given || row[WELD_ROW_LEG].given);
    const WbValue *size = own ? &row[WELD_ROW_THROAT] : wb_value(reader->input, "throat");
    const WbValue *leg = own ? &row[WELD_ROW_LEG] : wb_value(reader->input, "leg");
    *throat = leg->given ? leg->number / M_SQRT2 : size->number;
    if (source->type == WELD_CJP) {
        return true;
    }
    if (size->given && leg->given) {
        return refuse_weld(reader, source, "leg", "leg",
                           "\"%s\" and throat \"%s\" both give the size; keep one", leg->text,
                           size->text);
    }
    if (source->type == WELD_PJP && !size->given) {
        return refuse_weld(reader, source, own ? "leg" : NULL, leg->given ? "leg" : "throat",
                           "a pjp weld needs its effective throat, and has no leg; give throat");
    }
    return !isnan(*throat) ||
           refuse_weld(reader, source, "throat", "throat", "%s no size; give throat or leg%s",
                       row == NULL ? "the welds have" : "this weld has",
                       row == NULL ? "" : ", as a key or a column");
}

static WeldSource source_of(const Reader *reader, const WbRows *rows, size_t row, size_t column)
{
    const WbValue *cells = wb_cell(rows, row, column);
    const WbValue *t = &cells[WELD_ROW_T];
    return (WeldSource){.table = rows->spec->key,
                        .row = row,
                        .type = weld_type_of(reader->input, cells),
                        .t = wb_value_or(t, wb_number(reader->input, "t_part"))};
}

static void add(const Reader *reader, Weld weld, WeldSource source, WeldFooting footing)
{
    WeldLayout *layout = reader->layout;
    layout->sources[layout->list.count] = source;
    layout->plates[layout->list.count] =
        (WeldPlate){.footing = footing, .t = source.t, .share = NAN};
    weld_list_add(&layout->list, weld);
}

static bool read_course(const Reader *reader, const WbValue *cells, size_t row, Weld *weld)
{
    const WeldPoint normal = face_normals[cells[WELD_LINE_FACE].choice];
    const WeldPoint from = {cells[WELD_LINE_X1].number, cells[WELD_LINE_Y1].number,
                            cells[WELD_LINE_Z1].number};
    const WeldPoint to = {cells[WELD_LINE_X2].number, cells[WELD_LINE_Y2].number,
                          cells[WELD_LINE_Z2].number};
    const double rise = weld_inner(weld_from_to(from, to), normal);
    if (fabs(rise) >= shortest) {
        return wb_refuse_row(reader->input, reader->error, "welds", row, "face",
                             "the weld rises %s out of its face, %s; give the face that it lies "
                             "on, or move one end",
                             WB_Q(fabs(rise), WB_LENGTH), cells[WELD_LINE_FACE].text);
    }
    *weld = weld_line(from, weld_toward(to, -rise, normal), NAN, WELD_LEFT);
    weld->normal = normal;
    return weld->length >= shortest ||
           wb_refuse_row(reader->input, reader->error, "welds", row, "x2",
                         "the weld from (%s, %s) to (%s, %s) has zero length; move one end",
                         cells[WELD_LINE_X1].text, cells[WELD_LINE_Y1].text,
                         cells[WELD_LINE_X2].text, cells[WELD_LINE_Y2].text);
}

static bool read_line(const Reader *reader, const WbRows *rows, size_t row)
{
    const WbValue *cells = wb_cell(rows, row, 0);
    const int side = cells[WELD_LINE_THROAT + WELD_ROW_SIDE].choice;
    WeldSource source = source_of(reader, rows, row, WELD_LINE_THROAT);
    Weld weld = {0};
    if (!read_course(reader, cells, row, &weld)) {
        return false;
    }
    if (side < 0 && !checks_use_aisc(reader->input)) {
        return wb_refuse_row(reader->input, reader->error, "welds", row, "side",
                             "say where the weld metal lies, walking from 1 to 2: left, right or "
                             "both. It can move the answer by 40 %%, so it has no default");
    }
    if (!read_throat(reader, &source, &cells[WELD_LINE_THROAT], &weld.throat)) {
        return false;
    }
    source.paired = side == WELD_SIDE_BOTH;
    const WeldFooting sided = source.paired ? WELD_ON_MIDDLE : WELD_ON_FACE;
    if (side != WELD_SIDE_RIGHT) {
        add(reader, weld, source, side < 0 ? WELD_UNSIDED : sided);
    }
    if (side == WELD_SIDE_RIGHT || source.paired) {
        weld.side = WELD_RIGHT;
        add(reader, weld, source, sided);
    }
    return true;
}

static bool read_arc(const Reader *reader, const WbRows *rows, size_t row)
{
    const WbValue *cells = wb_cell(rows, row, 0);
    const WbValue *from = &cells[WELD_ARC_FROM];
    const WbValue *to = &cells[WELD_ARC_TO];
    const WeldSource source = source_of(reader, rows, row, WELD_ARC_THROAT);
    const double radius = cells[WELD_ARC_R].number;
    const double turn = to->number - from->number;
    const double sweep = turn < 0 ? turn + 360 : turn;
    double throat = 0;
    if (fabs(turn) > 360 + 1e-6) {
        return wb_refuse_row(reader->input, reader->error, "arcs", row, "to",
                             "\"%s\" is more than a full turn beyond from = %s", to->text,
                             from->text);
    }
    if (!(radius * sweep * M_PI / 180 >= shortest)) {
        return wb_refuse_row(reader->input, reader->error, "arcs", row, "to",
                             "the arc from %s to %s has zero length; a ring is from 0 to 360",
                             from->text, to->text);
    }
    if (!read_throat(reader, &source, &cells[WELD_ARC_THROAT], &throat)) {
        return false;
    }
    const bool inside = cells[WELD_ARC_THROAT + WELD_ROW_SIDE].choice == WELD_ARC_INSIDE;
    const WeldPoint centre = {.x = cells[WELD_ARC_XC].number, .y = cells[WELD_ARC_YC].number};
    add(reader,
        weld_arc(centre, radius, from->number, sweep, throat, inside ? WELD_LEFT : WELD_RIGHT),
        source, WELD_ON_FACE);
    return true;
}

static bool read_table(const Reader *reader, const WbRows *rows,
                       bool (*read_row)(const Reader *reader, const WbRows *rows, size_t row))
{
    if (rows->rows > MOST_ROWS) {
        return wb_refuse(reader->input, reader->error, rows->spec->key,
                         "%zu rows are too many; the most is %d", rows->rows, MOST_ROWS);
    }
    for (size_t row = 0; row < rows->rows; row++) {
        if (!read_row(reader, rows, row)) {
            return false;
        }
    }
    return true;
}

static void make_room(WeldLayout *layout, size_t welds)
{
    layout->sources = wb_alloc(welds, sizeof(WeldSource));
    layout->plates = wb_alloc(welds, sizeof(WeldPlate));
}

static bool read_tables(const Reader *reader)
{
    const WbRows *lines = wb_rows(reader->input, "welds");
    const WbRows *arcs = wb_rows(reader->input, "arcs");
    if (lines->rows + arcs->rows == 0) {
        return wb_refuse(reader->input, reader->error, "welds",
                         "there are no welds; give [welds] or [arcs], or a shape");
    }
    make_room(reader->layout, 2 * lines->rows + arcs->rows);
    return read_table(reader, lines, read_line) && read_table(reader, arcs, read_arc);
}

/* A rectangle that may be cold-formed has those corners, which leave the less of it. */
static bool read_section(const Reader *reader, const WbSection *section, WeldShape *shape,
                         WeldOutline *outline)
{
    if (section->shape == WB_SHAPE_TUBE) {
        *shape = WELD_SHAPE_CIRCLE;
        *outline = (WeldOutline){.d = section->d, .t = section->t};
    } else if (section->shape == WB_SHAPE_I) {
        *shape = WELD_SHAPE_I;
        *outline = (WeldOutline){.b = section->b,
                                 .d = section->h,
                                 .tw = section->tw,
                                 .tf = section->tf,
                                 .r = fmax(section->r, 0)};
    } else {
        const CornerRule rule =
            hollow_corner_rule(section->name, section->finish == WB_FINISH_HOT, false);
        const double most = fmin(section->b, section->h) / 2;
        *shape = WELD_SHAPE_BOX;
        *outline = (WeldOutline){.b = section->b,
                                 .d = section->h,
                                 .t = section->t,
                                 .r = fmin(hollow_corners(rule, section->t).outer, most)};
    }
    const WbValue *asked = wb_value(reader->input, "shape");
    return !asked->given || asked->choice == (int)*shape ||
           wb_refuse(reader->input, reader->error, "section",
                     "\"%s\" goes with shape = %s, not with shape = %s", section->name,
                     wb_field_named(wb_input_check(reader->input), "shape")->choices[*shape].name,
                     asked->text);
}

static bool read_outline(const Reader *reader, WeldShape *shape, WeldOutline *outline)
{
    const WbInput *input = reader->input;
    const char *name = wb_value(input, "shape")->text;
    *shape = (WeldShape)wb_choice(input, "shape");
    *outline = (WeldOutline){.b = fmax(wb_number(input, "b"), 0),
                             .d = fmax(wb_number(input, "d"), 0),
                             .t = wb_number(input, "t_part")};
    if (outline->d == 0 && !(*shape == WELD_SHAPE_LINE && outline->b > 0)) {
        return wb_refuse(input, reader->error, "d", "shape = %s needs d%s", name,
                         wb_input_applies(input, "section") ? ", or a section" : "");
    }
    return outline->b > 0 || !wb_input_applies(input, "b") ||
           wb_refuse(input, reader->error, "b", "shape = %s needs its width, b", name);
}

static bool read_shape(const Reader *reader)
{
    const WbSection *section = wb_input_section(reader->input);
    WeldLayout *layout = reader->layout;
    WeldSource source = {.type = weld_type_of(reader->input, NULL)};
    WeldShape shape = WELD_SHAPE_LINE;
    WeldOutline outline;
    double throat = 0;
    if (!(section != NULL ? read_section(reader, section, &shape, &outline)
                          : read_outline(reader, &shape, &outline)) ||
        !read_throat(reader, &source, NULL, &throat)) {
        return false;
    }
    make_room(layout, WELD_MOST_OF_SHAPE);
    weld_add_shape(&layout->list, layout->plates, shape, outline, throat);
    for (; source.row < layout->list.count; source.row++) {
        source.t = layout->plates[source.row].t;
        layout->sources[source.row] = source;
    }
    return true;
}

static void survey(const WbInput *input, WeldLayout *layout)
{
    layout->flat = layout->thickness_given = true;
    for (size_t i = 0; i < layout->list.count; i++) {
        const Weld *weld = &layout->list.items[i];
        const WeldSource *source = &layout->sources[i];
        layout->has[source->type] = true;
        layout->flat = layout->flat && source->type == WELD_FILLET && weld->normal.z == 1 &&
                       weld->middle.z == 0;
        if (isnan(source->t)) {
            layout->thickness_given = false;
            layout->plates[i].t = wb_number(input, "t");
        }
    }
    layout->thickness_usable = layout->thickness_given || wb_given(input, "t");
}

static bool read_kind(const Reader *reader)
{
    WeldLayout *layout = reader->layout;
    const bool section = wb_given(reader->input, "section");
    layout->kind = (WeldJointKind)wb_choice(reader->input, "joint");
    if (section || layout->has[WELD_PJP] || layout->has[WELD_CJP]) {
        if (layout->kind == WELD_LAP) {
            return wb_refuse(reader->input, reader->error, "joint",
                             "%s stands on its support, so it cannot be a \"lap\"; use joint = tee",
                             section ? "a section" : "a part with a butt weld");
        }
        layout->kind = WELD_TEE;
    }
    const WeldJointKind guess = wb_given(reader->input, "lap") ? WELD_LAP : WELD_TEE;
    layout->assumed = layout->kind == WELD_JOINT_UNKNOWN ? guess : layout->kind;
    return true;
}

static bool has_own_thickness(const Reader *reader, const WeldSource *source, const Weld *weld)
{
    const size_t column = (weld->curvature > 0 ? WELD_ARC_THROAT : WELD_LINE_THROAT) + WELD_ROW_T;
    return source->table != NULL &&
           wb_cell(wb_rows(reader->input, source->table), source->row, column)->given;
}

static bool fits_its_part(const Reader *reader, size_t index)
{
    const WeldLayout *layout = reader->layout;
    const Weld *weld = &layout->list.items[index];
    const WeldSource *source = &layout->sources[index];
    const double thickest = isnan(source->t) ? wb_number(reader->input, "t_thick") : source->t;
    if (layout->kind == WELD_TEE && layout->plates[index].footing == WELD_UNSIDED) {
        return refuse_weld(reader, source, "side", "side",
                           "the part of a tee lies opposite the weld metal, so say where that is, "
                           "walking from 1 to 2: left, right or both");
    }
    if (layout->kind == WELD_TEE && weld->side == WELD_RIGHT &&
        source->t * weld->curvature > slack) {
        return refuse_weld(
            reader, source, has_own_thickness(reader, source, weld) ? "t" : NULL, "t_part",
            "a wall of %s does not fit inside the radius of %s, %s; a solid bar has t = r",
            WB_Q(source->t, WB_LENGTH), weld_name(layout, index).text,
            WB_Q(1 / weld->curvature, WB_LENGTH));
    }
    if (source->type == WELD_CJP && isnan(source->t)) {
        return refuse_weld(
            reader, source, NULL, "t_part",
            "a cjp weld is as strong as its part, whose thickness is missing; give t_part%s",
            source->table == NULL ? "" : ", or the row's t");
    }
    if (source->type == WELD_PJP && weld->throat > thickest * slack) {
        return refuse_weld(reader, source, "throat", "throat",
                           "a penetration of %s is deeper than the part, which is %s thick; use a "
                           "smaller throat, or type = cjp",
                           WB_Q(weld->throat, WB_LENGTH), WB_Q(thickest, WB_LENGTH));
    }
    return true;
}

/* An estimate's wall, inside an arc, is at most a solid bar. */
static void share_out(WeldLayout *layout)
{
    weld_find_shares(&layout->list, layout->plates);
    for (size_t i = 0; i < layout->list.count; i++) {
        Weld *weld = &layout->list.items[i];
        WeldPlate *plate = &layout->plates[i];
        if (layout->assumed == WELD_TEE && weld->side == WELD_RIGHT &&
            plate->share * weld->curvature > 1) {
            plate->share = 1 / weld->curvature;
        }
        if (layout->sources[i].type == WELD_CJP) {
            weld->throat = plate->share;
        }
    }
}

bool weld_read_layout(const WbInput *input, WeldLayout *layout, WbError *error)
{
    const Reader reader = {input, layout, error};
    const bool shaped = wb_given(input, "shape") || wb_given(input, "section");
    if (!(shaped ? read_shape(&reader) : read_tables(&reader))) {
        return false;
    }
    survey(input, layout);
    bool sound = read_kind(&reader);
    for (size_t i = 0; i < layout->list.count && sound; i++) {
        sound = fits_its_part(&reader, i);
    }
    if (sound) {
        share_out(layout);
    }
    return sound;
}

void weld_layout_free(WeldLayout *layout)
{
    free(layout->list.items);
    free(layout->sources);
    free(layout->plates);
}

WbShort weld_name(const WeldLayout *layout, size_t weld)
{
    const WeldSource *source = &layout->sources[weld];
    const Weld *own = &layout->list.items[weld];
    const bool arc = source->table != NULL && own->curvature > 0;
    const char *side = own->side == WELD_LEFT ? " left" : " right";
    WbShort name;
    snprintf(name.text, sizeof name.text, "%s %zu%s", arc ? "arc" : "weld", source->row + 1,
             source->paired ? side : "");
    return name;
}

/* A fillet's section is a^2. A groove is taken as a bevel of 45 degrees, which has half of that. */
double weld_mass(const WeldLayout *layout)
{
    double volume = 0;
    for (size_t i = 0; i < layout->list.count; i++) {
        const Weld *weld = &layout->list.items[i];
        const double filled = layout->sources[i].type == WELD_FILLET ? 1 : 0.5;
        volume += filled * weld->throat * weld->throat * weld->length;
    }
    return volume * WB_STEEL_DENSITY;
}
