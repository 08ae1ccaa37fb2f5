/* From the input to the model. Each reader needs those above it. */
#ifndef CHECKS_CRACK_READ_READ_H
#define CHECKS_CRACK_READ_READ_H

#include "checks/crack/model/fields.h"
#include "checks/crack/model/words.h"
#include "codes/bs7910/growth.h"

bool crack_read_flaw(const WbInput *input, CrackModel *model, WbError *error);
bool crack_read_weld(const WbInput *input, CrackModel *model, WbError *error);
bool crack_read_steel(const WbInput *input, CrackModel *model, WbError *error);
bool crack_read_detail(const WbInput *input, CrackModel *model, WbError *error);
bool crack_read_loading(const WbInput *input, CrackModel *model, WbError *error);
bool crack_read_fracture(const WbInput *input, CrackModel *model, WbError *error);
bool crack_read_service(const WbInput *input, CrackModel *model, WbError *error);

/* These fill in the loading's spectrum, its rainflow table and its highest stress. */
bool crack_read_history(const WbInput *input, CrackModel *model, WbError *error);
void crack_read_stored_count(const WbInput *input, CrackModel *model);

CrackLaw crack_named_law(Bs7910LawName name, bool mean);

/* crack_toe_solve on the working mesh, with a memory of the last few profiles. */
bool crack_find_toe_stress(CrackProfile profile, double t, bool bending, CrackToeStress *toe);

static inline bool crack_says_yes(const WbInput *input, const char *key)
{
    return wb_input_applies(input, key) && wb_choice(input, key) == CRACK_YES;
}

static inline double crack_number_or(const WbInput *input, const char *key, double otherwise)
{
    return wb_given(input, key) && wb_input_applies(input, key) ? wb_number(input, key) : otherwise;
}

#endif
