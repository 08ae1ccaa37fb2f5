#include "checks/weld/input/joint.h"

#include "solve/weld/lp/polytope.h"
#include "weldbench/memory.h"

#include <stdio.h>
#include <stdlib.h>

enum { MOST_NODES = 2000 };

static bool method_fits(const WeldJoint *joint, WbError *error)
{
    const WbInput *input = joint->input;
    const DesignCode code = checks_code(input);
    const bool centre = joint->method == WELD_METHOD_IC;
    if (!centre && joint->method != WELD_METHOD_POLYTOPE) {
        return true;
    }
    if (code != (centre ? CODE_AISC : CODE_MV103)) {
        return wb_refuse(input, error, "method",
                         "\"%s\" is for code = %s, not %s; use limit or elastic",
                         weld_method_name(joint->method), centre ? "aisc" : "mv103",
                         wb_value(input, "code")->text);
    }
    return joint->layout.flat ||
           wb_refuse(
               input, error, "method",
               "\"%s\" is for a flat group: all fillets, on face z at z = 0; use method = auto",
               weld_method_name(joint->method));
}

static bool code_fits(const WeldJoint *joint, WbError *error)
{
    const WbInput *input = joint->input;
    const WeldLayout *layout = &joint->layout;
    const DesignCode code = checks_code(input);
    if (code == CODE_MV103 && (layout->has[WELD_PJP] || layout->has[WELD_CJP])) {
        return wb_refuse(input, error, "code",
                         "mv103 has no rule here for type = %s; use code = en1993 or aisc",
                         layout->has[WELD_PJP] ? "pjp" : "cjp");
    }
    if (code == CODE_MV103 && wb_given(input, "ranges")) {
        return wb_refuse(
            input, error, "code",
            "mv103 has no rule here for fatigue under [ranges]; use code = en1993 or aisc");
    }
    const WbValue *detail = wb_value(input, "detail");
    const bool lettered = detail->given && detail->text[0] >= 'A';
    return !detail->given || code == CODE_MV103 || lettered == (code == CODE_AISC) ||
           wb_refuse(input, error, "detail", "\"%s\" is a category of %s; with code = %s give %s",
                     detail->text, lettered ? "AISC 360" : "EN 1993-1-9",
                     wb_value(input, "code")->text,
                     lettered ? "one of 36 to 160" : "one of A to E'");
}

static bool programme_fits(const WeldJoint *joint, WbError *error)
{
    if (joint->method != WELD_METHOD_POLYTOPE) {
        return true;
    }
    const WbValue *elements = wb_value(joint->input, "elements");
    const size_t welds = joint->layout.list.count;
    const size_t nodes = weld_polytope_nodes(welds, (size_t)elements->number,
                                             (WeldFieldOrder)wb_choice(joint->input, "field"));
    return nodes <= MOST_NODES ||
           wb_refuse(joint->input, error, "elements",
                     "\"%s\" on %zu welds makes %zu nodes, and the most is %d; use fewer, or "
                     "method = limit",
                     elements->text, welds, nodes, MOST_NODES);
}

/* Each weld by its own size. A cjp is the part itself, and loses nothing. */
static bool reduce_for_lap(WeldJoint *joint, WbError *error)
{
    const WbValue *lap = wb_value(joint->input, "lap");
    const bool reduced = lap->given && joint->steel.code != CODE_MV103;
    for (size_t i = 0; i < joint->layout.list.count && reduced; i++) {
        Weld *weld = &joint->layout.list.items[i];
        if (joint->layout.sources[i].type != WELD_CJP) {
            weld->reduction = weld_lap_factor(NULL, &joint->steel, weld, lap->number);
        }
        if (weld->reduction < 1e-9) {
            return wb_refuse(joint->input, error, "lap",
                             "\"%s\" leaves no strength: it must be below 900 times the throat, "
                             "which is %s",
                             lap->text, WB_Q(900 * weld->throat, WB_LENGTH));
        }
    }
    return true;
}

