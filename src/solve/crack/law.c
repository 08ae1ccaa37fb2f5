#include "solve/crack/law.h"

#include "weldbench/memory.h"

#include <math.h>
#include <stdlib.h>

CrackLaw crack_paris_law(CrackStage given, double length, double stress)
{
    const double scale = length / pow(stress * sqrt(length), given.exponent);
    return (CrackLaw){.stage_count = 1, .stages = {{given.coefficient * scale, given.exponent}}};
}

double crack_cycle_growth(WbCalc *calc, const CrackLaw *law, double dK)
{
    USE(dK, WB_INTENSITY);
    GIVEN(dK_0, WB_INTENSITY, law->threshold);
    GIVEN(A_1, WB_LENGTH, law->stages[0].coefficient);
    GIVEN(m_1, WB_PLAIN, law->stages[0].exponent);
    GIVEN(A_2, WB_LENGTH, law->stages[1].coefficient);
    GIVEN(m_2, WB_PLAIN, law->stages[1].exponent);
    if (dK <= 0 || WHEN(dK < dK_0)) {
        return SHOW(v, WB_LENGTH, "No growth", 0);
    }
    if (law->stage_count == 1) {
        return SHOW(v, WB_LENGTH, "Growth in a cycle", A_1 * pow(dK / mpa_root_mm(1), m_1));
    }
    return SHOW(v, WB_LENGTH, "Growth in a cycle",
                fmin(A_1 * pow(dK / mpa_root_mm(1), m_1), A_2 * pow(dK / mpa_root_mm(1), m_2)));
}

static double knee_of(const CrackLaw *law)
{
    const CrackStage *stages = law->stages;
    return law->stage_count == 1 ? HUGE_VAL
                                 : pow(stages[1].coefficient / stages[0].coefficient,
                                       1 / (stages[0].exponent - stages[1].exponent));
}

CrackRates crack_rates_new(CrackLaw law, const CrackSpectrum *spectrum)
{
    const double largest = crack_spectrum_largest(spectrum);
    CrackRates rates = {
        .law = law,
        .knee = knee_of(&law),
        .count = largest > 0 ? spectrum->count : 0,
    };
    rates.ratios = wb_alloc(rates.count + 1, sizeof *rates.ratios);
    for (size_t i = 0; i < rates.count; i++) {
        rates.ratios[i] = spectrum->levels[i].range / largest;
    }
    for (size_t stage = 0; stage < law.stage_count; stage++) {
        double *sums = wb_alloc(rates.count + 1, sizeof *sums);
        for (size_t i = 0; i < rates.count; i++) {
            sums[i + 1] = sums[i] + spectrum->levels[i].cycles *
                                        pow(rates.ratios[i], law.stages[stage].exponent);
        }
        rates.sums[stage] = sums;
    }
    return rates;
}

void crack_rates_free(CrackRates *rates)
{
    free(rates->ratios);
    free(rates->sums[0]);
    free(rates->sums[1]);
    *rates = (CrackRates){0};
}

/* How many of the ranges have at least this ratio. */
static size_t reaching(const CrackRates *rates, double ratio)
{
    size_t low = 0;
    size_t high = rates->count;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        if (rates->ratios[middle] >= ratio) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

static double stage_rate(const CrackRates *rates, size_t stage, double k, size_t from, size_t to)
{
    if (from >= to) {
        return 0;
    }
    const CrackStage law = rates->law.stages[stage];
    return law.coefficient * pow(k, law.exponent) *
           (rates->sums[stage][to] - rates->sums[stage][from]);
}

double crack_rate(const CrackRates *rates, double k)
{
    if (!(k > 0)) {
        return isnan(k) ? k : 0;
    }
    const size_t growing = reaching(rates, rates->law.threshold / k);
    const size_t upper = reaching(rates, fmax(rates->knee, rates->law.threshold) / k);
    return stage_rate(rates, 1, k, 0, upper) + stage_rate(rates, 0, k, upper, growing);
}
