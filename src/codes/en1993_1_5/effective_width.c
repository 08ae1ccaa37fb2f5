#include "codes/en1993_1_5/effective_width.h"

const WbClause en1993_effective_width_clause = {
    .standard = &wb_en1993_1_5,
    .number = "4.4",
    .title = "Effective width of a plate",
    .standing = WB_RECALLED,
    .evidence = "rho agrees with the library eurocodedesign; k = 0.43, and k for psi below -1, are "
                "only recalled"};

/* Table 4.1 ends there, and its last value is safe for any lower psi. */
static const double LEAST_PSI = -3;

double en1993_internal_buckling_factor(WbCalc *calc, double psi)
{
    static const char what[] = "Buckling factor";
    CLAUSE(en1993_effective_width_clause);
    psi = fabs(psi + 1) < 1e-9 ? -1 : fmax(psi, LEAST_PSI);
    USE(psi, WB_PLAIN);
    if (psi > 0) {
        return SHOW(k_sigma, WB_PLAIN, what, 8.2 / (1.05 + psi));
    }
    if (psi > -1) {
        return SHOW(k_sigma, WB_PLAIN, what, 7.81 - 6.29 * psi + 9.78 * square(psi));
    }
    if (WHEN(psi == -1)) {
        return SHOW(k_sigma, WB_PLAIN, what, 23.9);
    }
    return SHOW(k_sigma, WB_PLAIN, what, 5.98 * square(1 - psi));
}

double en1993_plate_slenderness(WbCalc *calc, double b, double t, double epsilon, double k_sigma)
{
    CLAUSE(en1993_effective_width_clause);
    USE(b, WB_LENGTH);
    USE(t, WB_LENGTH);
    USE(epsilon, WB_PLAIN);
    USE(k_sigma, WB_PLAIN);
    return SHOW(lambda_p, WB_PLAIN, "Plate slenderness", b / t / (28.4 * epsilon * sqrt(k_sigma)));
}

double en1993_internal_reduction(WbCalc *calc, double lambda_p, double psi)
{
    CLAUSE(en1993_effective_width_clause);
    psi = fmax(psi, LEAST_PSI);
    USE(lambda_p, WB_PLAIN);
    USE(psi, WB_PLAIN);
    if (WHEN(lambda_p <= 0.5 + sqrt(0.085 - 0.055 * psi))) {
        return SHOW(rho, WB_PLAIN, "The plate is whole", 1);
    }
    return SHOW(rho, WB_PLAIN, "Effective share of the plate",
                fmin(1, (lambda_p - 0.055 * (3 + psi)) / square(lambda_p)));
}

double en1993_outstand_reduction(WbCalc *calc, double lambda_p)
{
    CLAUSE(en1993_effective_width_clause);
    USE(lambda_p, WB_PLAIN);
    if (WHEN(lambda_p <= 0.748)) {
        return SHOW(rho, WB_PLAIN, "The outstand is whole", 1);
    }
    return SHOW(rho, WB_PLAIN, "Effective share of the outstand",
                fmin(1, (lambda_p - 0.188) / square(lambda_p)));
}
