#include "solve/weld/mesh.h"

#include "weldbench/memory.h"

#include <stdlib.h>

static const size_t pair_of[3][3] = {{0, 1, 2}, {1, 3, 4}, {2, 4, 5}};

/* Sums over one weld's elements of h and its two derivatives, times powers of 1, p and q. */
typedef struct {
    double work;
    WeldTrace stress;
    double tangent[WELD_PAIRS][WELD_PAIRS]; /* by pair of terms, then by pair of components */
} Sums;

static inline void add_scaled(double *restrict sum, double factor, const double *restrict values)
{
    sum[0] += factor * values[0];
    sum[1] += factor * values[1];
    sum[2] += factor * values[2];
    sum[3] += factor * values[3];
    sum[4] += factor * values[4];
    sum[5] += factor * values[5];
}

static inline void add_element(Sums *sums, WeldOffset at, const WeldYield *yield)
{
    sums->work += yield->work;
    weld_add_local(&sums->stress.term[0], 1, yield->stress);
    weld_add_local(&sums->stress.term[1], at.p, yield->stress);
    add_scaled(sums->tangent[0], 1, yield->tangent);
    add_scaled(sums->tangent[1], at.p, yield->tangent);
    add_scaled(sums->tangent[3], at.p * at.p, yield->tangent);
    if (at.q != 0) {
        weld_add_local(&sums->stress.term[2], at.q, yield->stress);
        add_scaled(sums->tangent[2], at.q, yield->tangent);
        add_scaled(sums->tangent[4], at.p * at.q, yield->tangent);
        add_scaled(sums->tangent[5], at.q * at.q, yield->tangent);
    }
}

static inline void add_product(WeldLocal *sum, const double *h, WeldLocal change)
{
    const double *v = change.at;
    sum->at[0] += h[0] * v[0] + h[1] * v[1] + h[2] * v[2];
    sum->at[1] += h[1] * v[0] + h[3] * v[1] + h[4] * v[2];
    sum->at[2] += h[2] * v[0] + h[4] * v[1] + h[5] * v[2];
}

/* The lower triangle. A line has no term in q, and a translation none in p along a line. */
static void add_hessian(const WeldMember *member, const Sums *sums, double weight,
                        WeldResponse *response)
{
    const bool arc = member->weld.curvature > 0;
    for (size_t i = 0; i < WELD_FREEDOMS; i++) {
        const WeldLocal *change = member->unit[i].term;
        const size_t line_terms = i < WELD_MX ? 1 : 2;
        const size_t terms = arc ? WELD_TERMS : line_terms;
        for (size_t row = 0; row < terms; row++) {
            WeldLocal stress = {{0}};
            for (size_t column = 0; column < terms; column++) {
                add_product(&stress, sums->tangent[pair_of[row][column]], change[column]);
            }
            for (size_t j = 0; j <= i; j++) {
                response->hessian[i][j] +=
                    weight * weld_local_dot(stress, member->unit[j].term[row]);
            }
        }
    }
}

static void add_weld(const WeldMesh *mesh, size_t index, const WeldCriterion *criterion,
                     WeldResponse *response, WeldLocal *stresses)
{
    const WeldMember *member = &mesh->group->members[index];
    const WeldTrace trace = weld_trace(member, response->column.motion);
    const double rounding = response->column.rounding;
    const size_t end = mesh->first[index + 1];
    Sums sums = {0};
    WeldHint hint = {0};
    for (size_t i = mesh->first[index]; i < end; i++) {
        const WeldOffset at = mesh->offsets[i];
        const WeldYield yield = weld_yield(criterion, weld_trace_at(&trace, at), rounding, &hint);
        add_element(&sums, at, &yield);
        if (stresses != NULL) {
            stresses[i] = yield.stress;
        }
    }
    const double weight = member->share / (double)(end - mesh->first[index]);
    WeldScaled load = {{0}};
    weld_add_resultant(member, &sums.stress, &load);
    response->work += weight * sums.work;
    response->column.load = weld_plus(response->column.load, weight, load);
    add_hessian(member, &sums, weight, response);
}

WeldResponse weld_respond(const WeldMesh *mesh, const WeldCriterion *criteria, WeldScaled motion,
                          double rounding, WeldLocal *stresses)
{
    WeldResponse response = {.column = {.motion = motion, .rounding = rounding}};
    for (size_t i = 0; i < mesh->group->count; i++) {
        add_weld(mesh, i, &criteria[i], &response, stresses);
    }
    for (size_t i = 0; i < WELD_FREEDOMS; i++) {
        for (size_t j = 0; j < i; j++) {
            response.hessian[j][i] = response.hessian[i][j];
        }
    }
    return response;
}

void weld_add_elastic_field(const WeldMesh *mesh, WeldScaled load, WeldLocal *stresses)
{
    for (size_t index = 0; index < mesh->group->count; index++) {
        const WeldTrace trace = weld_trace(&mesh->group->members[index], load);
        for (size_t i = mesh->first[index]; i < mesh->first[index + 1]; i++) {
            weld_add_local(&stresses[i], 1, weld_trace_at(&trace, mesh->offsets[i]));
        }
    }
}

/* Elements are of nearly one length throughout, and an even number, so that one ends at the middle.
 */
WeldMesh weld_mesh_make(const WeldGroup *group, size_t divisions)
{
    WeldMesh mesh = {.group = group,
                     .divisions = divisions,
                     .first = wb_alloc(group->count + 1, sizeof(size_t))};
    double longest = 0;
    for (size_t i = 0; i < group->count; i++) {
        longest = fmax(longest, group->members[i].weld.length);
    }
    for (size_t i = 0; i < group->count; i++) {
        const Weld *weld = &group->members[i].weld;
        const double share =
            fmax(pow(weld->length / longest, 0.8), weld->curvature > 0 ? 0.15 : 0.1);
        const double pairs = ceil(share * (double)weld_divisions(weld, divisions) / 2 - 1e-6);
        mesh.first[i + 1] = mesh.first[i] + 2 * (size_t)pairs;
    }
    mesh.offsets = wb_alloc(mesh.first[group->count], sizeof(WeldOffset));
    for (size_t i = 0; i < group->count; i++) {
        const Weld *weld = &group->members[i].weld;
        const size_t count = mesh.first[i + 1] - mesh.first[i];
        for (size_t j = 0; j < count; j++) {
            mesh.offsets[mesh.first[i] + j] = weld_mean_offset(
                weld, weld_station(weld, (double)j + 0.5, count), weld->length / (double)count);
        }
    }
    return mesh;
}

void weld_mesh_free(WeldMesh *mesh)
{
    free(mesh->first);
    free(mesh->offsets);
    *mesh = (WeldMesh){0};
}
