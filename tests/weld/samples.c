#include "weld/samples.h"

#include "codes/aisc360/weld.h"

static WeldPoint random_point(Random *random, bool on_grid)
{
    if (on_grid) {
        return (WeldPoint){50.0 * (double)random_below(random, 3),
                           50.0 * (double)random_below(random, 3), 0};
    }
    return (WeldPoint){random_between(random, -150, 150), random_between(random, -150, 150), 0};
}

/* Welds on a grid are often collinear, coincident or crossing. */
static Weld random_weld(Random *random, bool on_grid)
{
    const WeldSide side = random_below(random, 2) == 0 ? WELD_LEFT : WELD_RIGHT;
    const double throat = random_between(random, 3, 10);
    const WeldPoint from = random_point(random, on_grid);
    if (random_below(random, 6) == 0) {
        const double radius = random_between(random, 10, 120);
        const double start = random_between(random, 0, 360);
        return weld_arc(from, radius, start, fmin(random_between(random, 5, 450), 360), throat,
                        side);
    }
    const double along_x = 100.0 * (double)random_below(random, 2);
    const WeldPoint to = on_grid ? (WeldPoint){from.x + along_x, from.y + 100 - along_x, 0}
                                 : random_point(random, false);
    return weld_line(from, to, throat, side);
}

Sample random_sample(Random *random)
{
    static const Sample codes[] = {{.strength = 255, .weight = 1.8, .cap = 255},
                                   {.strength = 360, .weight = 3, .cap = 259.2},
                                   {.strength = 217, .weight = 1, .cap = 217}};
    Sample sample = codes[random_below(random, 3)];
    const bool on_grid = random_below(random, 2) == 0;
    sample.count = 1 + random_below(random, MOST_WELDS / 2);
    for (size_t i = 0; i < sample.count; i++) {
        sample.welds[i] = random_weld(random, on_grid);
    }
    const size_t present = 1 + random_below(random, 63);
    for (size_t i = 0; i < WELD_FREEDOMS; i++) {
        sample.load.at[i] =
            (double)(present >> i & 1U) * random_between(random, -1, 1) * (i < WELD_MX ? 1e5 : 1e7);
    }
    return sample;
}

/* Rodrigues' formula. */
static WeldPoint turned(WeldPoint point, WeldPoint axis, double angle)
{
    const WeldPoint swung =
        weld_toward(weld_stretched(cos(angle), point), sin(angle), weld_cross(axis, point));
    return weld_toward(swung, (1 - cos(angle)) * weld_inner(axis, point), axis);
}

static void turn_weld(Weld *weld, WeldPoint axis, double angle)
{
    weld->middle = turned(weld->middle, axis, angle);
    weld->tangent = turned(weld->tangent, axis, angle);
    weld->normal = turned(weld->normal, axis, angle);
}

Sample random_joint(Random *random)
{
    Sample sample = random_sample(random);
    sample.plain = random_below(random, 2) == 0;
    sample.standing = random_below(random, 2) == 0;
    if (random_below(random, 4) > 0) {
        sample.plate = random_between(random, 0.6, 1.5) * sample.strength / sqrt(sample.weight);
    }
    for (size_t i = 1; i < sample.count; i++) {
        if (random_below(random, 3) == 0) {
            turn_weld(&sample.welds[i], (WeldPoint){.y = 1}, WB_PI / 2);
        }
    }
    return sample;
}

WeldForms forms_of(const Sample *sample)
{
    WeldForms forms = {0};
    weld_forms_add(&forms,
                   weld_throat_form(sample->strength, sample->strength / sqrt(sample->weight)));
    weld_forms_add(&forms, weld_throat_form(sample->cap, HUGE_VAL));
    for (size_t i = 0; i < 2 && sample->plain; i++) {
        weld_forms_add(&forms, weld_mirrored_form(forms.items[i]));
    }
    const double shear = sample->plate;
    if (shear > 0) {
        weld_forms_add(&forms, sample->standing ? weld_plate_form(shear, shear, sqrt(3) * shear)
                                                : weld_plate_form(shear, sqrt(3) * shear, shear));
    }
    return forms;
}

void prepare_sample(Sample *sample, Solvable *solvable)
{
    const WeldForms forms = forms_of(sample);
    solvable->body = weld_body_new(&(WeldList){.items = sample->welds, .count = sample->count});
    for (size_t i = 0; i < sample->count; i++) {
        weld_criterion_make(&forms, &solvable->criteria[i]);
    }
    solvable->problem =
        (WeldProblem){.body = solvable->body,
                      .criteria = solvable->criteria,
                      .exact = true,
                      .load = weld_load(&solvable->body->group, sample->load, (WeldPoint){0})};
    solvable->law = (WeldLaw){
        .fracture = aisc_fracture_slip, .stress = aisc_slip_stress, .strength = sample->strength};
    weld_tabulate_law(&solvable->law);
}

Weld part_of(const Weld *weld, double from, double to)
{
    const WeldFrame middle = weld_frame(weld, (from + to) / 2);
    Weld part = *weld;
    part.middle = middle.at;
    part.tangent = middle.along;
    part.length = to - from;
    return part;
}

Sample moved(Sample sample, WeldPoint axis, double angle, WeldPoint by)
{
    for (size_t i = 0; i < sample.count; i++) {
        turn_weld(&sample.welds[i], axis, angle);
        sample.welds[i].middle = weld_toward(sample.welds[i].middle, 1, by);
    }
    const WeldVector load = weld_vector(turned(weld_force_of(sample.load), axis, angle),
                                        turned(weld_moment_of(sample.load), axis, angle));
    sample.load = weld_load_moved(load, by, (WeldPoint){0});
    return sample;
}
