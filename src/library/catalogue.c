/* The shipped CSV files as library entries. Each has one header line, columns in a fixed order, no
 * quoted cell, and a line feed after every row. */
#include "library/catalogue.h"
#include "weldbench/memory.h"
#include "weldbench/share.h"
#include "weldbench/text.h"

#include <assert.h>
#include <math.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *path;
    WbShape shape; /* of a file of sections */
    bool reserved;
} Catalogue;

static const Catalogue steel_files[] = {
    {.path = "steels.csv", .reserved = true},
    {.path = "bridge-steels.csv"},
};

static const Catalogue section_files[] = {
    {.path = "tubes.csv", .shape = WB_SHAPE_TUBE, .reserved = true},
    {.path = "i-sections.csv", .shape = WB_SHAPE_I, .reserved = true},
    {.path = "uk-sections.csv", .shape = WB_SHAPE_I},
    {.path = "rectangular-tubes.csv", .shape = WB_SHAPE_RECTANGLE},
};

static WbMaterials materials;
static WbSections sections;

WbSection wb_blank_section(WbShape shape)
{
    return (WbSection){
        .shape = shape, .d = NAN, .t = NAN, .h = NAN, .b = NAN, .tw = NAN, .tf = NAN, .r = NAN};
}

WbMaterial *wb_materials_append(WbMaterials *list)
{
    list->items = wb_reserve(list->items, &list->capacity, list->count + 1, sizeof(WbMaterial));
    return memset(&list->items[list->count++], 0, sizeof(WbMaterial));
}

WbSection *wb_sections_append(WbSections *list, WbShape shape)
{
    list->items = wb_reserve(list->items, &list->capacity, list->count + 1, sizeof(WbSection));
    list->items[list->count] = wb_blank_section(shape);
    return &list->items[list->count++];
}

static const char *next_row(const char *row)
{
    const char *end = strchr(row, '\n');
    assert(end != NULL);
    return end + 1;
}

static const char *first_row(const Catalogue *file)
{
    return next_row(wb_shared_text(file->path));
}

/* These two step over a cell and its comma. */
static void take_text(const char **cursor, char text[WB_NAME_SIZE])
{
    const size_t length = strcspn(*cursor, ",\n");
    assert(length < WB_NAME_SIZE);
    memcpy(text, *cursor, length);
    text[length] = '\0';
    *cursor += length + ((*cursor)[length] == ',' ? 1 : 0);
}

static double take_number(const char **cursor)
{
    char text[WB_NAME_SIZE];
    take_text(cursor, text);
    return text[0] == '\0' ? (double)NAN : strtod(text, NULL);
}

/* grade, standard, t_upto, fy, fu, E, beta_w: a row for each thickness band. */
static void add_steel_band(const Catalogue *file, const char *row)
{
    char name[WB_NAME_SIZE] = "";
    take_text(&row, name);
    const size_t count = materials.count;
    WbMaterial *steel = count > 0 && strcmp(materials.items[count - 1].name, name) == 0
                            ? &materials.items[count - 1]
                            : wb_materials_append(&materials);
    memcpy(steel->name, name, WB_NAME_SIZE);
    take_text(&row, steel->standard);
    WbSteelBand *band = &steel->bands[steel->band_count++];
    band->t_upto = take_number(&row);
    band->fy = take_number(&row);
    band->fu = take_number(&row);
    steel->young = take_number(&row);
    steel->beta_w = take_number(&row);
    steel->shipped = true;
    steel->reserved = file->reserved;
}

/* name, family, and then: d t; or h b t finish; or h b tw tf r. */
static WbSection section_of(const Catalogue *file, const char *row)
{
    WbSection section = wb_blank_section(file->shape);
    section.shipped = true;
    section.reserved = file->reserved;
    take_text(&row, section.name);
    take_text(&row, section.family);
    if (file->shape == WB_SHAPE_TUBE) {
        section.d = take_number(&row);
        section.t = take_number(&row);
        return section;
    }
    section.h = take_number(&row);
    section.b = take_number(&row);
    if (file->shape == WB_SHAPE_RECTANGLE) {
        char finish[WB_NAME_SIZE];
        section.t = take_number(&row);
        take_text(&row, finish);
        section.finish = wb_finish_named(finish);
        return section;
    }
    section.tw = take_number(&row);
    section.tf = take_number(&row);
    section.r = take_number(&row);
    return section;
}

static void load_materials(void)
{
    for (const Catalogue *file = steel_files; file < steel_files + WB_COUNT(steel_files); file++) {
        for (const char *row = first_row(file); *row != '\0'; row = next_row(row)) {
            add_steel_band(file, row);
        }
    }
}

static void load_sections(void)
{
    for (size_t i = 0; i < WB_COUNT(section_files); i++) {
        const Catalogue *file = &section_files[i];
        for (const char *row = first_row(file); *row != '\0'; row = next_row(row)) {
            *wb_sections_append(&sections, file->shape) = section_of(file, row);
        }
    }
}

const WbMaterials *wb_shipped_materials(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, load_materials);
    return &materials;
}

const WbSections *wb_shipped_sections(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, load_sections);
    return &sections;
}

static int upper(char letter)
{
    return letter >= 'a' && letter <= 'z' ? letter - 'a' + 'A' : letter;
}

/* No shipped section has a space in its name. */
static bool row_is_named(const char *row, const char *name)
{
    for (; *name != '\0'; name++) {
        if (*name != ' ' && (*row == ',' || upper(*row++) != upper(*name))) {
            return false;
        }
    }
    return *row == ',';
}

bool wb_find_shipped_section(const char *name, WbSection *found)
{
    for (size_t i = 0; i < WB_COUNT(section_files); i++) {
        const Catalogue *file = &section_files[i];
        for (const char *row = first_row(file); *row != '\0'; row = next_row(row)) {
            if (row_is_named(row, name)) {
                *found = section_of(file, row);
                return true;
            }
        }
    }
    return false;
}
