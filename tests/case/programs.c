/* Headers as people write them, and member forces as programs export them. */
#include "case/fixture.h"

#include <math.h>
#include <string.h>

#define SAP                                                                                        \
    "Frame,Station,OutputCase,CaseType,StepType,P,V2,V3,T,M2,M3\n,m,,,,KN,KN,KN,KN-m,KN-m,KN-m\n"

static const WbOrigin *origin(const WbInput *input, size_t row)
{
    return &wb_rows(input, "loads")->origins[row];
}

static const WbInput *member_of(const WbInput *job, const char *name)
{
    size_t index = 0;
    assert_true(wb_export_find(wb_input_export(job), name, &index));
    WbCase *document = read_text("units = si");
    wb_export_give(wb_input_export(job), index, document);
    return thawed(bind_to(&member_check, document));
}

TEST(ordinary_headers_are_understood)
{
    static const char *const tables[] = {
        "Load case,N,My\nA,2,3",
        "LC;N_Ed [kN];M_y,Ed [kNm]\nA;2;3",
        "name,N in N,My (in Nm)\nA,2000,3000",
        "name,NEd_kN,My in kNm\nA,2,3",
        "name,N（N）,My\nA,2000,3",
        "No.,name,N,My,Remarks,Source\n1,A,2,3,2 bolts,model",
        "name,N,Vz,My,Weight\nA,2,0,3,17",
        "name,N,V,M\nA,2,0,3",
        "Load case  N  My\nA  2  3",
    };
    for (size_t i = 0; i < WB_COUNT(tables); i++) {
        const WbInput *input = thawed(from_file(tables[i]));
        assert_string_equal(cell(input, 0, NAME)->text, "A");
        assert_close(cell(input, 0, AXIAL)->number, 2e3, 0);
        assert_close(cell(input, 0, MOMENT_Y)->number, 3e6, 0);
    }
    assert_close(cell(from_file("name,My in kips\nA,1"), 0, MOMENT_Y)->number,
                 4448.2216152605 * 25.4, 1e-14);
}

TEST(a_column_that_could_be_a_load_is_never_ignored)
{
    static const char *const faults[][2] = {
        {"name,N,Vz,My,Mzz\nA,1,2,3,4", "\"Mzz\""},
        {"name,N,Vz,My,Twist [kNm]\nA,1,2,3,4", "\"Twist\""},
        {"Name,Case,N,Vy,Vz,Mx,My,Mz\nA,B,1,2,3,4,5,6", "\"Mx\""},
        {"name,N,Wind\nA,1,2", "\"Wind\""},
        {"name,N,Remarks\nA,1,2", "\"Remarks\""},
        {"name,N,Wind\nA,1,2 kNN", "\"Wind\""},
        {"Load,My\n150,2", "\"Load\""},
        {"name,N_Rd,My\nA,1,2", "\"N_Rd\""},
        {",N\n2,1\n1,1", "no name"},
        {"Elem,Load,Axial,Moment-y\n1,A,2,3",
         "from Midas, but it lacks Sheary Shearz Torsion Momentz"},
    };
    for (size_t i = 0; i < WB_COUNT(faults); i++) {
        assert_mentions(file_fault(faults[i][0]), faults[i][1]);
    }
    assert_mentions(warnings_of(from_file("Frame,P,V2,V3,T,M3\n1,1,2,3,4,5")), "has no M2");
    write_file("f.csv", "Bar/Node/Case;FX;FZ;MY\n1/ 2/ 3;1;2;3");
    assert_mentions(fault_in(&joint_check, read_text("loads = f.csv")), "member forces");
}

