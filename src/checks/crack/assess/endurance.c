#include "checks/crack/assess/endurance.h"

#define PRECISION 1e-9

double crack_block_damage(const CrackEndurance *endurance)
{
    const CrackSpectrum *spectrum = endurance->spectrum;
    double damage = 0;
    for (size_t i = 0; i < spectrum->count; i++) {
        const CrackLevel level = spectrum->levels[i];
        const double cycles = en1993_fatigue_endurance(
            NULL, endurance->curve, endurance->gain * level.range, endurance->constant);
        if (isinf(cycles)) {
            break;
        }
        damage += level.cycles / cycles;
    }
    return damage;
}

static bool lasts(CrackEndurance endurance, double factor, double blocks)
{
    endurance.gain *= factor;
    return blocks * crack_block_damage(&endurance) <= 1;
}

/* The damage jumps wherever a range passes a limit, so it is bisected. */
double crack_stress_ratio(const CrackEndurance *endurance, double blocks)
{
    const double largest = endurance->gain * crack_spectrum_largest(endurance->spectrum);
    double safe = endurance->curve.cut_off / largest / 2;
    while (isfinite(safe) && lasts(*endurance, 2 * safe, blocks)) {
        safe *= 2;
    }
    double unsafe = 2 * safe;
    while (unsafe - safe > PRECISION * safe) {
        const double middle = (safe + unsafe) / 2;
        *(lasts(*endurance, middle, blocks) ? &safe : &unsafe) = middle;
    }
    return 1 / safe;
}
