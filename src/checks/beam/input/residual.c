/* The pattern of residual stress, and its severity. */
#include "checks/beam/input/read.h"

static const BeamSection *section_of(const BeamProblem *problem)
{
    return &problem->member.girder.runs[0].section;
}

static double cut_width(WbCalc *calc, const BeamProblem *problem, BeamSide side)
{
    return beam_cut_width(calc, wb_number(problem->input, "cut_constant"),
                          section_of(problem)->plates.flange[side].t, problem->member.steel.fy);
}

/* NaN unless the weld's size or heat gives it. */
static double shrinkage_force(WbCalc *calc, const WbInput *input)
{
    if (wb_given(input, "weld_leg")) {
        return beam_shrinkage_of_leg(calc, wb_number(input, "weld_constant"),
                                     wb_number(input, "efficiency"), wb_number(input, "weld_leg"));
    }
    return wb_given(input, "heat_input")
               ? beam_shrinkage_of_heat(calc, wb_number(input, "heat_constant"),
                                        wb_number(input, "heat_input"))
               : (double)NAN;
}

static double tension_block(WbCalc *calc, const BeamProblem *problem, BeamSide side)
{
    const double force = problem->stresses.shrinkage;
    if (!isnan(force)) {
        return beam_block_of_force(calc, section_of(problem), side, problem->member.steel.fy,
                                   force);
    }
    GIVEN(sw, WB_PLAIN, wb_number(problem->input, "sw"));
    GIVEN(h_w, WB_LENGTH, section_of(problem)->d);
    return SHOW(c, WB_LENGTH, "Tension block", sw * h_w / 2);
}

static const char *severity_key(const WbInput *input)
{
    static const char *const keys[] = {"sw", "sigma_rc", "weld_leg", "heat_input"};
    for (size_t i = 0; i < WB_COUNT(keys); i++) {
        if (wb_given(input, keys[i])) {
            return keys[i];
        }
    }
    return NULL;
}

static bool read_tips(BeamProblem *problem, WbError *error)
{
    for (BeamSide side = 0; problem->stresses.pattern == BEAM_FLAME_CUT && side < BEAM_SIDES;
         side++) {
        const BeamFlange flange = section_of(problem)->plates.flange[side];
        const double tip = cut_width(NULL, problem, side);
        if (2 * tip >= flange.b) {
            return wb_refuse(problem->input, error, "residual",
                             "flame-cut edges, each %s in tension by cut_constant, are wider than "
                             "the %s flange: %s is %s",
                             BEAM_MM(tip), beam_side_name(side),
                             beam_plate_key(problem->input, side, "b"), BEAM_MM(flange.b));
        }
        problem->stresses.welding.tip[side] = tip;
    }
    return true;
}

static bool fit_compression(BeamProblem *problem, WbError *error)
{
    const BeamSection *section = section_of(problem);
    const double fy = problem->member.steel.fy;
    const double compression = wb_number(problem->input, "sigma_rc");
    const char *typed = wb_value(problem->input, "sigma_rc")->text;
    if (compression >= fy) {
        return wb_refuse(problem->input, error, "sigma_rc", "\"%s\" must be below fy, %s", typed,
                         BEAM_MPA(fy));
    }
    const double least = beam_balancing_stress(NULL, section, &problem->stresses.welding, fy);
    if (compression < least) {
        return wb_refuse(problem->input, error, "sigma_rc",
                         "\"%s\" is less than the %s that the cut edges of residual = flame-cut "
                         "cause alone",
                         typed, BEAM_MPA(least));
    }
    return beam_fit_blocks(section, fy, compression, &problem->stresses.welding) ||
           wb_refuse(
               problem->input, error, "sigma_rc",
               "\"%s\" needs a tension block wider than its plate; with this b and h the "
               "pattern balances at most %s",
               typed,
               BEAM_MPA(beam_balancing_stress(NULL, section, &problem->stresses.welding, fy)));
}

