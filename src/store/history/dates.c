/* Dates as users read and type them, in local time. */
#include "weldbench/store.h"

#include <stdlib.h>
#include <string.h>
#include <time.h>

WbShort wb_format_time(int64_t seconds)
{
    WbShort date = {"-"};
    time_t moment = (time_t)seconds;
    struct tm local;
    if (localtime_r(&moment, &local)) {
        strftime(date.text, sizeof date.text, "%Y-%m-%d %H:%M", &local);
    }
    return date;
}

typedef enum { YEAR, MONTH, DAY, MINUTE, SECOND } Span;

static struct tm one_later(struct tm date, Span span)
{
    int *const fields[] = {&date.tm_year, &date.tm_mon, &date.tm_mday, &date.tm_min, &date.tm_sec};
    ++*fields[span];
    return date;
}

static bool read_calendar_date(const char *text, struct tm *date, Span *span)
{
    static const struct {
        const char *format;
        Span span;
    } forms[] = {{"%Y", YEAR},
                 {"%Y-%m", MONTH},
                 {"%Y-%m-%d", DAY},
                 {"%Y-%m-%d %H:%M", MINUTE},
                 {"%Y-%m-%dT%H:%M", MINUTE},
                 {"%Y-%m-%d %H:%M:%S", SECOND},
                 {"%Y-%m-%dT%H:%M:%S", SECOND}};
    for (size_t i = 0; strspn(text, "0123456789") == 4 && i < WB_COUNT(forms); i++) {
        *date = (struct tm){.tm_mday = 1, .tm_isdst = -1};
        const char *rest = strptime(text, forms[i].format, date);
        if (rest && *rest == '\0') {
            struct tm normal = *date;
            timegm(&normal);
            *span = forms[i].span;
            return normal.tm_mon == date->tm_mon; /* not 30 February */
        }
    }
    return false;
}

static bool read_days_ago(const char *text, struct tm *date)
{
    size_t digits = strspn(text, "0123456789");
    long days = 0;
    if (digits >= 1 && digits <= 4 && wb_same_word(text + digits, "d")) {
        days = strtol(text, NULL, 10);
    } else if (wb_same_word(text, "yesterday")) {
        days = 1;
    } else if (!wb_same_word(text, "today")) {
        return false;
    }
    time_t now = time(NULL);
    struct tm today = {0};
    localtime_r(&now, &today);
    *date = (struct tm){.tm_year = today.tm_year,
                        .tm_mon = today.tm_mon,
                        .tm_mday = today.tm_mday - (int)days,
                        .tm_isdst = -1};
    return true;
}

/* 0 means "no limit" in a query, and nothing was stored that early. */
static int64_t seconds_of(struct tm date)
{
    time_t seconds = mktime(&date);
    return seconds > 0 ? seconds : 1;
}

bool wb_parse_period(const char *text, int64_t *start, int64_t *end, WbError *error)
{
    struct tm date;
    Span span = DAY;
    if (!read_days_ago(text, &date) && !read_calendar_date(text, &date, &span)) {
        return wb_fail(error, WB_FAULT_INPUT,
                       "\"%s\" is not a date; give one such as 2026-03-31, 2026-03, today or 7d",
                       text);
    }
    *start = seconds_of(date);
    *end = seconds_of(one_later(date, span));
    return true;
}
