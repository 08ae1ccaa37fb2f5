/* The joint to scale, with its worst load and the way the welds give under it. */
#include "checks/weld/plots/plots.h"

#include "checks/weld/plots/views.h"

/* A load further off than this many of the group's own spans is named, but not drawn. */
static const double farthest = 4;

static double from_centroid(const WeldJoint *joint, WeldPoint point)
{
    WeldPoint arm = weld_from_to(joint->body->group.centroid, point);
    arm.z = joint->body->group.planar ? 0 : arm.z;
    return weld_size(arm);
}

/* The line on which the part neither lifts nor presses: u_z + w_x y - w_y x = 0. */
static void draw_hinge(const WeldViews *views, const WeldGroup *group, WeldScaled motion)
{
    const WeldVector u = weld_unscale_motion(group, motion);
    const double spin = hypot(u.at[WELD_MX], u.at[WELD_MY]);
    const double distance = u.at[WELD_FZ] / spin;
    if (!(spin * views->reach > 0.05 * weld_norm(motion) && fabs(distance) < group->radius)) {
        return;
    }
    const WeldPoint e = {.x = u.at[WELD_MX] / spin, .y = u.at[WELD_MY] / spin};
    const WeldPoint foot = weld_toward(group->centroid, distance, (WeldPoint){.x = e.y, .y = -e.x});
    const WbInterval span = weld_shadow(&views->joint->layout.list, e).span;
    const double here = weld_inner(foot, e);
    const double beyond = 0.15 * views->reach;
    const Weld line = weld_line(weld_toward(foot, span.low - here - beyond, e),
                                weld_toward(foot, span.high - here + beyond, e), 0, WELD_LEFT);
    weld_draw_line(views, weld_add_series(views, WB_SERIES_DASHED, "neutral axis"), &line);
}

/* The elastic motion is the load's own direction. */
static WeldScaled governing_motion(const WeldFactors *factors)
{
    if (factors->method == WELD_METHOD_ELASTIC ||
        (factors->method == WELD_METHOD_IC && !factors->load.in_plane)) {
        return factors->load.direction;
    }
    return factors->method == WELD_METHOD_IC ? factors->centre.motion : factors->limit.mechanism;
}

static void draw_centre(const WeldViews *views, const WeldGroup *group, WeldScaled motion)
{
    WeldPoint centre;
    if (weld_rotation_centre(group, motion, &centre) &&
        from_centroid(views->joint, centre) < 1.5 * views->reach) {
        weld_draw_point(views, weld_add_marks(views, "centre of rotation", 'o'), centre);
    }
}

/* The two edges of a lapped part, as it leaves the joint. */
static void draw_edges(const WeldViews *views, const WeldGross *gross, WbSeries *series)
{
    const Weld *cut = &gross->body->group.members[0].weld;
    const WbInterval span = weld_shadow(&views->joint->layout.list, gross->axis).span;
    for (int end = -1; end <= 1; end += 2) {
        const WeldPoint corner = weld_toward(cut->middle, end * cut->length / 2, cut->tangent);
        const Weld edge =
            weld_line(weld_toward(corner, span.low - span.high, gross->axis),
                      weld_toward(corner, 0.6 * views->reach, gross->axis), 0, WELD_LEFT);
        weld_draw_line(views, series, &edge);
    }
}

/* Where the part is not known, the fillets' toes show which side they are on. */
static void draw_plates(const WeldViews *views, const WeldGross *gross)
{
    const WeldLayout *layout = &views->joint->layout;
    if (weld_draw_part(views)) {
        return;
    }
    const bool edged = weld_is_settled(&gross->standing);
    const bool sided = views->joint->steel.code != CODE_AISC;
    if (!edged && !sided) {
        return;
    }
    const char *label = edged ? "part" : "weld toe";
    WbSeries *series =
        weld_add_series(views, WB_SERIES_FAINT, edged && sided ? "part, weld toe" : label);
    if (edged) {
        draw_edges(views, gross, series);
    }
    for (size_t i = 0; i < layout->list.count && sided; i++) {
        const Weld *weld = &layout->list.items[i];
        const bool inside = weld->side == WELD_LEFT && weld->curvature > 0;
        const Weld toe =
            weld_shifted(*weld, fmin(weld_leg(weld), inside ? 0.9 / weld->curvature : HUGE_VAL));
        weld_draw_line(views, series, &toe);
    }
}

