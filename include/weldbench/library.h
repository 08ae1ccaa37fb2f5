/* Steels and sections by name: those shipped, with the user's own laid over them. A library is
 * held in memory, and any number of threads may read it. Unknown values are NaN. */
#ifndef WELDBENCH_LIBRARY_H
#define WELDBENCH_LIBRARY_H

#include "weldbench/error.h"

enum { WB_NAME_SIZE = 64, WB_MAX_BANDS = 8 };

typedef struct {
    double t_upto; /* the thickest part of this band; NaN for any thickness */
    double fy;
    double fu;
} WbSteelBand;

typedef struct {
    char name[WB_NAME_SIZE];
    char standard[WB_NAME_SIZE];
    WbSteelBand bands[WB_MAX_BANDS]; /* thinnest first */
    size_t band_count;
    double young;
    double beta_w;
    bool shipped;
    /* Shipped in every release, so no user's entry can have its name. Any other shipped entry
     * gives way to the user's own of that name. */
    bool reserved;
} WbMaterial;

/* A tube is round, and a rectangle is a rectangular or square tube. */
typedef enum { WB_SHAPE_TUBE = 1, WB_SHAPE_I = 2, WB_SHAPE_RECTANGLE = 4 } WbShape;

enum { WB_ANY_SHAPE = WB_SHAPE_TUBE | WB_SHAPE_I | WB_SHAPE_RECTANGLE };

/* How a catalogue says that a rectangle is made. */
typedef enum { WB_FINISH_UNLISTED, WB_FINISH_COLD, WB_FINISH_HOT, WB_FINISH_BOTH } WbFinish;

typedef struct {
    char name[WB_NAME_SIZE];
    char family[WB_NAME_SIZE];
    WbShape shape;
    double d, t;            /* a tube */
    double h, b, tw, tf, r; /* an I section; a rectangle has h, b and t */
    WbFinish finish;
    bool shipped;
    bool reserved; /* as for a material */
} WbSection;

typedef struct WbLibrary WbLibrary;

WbLibrary *wb_library_new(void); /* holds what is shipped */
WbLibrary *wb_library_copy(const WbLibrary *original);
void wb_library_free(WbLibrary *library);

/* Adds an entry of the user's, or replaces theirs of that name. */
void wb_library_put_material(WbLibrary *library, const WbMaterial *material);
void wb_library_put_section(WbLibrary *library, const WbSection *section);

size_t wb_library_material_count(const WbLibrary *library);
size_t wb_library_section_count(const WbLibrary *library);
const WbMaterial *wb_library_material_at(const WbLibrary *library, size_t index);
const WbSection *wb_library_section_at(const WbLibrary *library, size_t index);

/* Names ignore case and spaces, and any "CHS100x6", "RHS200x100x6" or "SHS100x5" is a section. An
 * unknown name gets a suggestion, under the key "material" or "section". */
bool wb_library_find_material(const WbLibrary *library, const char *name, WbMaterial *found,
                              WbError *error);
bool wb_library_find_section(const WbLibrary *library, const char *name, WbSection *found,
                             WbError *error);

/* Refuse an entry that cannot exist, naming the value at fault. */
bool wb_material_validate(const WbMaterial *material, WbError *error);
bool wb_section_validate(const WbSection *section, WbError *error);

/* A rectangle has the corners of a cold-formed one, unless its `finish` is hot alone. */
double wb_section_area(const WbSection *section);

#define WB_STEEL_DENSITY 7.85e-6 /* kg/mm^3 */

const char *wb_shape_name(WbShape shape); /* "tube", "i" or "rectangle" */
const char *wb_shape_noun(WbShape shape); /* "an I section" */

const char *wb_finish_name(WbFinish finish); /* "", "cold", "hot" or "both" */
WbFinish wb_finish_named(const char *name);  /* unlisted for any other word */

/* False only if a catalogue lists it for the other finish alone. */
bool wb_section_is_made(const WbSection *section, bool hot);

#endif
