/* Merging what is known by name: projects, materials and sections. What is here is kept. */
#include "store/transfer/merge.h"

#include <math.h>
#include <string.h>

static void report_clash(const Merge *merge, const char *kind, const char *name, const char *cause)
{
    WbText clash = {0};
    wb_text_printf(&clash, "%s \"%s\" was left out: %s", kind, name, cause);
    wb_strings_add(&merge->transfer->clashes, wb_text_string(&clash));
    wb_text_free(&clash);
}

static void merge_description(const Merge *merge, const char *name, const char *description)
{
    store_change(merge->to,
                 "UPDATE projects SET description = ? WHERE name = ? AND description = ''",
                 WITH(TEXT(description), TEXT(name)));
    if (store_integer(merge->to, "SELECT description <> ? FROM projects WHERE name = ?",
                      WITH(TEXT(description), TEXT(name)))) {
        report_clash(merge, "the description of project", name, "the one here is different");
    }
}

static void merge_settings(const Merge *merge, const char *name)
{
    sqlite3_stmt *rows = store_query(merge->from,
                                     "SELECT key, value FROM project_settings JOIN projects ON "
                                     "projects.id = project WHERE name = ?",
                                     WITH(TEXT(name)));
    while (store_next(merge->from, rows)) {
        const SqlValue *setting = WITH(TEXT(name), COLUMN(rows, 0), COLUMN(rows, 1));
        store_change(merge->to,
                     "INSERT OR IGNORE INTO project_settings (project, key, value)"
                     " SELECT id, ?2, ?3 FROM projects WHERE name = ?1",
                     setting);
        if (store_integer(merge->to,
                          "SELECT value <> ?3 FROM project_settings"
                          " JOIN projects ON projects.id = project WHERE name = ?1 AND key = ?2",
                          setting)) {
            WbText kind = {0};
            wb_text_printf(&kind, "the %s of project", store_text(rows, 0));
            report_clash(merge, wb_text_string(&kind), name, "the one here is different");
            wb_text_free(&kind);
        }
    }
}

/* A project with runs came with them. If it is not here now, it has been renamed here. */
bool store_merge_projects(Merge *merge)
{
    sqlite3_stmt *rows =
        store_query(merge->from,
                    "SELECT name, description, used_ms, removed OR EXISTS"
                    " (SELECT 1 FROM runs WHERE deleted IN (0, 1) AND project = projects.id)"
                    " FROM projects WHERE ?1 IS NULL OR name = ?1 ORDER BY id",
                    WITH(TEXT(merge->transfer->project)));
    while (store_next(merge->from, rows)) {
        if (!sqlite3_column_int(rows, 3)) {
            merge->transfer->projects += store_change(
                merge->to,
                "INSERT INTO projects (name, used_ms) VALUES (?, ?) ON CONFLICT (name) DO NOTHING",
                WITH(COLUMN(rows, 0), COLUMN(rows, 2)));
        }
        if (store_text(rows, 1)[0]) {
            merge_description(merge, store_text(rows, 0), store_text(rows, 1));
        }
        merge_settings(merge, store_text(rows, 0));
    }
    return false;
}

static bool same(double a, double b)
{
    return a == b || (isnan(a) && isnan(b));
}

static bool same_material(const WbMaterial *a, const WbMaterial *b)
{
    bool alike = a->band_count == b->band_count && same(a->young, b->young) &&
                 same(a->beta_w, b->beta_w) && strcmp(a->standard, b->standard) == 0;
    for (size_t i = 0; alike && i < a->band_count; i++) {
        alike = same(a->bands[i].t_upto, b->bands[i].t_upto) &&
                same(a->bands[i].fy, b->bands[i].fy) && same(a->bands[i].fu, b->bands[i].fu);
    }
    return alike;
}

static bool same_section(const WbSection *a, const WbSection *b)
{
    if (a->shape != b->shape || !wb_same_name(a->family, b->family)) {
        return false;
    }
    if (a->shape == WB_SHAPE_RECTANGLE) {
        return same(a->h, b->h) && same(a->b, b->b) && same(a->t, b->t);
    }
    return a->shape == WB_SHAPE_TUBE ? same(a->d, b->d) && same(a->t, b->t)
                                     : same(a->h, b->h) && same(a->b, b->b) && same(a->tw, b->tw) &&
                                           same(a->tf, b->tf) && same(a->r, b->r);
}

static const char other_values[] = "the one of that name here has other values, and is kept";

/* An entry that this version finds invalid is reported like a clash. */
static bool count_entry(const Merge *merge, bool stored, size_t *count, const char *kind,
                        const char *name, const WbError *error)
{
    if (stored) {
        ++*count;
    } else if (error->fault == WB_FAULT_INPUT) {
        report_clash(merge, kind, name, error->message);
    }
    return stored || error->fault == WB_FAULT_INPUT;
}

static bool merge_material(const Merge *merge, const WbLibrary *ours, const WbMaterial *material,
                           WbError *error)
{
    WbMaterial here;
    if (!wb_library_find_material(ours, material->name, &here, error) ||
        (here.shipped && !here.reserved)) {
        return count_entry(merge, wb_store_put_material(merge->to, material, error),
                           &merge->transfer->materials, "material", material->name, error);
    }
    if (!same_material(&here, material)) {
        report_clash(merge, "material", material->name, other_values);
    }
    return true;
}

static bool merge_section(const Merge *merge, const WbLibrary *ours, const WbSection *section,
                          WbError *error)
{
    WbSection here;
    if (!wb_library_find_section(ours, section->name, &here, error) ||
        (here.shipped && !here.reserved)) {
        return count_entry(merge, wb_store_put_section(merge->to, section, error),
                           &merge->transfer->sections, "section", section->name, error);
    }
    if (!same_section(&here, section)) {
        report_clash(merge, "section", section->name, other_values);
    }
    return true;
}

bool store_merge_entries(Merge *merge, WbError *error)
{
    WbLibrary *theirs = wb_library_new(), *ours = wb_library_new();
    bool merged = wb_store_load_library(merge->from, theirs, error) &&
                  wb_store_load_library(merge->to, ours, error);
    for (size_t i = 0; merged && i < wb_library_material_count(theirs); i++) {
        const WbMaterial *material = wb_library_material_at(theirs, i);
        merged = material->shipped || merge_material(merge, ours, material, error);
    }
    for (size_t i = 0; merged && i < wb_library_section_count(theirs); i++) {
        const WbSection *section = wb_library_section_at(theirs, i);
        merged = section->shipped || merge_section(merge, ours, section, error);
    }
    wb_library_free(theirs);
    wb_library_free(ours);
    return merged;
}