static void draw_welds(const WeldViews *views)
{
    const WeldList *welds = &views->joint->layout.list;
    WbSeries *series = weld_add_series(views, WB_SERIES_HEAVY, "weld");
    for (size_t i = 0; i < welds->count; i++) {
        weld_draw_line(views, series, &welds->items[i]);
    }
}

static void draw_force(const WeldViews *views, WeldPoint tail, WeldPoint head)
{
    WbSeries *series = NULL;
    for (size_t view = 0; view < views->count; view++) {
        const WbPoint from = weld_view_of(views, view, tail);
        const WbPoint to = weld_view_of(views, view, head);
        if (hypot(to.x - from.x, to.y - from.y) > 0.1 * views->reach) {
            series = series != NULL ? series : weld_add_series(views, WB_SERIES_ARROWS, "");
            wb_series_add(series, from.x, from.y);
            wb_series_add(series, to.x, to.y);
        }
    }
}

/* Down the right of the drawing: the load's components, and where it acts if that is not drawn. */
static void caption_load(const WeldViews *views, const WeldRow *row, bool drawn)
{
    const WeldPoint centroid = views->joint->body->group.centroid;
    const char *lines[WELD_FREEDOMS + 2];
    size_t count = 0;
    for (size_t i = 0; i < WELD_FREEDOMS; i++) {
        if (row->given.at[i] != 0) {
            lines[count++] = wb_label(views->result, "%s %s", weld_component_name(i),
                                      WB_Q(row->given.at[i], i < WELD_MX ? WB_FORCE : WB_MOMENT));
        }
    }
    if (!drawn) {
        lines[count++] = wb_label(views->result, "at %s, %s", WB_Q(row->at.x, WB_LENGTH),
                                  WB_Q(row->at.y, WB_LENGTH));
    }
    if (row->at.z != centroid.z && (!drawn || views->joint->body->group.planar)) {
        lines[count++] = wb_label(views->result, "at z %s", WB_Q(row->at.z, WB_LENGTH));
    }
    const double middle = (views->low.y + views->high.y) / 2;
    const double step =
        fmax(views->high.y - views->low.y, views->reach) / fmax((double)count - 1, 4);
    for (size_t i = 0; i < count; i++) {
        const WbPoint at = {views->high.x + 0.3 * views->reach,
                            middle + step * ((double)(count - 1) / 2 - (double)i)};
        wb_plot_caption(views->result, views->plot, at, WB_TO_THE_RIGHT, "%s", lines[i]);
    }
}

