/* Tables in .xlsx workbooks. */
#include "case/fixture.h"
#include "case/workbook_writer.h"

#include <string.h>

#define HEADER                                                                                     \
    "<row r='2'><c r='B2' t='s'><v>0</v></c><c r='C2' t='str'><v>N</v></c><c r='D2' "              \
    "t='str'><v>My</v></c></row>"
#define STRINGS                                                                                    \
    "<si><t>name</t></si><si><r><t>#1 \"a\"</t></r><r><t>\nb</t></r><rPh><t>x</t></rPh></si>"

static void save(TestWorkbook book)
{
    WbText zip = {0};
    book.strings = STRINGS;
    add_workbook(&zip, &book);
    write_bytes("w.xlsx", zip.bytes, zip.length);
    wb_text_free(&zip);
}

static void save_tables(const char *const tables[MOST_TEST_SHEETS])
{
    WbText xml[MOST_TEST_SHEETS] = {0};
    TestWorkbook book = {0};
    for (size_t i = 0; i < MOST_TEST_SHEETS && tables[i] != NULL; i++) {
        add_sheet_rows(&xml[i], tables[i]);
        book.sheets[i] = xml[i].bytes;
    }
    save(book);
    for (size_t i = 0; i < MOST_TEST_SHEETS; i++) {
        wb_text_free(&xml[i]);
    }
}

#define SAVE_TABLES(...) save_tables((const char *[MOST_TEST_SHEETS]){__VA_ARGS__})

static const char *book_fault(TestWorkbook book)
{
    save(book);
    return fault_of("loads = w.xlsx");
}

TEST(cells_keep_their_values_and_places)
{
    save((TestWorkbook){
        .sheets = {HEADER
                   "<row r='5'><c r='B5' t='s'><v>1</v></c><c r='D5'><f>1</f><v>1.125</v></c></row>"
                   "<row r='6'><c r='C6' t='str'><v>2,5</v></c><c r='Z6' s='3'/></row>"}});
    const WbInput *input = thawed(bind_text("decimal = comma\nloads = w.xlsx"));
    assert_string_equal(cell(input, 0, NAME)->text, "#1 \"a\" b");
    assert_close(cell(input, 0, MOMENT_Y)->number, 1.125e6, 0);
    assert_close(cell(input, 1, AXIAL)->number, 2500, 0);
    assert_mentions(warnings_of(input), "N is empty in row 1");
}

TEST(a_cell_without_a_value_is_refused_by_its_address)
{
    static const char *const faults[][2] = {
        {HEADER "<row r='4'><c r='B4' t='e'><v>#REF!</v></c><c r='C4'><v>1</v></c></row>",
         "w.xlsx:A:4: loads: \"#REF! in cell B4\""},
        {HEADER "<row r='3'><c r='C3'><v>1</v></c><c r='D3' t='str'><f>1</f></c></row>",
         "no saved value in cell D3"},
        {HEADER "<row r='3'><c r='C3' s='1'><v>45352.5</v></c></row>",
         "\"2024-03-01 12:00:00.000\" is not a number"},
        {HEADER "<row r='3'><c r='C3' t='b'><v>1</v></c></row>", "\"TRUE\""},
        {HEADER "<row r='3'><c r='C3'><f>A1</f><v>0</v></c></row>", "from cell C3 on"},
        {HEADER "<row r='3'><c r='C3' t='s'><v>9</v></c></row>", "damaged"},
        {HEADER "<row r='1'/>", "out of order"},
        {HEADER "<row>", "damaged"},
    };
    for (size_t i = 0; i < WB_COUNT(faults); i++) {
        assert_mentions(
            book_fault((TestWorkbook){
                .sheets = {faults[i][0]},
                .settings = "<calcPr fullCalcOnLoad='1'/>",
                .styles = "<numFmts><numFmt numFmtId='164' formatCode='d-mmm'/>"
                          "<numFmt numFmtId='165' formatCode='[Red]0.0 \"days\"'/></numFmts>"
                          "<cellXfs><xf numFmtId='165'/><xf numFmtId='164'/></cellXfs>"}),
            faults[i][1]);
    }
}

