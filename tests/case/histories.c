/* Histories as loggers save them. */
#include "case/fixture.h"

#include <string.h>

typedef struct {
    double first[4];
    size_t count;
    double sum;
    WbStreamSummary summary;
    const char *fault; /* NULL if it was read */
} Taken;

static void take(const double *stresses, size_t count, void *context)
{
    Taken *taken = context;
    for (size_t i = 0; i < count; i++, taken->count++) {
        if (taken->count < WB_COUNT(taken->first)) {
            taken->first[taken->count] = stresses[i];
        }
        taken->sum += stresses[i];
    }
}

static Taken stream_with(const WbInput *input, WbProgress *progress)
{
    Taken taken = {0};
    const WbStream stream = {.table = "history",
                             .channel = wb_value(input, "column")->text,
                             .unit = wb_value(input, "history_unit")->text,
                             .channel_key = "column",
                             .unit_key = "history_unit",
                             .young = 2e5,
                             .take = take,
                             .context = &taken,
                             .progress = progress};
    WbError error;
    if (!wb_input_stream(input, &stream, &taken.summary, &error)) {
        taken.fault = shown(&error);
    }
    return taken;
}

static Taken stream_file(const char *keys, const char *text)
{
    write_file("h.csv", text);
    return stream_with(bind_text("history = h.csv\n%s", keys), NULL);
}

static void assert_readings(Taken taken, const char *text)
{
    static const double wanted[] = {12.5, -40, 100.25};
    if (taken.fault != NULL || taken.count != 3) {
        fail_msg("%zu readings, %s, from:\n%s", taken.count, taken.fault, text);
    }
    assert_int_equal(taken.summary.points, 3);
    for (size_t i = 0; i < WB_COUNT(wanted); i++) {
        assert_close(taken.first[i], wanted[i], 1e-14);
    }
}

static void assert_clean(const char *keys, const char *text)
{
    assert_readings(stream_file(keys, text), text);
}

static const char *refusal(const char *keys, const char *text)
{
    const Taken taken = stream_file(keys, text);
    if (taken.fault == NULL) {
        fail_msg("%zu readings from:\n%s", taken.count, text);
    }
    return taken.fault;
}

TEST(one_column_is_read_however_it_is_saved)
{
    static const char *const variants[] = {
        "12.5\n-40\n100.25",
        "stress\r\n12.5\r\n-40\r\n100.25\r\n\r\n",
        "stress\r12,5\r−40\r100,25\r",
        "Gauge 3, north girder\n2024-05-01\n\nStress (MPa)\n\n 1.25D+01 \n-4E1\n\"100.25\"\n",
        "stress\n[kPa]\n12500\n# a remark\n-40000\n100250",
        "stress_GPa\n.0125\n-.04\n0.10025",
        "stress,,\n12.5,,\n-40,,\n100.25\n,,",
        "sep=;\nstress\n12,5\n-40\n100,25",
        "stress\n12.5 MPa\n-40MPa\n100250 kPa",
        "µε\n62.5\n-200\n501.25",
    };
    for (size_t i = 0; i < WB_COUNT(variants); i++) {
        assert_clean("", variants[i]);
    }
    assert_clean("history_unit = microstrain", "strain\n62.5\n-200\n501.25");
    assert_close(stream_file("units = us", "1\n2").first[0], 6.894757293168, 1e-12);
    assert_readings(
        stream_with(bind_text("[history]\nstress\n[kPa]\n12500,0\n-40000\n100,250e3"), NULL),
        "inline");
}

TEST(a_time_column_is_not_a_channel)
{
    static const char *const variants[] = {
        "time,stress\n0,12.5\n1,-40\n2,100.25",
        "Zeit;Spannung\ns;N/mm²\n0,0;12,5\n0,1;-40\n;\n0,2;100,25",
        "0.0 12.5\n0.1 -40\n0.2 100.25",
        "time,g\n-,-\n0,12.5\n1,-40\n2,100.25",
        "# t sigma\n0.0 12.5\n0.1 -40\n0.2 100.25",
        "Rate,10\nstress,Time (s)\n12.5,0\n-40,1\n100.25,2",
        "when\tg\n2024-05-01 10:00:00\t12.5\n2024-05-01 10:00:01\t-40\n2024-05-01 10:00:02\t100.25",
        "time,g,note\n0,12.5,start\n1,-40,\n2,100.25,",
        "id,g,state\na,12.5,good\nb,-40,good\nc,100.25,good",
        "t,air[C],g[MPa]\n0,20,12.5\n1,20,-40\n2,20,100.25",
    };
    for (size_t i = 0; i < WB_COUNT(variants); i++) {
        assert_clean("", variants[i]);
    }
}