TEST(every_layout_gives_its_forces_member_and_case)
{
    static const struct {
        const char *text, *program, *load_case;
        double station;
    } exports[] = {
        {SAP "7,1.5,W,Combination,,1,2,3,4,5,6", "SAP2000 or ETABS", "W", 1500},
        {"\t\t\tAxial Force\tShear-Y\tShear-Z\tTorsion\tMoment-Y\tMoment-Z\n"
         "Beam\tL/C\tDist m\tFx kN\tFy kN\tFz kN\tMx kNm\tMy kNm\tMz kNm\n7\t1 "
         "W\t1.5\t1\t2\t3\t4\t5\t6",
         "STAAD", "1 W", 1500},
        {"Bar/Point/Case;FX;FY;FZ;MX;MY;MZ\n7/ 2/5/ 3 (C);1;2;3;4;5;6", "Robot", "3 (C)", NAN},
        {"Elem,Case,Pos,Fx,Fy,Fz,Mxx,Myy,Mzz\n7,W,50%,1,2,3,4,5,6", "GSA", "W", NAN},
        {"Elem,Load,Part,Axial,Shear-y,Shear-z,Torsion,Moment-y,Moment-z\n7,W,I[1],1,2,3,4,5,6",
         "Midas", "W", NAN},
        {"Member;Node;Location;Forces [N];;;Moments [Nm];;\nNo.;No.;x [m];N;Vy;Vz;MT;My;Mz\n"
         "7;1;1,5;1000;2000;3000;4000;5000;6000",
         "RFEM", "", 1500},
        {"Name;dx [mm];Case;N;Vy;Vz;Mx;My;Mz\n7;1500;W;1;2;3;4;5;6", "SCIA", "W", 1500},
        {"TABLE:  \"ELEMENT FORCES - FRAMES\"\n Frame=7 Station=1500 OutputCase=W P=1000 V2=2000 "
         "_\n"
         " V3=3000 T=4e6 M2=5e6 M3=6e6\nTABLE:  \"PROGRAM CONTROL\"\n CurrUnits=\"N, mm, C\"",
         "SAP2000 or ETABS", "W", 1500},
    };
    static const double forces[] = {0, 1e3, 2e3, 3e3, 4e6, 5e6, 6e6};
    for (size_t i = 0; i < WB_COUNT(exports); i++) {
        const WbInput *alone = thawed(from_file(exports[i].text));
        const WbInput *inputs[] = {
            alone, member_of(thawed(bind_to(&job_check, read_text("forces = f.csv"))), "7")};
        for (const WbInput **input = inputs; input < inputs + 2; input++) {
            for (size_t column = AXIAL; column <= MOMENT_Z; column++) {
                assert_close(cell(*input, 0, column)->number, forces[column], 0);
            }
            const WbOrigin *from = origin(*input, 0);
            assert_string_equal(wb_rows(*input, "loads")->convention.program, exports[i].program);
            assert_string_equal(from->member, "7");
            assert_string_equal(from->load_case, exports[i].load_case);
            assert_true(from->station == exports[i].station ||
                        (isnan(from->station) && isnan(exports[i].station)));
        }
    }
    assert_mentions(
        file_fault("TABLE:  \"ELEMENT FORCES - FRAMES\"\n Frame=1 P=1 V2=1 M3=1\n Frame=2 P=1"),
        "f.csv:3");
    assert_mentions(file_fault("TABLE:  \"PROGRAM CONTROL\"\n Version=24"),
                    "ELEMENT FORCES - FRAMES");
}

