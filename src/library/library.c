#include "library/catalogue.h"
#include "weldbench/memory.h"
#include "weldbench/text.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The user's own entries, which are listed after the shipped ones and found before them. */
struct WbLibrary {
    WbMaterials materials;
    WbSections sections;
};

WbLibrary *wb_library_new(void)
{
    return wb_alloc(1, sizeof(WbLibrary));
}

void wb_library_free(WbLibrary *library)
{
    if (library != NULL) {
        free(library->materials.items);
        free(library->sections.items);
        free(library);
    }
}

static WbMaterial *material_in(const WbMaterials *list, const char *name)
{
    for (size_t i = 0; i < list->count; i++) {
        if (wb_same_name(list->items[i].name, name)) {
            return &list->items[i];
        }
    }
    return NULL;
}

static WbSection *section_in(const WbSections *list, const char *name)
{
    for (size_t i = 0; i < list->count; i++) {
        if (wb_same_name(list->items[i].name, name)) {
            return &list->items[i];
        }
    }
    return NULL;
}

static const WbMaterial *material_named(const WbLibrary *library, const char *name)
{
    const WbMaterial *own = material_in(&library->materials, name);
    return own != NULL ? own : material_in(wb_shipped_materials(), name);
}

static bool section_named(const WbLibrary *library, const char *name, WbSection *found)
{
    const WbSection *own = section_in(&library->sections, name);
    if (own != NULL) {
        *found = *own;
    }
    return own != NULL || wb_find_shipped_section(name, found);
}

void wb_library_put_material(WbLibrary *library, const WbMaterial *material)
{
    const WbMaterial copy = *material;
    WbMaterial *place = material_in(&library->materials, copy.name);
    *(place != NULL ? place : wb_materials_append(&library->materials)) = copy;
}

void wb_library_put_section(WbLibrary *library, const WbSection *section)
{
    const WbSection copy = *section;
    WbSection *place = section_in(&library->sections, copy.name);
    *(place != NULL ? place : wb_sections_append(&library->sections, copy.shape)) = copy;
}

WbLibrary *wb_library_copy(const WbLibrary *original)
{
    WbLibrary *copy = wb_library_new();
    for (size_t i = 0; i < original->materials.count; i++) {
        *wb_materials_append(&copy->materials) = original->materials.items[i];
    }
    for (size_t i = 0; i < original->sections.count; i++) {
        *wb_sections_append(&copy->sections, WB_SHAPE_TUBE) = original->sections.items[i];
    }
    return copy;
}

size_t wb_library_material_count(const WbLibrary *library)
{
    return wb_shipped_materials()->count + library->materials.count;
}

size_t wb_library_section_count(const WbLibrary *library)
{
    return wb_shipped_sections()->count + library->sections.count;
}

const WbMaterial *wb_library_material_at(const WbLibrary *library, size_t index)
{
    const WbMaterials *shipped = wb_shipped_materials();
    return index < shipped->count ? &shipped->items[index]
                                  : &library->materials.items[index - shipped->count];
}

const WbSection *wb_library_section_at(const WbLibrary *library, size_t index)
{
    const WbSections *shipped = wb_shipped_sections();
    return index < shipped->count ? &shipped->items[index]
                                  : &library->sections.items[index - shipped->count];
}

static bool refuse_name(WbError *error, const char *key, const char *name, const char *nearest)
{
    if (nearest != NULL) {
        return wb_fail_key(error, key, "\"%.80s\" is not in the library; did you mean %s?", name,
                           nearest);
    }
    return wb_fail_key(error, key, "\"%.80s\" is not in the library; `%s list` shows what is", name,
                       key);
}

bool wb_library_find_material(const WbLibrary *library, const char *name, WbMaterial *found,
                              WbError *error)
{
    const WbMaterial *material = material_named(library, name);
    if (material != NULL) {
        *found = *material;
        return true;
    }
    WbSuggestion suggestion = {.word = name};
    for (size_t i = 0; i < wb_library_material_count(library); i++) {
        wb_suggest(&suggestion, wb_library_material_at(library, i)->name);
    }
    return refuse_name(error, "material", name, suggestion.best);
}

