/* Tables as spreadsheets and analysis programs save them. */
#include "case/fixture.h"
#include "case/text/limits.h"

#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define CLEAN "name,N,T\nViento ñ,-120.5,6.75\nULS 2,1240,2.5\n"

/* The same loads and warnings, also once stored. */
static void assert_like(const WbInput *input, const WbInput *clean)
{
    assert_same_rows(input, clean, "loads");
    assert_same_rows(thawed(input), clean, "loads");
    assert_string_equal(warnings_of(thawed(input)), warnings_of(input));
    assert_int_equal(wb_rows(thawed(input), "loads")->signs_unknown,
                     wb_rows(input, "loads")->signs_unknown);
}

static void assert_clean(const char *const *variants, size_t count)
{
    const WbInput *clean = from_file(CLEAN);
    assert_close(cell(clean, 1, AXIAL)->number, 1240e3, 0);
    for (size_t i = 0; i < count; i++) {
        const WbInput *input = from_file(variants[i]);
        assert_like(input, clean);
        assert_string_equal(warnings_of(input), "");
    }
}

#define ASSERT_CLEAN(...)                                                                          \
    assert_clean((const char *[]){__VA_ARGS__}, WB_COUNT(((const char *[]){__VA_ARGS__})))

TEST(every_encoding_gives_the_clean_table)
{
    static const char *const encodings[] = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE",
                                            "UTF-32BE"};
    const WbInput *clean = from_file(CLEAN);
    for (size_t i = 0; i < WB_COUNT(encodings); i++) {
        write_encoded("f.csv", "\uFEFF" CLEAN, encodings[i]);
        assert_like(bind_text("loads = f.csv"), clean);
    }
    write_encoded("f.csv", CLEAN, "WINDOWS-1252");
    assert_like(bind_text("loads = f.csv"), clean);
    write_encoded("f.csv", CLEAN, "UTF-16LE");
    assert_like(bind_text("loads = f.csv"), clean);
}

TEST(every_line_end_gives_the_clean_table)
{
    ASSERT_CLEAN("name,N,T\r\nViento ñ,-120.5,6.75\r\nULS 2,1240,2.5\r\n\x1A",
                 "name,N,T\rViento ñ,-120.5,6.75\rULS 2,1240,2.5",
                 "name,N,T\r\r\nViento ñ,-120.5,6.75\n\n\nULS 2,1240,2.5\r");
    assert_mentions(file_fault("name,N\r\r\na,1\r\nb,2\rc,x"), "f.csv:4: loads row 3, N");
}

TEST(every_separator_gives_the_clean_table)
{
    ASSERT_CLEAN("name\tN\tT\nViento ñ\t-120.5\t6.75\nULS 2\t1240\t2.5",
                 "name;N;T\nViento ñ;-120,5;6,75\nULS 2;1240;2,5",
                 "sep=|\nname|N|T\nViento ñ|-120.5|6.75\nULS 2|1240|2.5",
                 " name   N  T \n\"Viento ñ\" -120.5 \t 6.75\n\"ULS 2\"\u00A01\u00A0240 2.5 # ok",
                 "name , N , T\n Viento ñ\u00A0, −120.5 , 6.75\nULS 2, 1240, 2.5",
                 ("\"name\",\"N\",\"T\"\n\"Viento ñ\",\"-120,5\",\"6,75\"\n\"\",\"\",\"\"\n"
                  "\"ULS 2\",\"1240\",\"2,5\""),
                 "t,NAME,n\n6.75,Viento ñ,-120.5\n2.5,ULS 2,1240",
                 ",name,N,,T,,\n,Viento ñ,-120.5,,6.75\n,,,,,,\n,ULS 2,1240,,2.5,,,,");
}

TEST(titles_are_skipped_even_when_they_look_like_a_header)
{
    ASSERT_CLEAN("Pier 4; rev. B\n\nDate,2024-05-01,\n,,\n" CLEAN, "N\n" CLEAN,
                 "Name,Pier 4\nT joint, 20 t crane, in kN\n" CLEAN, "# " CLEAN,
                 "T\nname N T\n\"Viento ñ\" -120.5 6.75\n\"ULS 2\" 1240 2.5",
                 "name,N,T\nViento ñ,-120.5,6.75\nname,N,T\nULS 2,1240,2.5");
    assert_mentions(file_fault("ULS 0,5,5\n" CLEAN), "f.csv:1: loads: this looks like a row");
    assert_mentions(file_fault("name,N\na,1\n\n" CLEAN), "too long");
    assert_mentions(file_fault("Loads in kips\n" CLEAN), "the titles mention \"kips\"");
    assert_mentions(file_fault("Units: N, mm\n" CLEAN), "the titles mention \"N\"");
    assert_mentions(file_fault("1,2,3\n4,5,6"), "no header");
}

