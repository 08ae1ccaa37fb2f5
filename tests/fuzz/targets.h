/* What `make fuzz` feeds, and what tests/fuzz/replay runs on the corpus. Each aborts when a
 * promise is broken. None opens a file that the input names, or runs a check or a command. */
#ifndef TESTS_FUZZ_TARGETS_H
#define TESTS_FUZZ_TARGETS_H

#include <stddef.h>

typedef struct {
    const char *name;
    void (*run)(const char *bytes, size_t length);
} FuzzTarget;

enum { FUZZ_TARGET_COUNT = 7 };

extern const FuzzTarget fuzz_targets[FUZZ_TARGET_COUNT];

#endif
