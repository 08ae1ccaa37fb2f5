#include "checks/tube/loads.h"

TubeLoads tube_loads(const WbInput *input, bool rectangle)
{
    const WbRows *rows = wb_rows(input, "loads");
    TubeLoads loads = {.rows = rows, .turned = rectangle && rows->convention.depth_along_y};
    if (!rows->signs_unknown) {
        loads.compression = TUBE_NEGATIVE;
    } else if (wb_given(input, "compression")) {
        loads.compression = (TubeSign)wb_choice(input, "compression");
    } else {
        loads.compression = rows->convention.compression < 0 ? TUBE_NEGATIVE : TUBE_ANY_SIGN;
    }
    return loads;
}

static double compression_of(const TubeLoads *loads, size_t row)
{
    const WbOrigin *origin = &loads->rows->origins[row];
    const TubeSign sign = origin->signless ? TUBE_ANY_SIGN : loads->compression;
    const double below = sign != TUBE_POSITIVE && origin->n_least < 0 ? -origin->n_least : 0;
    return sign != TUBE_NEGATIVE && origin->n_most > below ? origin->n_most : below;
}

TubeLoad tube_load(const TubeLoads *loads, size_t row)
{
    const WbValue *cells = wb_cell(loads->rows, row, 0);
    const bool turned = loads->turned;
    return (TubeLoad){.forces = {.n = cells[TUBE_N].number,
                                 .vy = cells[turned ? TUBE_VZ : TUBE_VY].number,
                                 .vz = cells[turned ? TUBE_VY : TUBE_VZ].number,
                                 .t = cells[TUBE_T].number,
                                 .my = cells[turned ? TUBE_MZ : TUBE_MY].number,
                                 .mz = cells[turned ? TUBE_MY : TUBE_MZ].number},
                      .compression = compression_of(loads, row),
                      .signs_unknown = loads->rows->signs_unknown};
}

bool tube_has_compression(const TubeLoads *loads)
{
    for (size_t row = 0; row < loads->rows->rows; row++) {
        if (compression_of(loads, row) > 0) {
            return true;
        }
    }
    return false;
}

const char *tube_load_name(const TubeLoads *loads, size_t row, WbResult *result)
{
    const char *name = wb_cell(loads->rows, row, TUBE_NAME)->text;
    return name != NULL ? name : wb_label(result, "L%zu", row + 1);
}

HollowForces tube_magnitudes(WbCalc *calc, const Hollow *section, const TubeForces *forces)
{
    GIVEN(Vy, WB_FORCE, fabs(forces->vy));
    GIVEN(Vz, WB_FORCE, fabs(forces->vz));
    GIVEN(My, WB_MEMBER_MOMENT, fabs(forces->my));
    GIVEN(Mz, WB_MEMBER_MOMENT, fabs(forces->mz));
    HollowForces sizes = {.axial = fabs(forces->n),
                          .shear = {[ABOUT_Y] = Vz, [ABOUT_Z] = Vy},
                          .torque = fabs(forces->t),
                          .moment = {[ABOUT_Y] = My, [ABOUT_Z] = Mz}};
    if (section->round && Vy != 0) {
        sizes.shear[ABOUT_Y] = SHOW(V, WB_FORCE, "Resultant shear", sqrt(square(Vy) + square(Vz)));
        sizes.shear[ABOUT_Z] = 0;
    }
    if (section->round && Mz != 0) {
        sizes.moment[ABOUT_Y] =
            SHOW(M, WB_MEMBER_MOMENT, "Resultant moment", sqrt(square(My) + square(Mz)));
        sizes.moment[ABOUT_Z] = 0;
    }
    return sizes;
}