static bool size_blocks(BeamProblem *problem, const char *key, WbError *error)
{
    const WbInput *input = problem->input;
    const BeamSection *section = section_of(problem);
    for (BeamSide side = 0; side < BEAM_SIDES; side++) {
        const double block = tension_block(NULL, problem, side);
        const double flange = beam_flange_room(section, &problem->stresses.welding, side);
        const double web = beam_web_room(section, &problem->stresses.welding);
        if (block > fmin(flange, web)) {
            return wb_refuse(input, error, key,
                             "\"%s\" makes a tension block wider than its plate: c is %s, and the "
                             "%s %s has room for %s",
                             wb_value(input, key)->text, BEAM_MM(block),
                             web < flange ? "web's depth" : "flange's width",
                             web < flange ? "h" : beam_plate_key(input, side, "b"),
                             BEAM_MM(fmin(flange, web)));
        }
        problem->stresses.welding.block[side] = block;
    }
    return true;
}

static bool read_welding(BeamProblem *problem, WbError *error)
{
    const WbInput *input = problem->input;
    const char *key = severity_key(input);
    if (!key) {
        return wb_refuse(input, error, "residual",
                         "\"%s\" needs its severity: give weld_leg, heat_input, sw or sigma_rc",
                         wb_value(input, "residual")->text);
    }
    problem->stresses.welding.pattern = problem->stresses.pattern;
    problem->stresses.shrinkage = shrinkage_force(NULL, input);
    if (!read_tips(problem, error) ||
        !(wb_given(input, "sigma_rc") ? fit_compression(problem, error)
                                      : size_blocks(problem, key, error))) {
        return false;
    }
    beam_welded(section_of(problem), &problem->stresses.welding, problem->member.steel.fy,
                &problem->stresses.residual);
    return problem->stresses.residual.compression < problem->member.steel.fy ||
           wb_refuse(input, error, key,
                     "\"%s\" needs a balancing compression of %s, which must be below fy, %s",
                     wb_value(input, key)->text, BEAM_MPA(problem->stresses.residual.compression),
                     BEAM_MPA(problem->member.steel.fy));
}

/* Rows at one position make a step, in the order in which the plate is traversed. */
static void insert_reading(BeamProfile *profile, BeamReading reading)
{
    size_t i = profile->count++;
    const bool descending = i > 1 && reading.position == profile->points[0].position &&
                            reading.position < profile->points[i - 1].position;
    for (; i > 0 && (descending || profile->points[i - 1].position > reading.position); i--) {
        profile->points[i] = profile->points[i - 1];
    }
    profile->points[i] = reading;
}

static bool read_reading(const BeamProblem *problem, size_t row, BeamProfile *readings,
                         WbError *error)
{
    const WbRows *rows = wb_rows(problem->input, "residual_stress");
    const BeamSection *section = section_of(problem);
    const double fy = problem->member.steel.fy;
    const int part = wb_cell(rows, row, BEAM_READING_PART)->choice;
    const double position = wb_cell(rows, row, BEAM_READING_POSITION)->number;
    const double stress = wb_cell(rows, row, BEAM_READING_STRESS)->number;
    const double edge = (part == BEAM_WEB ? section->d : section->plates.flange[part].b) / 2;
    if (fabs(position) > 1.001 * edge) {
        return wb_refuse_row(
            problem->input, error, "residual_stress", row, "position",
            "%s is off the plate, which by %s reaches %s from its middle", BEAM_MM(position),
            part == BEAM_WEB ? "h" : beam_plate_key(problem->input, (BeamSide)part, "b"),
            BEAM_MM(edge));
    }
    if (stress <= -fy || stress > fy * (1 + 1e-9)) {
        return wb_refuse_row(problem->input, error, "residual_stress", row, "stress",
                             "%s is too large: a tension may reach fy, %s, and a compression must "
                             "be below it",
                             BEAM_MPA(stress), BEAM_MPA(fy));
    }
    if (readings[part].count == BEAM_MOST_READINGS) {
        return wb_refuse_row(problem->input, error, "residual_stress", row, NULL,
                             "a plate may have at most %d readings", BEAM_MOST_READINGS);
    }
    insert_reading(&readings[part], (BeamReading){fmax(-edge, fmin(edge, position)), stress});
    return true;
}

