#include "checks/crack/assess/toughness.h"

double crack_charpy_cap(WbCalc *calc, const CrackToughnessTest *test)
{
    return bs7910_charpy_cap(calc, isnan(test->charpy) ? joules(27) : test->charpy);
}

double crack_toughness(WbCalc *calc, const CrackToughnessTest *test, const Bs7910Steel *steel,
                       double t)
{
    if (!isnan(test->given)) {
        return test->given;
    }
    if (!isnan(test->ctod)) {
        return bs7910_ctod_toughness(calc, steel, test->ctod);
    }
    CLAUSE(bs7910_charpy_clause);
    GIVEN(K_Cv, WB_INTENSITY,
          isnan(test->t27j) ? bs7910_charpy_toughness(calc, test->charpy, t)
                            : bs7910_master_curve(calc, test->temperature, test->t27j, t));
    GIVEN(K_cap, WB_INTENSITY, crack_charpy_cap(calc, test));
    return SHOW(K_mat, WB_INTENSITY, "Toughness", fmin(K_Cv, K_cap));
}