TEST(units_may_be_in_the_header_a_row_or_a_cell)
{
    ASSERT_CLEAN("name,N [N],T (kN·m)\nViento ñ,-120500,6.75\nULS 2,1240000,2.5",
                 "name,N,T\nText,[N],(Nm)\nViento ñ,-120500,6750\nULS 2,1240000,2500",
                 "name,N (N),T\n-,N,\nViento ñ,-120500,6.75\nULS 2,1240 kN,2.5",
                 "name,N,T\n-,-,-\nViento ñ,-120.5,6.75\nULS 2,1240,2.5",
                 "name,N N,T_Nm\nViento ñ,-120500,6750\nULS 2,1240000,2500",
                 "name,\"N\n(N)\",T\n\"Viento\nñ\",-120500,6.75\nULS 2,1240000,2.5",
                 "name N (N) T[kN m]\n\"Viento ñ\" -120500 6750 Nm\n\"ULS 2\" 1240 kN 2.5",
                 "name N T\nN Nm\n\"Viento ñ\" -120500 6750\n\"ULS 2\" 1240000 2500");
    assert_mentions(file_fault("name,N[kN]\n,N\na,1"), "keep one unit");
    assert_mentions(file_fault("name,N,T\n,kN,furlongs\na,1,1"), "furlongs");
    assert_mentions(file_fault("name,N[kNm]\na,1"), "is a moment; give a force");
    assert_mentions(file_fault("name,N\na,1\n,N\nb,2"), "not a number");
    assert_mentions(fault_of("[welds]\nleg side\n- m\n5 left"), "takes no unit");
}

TEST(a_table_file_has_its_own_decimal_mark)
{
    ASSERT_CLEAN("name;N;T\nViento ñ;-120,500;6,75\nULS 2;1.240,0;2,500",
                 "name\tN[N]\tT\nViento ñ\t-120,500\t6.75\nULS 2\t1,240,000\t2.500",
                 "name;N[N];T\nViento ñ;-120.500;6,750\nULS 2;1.240.000;2,5");
    write_file("f.csv", "N;T\n1,500;0,5");
    const WbInput *input = thawed(bind_text("d = 1.250\nloads = f.csv"));
    assert_close(wb_number(input, "d"), 1.25, 0);
    assert_close(cell(input, 0, AXIAL)->number, 1500, 0);
    write_file("f.csv", "N,T\n1.500,0.5");
    input = thawed(bind_text("d = 1,250\nt = 0,5\nloads = f.csv"));
    assert_close(wb_number(input, "d"), 1.25, 0);
    assert_close(cell(input, 0, AXIAL)->number, 1500, 0);
    assert_mentions(file_fault("N;T\n1,500;2"), "\"1,500\" is ambiguous");
    assert_mentions(file_fault("N;T\n1.500;2,5"), "\"1.500\" is ambiguous");
    assert_mentions(file_fault("N;T;My\n1,500;2,5;1,234.5"), "\"1,500\" is ambiguous");
    input = from_file("N;T\n1.500;800");
    assert_mentions(warnings_of(input), "\"1.500\" was read as a decimal point");
    assert_like(input, input);
}

TEST(a_row_of_the_wrong_width_is_refused)
{
    assert_mentions(file_fault("name,N,T\na,1,2\nb,1"),
                    "f.csv:3: loads row 2: \"b,1\" is too short");
    assert_mentions(file_fault("name,N,T\na,1,5,2,5"), "quote a cell that holds a comma");
    assert_mentions(file_fault("name,N,T,,\na,1,5,2,5"), "too long");
    assert_mentions(fault_of("[loads]\nname N\nULS 1 10"), "quote a cell that holds a space");
    assert_mentions(fault_of("[loads]\nname N\nULS 1 500 kN"), "too long");
    assert_mentions(fault_of("[loads]\nname N T\na 10 kN"), "\"kN\" is not a number");
    assert_mentions(file_fault("name,N\n\"a,1\nb,2,3"), "too long");
}

