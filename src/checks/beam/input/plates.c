/* The section, or the plates along the girder. */
#include "checks/beam/input/read.h"

#include <stdio.h>
#include <string.h>

static const double STEEPEST_TAPER = 30; /* degrees */

const char *beam_plate_key(const WbInput *input, BeamSide side, const char *key)
{
    if (wb_given(input, "section") || wb_given(input, "plates")) {
        return wb_given(input, "section") ? "section" : "plates";
    }
    const char *lower = key;
    if (strcmp(key, "b") == 0 || strcmp(key, "tf") == 0) {
        lower = strcmp(key, "b") == 0 ? "b2" : "tf2";
    }
    return side == BEAM_BOTTOM && wb_given(input, lower) ? lower : key;
}

const WbRows *beam_rows(const WbInput *input, const char *table, WbError *error)
{
    const WbRows *rows = wb_rows(input, table);
    if (rows->rows > BEAM_MOST_ROWS) {
        wb_refuse_row(input, error, table, BEAM_MOST_ROWS, NULL, "at most %d rows are allowed",
                      BEAM_MOST_ROWS);
        return NULL;
    }
    return rows;
}

/* Plates from the keys, or from a row of the table. */
typedef struct {
    const WbInput *input;
    const WbRows *rows; /* NULL for the keys */
    size_t row;
    BeamPlates plates;
} Source;

static bool refuse(const Source *source, WbError *error, const char *key, const char *format, ...)
    WB_PRINTF(4, 5);

static bool refuse(const Source *source, WbError *error, const char *key, const char *format, ...)
{
    char message[sizeof error->message];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    return source->rows == NULL
               ? wb_refuse(source->input, error, key, "%s", message)
               : wb_refuse_row(source->input, error, "plates", source->row, key, "%s", message);
}

static bool check_flange(const Source *source, BeamSide side, WbError *error)
{
    const BeamPlates *plates = &source->plates;
    const BeamFlange flange = plates->flange[side];
    const BeamFlange top = plates->flange[BEAM_TOP];
    const char *width = flange.b != top.b ? "b2" : "b";
    if (flange.b <= plates->tw) {
        return refuse(source, error, "tw",
                      "a web of %s is no thinner than its flange is wide: %s is %s",
                      BEAM_MM(plates->tw), width, BEAM_MM(flange.b));
    }
    if (flange.t > flange.b) {
        return refuse(source, error, flange.t != top.t ? "tf2" : "tf",
                      "a flange of %s is thicker than it is wide: %s is %s", BEAM_MM(flange.t),
                      width, BEAM_MM(flange.b));
    }
    if (plates->tw + 2 * plates->r > flange.b) {
        return refuse(source, error, "r", "fillets of %s reach past the flange: %s is %s",
                      BEAM_MM(plates->r), width, BEAM_MM(flange.b));
    }
    return true;
}

static bool check_plates(const Source *source, WbError *error)
{
    const BeamPlates *plates = &source->plates;
    const double h = plates->h;
    const double top = plates->flange[BEAM_TOP].t;
    const double bottom = plates->flange[BEAM_BOTTOM].t;
    if (top + bottom >= h) {
        return refuse(source, error, bottom > top ? "tf2" : "tf",
                      "flanges of %s and %s leave no web: the depth h is %s", BEAM_MM(top),
                      BEAM_MM(bottom), BEAM_MM(h));
    }
    if (top + bottom + 2 * plates->r >= h) {
        return refuse(source, error, "r", "fillets of %s leave no flat web: the depth h is %s",
                      BEAM_MM(plates->r), BEAM_MM(h));
    }
    return check_flange(source, BEAM_TOP, error) && check_flange(source, BEAM_BOTTOM, error);
}

static bool read_keys(const WbInput *input, BeamPlates *plates, WbError *error)
{
    static const char *const needed[] = {"h", "b", "tf", "tw"};
    const WbSection *rolled = wb_input_section(input);
    if (rolled != NULL) {
        const BeamFlange flange = {rolled->b, rolled->tf};
        *plates = (BeamPlates){rolled->h, rolled->tw, rolled->r, {flange, flange}};
        return true;
    }
    for (size_t i = 0; i < WB_COUNT(needed); i++) {
        if (!wb_given(input, needed[i])) {
            return wb_refuse(
                input, error, needed[i],
                "missing; give h, b, tf and tw, a section such as IPE400, or [plates]");
        }
    }
    const BeamFlange top = {wb_number(input, "b"), wb_number(input, "tf")};
    const BeamFlange bottom = {wb_value_or(wb_value(input, "b2"), top.b),
                               wb_value_or(wb_value(input, "tf2"), top.t)};
    *plates = (BeamPlates){
        wb_number(input, "h"), wb_number(input, "tw"), wb_number(input, "r"), {top, bottom}};
    return check_plates(&(Source){.input = input, .plates = *plates}, error);
}

