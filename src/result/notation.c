#include "result/notation.h"
#include "result/expression.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    WbText *out;
    NotationSymbols symbols;
    bool with_numbers;
    size_t symbols_met;
} Writer;

typedef struct {
    const char *function, *symbol;
    WbDimension dimension;
    double size;
} Unit;

static const Unit units[] = {
    {"mm", "mm", WB_LENGTH, mm(1)},
    {"inches", "in", WB_LENGTH, inches(1)},
    {"mpa", "MPa", WB_STRESS, mpa(1)},
    {"ksi", "ksi", WB_STRESS, ksi(1)},
    {"newtons", "N", WB_FORCE, newtons(1)},
    {"joules", "J", WB_ENERGY, joules(1)},
    {"mpa_root_mm", "MPa*mm^0.5", WB_INTENSITY, mpa_root_mm(1)},
    {"mpa_root_m", "MPa*m^0.5", WB_INTENSITY, mpa_root_m(1)},
};

static bool is(const Expression *node, ExpressionKind kind, const char *text)
{
    return node->kind == kind && strcmp(node->text, text) == 0;
}

static bool is_power(const Expression *node)
{
    return is(node, EXPRESSION_CALL, "square") || is(node, EXPRESSION_CALL, "cube") ||
           is(node, EXPRESSION_CALL, "pow") || is(node, EXPRESSION_CALL, "cbrt");
}

/* An angle carries its unit, so its conversions need not be shown. */
static const Expression *without_conversion(const Expression *node)
{
    while (is(node, EXPRESSION_CALL, "radians") || is(node, EXPRESSION_CALL, "degrees")) {
        if (node->left->kind == EXPRESSION_BINARY || node->left->kind == EXPRESSION_NUMBER) {
            break;
        }
        node = node->left;
    }
    return node;
}

static const Unit *unit_of(const Expression *node)
{
    for (size_t i = 0; i < WB_COUNT(units); i++) {
        if (is(node, EXPRESSION_CALL, units[i].function) && node->left->kind == EXPRESSION_NUMBER) {
            return &units[i];
        }
    }
    return NULL;
}

static const WbSymbol *symbol_of(const Writer *writer, const Expression *node)
{
    for (size_t i = writer->symbols.count; i-- > 0;) {
        const WbSymbol *symbol = &writer->symbols.items[i];
        if (symbol->scope == writer->symbols.scope && is(node, EXPRESSION_NAME, symbol->name)) {
            return symbol;
        }
    }
    return NULL;
}

static void write_node(Writer *writer, const Expression *node);

static void write_within(Writer *writer, const char *open, const Expression *node,
                         const char *close)
{
    wb_text_add(writer->out, open);
    write_node(writer, node);
    wb_text_add(writer->out, close);
}

/* In brackets if it starts with a minus sign. */
static void write_operand(Writer *writer, const Expression *node)
{
    const Expression *first = node;
    while (first->kind == EXPRESSION_BINARY) {
        first = first->left;
    }
    const WbSymbol *symbol = symbol_of(writer, without_conversion(first));
    const bool negative = first->kind == EXPRESSION_MINUS ||
                          (writer->with_numbers && symbol != NULL && symbol->value < 0);
    write_within(writer, negative ? "(" : "", node, negative ? ")" : "");
}

/* A base or an exponent: in brackets unless it is one word or one plain number. */
static void write_tight(Writer *writer, const Expression *node)
{
    const WbSymbol *symbol = symbol_of(writer, without_conversion(node));
    bool loose = node->kind == EXPRESSION_BINARY || node->kind == EXPRESSION_MINUS ||
                 is_power(node) || unit_of(node) != NULL;
    if (symbol != NULL && writer->with_numbers) {
        loose = symbol->dimension != WB_PLAIN || symbol->value < 0 ||
                strchr(wb_format_number(symbol->value).text, 'e') != NULL;
    }
    write_within(writer, loose ? "(" : "", node, loose ? ")" : "");
}

static void write_power(Writer *writer, const Expression *node)
{
    write_tight(writer, node->left);
    wb_text_add_char(writer->out, '^');
    if (node->right != NULL) {
        write_tight(writer, node->right);
    } else if (is(node, EXPRESSION_CALL, "cbrt")) {
        wb_text_add(writer->out, "(1/3)");
    } else {
        wb_text_add(writer->out, is(node, EXPRESSION_CALL, "square") ? "2" : "3");
    }
}

/* fmin(a, fmin(b, c)) is one list, and so are fmax and hypot. */
static void write_list(Writer *writer, const Expression *node, const char *function)
{
    const bool squared = strcmp(function, "hypot") == 0;
    if (is(node, EXPRESSION_CALL, function) && node->right != NULL) {
        write_list(writer, node->left, function);
        wb_text_add(writer->out, squared ? " + " : ", ");
        write_list(writer, node->right, function);
    } else if (squared) {
        write_tight(writer, node);
        wb_text_add(writer->out, "^2");
    } else {
        write_node(writer, node);
    }
}

static void write_call(Writer *writer, const Expression *node)
{
    static const char *const spellings[][2] = {
        {"fmin", "min"}, {"fmax", "max"}, {"hypot", "sqrt"}, {"log", "ln"}};
    const Unit *unit = unit_of(node);
    if (unit != NULL && writer->with_numbers) {
        wb_text_add(writer->out,
                    WB_Q(strtod(node->left->text, NULL) * unit->size, unit->dimension));
    } else if (unit != NULL) {
        wb_text_printf(writer->out, "%s %s", node->left->text, unit->symbol);
    } else if (is_power(node)) {
        write_power(writer, node);
    } else if (is(node, EXPRESSION_CALL, "fabs")) {
        write_within(writer, "|", node->left, "|");
    } else if (is(node, EXPRESSION_CALL, "radians") || is(node, EXPRESSION_CALL, "degrees")) {
        if (node->left->kind == EXPRESSION_NUMBER) {
            wb_text_add(writer->out, WB_Q(strtod(node->left->text, NULL), WB_ANGLE));
        } else {
            write_within(writer, "(", node->left, ")");
        }
    } else {
        const char *name = node->text;
        for (size_t i = 0; i < WB_COUNT(spellings); i++) {
            name = strcmp(node->text, spellings[i][0]) == 0 ? spellings[i][1] : name;
        }
        wb_text_printf(writer->out, "%s(", name);
        write_list(writer, node->right != NULL ? node : node->left,
                   node->right != NULL ? node->text : "");
        wb_text_add_char(writer->out, ')');
    }
}

