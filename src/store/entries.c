/* The user's own materials and sections. */
#include "store/file/transaction.h"

#include <stdio.h>
#include <string.h>

#define KEY_OF_NAME "lower(replace(?1, ' ', ''))"

static void read_bands(WbStore *store, const char *key, WbMaterial *material)
{
    sqlite3_stmt *rows =
        store_query(store, "SELECT t_upto, fy, fu FROM bands WHERE material = ? ORDER BY position",
                    WITH(TEXT(key)));
    while (material->band_count < WB_MAX_BANDS && store_next(store, rows)) {
        material->bands[material->band_count++] =
            (WbSteelBand){store_real(rows, 0), store_real(rows, 1), store_real(rows, 2)};
    }
}

static void read_materials(WbStore *store, WbLibrary *library)
{
    sqlite3_stmt *rows = store_query(
        store, "SELECT key, name, standard, young, beta_w FROM materials ORDER BY key", NULL);
    while (store_next(store, rows)) {
        WbMaterial material = {.young = store_real(rows, 3), .beta_w = store_real(rows, 4)};
        snprintf(material.name, sizeof material.name, "%s", store_text(rows, 1));
        snprintf(material.standard, sizeof material.standard, "%s", store_text(rows, 2));
        read_bands(store, store_text(rows, 0), &material);
        wb_library_put_material(library, &material);
    }
}

static WbShape shape_named(const char *name)
{
    if (strcmp(name, wb_shape_name(WB_SHAPE_RECTANGLE)) == 0) {
        return WB_SHAPE_RECTANGLE;
    }
    return strcmp(name, wb_shape_name(WB_SHAPE_TUBE)) == 0 ? WB_SHAPE_TUBE : WB_SHAPE_I;
}

static void read_sections(WbStore *store, WbLibrary *library)
{
    sqlite3_stmt *rows = store_query(
        store, "SELECT name, family, shape, d, t, h, b, tw, tf, r FROM sections ORDER BY key",
        NULL);
    while (store_next(store, rows)) {
        WbSection section = {.shape = shape_named(store_text(rows, 2)),
                             .d = store_real(rows, 3),
                             .t = store_real(rows, 4),
                             .h = store_real(rows, 5),
                             .b = store_real(rows, 6),
                             .tw = store_real(rows, 7),
                             .tf = store_real(rows, 8),
                             .r = store_real(rows, 9)};
        snprintf(section.name, sizeof section.name, "%s", store_text(rows, 0));
        snprintf(section.family, sizeof section.family, "%s", store_text(rows, 1));
        wb_library_put_section(library, &section);
    }
}

bool wb_store_load_library(WbStore *store, WbLibrary *library, WbError *error)
{
    store_begin(store, STORE_READING, error);
    read_materials(store, library);
    read_sections(store, library);
    return store_end(store);
}

static bool refuse_shipped(const char *name, const char *noun, WbError *error)
{
    return wb_fail_key(error, "name",
                       "\"%s\" is a shipped %s, which cannot be changed; copy it to another name",
                       name, noun);
}

bool wb_store_material_name_is_free(const char *name, WbError *error)
{
    WbLibrary *shipped = wb_library_new();
    WbMaterial found;
    WbError unknown;
    const bool taken = wb_library_find_material(shipped, name, &found, &unknown) && found.reserved;
    wb_library_free(shipped);
    return !taken || refuse_shipped(name, "material", error);
}

/* A name that is not reserved may be in a user's database or scripts, but never for a rectangle. */
static bool section_name_is_free(const char *name, WbShape shape, WbError *error)
{
    WbLibrary *shipped = wb_library_new();
    WbSection found;
    WbError unknown;
    const bool taken = wb_library_find_section(shipped, name, &found, &unknown) &&
                       (found.reserved || shape == WB_SHAPE_RECTANGLE);
    wb_library_free(shipped);
    return !taken || refuse_shipped(name, "section", error);
}

bool wb_store_section_name_is_free(const char *name, WbError *error)
{
    return section_name_is_free(name, WB_SHAPE_I, error);
}

static size_t delete_material(WbStore *store, const char *name)
{
    return store_change(store, "DELETE FROM materials WHERE key = " KEY_OF_NAME, WITH(TEXT(name)));
}

bool wb_store_put_material(WbStore *store, const WbMaterial *material, WbError *error)
{
    if (!wb_material_validate(material, error) ||
        !wb_store_material_name_is_free(material->name, error)) {
        return false;
    }
    store_begin(store, STORE_WRITING, error);
    delete_material(store, material->name);
    store_change(store,
                 "INSERT INTO materials (key, name, standard, young, beta_w)"
                 " VALUES (" KEY_OF_NAME ", ?1, ?2, ?3, ?4)",
                 WITH(TEXT(material->name), TEXT(material->standard), REAL(material->young),
                      REAL(material->beta_w)));
    for (size_t i = 0; i < material->band_count; i++) {
        const WbSteelBand *band = &material->bands[i];
        store_change(store,
                     "INSERT INTO bands (material, position, t_upto, fy, fu)"
                     " VALUES (" KEY_OF_NAME ", ?2, ?3, ?4, ?5)",
                     WITH(TEXT(material->name), INTEGER(i), REAL(band->t_upto), REAL(band->fy),
                          REAL(band->fu)));
    }
    return store_end(store);
}

bool wb_store_put_section(WbStore *store, const WbSection *section, WbError *error)
{
    if (!wb_section_validate(section, error) ||
        !section_name_is_free(section->name, section->shape, error)) {
        return false;
    }
    store_begin(store, STORE_WRITING, error);
    store_change(store,
                 "REPLACE INTO sections (key, name, family, shape, d, t, h, b, tw, tf, r)"
                 " VALUES (" KEY_OF_NAME ", ?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10)",
                 WITH(TEXT(section->name), TEXT(section->family),
                      TEXT(wb_shape_name(section->shape)), REAL(section->d), REAL(section->t),
                      REAL(section->h), REAL(section->b), REAL(section->tw), REAL(section->tf),
                      REAL(section->r)));
    return store_end(store);
}

bool wb_store_remove_material(WbStore *store, const char *name, WbError *error)
{
    store_begin(store, STORE_WRITING, error);
    if (!delete_material(store, name)) {
        store_refuse(store, "you have no material \"%s\" of your own", name);
    }
    return store_end(store);
}

bool wb_store_remove_section(WbStore *store, const char *name, WbError *error)
{
    store_begin(store, STORE_WRITING, error);
    if (!store_change(store, "DELETE FROM sections WHERE key = " KEY_OF_NAME, WITH(TEXT(name)))) {
        store_refuse(store, "you have no section \"%s\" of your own", name);
    }
    return store_end(store);
}
