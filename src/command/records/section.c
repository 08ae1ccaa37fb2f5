/* `section`. */
#include "command/records/entry.h"
#include "command/records/listing.h"

#include <math.h>
#include <string.h>

typedef enum { D, T, H, B, TW, TF, R, FAMILY, SHAPE, FINISH } Key;

static const char *const keys[] = {"d", "t", "h", "b", "tw", "tf", "r", "family", "shape", NULL};
static const char *const filter_keys[] = {"d", "t",      "h",     "b",      "tw", "tf",
                                          "r", "family", "shape", "finish", NULL};

static const WbShape shapes[] = {WB_SHAPE_TUBE, WB_SHAPE_I, WB_SHAPE_RECTANGLE};

/* The shapes that have each size. */
static const unsigned shapes_with[] = {
    [D] = WB_SHAPE_TUBE,
    [T] = WB_SHAPE_TUBE | WB_SHAPE_RECTANGLE,
    [H] = WB_SHAPE_I | WB_SHAPE_RECTANGLE,
    [B] = WB_SHAPE_I | WB_SHAPE_RECTANGLE,
    [TW] = WB_SHAPE_I,
    [TF] = WB_SHAPE_I,
    [R] = WB_SHAPE_I,
};

static const double lb_per_ft_in_kg_per_m = 0.45359237 / 0.3048;

static Entry blank(void)
{
    return (Entry){
        .section = {.d = NAN, .t = NAN, .h = NAN, .b = NAN, .tw = NAN, .tf = NAN, .r = NAN}};
}

static bool find(const WbLibrary *library, const char *name, Entry *entry, WbError *error)
{
    return wb_library_find_section(library, name, &entry->section, error);
}

static bool is_shipped(const Entry *entry)
{
    return entry->section.shipped;
}

static char *name_of(Entry *entry)
{
    return entry->section.name;
}

static bool put(WbStore *store, const Entry *entry, WbError *error)
{
    return wb_store_put_section(store, &entry->section, error);
}

static double *size_in(WbSection *section, size_t key)
{
    double *const sizes[] = {&section->d,  &section->t,  &section->h, &section->b,
                             &section->tw, &section->tf, &section->r};
    return sizes[key];
}

/* NaN for a size that its shape does not have. */
static double size_of(WbSection section, size_t key)
{
    return (section.shape & shapes_with[key]) != 0 ? *size_in(&section, key) : (double)NAN;
}

static bool read_shape(const EntryValue *value, WbShape *shape, WbError *error)
{
    const char *names[WB_COUNT(shapes) + 1] = {0};
    for (size_t i = 0; i < WB_COUNT(shapes); i++) {
        names[i] = wb_shape_name(shapes[i]);
    }
    size_t index = 0;
    const bool known = records_choose(value->text, names, "a shape", &index, error);
    *shape = shapes[known ? index : 0];
    return known;
}

static const char sizes_of_shapes[] =
    "a tube has d and t, a rectangular tube h, b and t, and an I section h, b, tw, tf and r";

static WbShape first_shape(unsigned possible)
{
    size_t i = 0;
    while (i + 1 < WB_COUNT(shapes) && (shapes[i] & possible) == 0) {
        i++;
    }
    return shapes[i];
}

/* Each size narrows the shapes that are `possible`. */
static bool assign_value(WbSection *section, const EntryValue *value, unsigned *possible,
                         WbError *error)
{
    if (value->key == FAMILY) {
        return entry_text(value->name, value->text, section->family, error);
    }
    WbShape named = WB_SHAPE_I;
    if (value->key == SHAPE && !read_shape(value, &named, error)) {
        return false;
    }
    const unsigned suited = value->key == SHAPE ? named : shapes_with[value->key];
    if ((*possible & suited) == 0) {
        return wb_fail_key(error, value->name, "this is %s; %s",
                           wb_shape_noun(first_shape(*possible)), sizes_of_shapes);
    }
    *possible &= suited;
    return value->key == SHAPE ||
           entry_number(value, WB_LENGTH, size_in(section, value->key), error);
}

/* A copy leaves a shipped family, or `size` would offer it as a catalogue section. */
static bool assign(Entry *entry, const EntryWords *words, WbError *error)
{
    WbSection *section = &entry->section;
    if (section->shipped) {
        section->family[0] = '\0';
        section->shipped = false;
        section->finish = WB_FINISH_UNLISTED;
    }
    unsigned possible = section->shape ? section->shape : (unsigned)WB_ANY_SHAPE;
    for (size_t i = 0; i < words->count; i++) {
        if (!assign_value(section, &words->values[i], &possible, error)) {
            return false;
        }
    }
    if (possible == WB_ANY_SHAPE) {
        return wb_fail(error, WB_FAULT_INPUT, "give its sizes: %s", sizes_of_shapes);
    }
    section->shape = first_shape(possible);
    if (section->shape == WB_SHAPE_I && isnan(section->r)) {
        section->r = 0;
    }
    return (section->family[0] || entry_text("family", "own", section->family, error)) &&
           wb_section_validate(section, error);
}

#define SIZE(name)                                                                                 \
    {                                                                                              \
        .key = (name), .label = (name), .kind = LISTED_NUMBER, .dimension = WB_LENGTH              \
    }

static const ListedColumn columns[] = {
    {.key = "name", .label = "section", .kind = LISTED_NAME},
    {.key = "family", .label = "family", .kind = LISTED_NAME, .optional = true},
    {.key = "shape"},
    SIZE("d"),
    SIZE("t"),
    SIZE("h"),
    SIZE("b"),
    SIZE("tw"),
    SIZE("tf"),
    SIZE("r"),
    {.key = "area", .label = "area", .kind = LISTED_NUMBER, .dimension = WB_AREA},
    {.key = "own", .label = "own", .kind = LISTED_FLAG},
    {.key = "finish", .label = "finish"},
};

