#include "store/members.h"

#include "store/verify.h"
#include "weldbench/numeric.h"

#include <stdlib.h>
#include <string.h>

#define ZLIB_CONST
#include <zlib.h>

struct StoreMember {
    const WbMemberRun *run;
    StoreBytes input, result;
};

static StoreBytes deflated(const char *text)
{
    const size_t length = strlen(text);
    uLongf size = compressBound(length);
    Bytef *bytes = wb_alloc(size, 1);
    compress2(bytes, &size, (const Bytef *)text, length, Z_BEST_SPEED);
    return (StoreBytes){.bytes = wb_resize(bytes, size, 1), .size = size};
}

char *store_inflated(sqlite3_stmt *row, int column)
{
    const StoreBytes packed = store_bytes(row, column);
    z_stream stream = {.next_in = packed.bytes, .avail_in = (uInt)packed.size};
    WbText text = {0};
    int state = inflateInit(&stream);
    while (state == Z_OK) {
        Bytef block[1 << 14];
        stream.next_out = block;
        stream.avail_out = sizeof block;
        state = inflate(&stream, Z_NO_FLUSH);
        wb_text_add_bytes(&text, (const char *)block, sizeof block - stream.avail_out);
    }
    inflateEnd(&stream);
    if (state != Z_STREAM_END) {
        wb_text_free(&text);
        return NULL;
    }
    return wb_text_take(&text);
}

static void pack_member(size_t index, void *members)
{
    StoreMember *member = (StoreMember *)members + index;
    member->input = deflated(member->run->input);
    member->result = deflated(member->run->packed);
}

StoreMember *store_pack_members(const WbResult *job)
{
    if (job->member_run_count == 0) {
        return NULL;
    }
    StoreMember *members = wb_alloc(job->member_run_count, sizeof *members);
    for (size_t i = 0; i < job->member_run_count; i++) {
        members[i].run = &job->member_runs[i];
    }
    wb_parallel_for(job->member_run_count, pack_member, members);
    return members;
}

void store_insert_members(WbStore *store, int64_t id, const WbResult *job,
                          const StoreMember *members)
{
    for (size_t i = 0; i < job->member_run_count; i++) {
        const StoreMember *member = &members[i];
        store_change(
            store,
            "INSERT INTO members (run, position, checksum, input, result) VALUES (?, ?, ?, ?, ?)",
            WITH(INTEGER(id), INTEGER(member->run->index),
                 INTEGER(store_checksum_of_bytes(member->input, member->result)),
                 BYTES(&member->input), BYTES(&member->result)));
    }
}

void store_free_members(const WbResult *job, StoreMember *members)
{
    for (size_t i = 0; i < job->member_run_count; i++) {
        wb_release(members[i].input.bytes);
        wb_release(members[i].result.bytes);
    }
    free(members);
}