static WeldRows read_rows(const WbRows *table, WeldPoint centroid, char letter)
{
    const WeldRows rows = {.items = wb_alloc(table->rows, sizeof(WeldRow)), .count = table->rows};
    for (size_t i = 0; i < rows.count; i++) {
        const WbValue *cells = wb_cell(table, i, 0);
        WeldRow *row = &rows.items[i];
        row->name = cells[WELD_LOAD_NAME].text;
        if (row->name == NULL) {
            snprintf(row->number, sizeof row->number, "%c%zu", letter, i + 1);
            row->name = row->number;
        }
        for (size_t j = 0; j < WELD_FREEDOMS; j++) {
            row->given.at[j] = cells[WELD_LOAD_FX + j].number;
        }
        row->at = (WeldPoint){wb_value_or(&cells[WELD_LOAD_X], centroid.x),
                              wb_value_or(&cells[WELD_LOAD_Y], centroid.y),
                              wb_value_or(&cells[WELD_LOAD_Z], centroid.z)};
        row->cycles = table->columns > WELD_RANGE_CYCLES ? cells[WELD_RANGE_CYCLES].number : 0;
    }
    return rows;
}

bool weld_read_joint(WeldJoint *joint, WbError *error)
{
    const WbInput *input = joint->input;
    const WeldLayout *layout = &joint->layout;
    joint->method = (WeldMethod)wb_choice(input, "method");
    joint->plain = weld_is_plain(input);
    joint->lap_given = wb_given(input, "lap");
    if (!(weld_read_layout(input, &joint->layout, error) && code_fits(joint, error) &&
          method_fits(joint, error) && weld_read_steel(input, layout, &joint->steel, error) &&
          reduce_for_lap(joint, error) && programme_fits(joint, error))) {
        return false;
    }
    joint->throat = weld_throat_strength(NULL, &joint->steel, layout->has[WELD_PJP]);
    joint->plate = weld_plate_strength(NULL, &joint->steel, 1);
    joint->body = weld_body_new(&layout->list);
    if (layout->assumed == WELD_TEE && layout->thickness_usable) {
        const WeldList strips =
            weld_strips(&layout->list, layout->plates, joint->body->group.collinear);
        joint->strips = weld_body_new(&strips);
        free(strips.items);
    }
    joint->loads = read_rows(wb_rows(input, "loads"), joint->body->group.centroid, 'L');
    joint->ranges = read_rows(wb_rows(input, "ranges"), joint->body->group.centroid, 'R');
    return true;
}

void weld_joint_free(WeldJoint *joint)
{
    weld_layout_free(&joint->layout);
    weld_body_free(joint->body);
    weld_body_free(joint->strips);
    free(joint->loads.items);
    free(joint->ranges.items);
}

WeldForm weld_metal_form(WeldPlateStrength strength, bool standing)
{
    return standing ? weld_plate_form(strength.shear, strength.shear, strength.normal)
                    : weld_plate_form(strength.shear, strength.normal, strength.shear);
}

WeldForms weld_own_forms(const WeldJoint *joint, size_t weld, bool plain, double gain)
{
    const WeldThroatStrength *throat = &joint->throat;
    const WeldType type = joint->layout.sources[weld].type;
    WeldForms forms = {0};
    if (type == WELD_CJP) {
        weld_forms_add(&forms, weld_metal_form(joint->plate, true));
    } else if (type == WELD_PJP && joint->steel.code == CODE_AISC) {
        weld_forms_add(&forms, weld_plate_form(throat->shear, throat->shear, throat->groove));
    } else {
        weld_forms_add(&forms, weld_throat_form(throat->normal, throat->shear));
        if (throat->cap > 0) {
            weld_forms_add(&forms, weld_throat_form(throat->cap, HUGE_VAL));
        }
    }
    const size_t count = forms.count;
    for (size_t i = 0; i < count; i++) {
        forms.items[i] =
            weld_stronger_form(forms.items[i], gain * joint->layout.list.items[weld].reduction);
        if (plain) {
            weld_forms_add(&forms, weld_mirrored_form(forms.items[i]));
        }
    }
    return forms;
}

WeldCriterion *weld_same_criteria(const WeldBody *body, WeldForm form)
{
    WeldCriterion *criteria = wb_alloc(body->group.count, sizeof *criteria);
    for (size_t i = 0; i < body->group.count; i++) {
        weld_criterion_make(&(WeldForms){.items = {form}, .count = 1}, &criteria[i]);
    }
    return criteria;
}