TEST(a_channel_is_picked_by_name_or_number)
{
    const char *text = "time,SG 1,SG 2 (MPa)\n0,1,12.5\n1,2,-40\n2,NaN,100.25";
    assert_clean("column = sg2", text);
    assert_clean("column = SG 2 (MPa)", text);
    assert_clean("column = 3", text);
    assert_string_equal(stream_file("column = 3", text).summary.channel, "SG 2");
    assert_mentions(refusal("", text),
                    "give column as the number or name of one of: 2 \"SG 1\", 3");
    assert_mentions(refusal("column = 1", text), "a.wb:2: column: \"1\" is a column of times");
    assert_mentions(refusal("column = SG 3", text), "no column");
    assert_mentions(refusal("column = g", "g,g\n1,2"), "several");
    assert_mentions(refusal("", "12,5\n-40,0\n100,25"), "decimal marks or separators");
}

TEST(campbell_and_labview_headers_are_understood)
{
    const char *toa5 =
        "\"TOA5\",\"Pier4\",\"CR1000\",\"1234\",\"Std.32\",\"CPU:a.CR1\",\"5\",\"Fast\"\r\n"
        "\"TIMESTAMP\",\"RECORD\",\"Batt\",\"Strain(1)\",\"Strain(2)\"\r\n"
        "\"TS\",\"RN\",\"Volts\",\"microstrain\",\"microstrain\"\r\n"
        "\"\",\"\",\"Smp\",\"Smp\",\"Smp\"\r\n"
        "\"2024-05-01 10:00:00\",0,12.1,1,62.5\r\n"
        "\"2024-05-01 10:00:00.1\",1,12.1,\"NAN\",-200\r\n"
        "\"2024-05-01 10:00:00.2\",2,12.1,1,501.25\r\n";
    assert_clean("column = Strain(2)", toa5);
    assert_mentions(refusal("column = Strain(1)", toa5), "h.csv:6: history: \"NAN\"");
    assert_mentions(refusal("column = Batt", toa5), "\"Volts\" is no unit of stress");
#define SEGMENT                                                                                    \
    "Channels\t1\t\nSamples\t2\t\nY_Unit_Label\tMPa\t\nX0\t0,0\t\n***End_of_Header***\t\t\n"       \
    "X_Value\tGauge\tComment\n"
    assert_clean("", "LabVIEW Measurement\t\nWriter_Version\t2\nSeparator\tTab\n"
                     "Decimal_Separator\t,\n***End_of_Header***\t\n\t\n" SEGMENT
                     "0,000\t12,500\tstart\n0,001\t-40,000\n\t\n" SEGMENT "\t100,250\n");
    assert_clean("history_unit = ue",
                 "LabVIEW Measurement,\nSeparator,Comma\n***End_of_Header***,\n"
                 "Y_Unit_Label,Volts,\nX_Value,Untitled,Comment\n,62.5\n,-200\n,501.25");
}

TEST(a_unit_is_never_guessed)
{
    assert_mentions(refusal("", "load_kN\n1\n2"), "no unit of stress");
    assert_mentions(refusal("", "strain\n1\n2"), "give history_unit");
    assert_mentions(refusal("", "Units: ksi\ngauge\n1\n2"), "mentions \"ksi\"");
    assert_mentions(refusal("history_unit = ksi", "g[MPa]\n1\n2"), "keep one");
    assert_mentions(refusal("history_unit = kN", "g\n1\n2"), "no unit of stress or strain");
    assert_mentions(refusal("", "g[MPa]\nksi\n1\n2"), "give history_unit");
    assert_mentions(refusal("", "t,g\ns,mV\n0,1\n1,2"), "\"mV\"");
}

