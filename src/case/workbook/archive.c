#include "case/workbook/archive.h"
#include "case/text/limits.h"
#include "weldbench/memory.h"

#include <expat.h>
#include <minizip/unzip.h>
#include <stdlib.h>
#include <string.h>

enum { BLOCK = 1 << 16, MB = 1000000 };

/* The forks of minizip differ in these types. */
typedef __typeof__(((read_file_func)NULL)(NULL, NULL, NULL, 0)) ZipCount;
typedef __typeof__(((tell64_file_func)NULL)(NULL, NULL)) ZipOffset;

struct Archive {
    WbText bytes;
    size_t position;
    unzFile zip;
    size_t unpacked; /* so far, since many sheets may share one part */
};

struct Part {
    Archive *archive;
    XML_Parser parser;
    XmlHandlers handlers;
    int depth;
    size_t quiet; /* bytes since the last tag */
    bool has_doctype;
};

bool case_refuse_damaged(WbError *error, const char *cause)
{
    return wb_fail(error, WB_FAULT_INPUT,
                   "this workbook is damaged (%s); save it again, as .xlsx or CSV", cause);
}

static voidpf open_memory(voidpf archive, const void *name __attribute__((unused)),
                          int mode __attribute__((unused)))
{
    return archive;
}

static ZipCount read_memory(voidpf opaque __attribute__((unused)), voidpf stream, void *buffer,
                            ZipCount size)
{
    Archive *archive = stream;
    const size_t left = archive->bytes.length - archive->position;
    const size_t length = size < left ? size : left;
    memcpy(buffer, archive->bytes.bytes + archive->position, length);
    archive->position += length;
    return (ZipCount)length;
}

static ZipOffset tell_memory(voidpf opaque __attribute__((unused)), voidpf stream)
{
    return ((const Archive *)stream)->position;
}

static long seek_memory(voidpf opaque __attribute__((unused)), voidpf stream, ZipOffset offset,
                        int origin)
{
    Archive *archive = stream;
    size_t base = origin == ZLIB_FILEFUNC_SEEK_END ? archive->bytes.length : 0;
    base = origin == ZLIB_FILEFUNC_SEEK_CUR ? archive->position : base;
    if (offset > archive->bytes.length - base) {
        return -1;
    }
    archive->position = base + offset;
    return 0;
}

static int no_fault(voidpf opaque __attribute__((unused)), voidpf stream __attribute__((unused)))
{
    return 0;
}

Archive *case_open_archive(WbText *bytes, WbError *error)
{
    Archive *archive = wb_alloc(1, sizeof *archive);
    archive->bytes = *bytes;
    *bytes = (WbText){0};
    zlib_filefunc64_def memory = {.zopen64_file = open_memory,
                                  .zread_file = read_memory,
                                  .ztell64_file = tell_memory,
                                  .zseek64_file = seek_memory,
                                  .zclose_file = no_fault,
                                  .zerror_file = no_fault,
                                  .opaque = archive};
    archive->zip = unzOpen2_64("", &memory);
    unz_global_info64 info = {0};
    if (archive->zip == NULL || unzGetGlobalInfo64(archive->zip, &info) != UNZ_OK) {
        case_refuse_damaged(error, "it is cut short");
    } else if (info.number_entry > (size_t)10 * MOST_SHEETS) {
        wb_fail(error, WB_FAULT_INPUT, "the workbook is over the limit of %d parts",
                10 * MOST_SHEETS);
    } else {
        return archive;
    }
    case_close_archive(archive);
    return NULL;
}

void case_close_archive(Archive *archive)
{
    if (archive != NULL) {
        if (archive->zip != NULL) {
            unzClose(archive->zip);
        }
        wb_text_free(&archive->bytes);
        free(archive);
    }
}

bool case_has_part(Archive *archive, const char *name)
{
    for (int status = unzGoToFirstFile(archive->zip); status == UNZ_OK;
         status = unzGoToNextFile(archive->zip)) {
        char entry[256] = "";
        unz_file_info64 info;
        if (unzGetCurrentFileInfo64(archive->zip, &info, entry, sizeof entry - 1, NULL, 0, NULL,
                                    0) != UNZ_OK) {
            break;
        }
        for (char *slash = entry; (slash = strchr(slash, '\\')) != NULL;) {
            *slash = '/';
        }
        if (wb_same_word(entry, name)) {
            return true;
        }
    }
    return false;
}

static const char *unprefixed(const char *name)
{
    for (const char *at = name; *at != '\0'; at++) {
        name = *at == ':' ? at + 1 : name;
    }
    return name;
}

const char *case_attribute(const char **attributes, const char *name)
{
    for (; attributes[0] != NULL; attributes += 2) {
        if (strcmp(unprefixed(attributes[0]), name) == 0) {
            return attributes[1];
        }
    }
    return "";
}

static void on_start(void *context, const char *name, const char **attributes)
{
    Part *part = context;
    part->quiet = 0;
    if (++part->depth > MOST_XML_DEPTH) {
        XML_StopParser(part->parser, XML_FALSE);
    } else if (part->handlers.start != NULL) {
        part->handlers.start(part->handlers.context, unprefixed(name), attributes);
    }
}

