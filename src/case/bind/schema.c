/* The keys and tables that every check has, and finding those of one check. */
#include "case/bind/binding.h"

static bool uses(const WbInput *input, unsigned properties)
{
    return (case_steel_used(input) & properties) != 0;
}

static bool uses_material(const WbInput *input)
{
    return uses(input, WB_STEEL_FY | WB_STEEL_FU | WB_STEEL_E);
}

static bool uses_fy(const WbInput *input)
{
    return uses(input, WB_STEEL_FY);
}

static bool uses_fu(const WbInput *input)
{
    return uses(input, WB_STEEL_FU);
}

static bool uses_young(const WbInput *input)
{
    return uses(input, WB_STEEL_E);
}

static bool uses_nu(const WbInput *input)
{
    return uses(input, WB_STEEL_NU);
}

static const WbChoice unit_systems[] = {
    [WB_UNITS_SI] = {"si", "mm, kN, kNm, kN/m, MPa", 0},
    [WB_UNITS_US] = {"us", "in, kip, kip-in, kip/in, ksi", 0},
    {0},
};

static const WbChoice decimal_marks[] = {
    {"point", "1.500 is one and a half, and 1,500 is fifteen hundred", 0},
    {"comma", "1,500 is one and a half, and in a file 1.500 is fifteen hundred", 0},
    {0},
};

static const WbField common[COMMON_FIELDS] = {
    [FIELD_TITLE] = {"title", "Case", "a name for this case in the history and on reports",
                     WB_FIELD_TEXT},
    [FIELD_REVISION] = {"revision", "Case", "the revision of this case, such as B", WB_FIELD_TEXT,
                        .label = "revision"},
    [FIELD_EXCLUDE] = {"exclude", "Case", "limit states that are covered elsewhere, by their ids",
                       WB_FIELD_TEXT, .label = "covered elsewhere"},
    [FIELD_UNITS] = {"units", "Case", "the units of numbers that are given without one",
                     WB_FIELD_CHOICE, .choices = unit_systems, .fallback = "si"},
    [FIELD_DECIMAL] = {"decimal", "Case",
                       "the decimal mark, where a file's numbers leave it in doubt",
                       WB_FIELD_CHOICE, .choices = decimal_marks, .label = "decimal mark"},
    [FIELD_MATERIAL] = {"material", "Steel", "a steel from the library, such as S355 or A992",
                        WB_FIELD_MATERIAL,
                        .applies = {uses_material, "where the method uses fy, fu or E"},
                        .label = "steel"},
    [FIELD_FY] = {"fy", "Steel", "yield strength, in place of the material's", WB_FIELD_NUMBER,
                  WB_STRESS, WB_ABOVE(0),
                  .applies = {uses_fy, "where the method uses the yield strength"},
                  .label = "yield strength"},
    [FIELD_FU] = {"fu", "Steel", "tensile strength, in place of the material's", WB_FIELD_NUMBER,
                  WB_STRESS, WB_ABOVE(0),
                  .applies = {uses_fu, "where the method uses the tensile strength"},
                  .label = "tensile strength"},
    [FIELD_YOUNG] = {"E", "Steel", "Young's modulus, in place of the material's or 210000 MPa",
                     WB_FIELD_NUMBER, WB_STRESS, WB_ABOVE(0),
                     .applies = {uses_young, "where the method uses Young's modulus"},
                     .label = "Young's modulus"},
    [FIELD_NU] = {"nu", "Steel", "Poisson's ratio", WB_FIELD_NUMBER, WB_PLAIN, WB_AT_LEAST(0),
                  WB_BELOW(0.5), .fallback = "0.3",
                  .applies = {uses_nu, "where the method uses Poisson's ratio"},
                  .label = "Poisson's ratio"},
};

/* clang-format off */
#define POSITIVE(name, about, what) {name, .help = (about), .dimension = (what), .min = WB_ABOVE(0)}
/* clang-format on */

static const WbField steel_columns[STEEL_COLUMNS + 1] = {
    [STEEL_NAME] = {"name", .help = "the name that material gives", WB_FIELD_TEXT,
                    .required = true},
    [STEEL_STANDARD] = {"standard", .help = "where the values come from", WB_FIELD_TEXT},
    [STEEL_T_UPTO] = POSITIVE("t_upto", "the thickest part that this row is for", WB_LENGTH),
    [STEEL_FY] = POSITIVE("fy", "yield strength", WB_STRESS),
    [STEEL_FU] = POSITIVE("fu", "tensile strength", WB_STRESS),
    [STEEL_YOUNG] = POSITIVE("E", "Young's modulus", WB_STRESS),
    [STEEL_BETA_W] = POSITIVE("beta_w", "correlation factor for fillet welds", WB_PLAIN),
};