static void fill_missing_plates(const BeamProblem *problem, BeamProfile *readings)
{
    const BeamFlange *flange = section_of(problem)->plates.flange;
    for (BeamSide side = 0; side < BEAM_SIDES; side++) {
        const BeamSide other = beam_other_side(side);
        if (readings[side].count == 0 && readings[other].count > 0) {
            readings[side] = readings[other];
            for (size_t i = 0; i < readings[side].count; i++) {
                readings[side].points[i].position *= flange[side].b / flange[other].b;
            }
            wb_warn(problem->result, "the %s flange has no readings, and takes the %s flange's",
                    beam_side_name(side), beam_side_name(other));
        }
    }
    for (int plate = 0; plate < BEAM_PLATES; plate++) {
        if (readings[plate].count == 0) {
            beam_profile_add(&readings[plate], 0, 0);
            wb_warn(problem->result, "the %s%s has no readings, and is taken as free of stress",
                    plate == BEAM_WEB ? "web" : beam_side_name((BeamSide)plate),
                    plate == BEAM_WEB ? "" : " flange");
        }
    }
}

static bool read_measured(BeamProblem *problem, WbError *error)
{
    const WbRows *rows = wb_rows(problem->input, "residual_stress");
    if (rows->rows == 0) {
        return wb_refuse(problem->input, error, "residual",
                         "\"measured\" needs the table [residual_stress]: part, position, stress");
    }
    BeamProfile readings[BEAM_PLATES] = {0};
    for (size_t row = 0; row < rows->rows; row++) {
        if (!read_reading(problem, row, readings, error)) {
            return false;
        }
    }
    fill_missing_plates(problem, readings);
    const double difference =
        beam_measured(section_of(problem), readings, &problem->stresses.residual);
    if (difference > 0.05 * problem->member.steel.fy) {
        wb_warn(problem->result, "the halves of a flange differ by up to %s; they are averaged",
                BEAM_MPA(difference));
    }
    return true;
}

static bool read_pattern(BeamProblem *problem, WbError *error)
{
    BeamResidual *residual = &problem->stresses.residual;
    const double fy = problem->member.steel.fy;
    switch (problem->stresses.pattern) {
    case BEAM_STRESS_FREE:
        beam_stress_free(section_of(problem), residual);
        return true;
    case BEAM_MEASURED:
        return read_measured(problem, error);
    case BEAM_ROLLED:
        beam_rolled(section_of(problem), residual);
        return residual->compression < fy ||
               wb_refuse(problem->input, error, "residual",
                         "\"rolled\" has a compression of %s, which must be below fy, %s",
                         BEAM_MPA(residual->compression), BEAM_MPA(fy));
    default:
        return read_welding(problem, error);
    }
}

/* Real welds can be too heavy for the pattern, on which no code's resistance depends. */
bool beam_read_residual(BeamProblem *problem, WbError *error)
{
    BeamStresses *stresses = &problem->stresses;
    stresses->shrinkage = NAN;
    if (!beam_is_uniform(&problem->member.girder) || wb_number(problem->input, "N") != 0 ||
        isnan(problem->member.steel.fy)) {
        return true;
    }
    stresses->pattern = (BeamPattern)wb_choice(problem->input, "residual");
    stresses->known = read_pattern(problem, error);
    if (stresses->known || problem->rules.code == CODE_NONE || isnan(stresses->shrinkage)) {
        return stresses->known;
    }
    wb_warn(problem->result,
            "the welds are too heavy for this pattern of residual stress, so there is no inelastic "
            "moment; the code's resistance does not depend on it (%s: %s)",
            error->key, error->message);
    *error = (WbError){0};
    return true;
}

void beam_explain_welding(WbCalc *calc, const BeamProblem *problem)
{
    const BeamStresses *stresses = &problem->stresses;
    const BeamSection *section = section_of(problem);
    const BeamSide last = beam_symmetric(section) ? BEAM_TOP : BEAM_BOTTOM;
    shrinkage_force(calc, problem->input);
    for (BeamSide side = 0; side <= last; side++) {
        if (wb_given(problem->input, "sigma_rc")) {
            REPORT(c, WB_LENGTH, "Tension block that balances the given compression",
                   stresses->welding.block[side]);
        } else {
            tension_block(calc, problem, side);
        }
        if (stresses->pattern == BEAM_FLAME_CUT) {
            cut_width(calc, problem, side);
        }
    }
    beam_balancing_stress(calc, section, &stresses->welding, problem->member.steel.fy);
}
