/* cairo and FreeType, opened when a PDF is first wanted: linking them would add half again to the
 * start of every command. */
#ifndef RENDER_PDF_LIBRARY_H
#define RENDER_PDF_LIBRARY_H

#include "weldbench/error.h"

#include <cairo/cairo-ft.h>
#include <cairo/cairo-pdf.h>

#include FT_ADVANCES_H

/* clang-format off */
#define PDF_FUNCTIONS(EACH) \
    EACH(FT_Get_Advance) EACH(FT_Get_Char_Index) EACH(FT_Init_FreeType) \
    EACH(FT_New_Memory_Face) EACH(cairo_create) EACH(cairo_destroy) EACH(cairo_fill) \
    EACH(cairo_fill_preserve) EACH(cairo_ft_font_face_create_for_ft_face) \
    EACH(cairo_get_target) EACH(cairo_line_to) EACH(cairo_move_to) EACH(cairo_new_path) \
    EACH(cairo_new_sub_path) EACH(cairo_pdf_surface_add_outline) \
    EACH(cairo_pdf_surface_create_for_stream) EACH(cairo_pdf_surface_set_metadata) \
    EACH(cairo_rectangle) EACH(cairo_restore) EACH(cairo_rotate) EACH(cairo_save) \
    EACH(cairo_scale) EACH(cairo_set_dash) EACH(cairo_set_font_face) \
    EACH(cairo_set_font_matrix) EACH(cairo_set_line_cap) EACH(cairo_set_line_join) \
    EACH(cairo_set_line_width) EACH(cairo_set_source_rgba) EACH(cairo_show_page) \
    EACH(cairo_show_text) EACH(cairo_status) EACH(cairo_status_to_string) EACH(cairo_stroke) \
    EACH(cairo_surface_destroy) EACH(cairo_surface_finish) EACH(cairo_surface_status) \
    EACH(cairo_tag_begin) EACH(cairo_tag_end) EACH(cairo_translate)
#define PDF_POINTER_TO(name) __typeof__(name) *(name);
/* clang-format on */

typedef struct {
    PDF_FUNCTIONS(PDF_POINTER_TO)
} PdfLibrary;

extern PdfLibrary pdf_lib;

/* Must succeed before anything else in this folder is used. */
bool pdf_open_library(WbError *error);

#endif
