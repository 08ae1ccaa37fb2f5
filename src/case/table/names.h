/* What the heading of a column says that it holds. */
#ifndef CASE_TABLE_NAMES_H
#define CASE_TABLE_NAMES_H

#include <stdbool.h>

/* Those up to STEP name an exported row, in this order. */
typedef enum {
    STORY,
    MEMBER,
    STATION,
    NODE,
    LOAD_CASE,
    STEP,
    CASE_TYPE,
    UNIQUE_NAME,
    SECTION,
    DESIGN_SECTION,
    MEMBER_LENGTH,
    REMARK,
    ROLES,
} Role;

/* A heading without its spaces and punctuation, so that "Member No." is "MemberNo". */
typedef struct {
    char text[48];
} Squashed;

Squashed case_squash(const char *heading);

/* `words` are split by '|', and are squashed too. */
bool case_is_called(const char *heading, const char *words);

Role case_role_of(const char *heading); /* ROLES if it has none */

/* Whether a column of this name holds names, which are never numbers or units. */
bool case_holds_names(const char *heading);

#endif