static const WbField section_columns[SECTION_COLUMNS + 1] = {
    [SECTION_NAME] = {"name", .help = "the name that section gives", WB_FIELD_TEXT,
                      .required = true},
    [SECTION_FAMILY] = {"family", .help = "its range, such as IPE", WB_FIELD_TEXT},
    [SECTION_D] = {"d", .help = "a tube's outside diameter", .dimension = WB_LENGTH,
                   .min = WB_ABOVE(0), .excludes = "h b tw tf r"},
    [SECTION_T] = {"t", .help = "a tube's wall", .dimension = WB_LENGTH, .min = WB_ABOVE(0),
                   .excludes = "tw tf r"},
    [SECTION_H] = POSITIVE("h", "overall depth of an I section or a rectangular tube", WB_LENGTH),
    [SECTION_B] = POSITIVE("b", "its width", WB_LENGTH),
    [SECTION_TW] = POSITIVE("tw", "an I section's web thickness", WB_LENGTH),
    [SECTION_TF] = POSITIVE("tf", "its flange thickness", WB_LENGTH),
    [SECTION_R] = {"r", .help = "its root radius", .dimension = WB_LENGTH, .min = WB_AT_LEAST(0),
                   .fallback = "0"},
    [SECTION_FINISH] = {"finish", .help = "of a rectangular tube: hot, cold or both",
                        WB_FIELD_TEXT},
};

static const WbField value_columns[] = {
    {"name", .help = "what formulas call it, as in {1.5 * q}", WB_FIELD_TEXT, .required = true},
    {"value", .help = "a number with its unit, or a formula", WB_FIELD_TEXT, .required = true},
    {0},
};

static const WbTableSpec common_tables[] = {
    {"values", "Values", "named numbers for formulas; each is set, swept and sized like a key",
     .columns = value_columns},
    {"steels", "Library", "steels kept in this case, a row for each band of thickness",
     .columns = steel_columns},
    {"sections", "Library", "sections kept in this case", .columns = section_columns},
};

static size_t count_fields(const WbField *fields)
{
    size_t count = 0;
    while (fields != NULL && fields[count].key != NULL) {
        count++;
    }
    return count;
}

static const WbField *find_field(const WbField *fields, size_t count, const char *key)
{
    for (size_t i = 0; i < count; i++) {
        if (wb_same_word(fields[i].key, key)) {
            return &fields[i];
        }
    }
    return NULL;
}

size_t wb_field_count(const WbCheck *check)
{
    return COMMON_FIELDS + count_fields(check->fields);
}

const WbField *wb_field_at(const WbCheck *check, size_t index)
{
    return index < COMMON_FIELDS ? &common[index] : &check->fields[index - COMMON_FIELDS];
}

static size_t own_tables(const WbCheck *check)
{
    size_t count = 0;
    while (check->tables != NULL && check->tables[count].key != NULL) {
        count++;
    }
    return count;
}

size_t wb_table_spec_count(const WbCheck *check)
{
    return own_tables(check) + WB_COUNT(common_tables);
}

const WbTableSpec *wb_table_spec_at(const WbCheck *check, size_t index)
{
    const size_t own = own_tables(check);
    return index < own ? &check->tables[index] : &common_tables[index - own];
}

size_t wb_column_count(const WbTableSpec *table)
{
    return count_fields(table->columns);
}

const WbField *wb_field_named(const WbCheck *check, const char *key)
{
    const WbField *field = find_field(common, COMMON_FIELDS, key);
    return field != NULL ? field : find_field(check->fields, count_fields(check->fields), key);
}

const WbTableSpec *wb_table_spec_named(const WbCheck *check, const char *key)
{
    for (size_t i = 0; i < wb_table_spec_count(check); i++) {
        if (wb_same_word(wb_table_spec_at(check, i)->key, key)) {
            return wb_table_spec_at(check, i);
        }
    }
    return NULL;
}

const WbField *wb_column_named(const WbTableSpec *table, const char *key)
{
    return find_field(table->columns, wb_column_count(table), key);
}
