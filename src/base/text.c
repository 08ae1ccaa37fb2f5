#include "weldbench/text.h"
#include "weldbench/memory.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static char *room_for(WbText *text, size_t length)
{
    if (text->length + length >= text->capacity) {
        text->bytes = wb_reserve(text->bytes, &text->capacity, text->length + length + 1, 1);
    }
    return text->bytes + text->length;
}

char *wb_text_extend(WbText *text, size_t length)
{
    char *end = room_for(text, length);
    end[length] = '\0';
    text->length += length;
    return end;
}

void wb_text_add_bytes(WbText *text, const char *bytes, size_t length)
{
    char *end = wb_text_extend(text, length);
    if (length > 0) {
        memcpy(end, bytes, length);
    }
}

void wb_text_add(WbText *text, const char *string)
{
    wb_text_add_bytes(text, string, strlen(string));
}

void wb_text_add_char(WbText *text, char byte)
{
    *wb_text_extend(text, 1) = byte;
}

void wb_text_vprintf(WbText *text, const char *format, va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    char *end = room_for(text, 128);
    const size_t room = text->capacity - text->length;
    const int printed = vsnprintf(end, room, format, arguments);
    const size_t length = printed > 0 ? (size_t)printed : 0;
    if (length >= room) {
        vsnprintf(room_for(text, length), length + 1, format, again);
    }
    va_end(again);
    text->length += length;
    text->bytes[text->length] = '\0';
}

void wb_text_printf(WbText *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    wb_text_vprintf(text, format, arguments);
    va_end(arguments);
}

const char *wb_text_string(const WbText *text)
{
    return text->bytes == NULL ? "" : text->bytes;
}

char *wb_text_take(WbText *text)
{
    char *string = text->bytes == NULL ? wb_copy_string("") : text->bytes;
    *text = (WbText){0};
    return string;
}

void wb_text_clear(WbText *text)
{
    text->length = 0;
    if (text->bytes != NULL) {
        text->bytes[0] = '\0';
    }
}

void wb_text_free(WbText *text)
{
    free(text->bytes);
    *text = (WbText){0};
}

void wb_strings_add(WbStrings *strings, const char *string)
{
    strings->items =
        wb_reserve(strings->items, &strings->capacity, strings->count + 1, sizeof(char *));
    strings->items[strings->count++] = wb_copy_string(string);
}

void wb_strings_free(WbStrings *strings)
{
    for (size_t i = 0; i < strings->count; i++) {
        free(strings->items[i]);
    }
    free(strings->items);
    *strings = (WbStrings){0};
}
