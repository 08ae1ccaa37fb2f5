/* `material`. */
#include "command/records/entry.h"
#include "command/records/listing.h"
#include "weldbench/json.h"

#include <math.h>
#include <string.h>

typedef enum { FY, FU, YOUNG, BETA_W, STANDARD, T_UPTO, DROP } Key;

static const char *const keys[] = {"fy", "fu", "E", "beta_w", "standard", "t_upto", "drop", NULL};
static const char *const filter_keys[] = {"standard", NULL};

static Entry blank(void)
{
    return (Entry){
        .material = {.bands = {{NAN, NAN, NAN}}, .band_count = 1, .young = NAN, .beta_w = NAN}};
}

static bool find(const WbLibrary *library, const char *name, Entry *entry, WbError *error)
{
    return wb_library_find_material(library, name, &entry->material, error);
}

static bool is_shipped(const Entry *entry)
{
    return entry->material.shipped;
}

static char *name_of(Entry *entry)
{
    return entry->material.name;
}

static bool put(WbStore *store, const Entry *entry, WbError *error)
{
    return wb_store_put_material(store, &entry->material, error);
}

/* The first band that holds this thickness, or band_count. NaN is any thickness. */
static size_t band_holding(const WbMaterial *material, double thickness, bool *at_its_limit)
{
    for (size_t i = 0; i < material->band_count; i++) {
        double limit = material->bands[i].t_upto;
        *at_its_limit = isnan(thickness) ? isnan(limit) : fabs(limit / thickness - 1) < 1e-9;
        if (*at_its_limit || isnan(limit) || thickness < limit) {
            return i;
        }
    }
    return material->band_count;
}

/* A band that splits another starts with its strengths. One beyond the last starts with none,
 * since those of thinner steel could be too high. */
static bool open_band(WbMaterial *material, double limit, size_t *band, WbError *error)
{
    bool exists = false;
    *band = band_holding(material, limit, &exists);
    WbSteelBand *place = &material->bands[*band];
    if (exists || (material->band_count == 1 && isnan(material->bands[0].t_upto))) {
        place->t_upto = limit;
        return true;
    }
    if (material->band_count == WB_MAX_BANDS) {
        return wb_fail_key(error, "t_upto", "a material has at most %d bands", WB_MAX_BANDS);
    }
    if (*band == material->band_count) {
        *place = (WbSteelBand){limit, NAN, NAN};
    } else {
        memmove(place + 1, place, (material->band_count - *band) * sizeof *place);
        place->t_upto = limit;
    }
    material->band_count++;
    return true;
}

static bool drop_band(WbMaterial *material, double limit, const char *text, WbError *error)
{
    bool exists = false;
    size_t band = band_holding(material, limit, &exists);
    if (!exists) {
        return wb_fail_key(error, "drop", "no band ends at \"%.40s\"", text);
    }
    material->band_count--;
    memmove(&material->bands[band], &material->bands[band + 1],
            (material->band_count - band) * sizeof material->bands[0]);
    return true;
}

static const size_t every_band = SIZE_MAX;

static bool assign_to_bands(WbMaterial *material, const EntryValue *value, size_t *band,
                            WbError *error)
{
    bool is_limit = value->key == T_UPTO || value->key == DROP;
    double number = NAN;
    if (!(is_limit && wb_same_word(value->text, "any")) &&
        !entry_number(value, is_limit ? WB_LENGTH : WB_STRESS, &number, error)) {
        return false;
    }
    if (value->key == T_UPTO) {
        return open_band(material, number, band, error);
    }
    if (value->key == DROP) {
        *band = every_band;
        return drop_band(material, number, value->text, error);
    }
    for (size_t i = 0; i < material->band_count; i++) {
        if (*band == every_band || *band == i) {
            *(value->key == FY ? &material->bands[i].fy : &material->bands[i].fu) = number;
        }
    }
    return true;
}

