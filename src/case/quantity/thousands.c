#include "case/quantity/thousands.h"
#include "case/quantity/numeral.h"

#include <math.h>
#include <stdio.h>

void case_watch_thousands(Thousands *watch, const char *text, size_t place)
{
    Numeral numeral;
    if (watch->cleared || !case_scan_numeral(text, 0, &numeral) || *numeral.end != '\0') {
        return;
    }
    if (numeral.doubtful == '.') {
        watch->zero_end = watch->zero_end || numeral.end[-1] == '0';
        if (watch->first[0] == '\0') {
            snprintf(watch->first, sizeof watch->first, "%s", text);
            watch->place = place;
        }
    } else if (numeral.decimal == 0 && fabs(numeral.value) < 1000) {
        watch->whole = true;
    } else {
        watch->cleared = true;
    }
}