static BeamPlates plates_of_row(const WbRows *rows, size_t row)
{
    const WbValue *cells = wb_cell(rows, row, 0);
    const BeamFlange top = {cells[BEAM_PLATE_B].number, cells[BEAM_PLATE_TF].number};
    const BeamFlange bottom = {wb_value_or(&cells[BEAM_PLATE_B2], top.b),
                               wb_value_or(&cells[BEAM_PLATE_TF2], top.t)};
    return (BeamPlates){.h = cells[BEAM_PLATE_H].number,
                        .tw = cells[BEAM_PLATE_TW].number,
                        .flange = {top, bottom}};
}

static bool check_order(const WbInput *input, const WbRows *rows, double span, WbError *error)
{
    const double slack = beam_resolution(span);
    for (size_t row = 0; row < rows->rows; row++) {
        const Source source = {.input = input, .rows = rows, .row = row};
        const double x = wb_cell(rows, row, BEAM_COLUMN_X)->number;
        if (row == 0 && fabs(x) > slack) {
            return refuse(&source, error, "x", "the first plates start at %s; they must start at 0",
                          BEAM_MM(x));
        }
        if (x > span + slack) {
            return refuse(&source, error, "x",
                          "%s is off the beam, which runs from 0 to its span, %s", BEAM_MM(x),
                          BEAM_MM(span));
        }
        const double last = row == 0 ? -HUGE_VAL : wb_cell(rows, row - 1, BEAM_COLUMN_X)->number;
        if (x <= last + 2 * slack) {
            return refuse(&source, error, "x",
                          "plates from %s overlap those of the row before, from %s; x must rise",
                          BEAM_MM(x), BEAM_MM(last));
        }
    }
    return true;
}

static bool read_row(const Source *source, BeamGirder *girder, WbError *error)
{
    const WbRows *rows = source->rows;
    const double end = girder->span - beam_resolution(girder->span);
    const double from = wb_cell(rows, source->row, BEAM_COLUMN_X)->number;
    const size_t next = source->row + 1 < rows->rows ? source->row + 1 : source->row;
    const double next_x = wb_cell(rows, next, BEAM_COLUMN_X)->number;
    const double to = next == source->row || next_x >= end ? girder->span : next_x;
    const double depth = wb_cell(rows, next, BEAM_PLATE_H)->number;
    if (!check_plates(source, error)) {
        return false;
    }
    const BeamFlange *flanges = source->plates.flange;
    if (flanges[BEAM_TOP].t + flanges[BEAM_BOTTOM].t >= depth) {
        return wb_refuse_row(source->input, error, "plates", next, "h",
                             "a depth of %s leaves no web between the flanges of the row before, "
                             "of %s and %s",
                             BEAM_MM(depth), BEAM_MM(flanges[BEAM_TOP].t),
                             BEAM_MM(flanges[BEAM_BOTTOM].t));
    }
    if (from >= end) { /* it only gives the depth at the end */
        return true;
    }
    const double taper = degrees(atan(fabs(depth - source->plates.h) / (to - from)));
    if (taper > STEEPEST_TAPER + 1e-9) {
        return refuse(
            source, error, "h",
            "the depth tapers at %s to the next row's %s; beam theory is taken to end at %s",
            WB_Q(taper, WB_ANGLE), BEAM_MM(depth), WB_Q(STEEPEST_TAPER, WB_ANGLE));
    }
    beam_girder_extend(girder, source->plates, to, depth);
    return true;
}

static bool read_rows(const WbInput *input, BeamGirder *girder, WbError *error)
{
    const WbRows *rows = beam_rows(input, "plates", error);
    bool sound = rows != NULL && check_order(input, rows, girder->span, error);
    for (size_t row = 0; sound && row < rows->rows; row++) {
        sound = read_row(&(Source){input, rows, row, plates_of_row(rows, row)}, girder, error);
    }
    return sound;
}

bool beam_read_girder(const WbInput *input, BeamGirder *girder, WbError *error)
{
    girder->span = wb_number(input, "span");
    if (wb_rows(input, "plates")->rows > 0) {
        girder->level = (BeamLevel)wb_choice(input, "level");
        return read_rows(input, girder, error);
    }
    BeamPlates plates = {0};
    if (!read_keys(input, &plates, error)) {
        return false;
    }
    beam_girder_extend(girder, plates, girder->span, plates.h);
    BeamSection *section = &girder->runs[0].section;
    section->iz = wb_value_or(wb_value(input, "iz"), section->iz);
    section->it = wb_value_or(wb_value(input, "it"), section->it);
    section->iw = wb_value_or(wb_value(input, "iw"), section->iw);
    return true;
}
