#include "case/files.h"
#include "case/table/table.h"

#include <stdlib.h>
#include <string.h>

bool case_open_table_file(Lines *lines, const WbCase *document, const Entry *entry, char **path)
{
    const bool piped = entry->line == 0 && strcmp(entry->value, "-") == 0;
    *path = piped ? wb_copy_string("-") : case_locate_file(document, entry->value);
    return case_source_open(&lines->source, *path, lines->error);
}

void case_place_file_fault(WbError *error, const WbCase *document, const Entry *entry)
{
    const WbError cause = *error;
    if (cause.fault != WB_FAULT_INPUT) {
        return;
    }
    if (cause.line == 0 && cause.file[0] != '\0') {
        case_fail_at(
            error, entry->line > 0 ? document->path : NULL, entry->line, entry->key, "%s%s: %s",
            entry->value,
            strcmp(entry->value, cause.file) == 0 || entry->line == 0 ? "" : " (beside the case)",
            cause.message);
    } else if (cause.key[0] == '\0') {
        case_fail_at(error, cause.file, cause.line, entry->key, "%s", cause.message);
    }
}

WbGrid *case_read_table_file(const WbCase *document, const Entry *entry, const WbTableSpec *spec,
                             WbError *error)
{
    Lines lines = {.error = error};
    char *path = NULL;
    WbGrid *grid =
        case_open_table_file(&lines, document, entry, &path) ? case_read_table(&lines, spec) : NULL;
    if (grid == NULL) {
        case_place_file_fault(error, document, entry);
    } else {
        grid->declared = document->declared;
        grid->checksum = wb_arena_string(&grid->arena, case_source_checksum(&lines.source).text);
    }
    case_close_lines(&lines);
    free(path);
    return grid;
}