/* The name without spaces, with x for a times sign and a point for a decimal comma. */
static void add_plain_name(WbText *plain, const char *name)
{
    while (*name != '\0') {
        const uint32_t codepoint = wb_utf8_next(&name);
        if (codepoint == 0xD7) {
            wb_text_add_char(plain, 'x');
        } else if (codepoint != ' ' && codepoint != 0xA0) {
            wb_text_add_codepoint(plain, codepoint == ',' ? '.' : codepoint);
        }
    }
}

/* Digits with at most two decimals: "1,500" could be a thousand and a half, so it is no size. */
static bool read_size(const char **cursor, double *size)
{
    static const char digits[] = "0123456789";
    const size_t whole = strspn(*cursor, digits);
    const size_t decimals = (*cursor)[whole] == '.' ? strspn(*cursor + whole + 1, digits) : 0;
    const size_t length = whole + (decimals > 0 ? decimals + 1 : 0);
    char number[16];
    if (whole == 0 || decimals > 2 || length >= sizeof number) {
        return false;
    }
    snprintf(number, sizeof number, "%.*s", (int)length, *cursor);
    *size = strtod(number, NULL);
    *cursor += length;
    return true;
}

/* The sizes in "200x100x6", and their count; 0 if the text is anything else. */
static size_t read_sizes(const char *text, double sizes[static 3])
{
    size_t count = 0;
    while (count < 3 && read_size(&text, &sizes[count++])) {
        if (*text == '\0') {
            return count;
        }
        if (!wb_starts_with(text++, "x")) {
            break;
        }
    }
    return 0;
}

/* "CHS100x6", "RHS200x100x6", "SHS100x5" or "SHS100x100x5", in mm. */
static bool read_any_tube(const char *name, WbSection *section)
{
    double sizes[3] = {0};
    const size_t count = strlen(name) > 3 ? read_sizes(name + 3, sizes) : 0;
    if (wb_starts_with(name, "CHS") && count == 2) {
        *section = wb_blank_section(WB_SHAPE_TUBE);
        section->d = sizes[0];
        section->t = sizes[1];
        section->reserved = true;
        snprintf(section->name, sizeof section->name, "CHS%.15gx%.15g", section->d, section->t);
        snprintf(section->family, sizeof section->family, "CHS");
        return true;
    }
    const bool square = count == 2 || (count == 3 && sizes[0] == sizes[1]);
    if (!(wb_starts_with(name, "SHS") && square) && !(wb_starts_with(name, "RHS") && count == 3)) {
        return false;
    }
    *section = wb_blank_section(WB_SHAPE_RECTANGLE);
    section->h = sizes[0];
    section->b = sizes[count - 2];
    section->t = sizes[count - 1];
    snprintf(section->family, sizeof section->family, "%s", square ? "SHS" : "RHS");
    if (square) {
        snprintf(section->name, sizeof section->name, "SHS%.15gx%.15g", section->h, section->t);
    } else {
        snprintf(section->name, sizeof section->name, "RHS%.12gx%.12gx%.12g", section->h,
                 section->b, section->t);
    }
    WbSection listed;
    section->finish =
        wb_find_shipped_section(section->name, &listed) ? listed.finish : WB_FINISH_UNLISTED;
    section->shipped = true;
    return true;
}

static bool find_by_plain_name(const WbLibrary *library, const char *name, const char *plain,
                               WbSection *found, WbError *error)
{
    if (!wb_same_name(name, plain) && section_named(library, plain, found)) {
        return true;
    }
    if (read_any_tube(plain, found)) {
        return wb_section_validate(found, error) ||
               wb_fail_key(error, "section", "\"%.80s\": %s", name, error->message);
    }
    WbSuggestion suggestion = {.word = plain};
    for (size_t i = 0; i < wb_library_section_count(library); i++) {
        wb_suggest(&suggestion, wb_library_section_at(library, i)->name);
    }
    return refuse_name(error, "section", name, suggestion.best);
}

bool wb_library_find_section(const WbLibrary *library, const char *name, WbSection *found,
                             WbError *error)
{
    if (section_named(library, name, found)) {
        return true;
    }
    WbText plain = {0};
    add_plain_name(&plain, name);
    const bool known = find_by_plain_name(library, name, wb_text_string(&plain), found, error);
    wb_text_free(&plain);
    return known;
}
