/* What `material` and `section` have in common: their verbs, and how values are typed. */
#ifndef RECORDS_ENTRY_H
#define RECORDS_ENTRY_H

#include "command/records/records.h"

typedef union {
    WbMaterial material;
    WbSection section;
} Entry;

/* One key=value as typed. */
typedef struct {
    size_t key; /* its index in the kind's keys */
    const char *name, *text;
    WbUnits units;     /* of bare numbers */
    bool units_unsure; /* --units us was given, which is for display alone */
} EntryValue;

typedef struct {
    WbStrings words; /* each to be found in the name, or the standard or family */
    EntryValue *values;
    size_t count;
    bool own_only;
} EntryWords;

typedef struct {
    const char *noun;
    const char *const *keys, *const *filter_keys; /* each ends with NULL */
    Entry (*blank)(void);
    bool (*find)(const WbLibrary *library, const char *name, Entry *entry, WbError *error);
    char *(*name_of)(Entry *entry);
    bool (*is_shipped)(const Entry *entry);
    bool (*name_is_free)(const char *name, WbError *error);
    bool (*assign)(Entry *entry, const EntryWords *words, WbError *error); /* and validates it */
    bool (*put)(WbStore *store, const Entry *entry, WbError *error);
    bool (*remove)(WbStore *store, const char *name, WbError *error);
    bool (*list)(const WbSession *session, const WbLibrary *library, const EntryWords *filter,
                 WbError *error);
    void (*show)(const WbSession *session, const Entry *entry);
} EntryKind;

WbExit entry_command(WbSession *session, const WbArguments *arguments, const EntryKind *kind);

/* Reads the words from `first` on. Free them whether or not it succeeds. */
bool entry_read_words(const WbSession *session, const WbArguments *arguments, size_t first,
                      const char *const *keys, EntryWords *words, WbError *error);
void entry_free_words(EntryWords *words);

/* An empty value, or "-", is NaN: unknown. */
bool entry_number(const EntryValue *value, WbDimension dimension, double *number, WbError *error);
bool entry_text(const char *key, const char *text, char field[WB_NAME_SIZE], WbError *error);

bool entry_is_wanted(const EntryWords *filter, const char *name, const char *group, bool shipped);

#endif