TEST(an_empty_load_cell_is_never_silent)
{
    const WbInput *input = from_file("name,N,T\n,1,-\nb,,2");
    assert_string_equal(warnings_of(input), "loads: N is empty in row 2 and was taken as 0\n");
    assert_null(cell(input, 0, NAME)->text);
    assert_like(input, input);
    assert_mentions(warnings_of(from_file("name,N,T\na,1,\nb,,2")), "all 2 empty cells");
}

TEST(a_name_may_be_any_text)
{
    assert_mentions(warnings_of(from_file(CLEAN "Total,1119.5,9.25")), "checked as a load");
    const WbInput *input =
        from_file("N,name\n1,Beam #3\n2,[A]\n3,\"1,500\"\n4,\"say \"\"hi\"\"\"\n5,6\" pipe\n6,kN");
    static const char *const names[] = {"Beam #3", "[A]", "1,500", "say \"hi\"", "6\" pipe", "kN"};
    for (size_t i = 0; i < WB_COUNT(names); i++) {
        assert_string_equal(cell(input, i, NAME)->text, names[i]);
    }
    assert_like(input, input);
    input = from_file("name,N\n#1,1\n# a remark\n[2],2 # checked");
    assert_int_equal(wb_rows(input, "loads")->rows, 2);
    assert_like(input, bind_text("[loads]\nname N\n\"#1\" 1\n#off 9\n[2] 2"));
    input = bind_text("[loads]\nname,N\n#1,5\nb,2");
    assert_mentions(warnings_of(input), "\"#1  5\" is a comment");
    assert_like(input, input);
    assert_mentions(file_fault("N\n1\n#N/A\n2"), "#N/A");
}

TEST(columns_are_checked_by_name)
{
    assert_mentions(file_fault("name,N,Mzz\na,1,2"), "unknown column \"Mzz\"; did you mean Mz?");
    assert_mentions(file_fault("name,T,N_t\na,1,2"), "unknown column");
    assert_mentions(file_fault("name,N,n\na,1,2"), "repeated");
    assert_mentions(file_fault("name,,N\na,1,2"), "column 2 has values but no name");
    assert_mentions(file_fault("name,P,V2,V3\na,1,2,3"), "all six forces");
    assert_mentions(fault_of("[welds]\nthroat\n5"),
                    "the column side is missing; give left or right");
    assert_mentions(fault_of("[welds]\nside\nleft\n-"), "a.wb:4: welds row 2, side");
    assert_mentions(fault_of("[welds]\nthroat leg side\n5 7 left"), "two ways");
    assert_mentions(fault_of("section = CHS100x6\n[welds]\nside\nleft"), "two ways");
    const WbInput *input = from_file("N,Vy,Vz,T,My,Mz,Note\n1,2,3,4,5,6,x");
    assert_string_equal(warnings_of(input), "loads: ignored columns: Note\n");
    assert_false(wb_rows(input, "loads")->signs_unknown);
}

static void assert_export(const char *text, const char *name)
{
    const WbInput *input = from_file(text);
    static const double forces[] = {0, 1.5e3, 2e3, 3e3, 4e6, 5e6, 6e6};
    for (size_t column = AXIAL; column <= MOMENT_Z; column++) {
        assert_close(cell(input, 0, column)->number, forces[column], 0);
    }
    assert_string_equal(cell(input, 0, NAME)->text, name);
    assert_true(wb_rows(input, "loads")->signs_unknown);
    assert_like(input, input);
    assert_mentions(fault_in(&joint_check, read_text("loads = f.csv")), "member forces");
}

