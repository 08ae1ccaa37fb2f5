/* A checker's calculator: it reads the numbers of a printed step, and shares no code with the
 * recorder that wrote them. */
#ifndef TESTS_CODES_ARITHMETIC_H
#define TESTS_CODES_ARITHMETIC_H

#include "weldbench/result.h"

/* What is wrong with a step, or NULL. Its numbers must give its value in N and mm, and again in
 * other units, which shows a symbol of the wrong dimension or a constant without its unit. */
const char *fault_of_step(const WbStep *step);

#endif
