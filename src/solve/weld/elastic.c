/* In scaled terms the stiffness is the identity, so the stress is the trace of the load itself.
 * Working on the principal axes takes in the product of inertia. */
#include "solve/weld/elastic.h"

#include "weldbench/numeric.h"

enum { SAMPLES_A_QUARTER = 12 };

typedef struct {
    const Weld *weld;
    const WeldForms *forms;
    WeldTrace stress;
} Stressed;

typedef struct {
    double usage, s;
} Peak;

static Peak usage_at(const Stressed *stressed, double s)
{
    const WeldLocal stress = weld_trace_at(&stressed->stress, weld_offset(stressed->weld, s));
    return (Peak){weld_usage(stressed->forms, stress), s};
}

static double negative_usage(double s, void *context)
{
    return -usage_at(context, s).usage;
}

static Peak higher(Peak a, Peak b)
{
    return b.usage > a.usage ? b : a;
}

/* Round an arc the usage has a few broad humps: each one that the samples show is climbed. */
static Peak arc_peak(Stressed *stressed)
{
    const Weld *weld = stressed->weld;
    const size_t steps = weld_divisions(weld, SAMPLES_A_QUARTER);
    Peak here = usage_at(stressed, -weld->length / 2);
    Peak before = here;
    Peak best = here;
    for (size_t i = 0; i <= steps; i++) {
        const Peak next =
            i < steps ? usage_at(stressed, weld_station(weld, (double)i + 1, steps)) : here;
        if (here.usage >= before.usage && here.usage >= next.usage) {
            const double s = wb_find_minimum((WbFunction){negative_usage, stressed},
                                             (WbInterval){before.s, next.s}, 1e-6 * weld->length);
            best = higher(higher(best, here), usage_at(stressed, s));
        }
        before = here;
        here = next;
    }
    return best;
}

/* Along a line the usage is convex, so it peaks at an end. */
static Peak weld_peak(Stressed *stressed)
{
    const double end = stressed->weld->length / 2;
    return stressed->weld->curvature > 0
               ? arc_peak(stressed)
               : higher(usage_at(stressed, -end), usage_at(stressed, end));
}

WeldElastic weld_elastic(const WeldGroup *group, const WeldCriterion *criteria,
                         const WeldLoad *load)
{
    if (load->kind != WELD_LOAD_CARRIED) {
        return (WeldElastic){.factor = weld_trivial_factor(load)};
    }
    WeldElastic elastic = {0};
    double worst = 0;
    for (size_t i = 0; i < group->count; i++) {
        const WeldMember *member = &group->members[i];
        Stressed stressed = {&member->weld, &criteria[i].forms,
                             weld_trace(member, load->direction)};
        const Peak peak = weld_peak(&stressed);
        if (peak.usage > worst) {
            worst = peak.usage;
            elastic = (WeldElastic){1 / (worst * load->size), i, peak.s};
        }
    }
    return elastic;
}

WeldTrace weld_elastic_trace(const WeldGroup *group, const Weld *weld, const WeldLoad *load)
{
    return weld_trace_of(group, weld,
                         weld_unscale_motion(group, weld_times(load->size, load->direction)));
}

WeldLocal weld_elastic_stress(const WeldMember *member, const WeldLoad *load, double s)
{
    const WeldTrace stress = weld_trace(member, weld_times(load->size, load->direction));
    return weld_trace_at(&stress, weld_offset(&member->weld, s));
}