TEST(member_forces_are_read_as_exported)
{
    assert_export("TABLE:  Element Forces - Frames\n"
                  "Frame;Station;OutputCase;CaseType;StepType;P;V2;V3;T;M2;M3;FrameElem\n"
                  "Text;m;Text;Text;Text;KN;KN;KN;KN-m;KN-m;KN-m;Text\n"
                  "7;1,25;ENV 1;Combination;Max;1,5;2;3;4;5;6;7-1",
                  "7 @1.25 ENV 1 Max");
    assert_mentions(warnings_of(bind_text("loads = f.csv")),
                    "loads: ignored columns: CaseType, FrameElem\n");
    assert_export(
        "TABLE:  Element Forces - Beams\t\t\n"
        "Story\tBeam\tUnique Name\tOutput Case\tStep Type\tStation\tP\tV2\tV3\tT\tM2\tM3\n"
        "\t\t\t\t\tmm\tN\tN\tN\tN-m\tN-m\tN-m\n"
        "Roof\tB3\t41\tDead\t\t250\t1500\t2000\t3000\t4000\t5000\t6000",
        "Roof B3 @250 Dead");
    assert_export("Bar/Node/Case;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)\n"
                  "  1/  2/  3 (C);1,50;2,00;3,00;4,00;5,00;6,00",
                  "1/  2/  3 (C)");
    assert_export("Member,Node,Case,FX,FY,FZ,MX,MY,MZ\n1,2,ULS,1.5,2,3,4,5,6", "1 2 ULS");
    assert_mentions(warnings_of(bind_text("loads = f.csv")), "taken in kN and kNm");
    write_file("f.csv", "Point,Fx,Fy,Fz,Mx,My,Mz\nA,1,2,3,4,5,6");
    assert_mentions(warnings_of(bind_to(&joint_check, read_text("loads = f.csv"))), "Point");
}

TEST(what_is_not_text_gets_its_own_message)
{
    assert_mentions(file_fault("PK\3\4 zipped"), "workbook");
    assert_mentions(file_fault("\xD0\xCF\x11\xE0 old"), "save it as CSV");
    assert_mentions(file_fault(" \n"), "a.wb:1: loads: f.csv: the file is empty");
    assert_mentions(file_fault("name,N\n"), "no rows");
    write_bytes("f.csv", "name,N\na,1\nb,2\0005\n", 17);
    assert_mentions(fault_of("loads = f.csv"), "f.csv:3: loads: this holds a NUL byte");
    write_bytes("f.csv", "\xFF\xFEN\0\n\0001\0002", 9);
    assert_mentions(fault_of("loads = f.csv"), "cut short");
    assert_mentions(fault_of("loads = ."), "directory");
    assert_mentions(fault_of("loads = none.csv"), "none.csv: there is no such file");
    assert_int_equal(symlink("loop.csv", "loop.csv"), 0);
    assert_mentions(fault_of("loads = loop.csv"), "cannot be read");
}

static const char *repeated_fault(const char *start, const char *part, size_t count)
{
    WbText text = {0};
    wb_text_add(&text, start);
    for (size_t i = 0; i < count; i++) {
        wb_text_add(&text, part);
    }
    const char *fault = file_fault(text.bytes);
    wb_text_free(&text);
    return fault;
}

TEST(what_is_past_a_limit_is_refused)
{
    assert_mentions(repeated_fault("N\n", "1", MOST_LINE_BYTES + 1), "limit of 1000000 bytes");
    assert_mentions(repeated_fault("N", ",x", MOST_COLUMNS), "limit of 1000 columns");
    assert_mentions(repeated_fault("N\n", "1\n", MOST_ROWS + 1), "limit of 2000000 rows");
    assert_int_equal(truncate("f.csv", 1000000L * MOST_FILE_MB + 1), 0);
    assert_mentions(fault_of("loads = f.csv"), "limit of 256 MB");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_encoding_gives_the_clean_table),
        cmocka_unit_test(every_line_end_gives_the_clean_table),
        cmocka_unit_test(every_separator_gives_the_clean_table),
        cmocka_unit_test(titles_are_skipped_even_when_they_look_like_a_header),
        cmocka_unit_test(units_may_be_in_the_header_a_row_or_a_cell),
        cmocka_unit_test(a_table_file_has_its_own_decimal_mark),
        cmocka_unit_test(a_row_of_the_wrong_width_is_refused),
        cmocka_unit_test(an_empty_load_cell_is_never_silent),
        cmocka_unit_test(a_name_may_be_any_text),
        cmocka_unit_test(columns_are_checked_by_name),
        cmocka_unit_test(member_forces_are_read_as_exported),
        cmocka_unit_test(what_is_not_text_gets_its_own_message),
        cmocka_unit_test(what_is_past_a_limit_is_refused),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
