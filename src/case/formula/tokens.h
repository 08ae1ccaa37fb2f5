/* A formula as numbers, names and signs. */
#ifndef CASE_FORMULA_TOKENS_H
#define CASE_FORMULA_TOKENS_H

#include <stdbool.h>
#include <string.h>

enum { LONGEST_NAME = 160 };

typedef enum { TOKEN_END, TOKEN_NUMBER, TOKEN_NAME, TOKEN_SIGN, TOKEN_OTHER } TokenKind;

typedef struct {
    TokenKind kind;
    const char *start, *end;
    char sign; /* one of + - * / ^ ( ) , } or else 0 */
    double number;
    char word[LONGEST_NAME + 1]; /* the name, or the number's unit */
    bool tight;                  /* no blank parts the number from its unit */
} Token;

void case_next_token(const char *text, Token *token);

/* Letters, digits and _, starting with no digit. Any character beyond ASCII is a letter. */
bool case_is_value_name(const char *text);

static inline bool case_is_reference(const char *name)
{
    return strchr(name, '.') != NULL;
}

#endif
