/* The domes, ridges and corners of a criterion. */
#include "solve/weld/criterion.h"

#include <assert.h>

/* Two limits that differ by less than this share are one. */
static const double alike = 1e-9;

void weld_forms_add(WeldForms *forms, WeldForm form)
{
    assert(forms->count < WELD_MOST_FORMS);
    forms->items[forms->count++] = form;
}

/* Whether every stress that meets `inner` meets `outer`. */
static bool lies_within(const WeldForm *inner, const WeldForm *outer)
{
    const double grown = 1 + alike;
    const double perp = grown * inner->perp - outer->perp;
    const double cross = grown * inner->cross - outer->cross;
    const double sigma = grown * inner->sigma - outer->sigma;
    return grown * inner->par >= outer->par && perp >= 0 && sigma >= 0 &&
           perp * sigma >= cross * cross;
}

static bool is_needless(const WeldForms *forms, size_t index)
{
    const WeldForm *own = &forms->items[index];
    for (size_t i = 0; i < forms->count; i++) {
        if (i != index && lies_within(&forms->items[i], own) &&
            (i < index || !lies_within(own, &forms->items[i]))) {
            return true;
        }
    }
    return false;
}

static WeldForm inverse_of(const WeldForm *form)
{
    const double determinant = form->perp * form->sigma - form->cross * form->cross;
    return (WeldForm){1 / form->par, form->sigma / determinant, -form->cross / determinant,
                      form->perp / determinant};
}

/* Axes on which the first form is the identity, turned until the second is diagonal too. */
static void find_common_axes(const WeldForm *first, const WeldForm *second, WeldLocal *axes)
{
    const double slope = -first->cross / first->perp;
    const double across = 1 / sqrt(first->sigma + slope * first->cross);
    const WeldLocal u = {{0, 1 / sqrt(first->perp), 0}};
    const WeldLocal w = {{0, slope * across, across}};
    const double twice = 2 * weld_local_dot(u, weld_form_times(second, w));
    const double angle = atan2(twice, weld_form_at(second, u) - weld_form_at(second, w)) / 2;
    axes[0] = (WeldLocal){{1 / sqrt(first->par), 0, 0}};
    axes[1] = axes[2] = (WeldLocal){{0}};
    weld_add_local(&axes[1], cos(angle), u);
    weld_add_local(&axes[1], sin(angle), w);
    weld_add_local(&axes[2], -sin(angle), u);
    weld_add_local(&axes[2], cos(angle), w);
}

static void find_shape(WeldRidge *ridge)
{
    const double *excess = ridge->excess;
    ridge->a = sqrt(excess[1] / (excess[1] - excess[0]));
    ridge->b = sqrt(excess[0] / (excess[0] - excess[1]));
    if (excess[2] == 0) {
        ridge->shape = WELD_RIDGE_FLAT;
    } else if (fabs(excess[1] - excess[2]) < alike) {
        ridge->shape = WELD_RIDGE_RING;
    }
}

static void add_ridge(WeldCriterion *criterion, size_t first, size_t second)
{
    const WeldForm *forms = criterion->forms.items;
    WeldLocal axes[WELD_LOCAL];
    double excess[WELD_LOCAL];
    find_common_axes(&forms[first], &forms[second], axes);
    for (size_t i = 0; i < WELD_LOCAL; i++) {
        excess[i] = fmax(weld_form_at(&forms[second], axes[i]) - 1, -1);
        excess[i] = fabs(excess[i]) < alike ? 0 : excess[i];
    }
    for (size_t lone = 0; lone < WELD_LOCAL; lone++) {
        const size_t next = (lone + 1) % WELD_LOCAL;
        const size_t j = excess[next] != 0 ? next : (lone + 2) % WELD_LOCAL;
        const size_t k = WELD_LOCAL - lone - j;
        if (excess[lone] * excess[j] < 0 && excess[lone] * excess[k] <= 0) {
            WeldRidge *ridge = &criterion->ridges[criterion->ridge_count++];
            *ridge = (WeldRidge){.first = first,
                                 .second = second,
                                 .axes = {axes[lone], axes[j], axes[k]},
                                 .excess = {excess[lone], excess[j], excess[k]}};
            find_shape(ridge);
            return;
        }
    }
}

/* The point on three limits whose stress across the weld lies along `across`. Two of them give
 * tau_par^2 and the square of its multiple. */
static void add_corner(WeldCriterion *criterion, const WeldForm *const *three, WeldLocal across)
{
    double best = 0;
    double along_squared = -1;
    double across_squared = -1;
    for (size_t i = 0; i < 3; i++) {
        const WeldForm *a = three[i];
        const WeldForm *b = three[(i + 1) % 3];
        const double determinant =
            a->par * weld_form_at(b, across) - b->par * weld_form_at(a, across);
        if (fabs(determinant) > best) {
            best = fabs(determinant);
            along_squared = (weld_form_at(b, across) - weld_form_at(a, across)) / determinant;
            across_squared = (a->par - b->par) / determinant;
        }
    }
    if (along_squared < 0 || across_squared < 0) {
        return;
    }
    WeldLocal corner = {{sqrt(along_squared), 0, 0}};
    weld_add_local(&corner, sqrt(across_squared), across);
    if (weld_usage(&criterion->forms, corner) <= WELD_ON_LIMIT &&
        criterion->corner_count < WELD_MOST_CORNERS) {
        criterion->corners[criterion->corner_count++] = corner;
    }
}

/* One sum of the three equations has neither tau_par nor a constant. Its two roots are the
 * directions across the weld in which the limits can meet. */
static void add_corners(WeldCriterion *criterion, const WeldForm *const *three)
{
    WeldForm sum = {0};
    for (size_t i = 0; i < 3; i++) {
        const double weight = three[(i + 1) % 3]->par - three[(i + 2) % 3]->par;
        sum.perp += weight * three[i]->perp;
        sum.cross += weight * three[i]->cross;
        sum.sigma += weight * three[i]->sigma;
    }
    const double discriminant = sum.cross * sum.cross - sum.perp * sum.sigma;
    if (discriminant > 0) {
        const double root = -(sum.cross + copysign(sqrt(discriminant), sum.cross));
        add_corner(criterion, three, (WeldLocal){{0, 1, sum.perp / root}});
        add_corner(criterion, three, (WeldLocal){{0, sum.sigma / root, 1}});
    }
}

static void keep_forms(const WeldForms *forms, bool ellipsoids, WeldForms *kept)
{
    for (size_t i = 0; i < forms->count; i++) {
        if ((forms->items[i].par > 0) == ellipsoids && !is_needless(forms, i)) {
            weld_forms_add(kept, forms->items[i]);
        }
    }
}

void weld_criterion_make(const WeldForms *forms, WeldCriterion *criterion)
{
    WeldForms *kept = &criterion->forms;
    kept->count = criterion->ridge_count = criterion->corner_count = 0;
    keep_forms(forms, true, kept);
    criterion->domes = kept->count;
    keep_forms(forms, false, kept);
    for (size_t i = 0; i < criterion->domes; i++) {
        criterion->inverses[i] = inverse_of(&kept->items[i]);
        for (size_t j = i + 1; j < kept->count; j++) {
            add_ridge(criterion, i, j);
            for (size_t k = j + 1; k < kept->count; k++) {
                add_corners(criterion, (const WeldForm *const[]){&kept->items[i], &kept->items[j],
                                                                 &kept->items[k]});
            }
        }
    }
}
