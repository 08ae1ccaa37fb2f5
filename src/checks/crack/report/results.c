/* The single figures of a result. CSV keeps their order, so a new one goes last. */
#include "checks/crack/model/fields.h"
#include "checks/crack/report/report.h"

static void put_life(const CrackModel *model, const char *key, const char *label, double blocks)
{
    wb_put_number(model->result, key, label, crack_in_cycles(model, blocks), WB_PLAIN);
}

static void put_blocks(const CrackModel *model, const char *key, const char *label, double blocks)
{
    if (!model->loading.constant) {
        wb_put_number(model->result, key, label, blocks, WB_PLAIN);
    }
}

static void put_time(const CrackModel *model, const char *key, const char *label, double blocks)
{
    if (!isnan(model->loading.duration)) {
        wb_put_number(model->result, key, label, blocks * model->loading.duration, WB_TIME);
    }
}

/* The life as asked for is not the one that counts if another is shorter. */
static const char *life_label(const CrackModel *model, const char *unit)
{
    if ((model->lives.shortest & CRACK_TO_COLLAPSE) != 0) {
        return wb_label(model->result, "%s if no collapse", unit);
    }
    return wb_label(model->result,
                    model->lives.shortest == CRACK_AS_ASKED ? "life in %s" : "%s, shape fixed",
                    unit);
}

static void put_lives(const CrackModel *model)
{
    static const char *const stops[] = {[CRACK_STOP_DEPTH] = "af",
                                        [CRACK_STOP_FRACTURE] = "fracture",
                                        [CRACK_STOP_RANGE] = "range",
                                        [CRACK_STOP_THRESHOLD] = "threshold"};
    if (crack_grows(model)) {
        const CrackGrowth *growth = crack_as_asked(model);
        put_life(model, "cycles", life_label(model, "cycles"), crack_life(growth));
        put_blocks(model, "blocks", life_label(model, "blocks"), crack_life(growth));
        wb_put_text(model->result, "stop", "stopped by", stops[growth->stop]);
    }
    if (crack_has_sn_life(model)) {
        put_life(model, "sn_cycles", "S-N life in cycles", model->detail.blocks);
        put_blocks(model, "sn_blocks", "S-N life in blocks", model->detail.blocks);
    }
}

static void put_flaw(const CrackModel *model)
{
    WbResult *result = model->result;
    const CrackFlaw last = crack_last_state(crack_as_asked(model)).flaw;
    const char *size = crack_size_name(last.kind);
    if (model->loading.given) {
        wb_put_number(result, "a_final", wb_label(result, "final %s", size), last.a, WB_LENGTH);
        if (crack_is_ellipse(last.kind)) {
            wb_put_number(result, "c_final", "final half-length", last.c, WB_LENGTH);
        }
    }
    if (crack_is_tough(model)) {
        wb_put_number(result, "a_critical", wb_label(result, "critical %s", size),
                      model->fitness.critical, WB_LENGTH);
    }
    if (model->loading.given) {
        const CrackRanges k = crack_k_ranges(&model->service, model->flaw);
        const bool surface = model->flaw.kind == CRACK_SURFACE_FLAW;
        wb_put_number(result, "k_deep", surface ? "initial dK, deepest" : "initial dK at a",
                      k.at[CRACK_DEEPEST], WB_INTENSITY);
        if (crack_points(&model->joint, model->flaw.kind) == CRACK_POINTS) {
            wb_put_number(result, "k_surface", surface ? "initial dK, surface" : "initial dK at c",
                          k.at[CRACK_END], WB_INTENSITY);
        }
    }
    if (crack_is_meshed(model->joint.kind)) {
        wb_put_number(result, "kt", "Kt of the toe", model->joint.toe.kt.tension, WB_PLAIN);
    }
}

static void put_service(const CrackModel *model)
{
    WbResult *result = model->result;
    const CrackGrowth *freed = &model->lives.runs[CRACK_SHAPE_FREED];
    put_time(model, "life_time", "life", crack_life(crack_shortest(model)));
    put_time(model, "inspection_time", "inspect within", model->inspection_interval);
    wb_put_number(result, "inspection_interval",
                  model->loading.constant ? "cycles to inspection" : "blocks to inspection",
                  model->inspection_interval, WB_PLAIN);
    if (freed->path != NULL) {
        put_life(model, "cycles_free", "cycles, shape free", crack_life(freed));
    }
    if (model->service.breakthrough) {
        wb_put_text(result, "flaw_final", "final flaw",
                    crack_flaws[crack_last_state(crack_as_asked(model)).flaw.kind].name);
    }
    const double ratio = crack_threshold_ratio(model);
    if (!isnan(ratio)) {
        wb_put_number(result, "threshold_ratio", "dK / threshold", ratio, WB_PLAIN);
    }
}

static void put_fitness(const CrackModel *model)
{
    WbResult *result = model->result;
    const CrackFitness *fitness = &model->fitness;
    wb_put_number(result, "kmat", "toughness Kmat", model->fracture.toughness, WB_INTENSITY);
    wb_put_number(result, "residual", "residual stress", fitness->found.residual, WB_STRESS);
    wb_put_number(result, "lr", "Lr as found", fitness->found.lr, WB_PLAIN);
    wb_put_number(result, "kr", "Kr as found", fitness->found.kr, WB_PLAIN);
    wb_put_number(result, "reserve_load", "reserve on load", fitness->load_reserve, WB_PLAIN);
    wb_put_number(result, "reserve_size", "reserve on size", fitness->size_reserve, WB_PLAIN);
    wb_put_number(result, "reserve_toughness", "reserve on Kmat", fitness->found.toughness_reserve,
                  WB_PLAIN);
}

static void put_endurance(const CrackModel *model)
{
    WbResult *result = model->result;
    const CrackDetail *detail = &model->detail;
    put_time(model, "sn_time", "S-N life", detail->blocks);
    wb_put_number(result, "category", "category", detail->choice->value * detail->k_s, WB_STRESS);
    if (!isnan(model->loading.required)) {
        wb_put_number(result, "damage", "Miner's sum", model->loading.required / detail->blocks,
                      WB_PLAIN);
        wb_put_number(result, "stress_ratio", "S-N stress ratio", detail->stress_ratio, WB_PLAIN);
    }
}

void crack_add_results(const CrackModel *model)
{
    WbResult *result = model->result;
    const CrackLoading *loading = &model->loading;
    put_lives(model);
    if (model->has_flaw) {
        put_flaw(model);
    }
    if (!loading->constant) {
        wb_put_number(result, "counted", "cycles a block", loading->counted, WB_PLAIN);
        wb_put_number(result, "equivalent_range", "equivalent range",
                      crack_spectrum_equivalent(&loading->spectrum), WB_STRESS);
    }
    if (model->joint.profile.fillet) {
        wb_put_number(result, "kt_bending", "Kt in bending", model->joint.toe.kt.bending, WB_PLAIN);
    }
    if (crack_grows(model)) {
        put_service(model);
    }
    if (crack_is_tough(model)) {
        put_fitness(model);
    }
    if (crack_has_sn_life(model)) {
        put_endurance(model);
    }
    if (model->misaligned) {
        wb_put_number(result, "km", "km of misalignment", model->km, WB_PLAIN);
    }
    if (!isnan(model->range_ratio)) {
        wb_put_number(result, "range_ratio", "range / 1.5 fy", model->range_ratio, WB_PLAIN);
    }
}