TEST(a_gap_or_a_bad_reading_names_its_line)
{
    static const char *const faults[][2] = {
        {"g\n1.5\n\n2", "h.csv:3: history: there is a gap"},
        {"t,g\n0,1\n1,\n2,3", "h.csv:3: history: there is a gap"},
        {"t,g\n0,\n1,2\n2,3", "h.csv:2: history: there is a gap"},
        {"g\nNaN\n1\n2", "h.csv:2: history: \"NaN\""},
        {"t,g\n0,error\n1,2\n2,3", "h.csv:2: history: \"error\""},
        {"g\n1\n#N/A\n2", "h.csv:3"},
        {"g\n1\n1e999", "h.csv:3"},
        {"t,g\n0,1.5\n1\n2,3", "h.csv:3: history: \"1\" is too short"},
        {"t,g\n0,1.5\n1,2,5", "too long"},
        {"t,g\n0,1\n1,2\nMax,2\n", "h.csv:4: history: \"Max,2\" does not start"},
        {"t,g\n#DIV/0!,1\n1,2\n2,3", "h.csv:2"},
        {"time\n0\n1", "no column holds readings"},
        {"0 1 start\n1 2\n2 3\n3 1", "h.csv:1"},
        {"g\n1.5\n2,5", "another decimal mark"},
        {"g\n1,500\n200", "h.csv:2: history: \"1,500\" is ambiguous"},
        {"g\n1.500\n2,5", "\"1.500\" is ambiguous"},
        {"g\n", "no row of numbers"},
        {"", "h.csv: the file is empty"},
    };
    for (size_t i = 0; i < WB_COUNT(faults); i++) {
        assert_mentions(refusal("", faults[i][0]), faults[i][1]);
    }
    assert_mentions(stream_with(bind_text("[history]\nstress\n1\n-"), NULL).fault, "a.wb:4");
    assert_mentions(stream_with(bind_text("[history]\n5\n1\n2"), NULL).fault, "name the column");
}

/* Far more rows than are looked at early, and than fit a block of the file. */
static const char *long_history(WbText *text, const char *row, const char *last)
{
    wb_text_clear(text);
    wb_text_add(text, "\uFEFFσ 𝜎\r\n");
    for (int i = 0; i < 30000; i++) {
        wb_text_add(text, row);
    }
    wb_text_add(text, last);
    return text->bytes;
}

TEST(a_long_history_is_judged_to_its_end)
{
    WbText text = {0};
    assert_close(stream_file("", long_history(&text, "1,500\r\n", "0,5")).sum, 45000.5, 0);
    assert_mentions(refusal("", long_history(&text, "1,500\r\n", "1,234.5")), "h.csv:2:");
    assert_mentions(refusal("", long_history(&text, "1.500\r\n", "0,5")), "h.csv:2:");
    assert_mentions(refusal("", long_history(&text, "2.5\r\n", "x")), "h.csv:30002:");
    write_encoded("h.csv", long_history(&text, "2.5\r\n", "1"), "UTF-16BE");
    const WbInput *input = bind_text("history = h.csv");
    assert_close(stream_with(input, NULL).sum, 75001, 0);
    WbProgress progress = {.cancelled = true};
    assert_mentions(stream_with(input, &progress).fault, "cancelled");
    wb_text_free(&text);
}

/* Past the rows that are looked at early, plain rows take a quicker way, which must be as strict.
 */
TEST(a_late_row_is_read_as_an_early_one_is)
{
    static const char *const rows[] = {"9,2.5,1",   "9, 2.5 ,1", "\"9,9\",-2e1,\"a\"\"b\"",
                                       "9,2.5,1,",  "9,2.5",     "9,2.5,1,1",
                                       "Max,2.5,1", "9,,1",      "9,2.5x,1",
                                       "9,1e40,1",  "#9,2.5,1",  "9 #,2.5,1",
                                       "9,2.5,",    "",          "9,2 5,1",
                                       "9,1/2,1"};
    WbText text = {0};
    for (size_t i = 0; i < 2 * WB_COUNT(rows); i++) {
        Taken taken[2];
        for (int late = 0; late < 2; late++) {
            wb_text_clear(&text);
            wb_text_add(&text, "t,a,b\n");
            for (int row = 0; row < 1000; row++) {
                wb_text_printf(&text, "%s%s", row == 5 + 900 * late ? rows[i / 2] : "0,0.5,1",
                               i % 2 == 0 ? "\n" : "\r");
            }
            taken[late] = stream_file("column = a", text.bytes);
        }
        assert_int_equal(taken[1].fault == NULL, taken[0].fault == NULL);
        assert_close(taken[1].sum, taken[0].sum, 0);
        if (taken[1].fault != NULL) {
            assert_mentions(taken[1].fault, "h.csv:907:");
        }
    }
    wb_text_free(&text);
}

