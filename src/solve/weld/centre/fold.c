#include "solve/weld/centre/fold.h"

#include "weldbench/memory.h"

#include <stdlib.h>

static const double negligible = 1e-6;

static WeldPoint mirror_normal(const WeldFold *fold)
{
    return weld_cross(fold->along, (WeldPoint){.z = 1});
}

static bool are_mirrored(const WeldFold *fold, const Weld *a, const Weld *b)
{
    const WeldPoint normal = mirror_normal(fold);
    const double height = weld_inner(weld_from_to(fold->whole->centroid, a->middle), normal);
    const WeldPoint image = weld_toward(a->middle, -2 * height, normal);
    const double slack = negligible * fold->whole->length;
    return weld_size(weld_from_to(image, b->middle)) <= slack &&
           fabs(a->length - b->length) <= slack &&
           fabs(a->throat - b->throat) <= negligible * a->throat;
}

static bool is_in_pairs(const WeldFold *fold)
{
    const WeldGroup *group = fold->whole;
    bool *paired = wb_alloc(group->count, sizeof *paired);
    bool all = true;
    for (size_t i = 0; i < group->count && all; i++) {
        const Weld *weld = &group->members[i].weld;
        for (size_t j = i + 1; j < group->count && !paired[i]; j++) {
            if (!paired[j] && are_mirrored(fold, weld, &group->members[j].weld)) {
                paired[i] = paired[j] = true;
            }
        }
        all = paired[i] && weld->curvature == 0 &&
              weld_size(weld_cross(weld->tangent, fold->along)) <= negligible;
    }
    free(paired);
    return all;
}

bool weld_fold(const WeldGroup *group, WeldFold *fold)
{
    *fold = (WeldFold){.whole = group, .along = group->members[0].weld.tangent};
    if (!is_in_pairs(fold)) {
        return false;
    }
    WeldList lines = {0};
    for (size_t i = 0; i < group->count; i++) {
        Weld line = group->members[i].weld;
        line.middle = (WeldPoint){.x = weld_inner(line.middle, fold->along)};
        line.tangent = (WeldPoint){.x = 1};
        weld_list_add(&lines, line);
    }
    fold->slid = weld_group_make(&lines);
    free(lines.items);
    return true;
}

bool weld_fold_load(const WeldFold *fold, const WeldLoad *load, WeldLoad *slid)
{
    const WeldPoint force = weld_force_of(load->actual);
    const WeldPoint moment = weld_moment_of(load->actual);
    const WeldPoint normal = mirror_normal(fold);
    const WeldVector within = {
        {weld_inner(force, fold->along), force.z, 0, 0, 0, weld_inner(moment, normal)}};
    const double twist = hypot(weld_inner(moment, fold->along), moment.z) / fold->whole->radius;
    const double rest = hypot(weld_inner(force, normal), twist) / fold->whole->area;
    *slid = weld_load(&fold->slid, within, fold->slid.centroid);
    return load->kind == WELD_LOAD_CARRIED && rest <= negligible * load->size;
}
