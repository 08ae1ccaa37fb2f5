#include "render/pdf/type.h"
#include "config.h"
#include "render/figure/mathematics.h"

#include <assert.h>
#include <math.h>
#include <pthread.h>
#include <string.h>

/* The fonts are part of the program, so that a sheet looks the same from every server. */
#define EMBED(name, path)                                                                          \
    __asm__(".pushsection .rodata\n" #name ":\n.incbin \"" path "\"\n" #name                       \
            "_end:\n.popsection");                                                                 \
    extern const unsigned char name[], name##_end[] /* NOLINT(bugprone-macro-parentheses) */

EMBED(wb_regular_font, WB_FONT_FOLDER "/DejaVuSans.ttf");
EMBED(wb_bold_font, WB_FONT_FOLDER "/DejaVuSans-Bold.ttf");

enum { KNOWN_LETTERS = 0x2300, NO_BREAK_SPACE = 0xA0 };

static const double NARROWING = 0.9; /* DejaVu is wide for tables */
static const double SCRIPT = 0.75;   /* the size of subscripts and powers */

typedef struct {
    FT_Face face;
    cairo_font_face_t *for_cairo;
    float advances[KNOWN_LETTERS]; /* in ems */
} Font;

static FT_Library freetype;
static Font fonts[2];

static void load_font(Font *font, const unsigned char *bytes, const unsigned char *end)
{
    const FT_Error fault = pdf_lib.FT_New_Memory_Face(
        freetype, bytes, (FT_Long)((uintptr_t)end - (uintptr_t)bytes), 0, &font->face);
    assert(fault == 0);
    (void)fault;
    for (FT_ULong letter = 0; letter < KNOWN_LETTERS; letter++) {
        FT_Fixed advance = 0;
        pdf_lib.FT_Get_Advance(font->face, pdf_lib.FT_Get_Char_Index(font->face, letter),
                               FT_LOAD_NO_SCALE, &advance);
        font->advances[letter] = (float)advance / (float)font->face->units_per_EM;
    }
    font->for_cairo = pdf_lib.cairo_ft_font_face_create_for_ft_face(font->face, FT_LOAD_NO_HINTING);
}

static void load_fonts(void)
{
    pdf_lib.FT_Init_FreeType(&freetype);
    load_font(&fonts[0], wb_regular_font, wb_regular_font_end);
    load_font(&fonts[1], wb_bold_font, wb_bold_font_end);
}

static const Font *font_of(Type type)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, load_fonts);
    return &fonts[type.bold];
}

/* Walks along a line. */
typedef struct {
    const Font *font;
    const char *at;
    double size;
    int depth;    /* of subscripts and powers */
    double raise; /* of the baseline */
    double width; /* so far */
} Walk;

static Walk walk_from(const char *start, Type type)
{
    return (Walk){.font = font_of(type), .at = start, .size = type.size};
}

static bool is_mark(char byte)
{
    return byte >= MATH_LOWER && byte <= MATH_END_RAISE;
}

static double size_now(const Walk *walk)
{
    return walk->depth > 0 ? SCRIPT * walk->size : walk->size;
}

static void advance(Walk *walk)
{
    static const double shifts[] = {
        [MATH_LOWER] = -0.2, [MATH_END_LOWER] = 0.2, [MATH_RAISE] = 0.35, [MATH_END_RAISE] = -0.35};
    if (is_mark(*walk->at)) {
        walk->depth += *walk->at == MATH_LOWER || *walk->at == MATH_RAISE ? 1 : -1;
        walk->raise += shifts[(size_t)*walk->at++] * walk->size;
        return;
    }
    const uint32_t letter = wb_utf8_next(&walk->at);
    const double ems = letter < KNOWN_LETTERS ? (double)walk->font->advances[letter] : 1;
    walk->width += ems * NARROWING * size_now(walk);
}

Span type_span(const char *text)
{
    return (Span){text, text + strlen(text)};
}

double type_width(Span span, Type type)
{
    Walk walk = walk_from(span.start, type);
    while (walk.at < span.end) {
        advance(&walk);
    }
    return walk.width;
}

double type_longest_word(const char *text, Type type)
{
    double longest = 0;
    while (*(text += strspn(text, " ")) != '\0') {
        const Span word = {text, text + strcspn(text, " ")};
        longest = fmax(longest, type_width(word, type));
        text = word.end;
    }
    return longest;
}

Span type_take_line(const char **cursor, Type type, double width)
{
    Walk walk = walk_from(*cursor, type);
    Span line = {*cursor, NULL};
    const char *last_space = NULL;
    while (line.end == NULL && *walk.at != '\0') {
        const Walk before = walk;
        last_space = *walk.at == ' ' && walk.depth == 0 ? walk.at : last_space;
        advance(&walk);
        if (walk.width > width + 0.01 && before.at > line.start &&
            (last_space != NULL || before.depth == 0)) {
            line.end = last_space != NULL ? last_space : before.at;
        }
    }
    line.end = line.end == NULL ? walk.at : line.end;
    *cursor = line.end + strspn(line.end, " ");
    return line;
}

double type_height(const char *text, Type type, double width)
{
    return type_set_block(NULL, text, type, (WbPoint){0, 0}, width, FLUSH_LEFT);
}

void type_set_colour(cairo_t *cairo, unsigned colour, double opacity)
{
    if (cairo != NULL) {
        pdf_lib.cairo_set_source_rgba(cairo, (colour >> 16U & 0xFFU) / 255.0,
                                      (colour >> 8U & 0xFFU) / 255.0, (colour & 0xFFU) / 255.0,
                                      opacity);
    }
}

void type_set(cairo_t *cairo, Span span, Type type, WbPoint baseline)
{
    if (cairo == NULL) {
        return;
    }
    Walk walk = walk_from(span.start, type);
    WbText run = {0};
    type_set_colour(cairo, type.colour, 1);
    pdf_lib.cairo_set_font_face(cairo, walk.font->for_cairo);
    while (walk.at < span.end) {
        if (is_mark(*walk.at)) {
            advance(&walk);
            continue;
        }
        const cairo_matrix_t size = {.xx = NARROWING * size_now(&walk), .yy = size_now(&walk)};
        pdf_lib.cairo_set_font_matrix(cairo, &size);
        pdf_lib.cairo_move_to(cairo, baseline.x + walk.width, baseline.y - walk.raise);
        wb_text_clear(&run);
        while (walk.at < span.end && !is_mark(*walk.at)) {
            const char *next = walk.at;
            const uint32_t letter = wb_utf8_next(&next);
            /* A search for "355 MPa" has a plain space. cairo refuses Unicode's non-characters. */
            const bool barred =
                (letter & 0xFFFEU) == 0xFFFE || (letter >= 0xFDD0 && letter <= 0xFDEF);
            const uint32_t plain = letter == NO_BREAK_SPACE ? ' ' : letter;
            wb_text_add_codepoint(&run, barred ? '?' : plain);
            advance(&walk);
        }
        pdf_lib.cairo_show_text(cairo, wb_text_string(&run));
    }
    pdf_lib.cairo_new_path(cairo);
    wb_text_free(&run);
}

double type_set_block(cairo_t *cairo, const char *text, Type type, WbPoint corner, double width,
                      Flush flush)
{
    double height = 0;
    do {
        const Span line = type_take_line(&text, type, width);
        const double indent =
            flush == FLUSH_RIGHT && cairo != NULL ? width - type_width(line, type) : 0;
        type_set(cairo, line, type, (WbPoint){corner.x + indent, corner.y + height + type.size});
        height += type_leading(type);
    } while (*text != '\0');
    return height;
}
