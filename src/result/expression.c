#include "result/expression.h"
#include "weldbench/text.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *at;
    WbArena *arena;
    bool failed;
} Reader;

static const struct {
    const char *text; /* the longer first, where one starts another */
    Binding binding;
} operators[] = {
    {"||", BINDS_OR},         {"&&", BINDS_AND},        {"<=", BINDS_COMPARISON},
    {">=", BINDS_COMPARISON}, {"==", BINDS_COMPARISON}, {"!=", BINDS_COMPARISON},
    {"<", BINDS_COMPARISON},  {">", BINDS_COMPARISON},  {"+", BINDS_SUM},
    {"-", BINDS_SUM},         {"*", BINDS_PRODUCT},     {"/", BINDS_PRODUCT},
};

static bool take(Reader *reader, const char *text)
{
    reader->at += strspn(reader->at, " ");
    const bool found = strncmp(reader->at, text, strlen(text)) == 0;
    reader->at += found ? strlen(text) : 0;
    return found;
}

static Expression *new_node(Reader *reader, ExpressionKind kind, size_t length)
{
    Expression *node = wb_arena_alloc(reader->arena, 1, sizeof *node);
    node->kind = kind;
    node->text = wb_arena_substring(reader->arena, reader->at, length);
    reader->at += length;
    return node;
}

static const Expression *read_level(Reader *reader, Binding binding);

static const Expression *read_name_or_call(Reader *reader)
{
    size_t length = 0;
    while (isalnum((unsigned char)reader->at[length]) || reader->at[length] == '_') {
        length++;
    }
    Expression *node = new_node(reader, EXPRESSION_NAME, length);
    reader->failed |= length == 0;
    if (length > 0 && take(reader, "(")) {
        node->kind = EXPRESSION_CALL;
        node->left = read_level(reader, BINDS_SUM);
        node->right = take(reader, ",") ? read_level(reader, BINDS_SUM) : NULL;
        reader->failed |= !take(reader, ")");
    }
    return node;
}

static const Expression *read_unary(Reader *reader)
{
    if (take(reader, "-")) {
        Expression *node = new_node(reader, EXPRESSION_MINUS, 0);
        node->left = read_unary(reader);
        return node;
    }
    if (take(reader, "(")) {
        Expression *node = new_node(reader, EXPRESSION_BRACKET, 0);
        node->left = read_level(reader, BINDS_OR);
        reader->failed |= !take(reader, ")");
        return node;
    }
    if (!isdigit((unsigned char)*reader->at)) {
        return read_name_or_call(reader);
    }
    char *end = NULL;
    (void)strtod(reader->at, &end);
    return new_node(reader, EXPRESSION_NUMBER, (size_t)(end - reader->at));
}

static const char *take_operator(Reader *reader, Binding binding)
{
    for (size_t i = 0; i < WB_COUNT(operators); i++) {
        if (operators[i].binding == binding && take(reader, operators[i].text)) {
            return operators[i].text;
        }
    }
    return NULL;
}

static const Expression *read_level(Reader *reader, Binding binding)
{
    if (binding == BINDS_UNARY) {
        return read_unary(reader);
    }
    const Expression *left = read_level(reader, binding + 1);
    for (const char *sign; (sign = take_operator(reader, binding)) != NULL;) {
        Expression *node = new_node(reader, EXPRESSION_BINARY, 0);
        node->text = sign;
        node->binding = binding;
        node->left = left;
        node->right = read_level(reader, binding + 1);
        left = node;
    }
    return left;
}

const Expression *expression_read(const char *text, WbArena *arena)
{
    Reader reader = {.at = text, .arena = arena};
    const Expression *tree = read_level(&reader, BINDS_OR);
    return reader.failed || *reader.at != '\0' ? NULL : tree;
}