TEST(an_envelope_is_merged_and_modes_are_left_out)
{
    const WbInput *input = from_file(SAP "1,0,MODAL,LinModal,Mode,9,9,9,9,9,9\n"
                                         "1,1,E,Combination,Max,5,0,0,0,0,40\n"
                                         "1,1,E,Combination,Max,6,0,0,0,0,1\n"
                                         "1,1,RS,LinRespSpec,Max,7,0,0,0,0,1\n"
                                         "1,1,E,Combination,Min,-90,0,0,0,0,-3\n"
                                         "1,1,E,Combination,Min,-1,0,0,0,0,-8\n"
                                         "2,1,E,Combination,Max,1,0,0,0,0,0\n");
    for (int pass = 0; pass < 2; pass++, input = thawed(input)) {
        assert_int_equal(wb_rows(input, "loads")->rows, 4);
        assert_int_equal(wb_rows(input, "loads")->groups, 3);
        assert_string_equal(cell(input, 0, NAME)->text, "1 @1 E Max/Min");
        assert_close(cell(input, 0, AXIAL)->number, -90e3, 0);
        assert_close(cell(input, 0, MOMENT_Z)->number, 40e6, 0);
        assert_close(cell(input, 1, MOMENT_Z)->number, -8e6, 0);
        assert_close(origin(input, 1)->n_least, -1e3, 0);
        assert_close(origin(input, 1)->n_most, 6e3, 0);
        assert_true(!origin(input, 1)->signless && origin(input, 2)->signless &&
                    origin(input, 3)->signless);
        assert_mentions(warnings_of(input), "\"MODAL\"");
        assert_mentions(warnings_of(input), "a Max with no Min");
    }
    WbError error;
    wb_refuse_row(from_file(SAP "1,0,M,LinModal,Mode,9,9,9,9,9,9\n1,0,D,,,1,1,1,1,1,1"), &error,
                  "loads", 0, NULL, "no");
    assert_int_equal(error.line, 4);
    assert_mentions(file_fault(SAP "1,0,MODAL,LinModal,Mode,9,9,9,9,9,9"),
                    "every row is a mode shape");
    input = from_file("Elem,Load,Axial,Shear-z,Moment-y\n1,E(max),1,0,9\n1,E(min),-7,0,2");
    assert_int_equal(wb_rows(input, "loads")->rows, 1);
    assert_string_equal(origin(input, 0)->load_case, "E");
    input = from_file("Beam,Case,P,V2,M3\n1,Modal 2,9,9,9\n1,Modal RS,1,1,1\n1,E Min,5,0,0");
    assert_int_equal(wb_rows(input, "loads")->rows, 2);
    assert_false(origin(input, 1)->signless);
    input = from_file("Name;dx [m];Case;N;Vz;My\nB1;2,5;W;1;2;3");
    assert_string_equal(cell(input, 0, NAME)->text, "B1 @2.5 W");
    input = from_file("name,N\nA,1\n-,2\nA Max,3\nA,4\n-,5");
    assert_int_equal(wb_rows(input, "loads")->groups, 4);
    assert_int_equal(origin(input, 3)->group, 0);
}

TEST(one_case_has_one_section)
{
    assert_mentions(file_fault("name,N,Section\nA,1,S1\nB,2,S2"), "check = job");
    assert_mentions(warnings_of(from_file("name,N,Section\nA,1,S1")), "\"S1\", is not used");
    assert_mentions(warnings_of(from_file("name,N,Length\nA,1,3")), "lengths are not used");
    from_file("Member,Section,N,Vz,My\n1,0,5,0,0\n1,0.5,6,0,0");
    write_file("f.csv", "name,N,Section\nA,1,CHS168.3x8");
    bind_text("d = 168.3\nt = 8\nloads = f.csv");
    WbCase *document = read_text("section = CHS219.1x8\nloads = f.csv");
    assert_mentions(fault_in(&member_check, document), "are for \"CHS168.3x8\"");
    WbError error;
    assert_true(wb_case_inline_files(document, &member_check, &error));
    wb_case_forget_section(document, &member_check);
    assert_string_equal(warnings_of(bind_to(&member_check, document)), "");
}

TEST(a_job_hands_each_member_its_rows)
{
    write_file("f.csv",
               "Story;Beam;L/C;Dist m;Fx;Fy;Mz;Length\nR;B1;W;0;1,5;0;0;3\nR;;;3;2,500;0;0;3\n"
               "R;B2;;0;3;0;0;4\nG;B1;D;0;4;0;0;5\nR;B1;D;0;5;0;0;3");
    const WbInput *job = bind_to(&job_check, read_text("units = us\nforces = f.csv"));
    const WbExport *forces = wb_input_export(job);
    size_t index = 0;
    assert_int_equal(wb_export_count(forces), 3);
    assert_int_equal(wb_export_at(forces, 0)->rows, 3);
    assert_close(wb_export_at(forces, 1)->length, 4000, 0);
    assert_false(wb_export_find(forces, "B1", &index));
    assert_close(cell(member_of(job, "r b1"), 1, AXIAL)->number, 2.5 * 4448.2216152605, 1e-15);
    assert_string_equal(origin(member_of(job, "B2"), 0)->load_case, "W");
    assert_mentions(wb_input_checksum(job, "forces"), "crc32:");
    assert_mentions(fault_in(&job_check, read_text("[forces]\nname N\nA 1")), "member is missing");
    assert_mentions(fault_in(&job_check, read_text("[forces]\nmember N\n- 1")), "give the member");
    assert_mentions(fault_in(&job_check, read_text("[forces]\nmember N section\nA 1 X\nA 2 Y")),
                    "keep one");
    assert_mentions(fault_in(&job_check, read_text("[forces]\nmember N length\nA 1 3\nA 2 4")),
                    "one length");
}

