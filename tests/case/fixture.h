/* A small check of our own, with a key of every kind, and ways to read cases against it. */
#ifndef TESTS_CASE_FIXTURE_H
#define TESTS_CASE_FIXTURE_H

#include "support/support.h"
#include "weldbench/case.h"
#include "weldbench/export.h"
#include "weldbench/input.h"

enum { NAME, AXIAL, SHEAR_Y, SHEAR_Z, TORQUE, MOMENT_Y, MOMENT_Z };

extern const WbCheck member_check; /* loads as a tube has them */
extern const WbCheck joint_check;  /* loads as a weld has them */
extern const WbCheck job_check;    /* the forces of many members */

/* A cmocka group's setup and teardown: the tests run in a scratch directory. */
int enter_scratch(void **state);
int leave_scratch(void **state);

void write_bytes(const char *path, const char *bytes, size_t length);
void write_file(const char *path, const char *text);
void write_encoded(const char *path, const char *text, const char *encoding);

/* What these return lasts until the end of the group. They fail the test on any fault. */
WbCase *read_text(const char *format, ...) WB_PRINTF(1, 2);
WbCase *kept(WbCase *document);
const WbInput *bind_to(const WbCheck *check, const WbCase *document);
const WbInput *bind_text(const char *format, ...) WB_PRINTF(1, 2);
const char *written(const WbCase *document);
const char *shown(const WbError *error);
const char *warnings_of(const WbInput *input); /* a line each */

/* The first fault of reading or binding, as it is printed; fails the test if there is none. */
const char *fault_in(const WbCheck *check, const WbCase *document);
const char *fault_of(const char *format, ...) WB_PRINTF(1, 2);

/* The same for a member whose loads are this text, in f.csv; and a cell of its loads. */
const WbInput *from_file(const char *text);
const char *file_fault(const char *text);
const WbValue *cell(const WbInput *input, size_t row, size_t column);

/* The input of the frozen case, written and read again with no library entry to lean on. */
const WbInput *thawed(const WbInput *input);
void assert_same_rows(const WbInput *got, const WbInput *wanted, const char *table);

#endif