TEST(the_sheet_is_the_one_that_holds_the_table)
{
    SAVE_TABLES("Name|Pier 4\nDate|2024",
                "Frame|Joint|OutputCase|CaseType|F1|F2|F3|M1|M2|M3\n1|1|D|L|1|1|1|1|1|1",
                "name|N\nA|2");
    assert_close(cell(bind_text("loads = w.xlsx"), 0, AXIAL)->number, 2000, 0);
    assert_mentions(fault_of("loads = w.xlsx:D"), "the sheets are \"A\", \"B\", \"C\"");
    SAVE_TABLES("name|N\nA|1", "name|N|Mzz\nA|2|3", "name|N\nA|3");
    assert_mentions(fault_of("loads = w.xlsx"), "from: \"A\", \"B\", \"C\"");
    assert_close(cell(bind_text("loads = w.xlsx:c"), 0, AXIAL)->number, 3000, 0);
    write_file("f.csv", "N\n1");
    assert_mentions(fault_of("loads = f.csv:A"), "no sheets");
}

TEST(sections_and_lengths_come_from_their_own_sheets)
{
    SAVE_TABLES("TABLE:  Connectivity - "
                "Frame\nFrame|JointI|JointJ|Length\nText|Text|Text|m\n2|1|2|3.125\n1|2|3|4",
                "TABLE:  Element Forces - "
                "Frames\nFrame|OutputCase|P|V2|M3\nText|Text|KN|KN|KN-m\n1|D|1|2|3\n2|D|4|5|6",
                "Frame|AnalSect|DesignSect\nText|Text|Text\n1|S1|N.A.\n2|S2|S3");
    const WbExport *forces =
        wb_input_export(thawed(bind_to(&job_check, read_text("forces = w.xlsx"))));
    assert_string_equal(wb_export_at(forces, 1)->section, "S2");
    assert_close(wb_export_at(forces, 1)->length, 3125, 0);
    assert_mentions(fault_of("loads = w.xlsx"), "several sections");
    SAVE_TABLES(
        "Story|Brace|Unique Name|Output Case|P|V2|M3\nL1|D1|17|W|1|2|3\nL2|D1|18|W|1|2|3",
        "Story|Label|UniqueName|Length|Analysis Section\n|||mm|\nL2|D1|18|900|S2\nL1|D1|17|800|S1");
    forces = wb_input_export(bind_to(&job_check, read_text("forces = w.xlsx")));
    assert_string_equal(wb_export_at(forces, 0)->name, "L1 D1");
    assert_string_equal(wb_export_at(forces, 0)->section, "S1");
    assert_close(wb_export_at(forces, 0)->length, 800, 0);
}

static const char *repeated_fault(const char *part, size_t count)
{
    WbText xml = {0};
    while (count-- > 0) {
        wb_text_add(&xml, part);
    }
    const char *fault = book_fault((TestWorkbook){.sheets = {xml.bytes}});
    wb_text_free(&xml);
    return fault;
}

TEST(what_is_past_a_limit_is_refused)
{
    assert_mentions(repeated_fault("<a>", 40), "32 levels");
    assert_mentions(repeated_fault("                                        ", 300000),
                    "200 times");
    assert_mentions(repeated_fault("                                        ", 60000),
                    "1000000 bytes");
    assert_mentions(repeated_fault("<row><c r='XFD1'><v>1</v></c></row>", 1), "1000 columns");
    assert_mentions(
        book_fault((TestWorkbook){.sheets = {""}, .prologue = "<!DOCTYPE a [<!ENTITY b 'c'>]>"}),
        "DOCTYPE");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(cells_keep_their_values_and_places),
        cmocka_unit_test(a_cell_without_a_value_is_refused_by_its_address),
        cmocka_unit_test(the_sheet_is_the_one_that_holds_the_table),
        cmocka_unit_test(sections_and_lengths_come_from_their_own_sheets),
        cmocka_unit_test(what_is_past_a_limit_is_refused),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
