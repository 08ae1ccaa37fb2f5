#include "codes/bs7910/growth.h"

const WbClause bs7910_law_clause = {.standard = &wb_bs7910,
                                    .number = "8.2",
                                    .title = "Growth laws for welds",
                                    .standing = WB_CONFIRMED,
                                    .evidence = "agrees across public implementations"};

const WbClause bs7910_growth_clause = {
    .standard = &wb_bs7910,
    .number = "8.4",
    .title = "Life by integrating the growth law",
    .standing = WB_CONFIRMED,
    .evidence = "lives agree with easigrow's; the least lengths after a breakthrough are ours"};

static const struct {
    Bs7910Law design;
    double mean[2];
} laws[] = {
    [BS7910_AIR] = {.design = {1, {5.21e-13}, {3}, 63}},
    [BS7910_MARINE] = {.design = {1, {2.3e-12}, {3}, 0}},
    [BS7910_AIR_2] = {{2, {2.10e-17, 1.29e-12}, {5.10, 2.88}, 63}, {4.80e-18, 5.86e-13}},
    [BS7910_MARINE_2] = {{2, {1.72e-13, 7.48e-7}, {3.42, 1.11}, 0}, {5.37e-14, 5.67e-7}},
    [BS7910_CATHODIC_2] = {{2, {2.10e-17, 2.02e-11}, {5.10, 2.67}, 63}, {4.80e-18, 6.0e-12}},
};

Bs7910Law bs7910_growth_law(Bs7910LawName name, bool mean)
{
    Bs7910Law law = laws[name].design;
    if (mean && law.stages == 2) {
        law.A[0] = laws[name].mean[0];
        law.A[1] = laws[name].mean[1];
    }
    return law;
}