static void caption_sizes(const WeldViews *views)
{
    const WeldJoint *joint = views->joint;
    const WeldList *welds = &joint->layout.list;
    const bool legs = joint->steel.code == CODE_AISC && joint->layout.flat;
    const WbInterval x = weld_shadow(welds, (WeldPoint){.x = 1}).span;
    const WbInterval y = weld_shadow(welds, (WeldPoint){.y = 1}).span;
    WbInterval sizes = {HUGE_VAL, 0};
    for (size_t i = 0; i < welds->count; i++) {
        const double size = legs ? weld_leg(&welds->items[i]) : welds->items[i].throat;
        sizes = (WbInterval){fmin(sizes.low, size), fmax(sizes.high, size)};
    }
    const char *size =
        weld_all_cjp(&joint->layout)
            ? "cjp"
            : wb_label(views->result, "%s %s%s", legs ? "leg" : "throat",
                       sizes.high > sizes.low ? "from " : "", WB_Q(sizes.low, WB_LENGTH));
    if (!joint->body->group.planar) {
        wb_plot_caption(views->result, views->plot,
                        (WbPoint){(views->low.x + views->high.x) / 2, views->high.y}, WB_OVER, "%s",
                        size);
        return;
    }
    const WbPoint below = {(x.low + x.high) / 2, views->low.y};
    if (x.high - x.low > WELD_TOUCHING) {
        size = wb_label(views->result, "%s wide, %s", WB_Q(x.high - x.low, WB_LENGTH), size);
    }
    wb_plot_caption(views->result, views->plot, below, WB_UNDER, "%s", size);
    if (y.high - y.low > WELD_TOUCHING) {
        wb_plot_caption(views->result, views->plot,
                        (WbPoint){views->low.x - 0.2 * views->reach, (y.low + y.high) / 2},
                        WB_TO_THE_LEFT, "%s", WB_Q(y.high - y.low, WB_LENGTH));
    }
}

/* The worst load; or without loads, the range that does the most damage; or NULL. */
static const WeldRow *row_to_draw(const WeldModel *model, const WbTally *tally)
{
    const WeldJoint *joint = &model->joint;
    if (joint->loads.count > 0) {
        return &joint->loads.items[weld_worst_load(model, tally)];
    }
    const bool toe =
        !(model->fatigue[WELD_ROOT].worst.damage >= model->fatigue[WELD_TOE].worst.damage) &&
        model->fatigue[WELD_TOE].standing.solvable;
    return joint->ranges.count > 0
               ? &joint->ranges.items[model->fatigue[toe ? WELD_TOE : WELD_ROOT].worst.range]
               : NULL;
}

void weld_put_drawing(const WeldModel *model, const WbTally *tally, WbResult *result)
{
    const WeldJoint *joint = &model->joint;
    const WeldGroup *group = &joint->body->group;
    const WeldRow *row = row_to_draw(model, tally);
    const bool drawn = row != NULL && from_centroid(joint, row->at) <= 2 * farthest * group->radius;
    WeldPoint arrow[2] = {drawn ? row->at : group->centroid};
    WeldPoint force = drawn ? weld_force_of(row->given) : (WeldPoint){0};
    if (weld_size(weld_from_to(group->centroid, arrow[0])) > 2 * farthest * group->radius) {
        arrow[0].z = group->centroid.z; /* of a planar group: only its plan has room */
        force.z = 0;
    }
    arrow[1] =
        weld_toward(arrow[0], weld_size(force) > 0 ? group->radius / weld_size(force) : 0, force);
    const char *title =
        row == NULL ? "The joint" : wb_label(result, "The joint under %s", row->name);
    const WeldViews views = weld_start_views(joint, result, "group", title, arrow, 2);
    if (row != NULL) {
        caption_load(&views, row, drawn);
    }
    caption_sizes(&views);

    const WeldFactors *factors =
        joint->loads.count > 0 ? &model->actions[row - joint->loads.items].welds : NULL;
    if (factors != NULL && group->planar && !factors->load.in_plane) {
        draw_hinge(&views, &model->methods.body->group, governing_motion(factors));
    }
    draw_plates(&views, &model->gross);
    draw_welds(&views);
    if (factors != NULL && factors->load.in_plane) {
        draw_centre(&views, &model->methods.body->group, governing_motion(factors));
    }
    draw_force(&views, arrow[0], arrow[1]);
    const bool apart = weld_size(weld_from_to(group->centroid, arrow[0])) > 1e-3 * views.reach;
    weld_draw_point(&views,
                    weld_add_marks(&views, drawn && !apart ? "centroid, load" : "centroid", '+'),
                    group->centroid);
    if (apart) {
        weld_draw_point(&views, weld_add_marks(&views, "load", '*'), arrow[0]);
    }
}
