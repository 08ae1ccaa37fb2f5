#include "weldbench/json.h"

#include <math.h>
#include <string.h>

static void add_quoted(WbText *json, const char *string)
{
    wb_text_add_char(json, '"');
    while (*string != '\0') {
        const char *plain = string;
        while (*string >= ' ' && *string <= '~' && *string != '"' && *string != '\\') {
            string++;
        }
        wb_text_add_bytes(json, plain, (size_t)(string - plain));
        const uint32_t codepoint = wb_utf8_next(&string);
        if (codepoint == '"' || codepoint == '\\') {
            wb_text_printf(json, "\\%c", (char)codepoint);
        } else if (codepoint >= 0xA0) {
            wb_text_add_codepoint(json, codepoint);
        } else if (codepoint != 0) {
            wb_text_printf(json, "\\u%04x", codepoint);
        }
    }
    wb_text_add_char(json, '"');
}

static void begin_value(WbText *json, const char *key)
{
    const int last = json->length == 0 ? '\n' : json->bytes[json->length - 1];
    if (last != '\n' && last != '[' && last != '{') {
        wb_text_add_bytes(json, ", ", 2);
    }
    if (key == NULL) {
        return;
    }
    /* Nearly every key is a plain name, and a long table repeats its keys on every row. */
    size_t length = 0;
    while (key[length] >= '_' && key[length] <= 'z') {
        length++;
    }
    if (key[length] == '\0') {
        char *at = wb_text_extend(json, length + 4);
        *at++ = '"';
        memcpy(mempcpy(at, key, length), (const char[]){'"', ':', ' '}, 3);
    } else {
        add_quoted(json, key);
        wb_text_add_bytes(json, ": ", 2);
    }
}

void wb_json_open(WbText *json, const char *key, char bracket)
{
    begin_value(json, key);
    wb_text_add_char(json, bracket);
}

void wb_json_close(WbText *json, char bracket)
{
    wb_text_add_char(json, bracket);
}

void wb_json_literal(WbText *json, const char *key, const char *literal)
{
    begin_value(json, key);
    wb_text_add(json, literal);
}

void wb_json_string(WbText *json, const char *key, const char *string)
{
    begin_value(json, key);
    if (string == NULL) {
        wb_text_add(json, "null");
    } else {
        add_quoted(json, string);
    }
}

void wb_json_number(WbText *json, const char *key, double number)
{
    wb_json_literal(json, key, isfinite(number) ? wb_format_exact(number).text : "null");
}

void wb_json_integer(WbText *json, const char *key, int64_t integer)
{
    begin_value(json, key);
    wb_text_printf(json, "%lld", (long long)integer);
}
