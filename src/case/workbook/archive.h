/* The XML parts of a zip archive in memory, read a block at a time within stated limits. */
#ifndef CASE_WORKBOOK_ARCHIVE_H
#define CASE_WORKBOOK_ARCHIVE_H

#include "weldbench/text.h"

typedef struct Archive Archive;
typedef struct Part Part;

/* Names come without their namespace prefix. Any handler may be NULL. */
typedef struct {
    void (*start)(void *context, const char *name, const char **attributes);
    void (*end)(void *context, const char *name);
    void (*text)(void *context, const char *text, size_t length);
    void *context;
} XmlHandlers;

/* Takes over the bytes, whether or not it opens. Faults have no place yet. */
Archive *case_open_archive(WbText *bytes, WbError *error);
void case_close_archive(Archive *archive);
bool case_has_part(Archive *archive, const char *name);

/* One part is open at a time. */
Part *case_open_part(Archive *archive, const char *name, size_t most_mb, XmlHandlers handlers,
                     WbError *error);
bool case_read_part(Part *part, bool *ended, WbError *error);
void case_close_part(Part *part);

/* Opens, reads and closes. */
bool case_read_whole_part(Archive *archive, const char *name, XmlHandlers handlers, WbError *error);

/* By its name without a prefix; "" if absent. */
const char *case_attribute(const char **attributes, const char *name);

/* Always false. */
bool case_refuse_damaged(WbError *error, const char *cause);

#endif
