/* Text out of our own JSON, once Jansson has read it. What is missing is empty. */
#ifndef WELDBENCH_JSON_READ_H
#define WELDBENCH_JSON_READ_H

#include "weldbench/text.h"

#include <jansson.h>

static inline const char *wb_json_text(const json_t *value)
{
    return json_is_string(value) ? json_string_value(value) : "";
}

static inline const char *wb_json_text_at(const json_t *object, const char *key)
{
    return wb_json_text(json_object_get(object, key));
}

static inline void wb_json_add_lines(const json_t *array, WbStrings *lines)
{
    for (size_t i = 0; i < json_array_size(array); i++) {
        wb_strings_add(lines, wb_json_text(json_array_get(array, i)));
    }
}

#endif
