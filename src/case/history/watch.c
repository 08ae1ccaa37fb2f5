#include "case/history/watch.h"

#include <stdio.h>

Code case_large_code(double reading)
{
    static const double nines[] = {999.9,   999.99, 999.999, 9999,   9999.9,
                                   9999.99, 99999,  999999,  9999999};
    static const double limits[] = {999, 6999, 7999, 32767, 32768, 1e6};
    const double size = fabs(reading);
    for (size_t i = 0; i < WB_COUNT(nines); i++) {
        if (fabs(size - nines[i]) < 1e-6) {
            return CODE_IF_APART;
        }
    }
    for (size_t i = 0; i < WB_COUNT(limits); i++) {
        if (fabs(size - limits[i]) < 1e-6) {
            return reading < 0 && size < 1e6 - 1 ? CODE_IF_APART : CODE_IF_HUGE;
        }
    }
    return CODE_NONE;
}

bool case_watch_reading(Watch *watch, double stress, double size, const char *text, size_t line)
{
    const double yield_of_any_steel = 1400;
    const double yield_of_most = 900;
    const Code code = case_code_of(stress / size);
    if (code != CODE_NONE && fabs(stress) >= yield_of_any_steel) {
        return false;
    }
    if (code == CODE_NONE || (code == CODE_IF_HUGE && fabs(stress) < yield_of_most)) {
        case_watch_stress(watch, stress);
        return true;
    }
    Suspect *suspect = stress < 0 ? &watch->lowest : &watch->highest;
    if (fabs(stress) > fabs(suspect->stress)) {
        *suspect = (Suspect){.stress = stress, .line = line};
        snprintf(suspect->text, sizeof suspect->text, "%s", text);
    }
    return true;
}

const Suspect *case_lost_sample(const Watch *watch)
{
    const double margin = watch->most > watch->least ? (watch->most - watch->least) / 4 : 0;
    if (watch->lowest.stress != 0 && watch->lowest.stress < watch->least - margin) {
        return &watch->lowest;
    }
    return watch->highest.stress != 0 && watch->highest.stress > watch->most + margin
               ? &watch->highest
               : NULL;
}
