/* How the check speaks of a flaw and a life. */
#ifndef CHECKS_CRACK_MODEL_WORDS_H
#define CHECKS_CRACK_MODEL_WORDS_H

#include "checks/crack/model/model.h"

#define MM(value) WB_Q((value), WB_LENGTH)
#define MPA(value) WB_Q((value), WB_STRESS)
#define KI(value) WB_Q((value), WB_INTENSITY)

/* What a measures: "depth", "half-height", "half-length" or "length". */
static inline const char *crack_size_name(CrackFlawKind kind)
{
    static const char *const names[] = {[CRACK_SURFACE_FLAW] = "depth",
                                        [CRACK_EMBEDDED_FLAW] = "half-height",
                                        [CRACK_THROUGH_FLAW] = "half-length",
                                        [CRACK_EDGE_FLAW] = "length",
                                        [CRACK_EXTENDED_FLAW] = "depth"};
    return names[kind];
}

/* "25 years" */
static inline const char *crack_life_text(const CrackModel *model, double blocks)
{
    const CrackLifeUnit unit = model->loading.unit;
    return wb_label(model->result, "%s %s", WB_N(blocks * unit.per_block), unit.name);
}

#endif