static void list_section(Listing *listing, WbSection section)
{
    const Listed row[WB_COUNT(columns)] = {{.text = section.name},
                                           {.text = section.family},
                                           {.text = wb_shape_name(section.shape)},
                                           {.number = size_of(section, D)},
                                           {.number = size_of(section, T)},
                                           {.number = size_of(section, H)},
                                           {.number = size_of(section, B)},
                                           {.number = size_of(section, TW)},
                                           {.number = size_of(section, TF)},
                                           {.number = size_of(section, R)},
                                           {.number = wb_section_area(&section)},
                                           {.integer = !section.shipped},
                                           {.text = wb_finish_name(section.finish)}};
    listing_add(listing, row);
}

static void show(const WbSession *session, const Entry *entry)
{
    Listing listing = LISTING(session, columns);
    listing.single = true;
    list_section(&listing, entry->section);
    listing_end(&listing, "");
    if (session->options.output == WB_OUTPUT_TEXT) {
        double mass = wb_section_area(&entry->section) * WB_STEEL_DENSITY * 1000;
        bool us = wb_session_look(session, NULL).units == WB_UNITS_US;
        wb_session_say(session, "Mass in steel: %s %s",
                       WB_N(us ? mass / lb_per_ft_in_kg_per_m : mass), us ? "lb/ft" : "kg/m");
    }
}

/* A filter on a size is one value, or FROM:TO with either end open. */
static bool size_matches(double size, const EntryValue *filter, bool *matches, WbError *error)
{
    const char *colon = strchr(filter->text, ':');
    char first[WB_NAME_SIZE];
    snprintf(first, sizeof first, "%.*s", (int)strcspn(filter->text, ":"), filter->text);
    EntryValue from = *filter, to = *filter;
    from.text = first;
    to.text = colon ? colon + 1 : first;
    double low = NAN, high = NAN;
    bool read =
        entry_number(&from, WB_LENGTH, &low, error) && entry_number(&to, WB_LENGTH, &high, error);
    *matches = !isnan(size) && !(size < low * (1 - 1e-4)) && !(size > high * (1 + 1e-4));
    return read;
}

static bool finish_matches(const WbSection *section, const EntryValue *filter, bool *matches,
                           WbError *error)
{
    static const char *const finishes[] = {"cold", "hot", NULL};
    size_t index = 0;
    const bool read = records_choose(filter->text, finishes, "a finish", &index, error);
    *matches = section->shape == WB_SHAPE_RECTANGLE && wb_section_is_made(section, index == 1);
    return read;
}

/* Reads every filter whatever the answer, so that a faulty one is refused at the first section. */
static bool is_wanted(const WbSection *section, const EntryWords *filter, bool *wanted,
                      WbError *error)
{
    *wanted = entry_is_wanted(filter, section->name, section->family, section->shipped);
    bool read = true;
    for (size_t i = 0; read && i < filter->count; i++) {
        const EntryValue *value = &filter->values[i];
        WbShape shape = WB_SHAPE_I;
        bool matches = false;
        if (value->key == FAMILY) {
            matches = wb_same_name(section->family, value->text);
        } else if (value->key == SHAPE) {
            read = read_shape(value, &shape, error);
            matches = section->shape == shape;
        } else if (value->key == FINISH) {
            read = finish_matches(section, value, &matches, error);
        } else {
            read = size_matches(size_of(*section, value->key), value, &matches, error);
        }
        *wanted = *wanted && matches;
    }
    return read;
}

static bool list_shapes(Listing *listing, unsigned of_shapes, const WbLibrary *library,
                        const EntryWords *filter, WbError *error)
{
    for (size_t i = 0; i < wb_library_section_count(library); i++) {
        const WbSection *section = wb_library_section_at(library, i);
        bool wanted = false;
        if (!is_wanted(section, filter, &wanted, error)) {
            listing_abandon(listing);
            return false;
        }
        if (wanted && (section->shape & of_shapes) != 0) {
            list_section(listing, *section);
        }
    }
    return true;
}

/* On a screen each shape gets a table of its own, since one for them all would not fit. */
static bool list(const WbSession *session, const WbLibrary *library, const EntryWords *filter,
                 WbError *error)
{
    const bool apart = session->options.output == WB_OUTPUT_TEXT;
    const size_t tables = apart ? WB_COUNT(shapes) : 1;
    bool any = false;
    for (size_t i = 0; i < tables; i++) {
        Listing listing = LISTING(session, columns);
        if (!list_shapes(&listing, apart ? shapes[i] : (unsigned)WB_ANY_SHAPE, library, filter,
                         error)) {
            return false;
        }
        const bool filled = listing.rows > 0;
        fputs(any && filled ? "\n" : "", session->out);
        if (filled || (!any && i + 1 == tables)) {
            listing_end(&listing, "No sections found.");
        }
        any = any || filled;
    }
    return true;
}

WbExit records_section(WbSession *session, const WbArguments *arguments)
{
    static const EntryKind kind = {.noun = "section",
                                   .keys = keys,
                                   .filter_keys = filter_keys,
                                   .blank = blank,
                                   .find = find,
                                   .name_of = name_of,
                                   .is_shipped = is_shipped,
                                   .name_is_free = wb_store_section_name_is_free,
                                   .assign = assign,
                                   .put = put,
                                   .remove = wb_store_remove_section,
                                   .list = list,
                                   .show = show};
    return entry_command(session, arguments, &kind);
}