TEST(a_point_between_tabs_may_mark_thousands)
{
    assert_mentions(file_fault("N\tMy\n980\t1\n1.250\t2"),
                    "f.csv:3: loads row 2, N: \"1.250\" is ambiguous");
    assert_mentions(warnings_of(thawed(from_file("N\tMy\n980\t1\n1.251\t2"))), "\"1.251\"");
    assert_mentions(warnings_of(bind_text("[loads]\nN\tMy\n980\t1\n1.250\t2")), "\"1.250\"");
    static const char *const plain[] = {"N\tMy\n980\t1.5\n1.250\t2", "N\tMy\n1980\t1\n1.250\t2",
                                        "N\tMy\n9.800\t1\n1.250\t2", "N,My\n980,1\n1.250,2"};
    for (size_t i = 0; i < WB_COUNT(plain); i++) {
        assert_string_equal(warnings_of(from_file(plain[i])), "");
    }
    WbError error;
    assert_false(wb_grid_paste(wb_case_grid(read_text("[loads]\nN\n1"), "loads"),
                               member_check.tables, 0, 0, "400\n6.000\n", &error));
}

TEST(a_lined_up_name_keeps_its_number)
{
    assert_mentions(fault_of("[loads]\nname      N    Vz    My\nULS 1   100          30"),
                    "\"ULS 1\"");
    bind_text("[loads]\nname  N    My\nULS12 100  30\nA 1 2\nB       1    2");
}

/* Past its first rows a table takes a quicker way, which must give the same. */
TEST(a_late_row_is_read_as_an_early_one_is)
{
    static const char *const rows[] = {
        "a,1,2",  "a, 1 ,2", "a b,1 kN,{1 + 1}", "\"a,b\",1>>,2", "a,,2",
        "a,1,2,", "é,1,2",   "#1,1,2",           "z,0,0",         "zz,0.5,0"};
    WbText text = {0};
    for (size_t i = 0; i < WB_COUNT(rows); i++) {
        wb_text_clear(&text);
        wb_text_printf(&text, "name,N,T\n%s\n", rows[i]);
        for (int row = 0; row < 200; row++) {
            wb_text_add(&text, "z,0,0\n");
        }
        wb_text_printf(&text, "name,N,T\n%s\n", rows[i]);
        const WbInput *input = thawed(from_file(text.bytes));
        assert_int_equal(wb_rows(input, "loads")->rows, 202);
        assert_string_equal(cell(input, 201, NAME)->text, cell(input, 0, NAME)->text);
        assert_close(cell(input, 201, AXIAL)->number, cell(input, 0, AXIAL)->number, 0);
        assert_close(cell(input, 201, TORQUE)->number, cell(input, 0, TORQUE)->number, 0);
    }
    wb_text_free(&text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ordinary_headers_are_understood),
        cmocka_unit_test(a_column_that_could_be_a_load_is_never_ignored),
        cmocka_unit_test(every_layout_gives_its_forces_member_and_case),
        cmocka_unit_test(an_envelope_is_merged_and_modes_are_left_out),
        cmocka_unit_test(one_case_has_one_section),
        cmocka_unit_test(a_job_hands_each_member_its_rows),
        cmocka_unit_test(a_point_between_tabs_may_mark_thousands),
        cmocka_unit_test(a_lined_up_name_keeps_its_number),
        cmocka_unit_test(a_late_row_is_read_as_an_early_one_is),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
