#include "case/table/origin.h"
#include "case/text/scan.h"

#include <string.h>
#include <strings.h>

const char *case_role_cell(const WbGrid *grid, const Layout *layout, Role role, size_t row)
{
    const Place *place = &layout->roles[role];
    const char *cell = place->present ? grid->cells[row * grid->columns + place->column] : "";
    return cell[0] == '-' && cell[1] == '\0' ? "" : cell;
}

static const char *cell_of(const Walker *walker, Role role, size_t row)
{
    return case_role_cell(walker->grid, walker->layout, role, row);
}

static void carry_down(const Walker *walker, Role role, size_t row, const char **kept)
{
    const char *cell = cell_of(walker, role, row);
    const Layout *layout = walker->layout;
    const bool exported =
        layout->program != NULL || (layout->named_by_roles && layout->roles[STATION].present);
    if (*cell != '\0' || *kept == NULL || !exported) {
        *kept = cell;
    }
}

static void add_word(WbText *text, const char *word, size_t length)
{
    if (length > 0) {
        wb_text_add_bytes(text, " ", text->length > 0);
        wb_text_add_bytes(text, word, length);
    }
}

static void add_cell(WbText *text, const char *cell)
{
    add_word(text, cell, strlen(cell));
}

void case_walk_to_member(Walker *walker, size_t row)
{
    carry_down(walker, MEMBER, row, &walker->member_cell);
    carry_down(walker, LOAD_CASE, row, &walker->case_cell);
    const char *cell = walker->member_cell;
    wb_text_clear(&walker->member);
    if (*cell != '\0') {
        add_cell(&walker->member, cell_of(walker, STORY, row));
        add_word(&walker->member, cell,
                 walker->layout->composite ? case_trimmed_length(cell, strcspn(cell, "/"))
                                           : strlen(cell));
    }
}

/* What follows the node in "47/ 8/ 11 (C)" or "8/ 11 (C)". A point may be written 2/5. */
static const char *case_in(const char *cell, bool after_member)
{
    const char *first = after_member ? strstr(cell, "/ ") : NULL;
    const char *second = first == NULL ? NULL : strstr(first + 1, "/ ");
    const char *slash = second != NULL ? second : strrchr(cell, '/');
    return slash == NULL ? "" : case_skip_blanks(slash + 1);
}

/* A workbook keeps more digits than a name needs. */
static void add_station(Walker *walker, const char *cell)
{
    enum { MOST_SHOWN = 10 };
    if (*cell == '\0') {
        return;
    }
    double number = 0;
    cell = case_with_points(cell, case_grid_marks(walker->grid), &walker->spare);
    const char *end = strlen(cell) > MOST_SHOWN ? case_scan_plain(cell, '.', &number) : NULL;
    add_word(&walker->name, "@", 1);
    wb_text_add(&walker->name, end != NULL && *end == '\0' ? WB_N(number) : cell);
}

static bool ends_in(const WbText *text, const char *end)
{
    const size_t length = strlen(end);
    return text->length > length && strcasecmp(text->bytes + text->length - length, end) == 0;
}

/* Where there is no column for it, an envelope shows in the name of its case. */
static void read_suffix(Walker *walker)
{
    static const struct {
        const char *end;
        size_t cut;
        RowKind kind;
    } suffixes[] = {
        {" Max", 4, ROW_MAX},      {" Min", 4, ROW_MIN},       {"(max)", 5, ROW_MAX},
        {"(min)", 5, ROW_MIN},     {"(all)", 0, ROW_SIGNLESS}, {"(RS)", 0, ROW_SIGNLESS},
        {"ULS+", 1, ROW_MAX},      {"ULS-", 1, ROW_MIN},       {"CQC", 0, ROW_SIGNLESS},
        {"SRSS", 0, ROW_SIGNLESS},
    };
    const size_t length = walker->name.length;
    for (size_t i = 0;
         length > 0 && !case_is_digit(walker->name.bytes[length - 1]) && i < WB_COUNT(suffixes);
         i++) {
        if (ends_in(&walker->name, suffixes[i].end) && walker->load_case.length > suffixes[i].cut) {
            walker->kind = suffixes[i].kind;
            walker->stem_length =
                case_trimmed_length(walker->name.bytes, walker->name.length - suffixes[i].cut);
            WbText *load_case = &walker->load_case;
            load_case->length =
                case_trimmed_length(load_case->bytes, load_case->length - suffixes[i].cut);
            load_case->bytes[load_case->length] = '\0';
            return;
        }
    }
}

static RowKind kind_of(const char *step, const char *type)
{
    if (case_is_any(step, "mode") ||
        case_is_any(type, "LinModal|LinModEigen|LinModRitz|LinBuckling|Modal|Buckling")) {
        return ROW_MODE;
    }
    if (case_is_any(type, "LinRespSpec|Response Spectrum") ||
        case_is_any(step, "abs|absolute|abs max")) {
        return ROW_SIGNLESS;
    }
    if (case_is_any(step, "max|maximum")) {
        return ROW_MAX;
    }
    return case_is_any(step, "min|minimum") ? ROW_MIN : ROW_PLAIN;
}

/* MODAL is SAP2000's own name for that case, and ETABS numbers its modes: "Modal 3". */
static bool is_named_as_mode(const char *load_case)
{
    return case_take_any(&load_case, "modal|mode ") &&
           load_case[strspn(load_case, " 0123456789")] == '\0';
}

void case_walk_to(Walker *walker, size_t row)
{
    const Layout *layout = walker->layout;
    case_walk_to_member(walker, row);
    const char *node = cell_of(walker, NODE, row);
    const char *step = cell_of(walker, STEP, row);
    wb_text_clear(&walker->load_case);
    if (layout->roles[LOAD_CASE].present) {
        wb_text_add(&walker->load_case, walker->case_cell);
    } else {
        wb_text_add(&walker->load_case,
                    case_in(layout->composite ? walker->member_cell : node, layout->composite));
    }
    wb_text_clear(&walker->name);
    if (layout->named_by_roles) {
        add_cell(&walker->name, cell_of(walker, STORY, row));
        add_cell(&walker->name, walker->member_cell);
        add_station(walker, cell_of(walker, STATION, row));
        add_cell(&walker->name, node);
    }
    add_cell(&walker->name, walker->case_cell);
    walker->stem_length = walker->name.length;
    add_cell(&walker->name, step);
    const char *type = cell_of(walker, CASE_TYPE, row);
    const bool common = *step == '\0' && (*type == '\0' || strcmp(type, "Combination") == 0);
    walker->kind = common ? ROW_PLAIN : kind_of(step, type);
    if (layout->program != NULL && !layout->roles[STEP].present && walker->kind == ROW_PLAIN) {
        read_suffix(walker);
        if (*type == '\0' && is_named_as_mode(walker->case_cell)) {
            walker->kind = ROW_MODE;
        }
    }
}

void case_free_walker(Walker *walker)
{
    wb_text_free(&walker->member);
    wb_text_free(&walker->load_case);
    wb_text_free(&walker->name);
    wb_text_free(&walker->spare);
}