static bool starts_with_digit(const Expression *node)
{
    if (is_power(node)) {
        return node->left->kind == EXPRESSION_NUMBER;
    }
    return node->kind == EXPRESSION_NUMBER || unit_of(node) != NULL;
}

/* Symbols are multiplied by standing side by side, unless that could be misread. */
static const char *product_sign(const Writer *writer, const Expression *node)
{
    const Expression *last = node->left;
    for (const Expression *left = last; left->kind == EXPRESSION_BINARY; left = left->left) {
        if (is(left, EXPRESSION_BINARY, "/")) {
            return " * ";
        }
    }
    last = last->kind == EXPRESSION_BINARY ? last->right : last;
    const bool unclear = unit_of(last) != NULL || starts_with_digit(node->right);
    return writer->with_numbers || unclear ? " * " : " ";
}

static void write_binary(Writer *writer, const Expression *node)
{
    write_node(writer, node->left);
    if (is(node, EXPRESSION_BINARY, "*")) {
        wb_text_add(writer->out, product_sign(writer, node));
    } else if (node->binding < BINDS_COMPARISON) {
        wb_text_add(writer->out, node->binding == BINDS_AND ? " and " : " or ");
    } else {
        wb_text_printf(writer->out, " %s ", is(node, EXPRESSION_BINARY, "==") ? "=" : node->text);
    }
    if (node->binding > BINDS_COMPARISON) {
        write_operand(writer, node->right);
    } else {
        write_node(writer, node->right);
    }
}

static void write_name(Writer *writer, const Expression *node)
{
    const WbSymbol *symbol = symbol_of(writer, node);
    if (symbol != NULL && writer->with_numbers) {
        writer->symbols_met++;
        wb_text_add(writer->out, WB_Q(symbol->value, symbol->dimension));
    } else {
        wb_text_add(writer->out, is(node, EXPRESSION_NAME, "WB_PI") ? "pi" : node->text);
    }
}

/* 8.0 is typed to keep C from dividing integers, and reads as 8. */
static void write_number(Writer *writer, const char *digits)
{
    const size_t length = strlen(digits);
    const bool whole = length > 2 && strcmp(digits + length - 2, ".0") == 0;
    wb_text_add_bytes(writer->out, digits, whole ? length - 2 : length);
}

static void write_node(Writer *writer, const Expression *node)
{
    node = without_conversion(node);
    switch (node->kind) {
    case EXPRESSION_NUMBER:
        write_number(writer, node->text);
        break;
    case EXPRESSION_NAME:
        write_name(writer, node);
        break;
    case EXPRESSION_CALL:
        write_call(writer, node);
        break;
    case EXPRESSION_BRACKET:
        write_within(writer, "(", node->left, ")");
        break;
    case EXPRESSION_MINUS:
        wb_text_add_char(writer->out, '-');
        write_operand(writer, node->left);
        break;
    case EXPRESSION_BINARY:
        write_binary(writer, node);
        break;
    }
}

/* By De Morgan's laws. */
static const Expression *opposite_of(const Expression *node, WbArena *arena)
{
    static const char *const pairs[][2] = {{"<", ">="}, {">", "<="}, {"==", "!="}, {"&&", "||"}};
    Expression *opposite = wb_arena_alloc(arena, 1, sizeof *opposite);
    *opposite = *node;
    for (size_t i = 0; i < 2 * WB_COUNT(pairs); i++) {
        if (is(node, EXPRESSION_BINARY, pairs[i / 2][i % 2])) {
            opposite->text = pairs[i / 2][1 - i % 2];
        }
    }
    if (node->kind == EXPRESSION_BRACKET) {
        opposite->left = opposite_of(node->left, arena);
    } else if (node->kind == EXPRESSION_BINARY && node->binding < BINDS_COMPARISON) {
        opposite->binding = node->binding == BINDS_AND ? BINDS_OR : BINDS_AND;
        opposite->left = opposite_of(node->left, arena);
        opposite->right = opposite_of(node->right, arena);
    }
    return opposite;
}

Notation notation_of(const char *expression, NotationSymbols symbols, bool negated)
{
    Notation notation = {0};
    WbArena arena = {0};
    const Expression *tree = expression_read(expression, &arena);
    if (tree == NULL) {
        wb_text_add(&notation.symbols, expression);
        wb_text_add(&notation.numbers, expression);
        notation.worked = true;
    } else {
        tree = negated ? opposite_of(tree, &arena) : tree;
        Writer in_symbols = {.out = &notation.symbols, .symbols = symbols};
        Writer in_numbers = {.out = &notation.numbers, .symbols = symbols, .with_numbers = true};
        write_node(&in_symbols, tree);
        write_node(&in_numbers, tree);
        notation.worked = in_numbers.symbols_met > 0 && tree->kind != EXPRESSION_NAME;
    }
    wb_arena_free(&arena);
    return notation;
}

void notation_free(Notation *notation)
{
    wb_text_free(&notation->symbols);
    wb_text_free(&notation->numbers);
}