TEST(a_channel_is_never_guessed_to_be_stress)
{
    static const char *const faults[][2] = {
        {"0.0004\n-0.0002\n0.0003", "give history_unit"},
        {"SG1\nmV/V\n1\n2", "\"mV/V\" is no unit"},
        {"time,SG1_mV\n0,10\n1,90", "\"mV\" is no unit"},
        {"Output in volts\ntime,g\n0,10\n1,90", "mentions \"volts\""},
        {"time,Temperature\n0,10\n1,90", "give history_unit"},
        {"time,Jack pressure [MPa]\n0,10\n1,90", "seems to be a pressure"},
        {"time,g[V],h[MPa]\n0,1,10\n1,2,90", "give column"},
        {"time,S,Extra\n0,10,1\n1,90,2", "give column"},
        {"TOA5\nTIMESTAMP,g\nTS,\n,Smp\n10:00:00,10\n10:00:01,90", "volts or strain"},
        {"TOA5\nTIMESTAMP,g\nTS,MPa\n,Max\n10:00:00,10\n10:00:01,90",
         "h.csv:4: history: \"g\" is marked \"Max\""},
        {"time,g[ksi]\n,NaN\n1,10\n2,90", "h.csv:2"},
        {"g[ue]\n10\n-999.9\n200", "h.csv:3: history: \"-999.9\" is a logger's code"},
    };
    for (size_t i = 0; i < WB_COUNT(faults); i++) {
        assert_mentions(refusal("", faults[i][0]), faults[i][1]);
    }
    assert_null(stream_file("", "g[ue]\n10\n-999\n-1100").fault);
    assert_null(stream_file("history_unit = MPa", "0.0004\n-0.0002").fault);
    assert_mentions(stream_file("", "ch1\n0.5\n2").summary.caution, "no unit and span only 1.5");
}

TEST(names_and_units_are_kept_in_any_header_block)
{
    static const char *const variants[] = {
        "Time     Top gauge\n (s)         (kPa)\n 0  12500\n 1  -40000\n 2  100250",
        "Time     g\n      (kPa)\n 0  12500\n 1  -40000\n 2  100250",
        "Time;g\ns;kPa\nInternal;Slot A\nnone;Bessel\n\n0;12500\n1;-40000\n2;100250",
        "s,S\n0,12.5\n1,-40\n2,100.25",
        "t,Batt[V],Sample[MPa]\n0,12,12.5\n1,12,-40\n2,12,100.25",
    };
    for (size_t i = 0; i < WB_COUNT(variants); i++) {
        assert_clean("", variants[i]);
    }
}

TEST(times_that_repeat_or_run_back_get_a_warning)
{
    static const char *const times[][2] = {
        {"time,g\n0,1\n1,90\n0.5,2", "time runs back at line 4"},
        {"Date,Time,g\n1/2/24,11:59:59 AM,1\n1/2/24,12:00:00 PM,90\n1/2/24,12:00:00 PM,2",
         "time repeats at line 4"},
        {"when;g\n02.03.2024 00:00;1\n02.03.2024 00:01;90\n01.03.2024 23:58;2",
         "time runs back at line 4"},
    };
    for (size_t i = 0; i < WB_COUNT(times); i++) {
        assert_mentions(stream_file("", times[i][0]).summary.caution, times[i][1]);
    }
    assert_string_equal(
        stream_file("", "time,g\n23:59:58,1\n23:59:59,90\n00:00:00,2").summary.caution, "");
    WbText text = {0};
    wb_text_add(&text, "t\tg\n");
    for (int i = 0; i < 3000; i++) {
        wb_text_printf(&text, "%d\t%s\n", i ^ (i / 2 == 1000), i == 2500 ? "1.074" : "90");
    }
    const Taken taken = stream_file("", text.bytes);
    assert_mentions(taken.summary.caution, "runs back at line 2003");
    assert_mentions(taken.summary.caution, "\"1.074\"");
    assert_close(stream_file("decimal = comma", text.bytes).sum, 2999 * 90 + 1074, 0);
    assert_string_equal(stream_file("decimal = point", "t\tg\n0\t1.250\n1\t90").summary.caution,
                        "");
    assert_mentions(refusal("", "t\tg\n0\t1.250\n1\t90"), "\"1.250\" is ambiguous");
    wb_text_free(&text);
}

TEST(the_summary_identifies_the_file)
{
    const WbStreamSummary summary = stream_file("", "123456789").summary;
    assert_string_equal(summary.checksum, "crc32:cbf43926");
    assert_string_equal(summary.file, "h.csv");
    assert_string_equal(summary.unit, "MPa");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_column_is_read_however_it_is_saved),
        cmocka_unit_test(a_time_column_is_not_a_channel),
        cmocka_unit_test(a_channel_is_picked_by_name_or_number),
        cmocka_unit_test(campbell_and_labview_headers_are_understood),
        cmocka_unit_test(a_unit_is_never_guessed),
        cmocka_unit_test(a_gap_or_a_bad_reading_names_its_line),
        cmocka_unit_test(a_long_history_is_judged_to_its_end),
        cmocka_unit_test(a_late_row_is_read_as_an_early_one_is),
        cmocka_unit_test(a_channel_is_never_guessed_to_be_stress),
        cmocka_unit_test(names_and_units_are_kept_in_any_header_block),
        cmocka_unit_test(times_that_repeat_or_run_back_get_a_warning),
        cmocka_unit_test(the_summary_identifies_the_file),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