static void on_end(void *context, const char *name)
{
    Part *part = context;
    if (part->depth <= MOST_XML_DEPTH) {
        part->depth--;
        if (part->handlers.end != NULL) {
            part->handlers.end(part->handlers.context, unprefixed(name));
        }
    }
}

static void on_text(void *context, const char *text, int length)
{
    const Part *part = context;
    if (part->handlers.text != NULL) {
        part->handlers.text(part->handlers.context, text, (size_t)length);
    }
}

/* No workbook has one, and its entities could expand without end. */
static void on_doctype(void *context, const char *name __attribute__((unused)),
                       const char *system __attribute__((unused)),
                       const char *public __attribute__((unused)),
                       int subset __attribute__((unused)))
{
    Part *part = context;
    part->has_doctype = true;
    XML_StopParser(part->parser, XML_FALSE);
}

static bool refuse_packing(WbError *error)
{
    return wb_fail(
        error, WB_FAULT_INPUT,
        "the workbook is over the limit of unpacking to %d times its size; save it as CSV",
        MOST_PACKING);
}

/* minizip gives no more than the size that an entry declares. */
static bool check_size(const unz_file_info64 *info, size_t most_mb, WbError *error)
{
    if (info->uncompressed_size > most_mb * MB) {
        return wb_fail(error, WB_FAULT_INPUT,
                       "a part of the workbook is over the limit of %zu MB unpacked; split it, or "
                       "save it as CSV",
                       most_mb);
    }
    return info->uncompressed_size <= (size_t)10 * MB ||
           info->uncompressed_size / MOST_PACKING <= info->compressed_size || refuse_packing(error);
}

Part *case_open_part(Archive *archive, const char *name, size_t most_mb, XmlHandlers handlers,
                     WbError *error)
{
    unz_file_info64 info;
    if (!case_has_part(archive, name) ||
        unzGetCurrentFileInfo64(archive->zip, &info, NULL, 0, NULL, 0, NULL, 0) != UNZ_OK) {
        case_refuse_damaged(error, "a part is missing");
        return NULL;
    }
    if (!check_size(&info, most_mb, error)) {
        return NULL;
    }
    XML_Parser parser = NULL;
    if (unzOpenCurrentFile(archive->zip) != UNZ_OK || (parser = XML_ParserCreate(NULL)) == NULL) {
        case_refuse_damaged(error, "a part cannot be unpacked");
        return NULL;
    }
    Part *part = wb_alloc(1, sizeof *part);
    *part = (Part){.archive = archive, .parser = parser, .handlers = handlers};
    XML_SetUserData(parser, part);
    XML_SetElementHandler(parser, on_start, on_end);
    XML_SetCharacterDataHandler(parser, on_text);
    XML_SetStartDoctypeDeclHandler(parser, on_doctype);
    return part;
}

bool case_read_part(Part *part, bool *ended, WbError *error)
{
    void *buffer = XML_GetBuffer(part->parser, BLOCK);
    const int length = buffer == NULL ? -1 : unzReadCurrentFile(part->archive->zip, buffer, BLOCK);
    *ended = length == 0;
    if (length < 0 || (*ended && unzCloseCurrentFile(part->archive->zip) != UNZ_OK)) {
        return case_refuse_damaged(error, "a part fails its checksum");
    }
    part->archive->unpacked += (size_t)length;
    if (part->archive->unpacked >
        (size_t)50 * MB + 2 * part->archive->bytes.length * MOST_PACKING) {
        return refuse_packing(error);
    }
    part->quiet += (size_t)length;
    if (part->quiet > (size_t)2 * MOST_LINE_BYTES) {
        return wb_fail(error, WB_FAULT_INPUT,
                       "a cell of the workbook is over the limit of %d bytes", MOST_LINE_BYTES);
    }
    if (XML_ParseBuffer(part->parser, length, *ended) == XML_STATUS_OK) {
        return true;
    }
    if (part->depth > MOST_XML_DEPTH) {
        return wb_fail(error, WB_FAULT_INPUT,
                       "the workbook is over the limit of %d levels of nesting", MOST_XML_DEPTH);
    }
    return case_refuse_damaged(error, part->has_doctype
                                          ? "it has a DOCTYPE"
                                          : XML_ErrorString(XML_GetErrorCode(part->parser)));
}

void case_close_part(Part *part)
{
    if (part != NULL) {
        unzCloseCurrentFile(part->archive->zip);
        XML_ParserFree(part->parser);
        free(part);
    }
}

bool case_read_whole_part(Archive *archive, const char *name, XmlHandlers handlers, WbError *error)
{
    Part *part = case_open_part(archive, name, MOST_PART_MB, handlers, error);
    bool read = part != NULL;
    for (bool ended = false; read && !ended;) {
        read = case_read_part(part, &ended, error);
    }
    case_close_part(part);
    return read;
}