static bool assign(Entry *entry, const EntryWords *words, WbError *error)
{
    WbMaterial *material = &entry->material;
    size_t band = every_band;
    bool assigned = true;
    for (size_t i = 0; assigned && i < words->count; i++) {
        const EntryValue *value = &words->values[i];
        if (value->key == YOUNG) {
            assigned = entry_number(value, WB_STRESS, &material->young, error);
        } else if (value->key == BETA_W) {
            assigned = entry_number(value, WB_PLAIN, &material->beta_w, error);
        } else if (value->key == STANDARD) {
            assigned = entry_text(value->name, value->text, material->standard, error);
        } else {
            assigned = assign_to_bands(material, value, &band, error);
        }
    }
    material->shipped = false;
    return assigned && wb_material_validate(material, error);
}

static const ListedColumn columns[] = {
    {.key = "name", .label = "material", .kind = LISTED_NAME},
    {.key = "t_upto", .label = "t up to", .kind = LISTED_NUMBER, .dimension = WB_LENGTH},
    {.key = "fy", .label = "fy", .kind = LISTED_NUMBER, .dimension = WB_STRESS},
    {.key = "fu", .label = "fu", .kind = LISTED_NUMBER, .dimension = WB_STRESS},
    {.key = "E", .label = "E", .kind = LISTED_NUMBER, .dimension = WB_STRESS},
    {.key = "beta_w", .label = "beta_w", .kind = LISTED_NUMBER},
    {.key = "standard", .label = "standard", .kind = LISTED_NAME},
    {.key = "own", .label = "own", .kind = LISTED_FLAG},
};

static void add_json(WbText *json, const WbMaterial *material)
{
    wb_json_open(json, NULL, '{');
    wb_json_string(json, "name", material->name);
    wb_json_open(json, "bands", '[');
    for (size_t i = 0; i < material->band_count; i++) {
        wb_json_open(json, NULL, '{');
        wb_json_number(json, "t_upto", material->bands[i].t_upto);
        wb_json_number(json, "fy", material->bands[i].fy);
        wb_json_number(json, "fu", material->bands[i].fu);
        wb_json_close(json, '}');
    }
    wb_json_close(json, ']');
    wb_json_number(json, "E", material->young);
    wb_json_number(json, "beta_w", material->beta_w);
    wb_json_string(json, "standard", material->standard);
    wb_json_literal(json, "own", material->shipped ? "false" : "true");
    wb_json_close(json, '}');
}

/* In JSON one object holds the bands; elsewhere each band is a row. */
static void list_material(Listing *listing, const WbMaterial *material)
{
    if (listing->session->options.output == WB_OUTPUT_JSON) {
        add_json(listing_add_json(listing), material);
        return;
    }
    for (size_t i = 0; i < material->band_count; i++) {
        const WbSteelBand *band = &material->bands[i];
        const Listed row[WB_COUNT(columns)] = {
            {.text = material->name},     {.number = band->t_upto},
            {.number = band->fy},         {.number = band->fu},
            {.number = material->young},  {.number = material->beta_w},
            {.text = material->standard}, {.integer = !material->shipped}};
        listing_add(listing, row);
    }
}

static void show(const WbSession *session, const Entry *entry)
{
    Listing listing = LISTING(session, columns);
    listing.single = true;
    list_material(&listing, &entry->material);
    listing_end(&listing, "");
}

static bool list(const WbSession *session, const WbLibrary *library, const EntryWords *filter,
                 WbError *error)
{
    (void)error;
    Listing listing = LISTING(session, columns);
    for (size_t i = 0; i < wb_library_material_count(library); i++) {
        const WbMaterial *material = wb_library_material_at(library, i);
        bool wanted =
            entry_is_wanted(filter, material->name, material->standard, material->shipped);
        for (size_t j = 0; wanted && j < filter->count; j++) {
            wanted = wb_contains(material->standard, filter->values[j].text);
        }
        if (wanted) {
            list_material(&listing, material);
        }
    }
    listing_end(&listing, "No materials found.");
    return true;
}

WbExit records_material(WbSession *session, const WbArguments *arguments)
{
    static const EntryKind kind = {.noun = "material",
                                   .keys = keys,
                                   .filter_keys = filter_keys,
                                   .blank = blank,
                                   .find = find,
                                   .name_of = name_of,
                                   .is_shipped = is_shipped,
                                   .name_is_free = wb_store_material_name_is_free,
                                   .assign = assign,
                                   .put = put,
                                   .remove = wb_store_remove_material,
                                   .list = list,
                                   .show = show};
    return entry_command(session, arguments, &kind);
}
