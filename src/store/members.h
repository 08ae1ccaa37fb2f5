/* A job's members as rows. Their texts are deflated. */
#ifndef STORE_MEMBERS_H
#define STORE_MEMBERS_H

#include "store/file/sql.h"

typedef struct StoreMember StoreMember;

/* Before the write lock is taken. */
StoreMember *store_pack_members(const WbResult *job);
void store_insert_members(WbStore *store, int64_t id, const WbResult *job,
                          const StoreMember *members);
void store_free_members(const WbResult *job, StoreMember *members);

/* A column of such a row as text, which the caller frees; NULL if it is damaged. */
char *store_inflated(sqlite3_stmt *row, int column);

#endif
