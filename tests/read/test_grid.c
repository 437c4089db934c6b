/* Tables of QSOs in the layouts that operators type. The sheets here are CSV, so all is text. */
#include "reading.h"

#include <string.h>

#define CALL "Call;DL9ZZA\n"
#define ON_144 CALL "Band;144\n"
#define TWO "04-04 21:35 144 CW IK1ZZA [|] [|]\n04-05 00:10 144 DIGITAL G4ZZB [|] [|]"
#define TWO_BY_CLUE "04-04 21:35 144 CW/SSB IK1ZZA [|] [|]\n04-05 00:10 144 DIGITAL G4ZZB [|] [|]"

static void assert_sheet(const char *text, const char *qsos, const char *said) {
    g_autoptr(EtFile) file = read_text(text);
    g_autofree char *found = qsos_in(file);
    g_autofree char *messages = messages_in(file);
    ck_assert_msg(strcmp(found, qsos) == 0 &&
                      (said != NULL ? strstr(messages, said) != NULL : *messages == '\0'),
                  "%s\ngave\n%s\n%s", text, found, messages);
}

static void assert_all(const char *const *texts, const char *qsos) {
    for (; *texts != NULL; texts++) {
        assert_sheet(*texts, qsos, NULL);
    }
}
#define ASSERT_ALL(qsos, ...) assert_all((const char *const[]){__VA_ARGS__, NULL}, qsos)

START_TEST(titles_in_each_language) {
    static const char *const TITLES[] = {
        "Date;Time (UTC);Call;Mode",
        "DATA;ORA GMT;NOMINATIVO;MODO",
        "Giorno;Orario;Corrispondente;Modalità",
        "Datum;Uhrzeit UTC;Rufzeichen;Betriebsart",
        "Tag;Zeit;Gegenstation;Sendeart",
        "Date;Heure TU;Indicatif;Mode",
        "Fecha;Hora;Estación;Modo",
        "日付;時刻;コールサイン;モード",
        "QSO_DATE;TIME_ON;CALL;MODE",
        "Date:;UTC:;Station worked:;Mode:",
        "\"Date\n(dd/mm/yy)\";\"Time\nUTC\";Call sign;CW / JT65",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(TITLES); i++) {
        g_autofree char *text = g_strconcat(
            ON_144, TITLES[i], "\n4/4/20;21:35;IK1ZZA;CW\n5/4/20;0:10;G4ZZB;JT65B\n", NULL);
        assert_sheet(text, TWO, NULL);
    }
}

START_TEST(spellings_of_dates_and_times) {
    static const char *const MOMENTS[][2] = {
        {"2020-04-04;2135", "2020-04-05;10"},
        {"2020-04-04;2135.0", "2020-04-05;10.0"},
        {"2020-04-04;2,135", "2020-04-05;10"},
        {"04.04.2020;21.35", "05.04.2020;0.1"},
        {"4/4/20;2135z", "4/5/20;0010z"},
        {"4/4;21,35", "5/4;00,10"},
        {"4 aprile;21h35", "5 aprile;0h10"},
        {"Apr 4, 2020;9:35 PM", "Apr 5, 2020;12:10 AM"},
        {"04-Apr-20;21:35:59", "05-Apr-20;00:10:00"},
        {"20200404;213500", "20200405;001000"},
        {"2020年4月4日;21時35分", "2020年4月5日;0時10分"},
        {"43925;0.899305555", "43926;0.006944444"},
        {"4;21:35 UTC", "5;00:10 UTC"},
        {"Sat;21:35", "Sun;00:10"},
        {"4.4.;21:35-21:50", "5.4.;00:10-00:20"},
        {"200404;2135", "200405;0010"},
        {"2020-04-04 21:35;", "2020-04-05 00:10;"},
        {";2020-04-04 21:35", ";2020-04-05 00:10"},
        {"04/04/2020 2135;", "05/04/2020 0010;"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(MOMENTS); i++) {
        g_autofree char *text =
            g_strdup_printf(ON_144 "Date;Time;Call;Mode\n%s;IK1ZZA;CW\n%s;G4ZZB;Q65\n",
                            MOMENTS[i][0], MOMENTS[i][1]);
        assert_sheet(text, TWO, NULL);
    }
    assert_sheet(ON_144 "Date;Time;Call;Mode\n5/4/20;24:00; ikø zza\u00A0;cw\n",
                 "04-06 00:00 144 CW IK0ZZA [|] [|]", NULL);
}

START_TEST(rows_that_are_no_qsos) {
    ASSERT_ALL(
        TWO,
        "ARI EME Trophy 2020\n\n" ON_144 "\nN;Date;Time;Call;Mode;Points\n"
        "1;4/4/20;21:35;IK1ZZA;CW;4\n2\n\nN;Date;Time;Call;Mode;Points\n3;5/4/"
        "20;00:10;G4ZZB;JT65;1\n"
        "4;;;;;0\n144\n432;;;;JT65;0\n;;;Total;;5\n;;;;;432\n",
        ON_144 "Date;Time;Call;Mode\n4/4/20;21:35;IK1ZZA;CW\n5/4/20;00:10;G4ZZB;JT65\n5/4/20\n"
               "5/4/20;0:00;0\nTotal QSO;2\nI declare that I kept the rules\n10/4/20;;DL9ZZA\n",
        "Date;Time;Call;Mode\n4/4/20;21:35;IK1ZZA;CW\n5/4/20;00:10;G4ZZB;JT65\n\nCall;;DL9ZZA\n"
        "Band;;2 m\nPower;500\nLocator;;JN58TD\n");
    assert_sheet(ON_144 "Date;Time;Call;Mode\n4/4/20;21:35;IK1ZZA;CW\n5/4/20;00:10;G4ZZB;JT65\n\n"
                        "Multipliers\n;;IK1ZZA;;2\n",
                 TWO, "log:8: note: from here on");
}

START_TEST(a_date_written_once) {
    ASSERT_ALL("04-04 21:35 144 CW IK1ZZA [|] [|]\n04-04 22:00 144 CW F6ZZC [|] [|]\n"
               "04-05 00:10 144 CW G4ZZB [|] [|]",
               ON_144
               "Date;Time;Call;Mode\n4/4/20;2135;IK1ZZA;CW\n;2200;F6ZZC;CW\n5/4/20;10;G4ZZB;CW\n",
               ON_144 "Date;Time;Call;Mode\n4/4/20;2135;IK1ZZA;CW\n\"\"\"\";2200;F6ZZC;idem\n"
                      "5/4/20;10;G4ZZB;\"\"\"\"\n",
               ON_144 "Date;Time;Call;Mode\n4/4/20\n;2135;IK1ZZA;CW\nDate;Time;Call;Mode\n"
                      ";2200;F6ZZC;CW\n5/4/20\n;10;G4ZZB;CW\n",
               ON_144 "Saturday 4 April 2020\nUTC;Call;Mode\n2135;IK1ZZA;CW\n2200;F6ZZC;CW\n"
                      "Sunday 5 April 2020\n0010;G4ZZB;CW\n",
               ON_144 "Date: 04/04/2020\nUTC;Call;Mode\n2135;IK1ZZA;CW\n2200;F6ZZC;CW\n"
                      "Date: 05/04/2020\nUTC;Call;Mode\n0010;G4ZZB;CW\n",
               ON_144 "Day;Month;Hour;Min;Call;Mode\n4;4;21;35;IK1ZZA;CW\n;;22;0;F6ZZC;CW\n"
                      "5;;0;10;G4ZZB;CW\n");
}

START_TEST(columns_in_any_arrangement) {
    ASSERT_ALL(
        TWO, ON_144 ";;Mode;Call;Time;Date\n;;CW;IK1ZZA;21:35;4/4/20\n;;FT8;G4ZZB;0:10;5/4/20\n",
        ON_144 "Date;;Time;;Call;;Mode\n4/4/20;;21:35;;IK1ZZA;;CW\n5/4/20;;0:10;;G4ZZB;;FT8\n",
        ON_144 "Date;Time;Call;Mode;Date;Time;Call;Mode\n"
               "4/4/20;21:35;IK1ZZA;CW;5/4/20;0:10;G4ZZB;FT8\n",
        ON_144 "Date;Local time;UTC;End time;Call;Mode\n4/4/20;23:35;21:35;21:50;IK1ZZA;CW\n"
               "5/4/20;2:10;0:10;0:20;G4ZZB;FT8\n",
        ON_144 "Call;Date;Time;Call;Mode\nDL9ZZA;4/4/20;21:35;IK1ZZA;CW\n"
               "DL9ZZA;5/4/20;0:10;G4ZZB;FT8\n",
        "My call;Date;Time;Call;Mode;MHz\nDL9ZZA;4/4/20;21:35;IK1ZZA;CW;144.045\n"
        "DL9ZZA;5/4/20;0:10;G4ZZB;FT8;144,120\n",
        ON_144 "Date/Time;;Call;Mode;QRG\n4/4/20;2135;IK1ZZA;CW;.045\n5/4/20;10;G4ZZB;FT8;137\n",
        "Date;Time;Call;Mode;;Call:;DL9ZZA\n4/4/20;21:35;IK1ZZA;CW;;Band:;2m\n"
        "5/4/20;0:10;G4ZZB;FT8;;Name:;Sample\n",
        "Name;Sample;;Date;Time;Call;Mode\nCall;DL9ZZA;;4/4/20;21:35;IK1ZZA;CW\n"
        "Band;144;;5/4/20;0:10;G4ZZB;FT8\n",
        ON_144 "Date;Time;Call;Notes\n4/4/20;21:35;IK1ZZA;CW\n5/4/20;0:10;G4ZZB;JT65\n",
        ON_144 "Date;Time;Call\n4/4/20;21:35;IK1ZZA (CW)\n5/4/20;0:10;G4ZZB JT65\n");
}

START_TEST(columns_without_known_titles) {
    assert_sheet(ON_144 "2020-04-04;2135;IK1ZZA;CW\n2020-04-05;0010;G4ZZB;JT65\n", TWO,
                 "told by their contents");
    assert_sheet(ON_144
                 "Tarih;Saat;İstasyon;Puan\n4.4.2020;21:35;IK1ZZA;4\n5.4.2020;0:10;G4ZZB;1\n",
                 TWO_BY_CLUE, "told by their contents");
}

START_TEST(the_mode_without_a_mode_column) {
    ASSERT_ALL(
        TWO_BY_CLUE, ON_144 "Date;Time;Call;Points;Mult\n4/4;2135;IK1ZZA;4;2\n5/4;10;G4ZZB;1\n",
        ON_144 "Date;Time;Call;Punti CW;Punti digi\n4/4;2135;IK1ZZA;4;0\n5/4;10;G4ZZB;0;1\n",
        ON_144 "Date;Time;Call;CW/SSB;JT65\n4/4;2135;IK1ZZA;x\n5/4;10;G4ZZB;;x\n",
        ON_144 "Date;Time;Call;Points;;Multipliers\n;UTC;;CW;Digi;CW;Digi\n"
               "4/4;2135;IK1ZZA;4;;2\n5/4;10;G4ZZB;;1\n",
        ON_144 ";;;Multipliers;;Points\nDate;Time;Call;CW;Digi;CW;Digi\n"
               "4/4;2135;IK1ZZA;2;;4\n5/4;10;G4ZZB;;;;1\n",
        ON_144 "Date;Time;Call CW;Call digital\n4/4;2135;IK1ZZA\n5/4;10;;G4ZZB\n",
        ON_144 "CW QSOs\nDate;Time;Call\n4/4;2135;IK1ZZA\n\nDigital QSOs\nDate;Time;Call\n"
               "5/4;10;G4ZZB\n",
        ON_144 "CW;;;;Digital\nDate;Time;Call;;Date;Time;Call\n4/4;2135;IK1ZZA;;5/4;10;G4ZZB\n");
    assert_sheet(ON_144 "Date;Time;Call;Sent;Rcvd\n4/4;2135;IK1ZZA;O;559\n5/4;10;G4ZZB;-21 dB;R-9\n"
                        "5/4;20;F6ZZC;O;RO\n",
                 "04-04 21:35 144 CW/SSB IK1ZZA [O|] [559|]\n"
                 "04-05 00:10 144 DIGITAL G4ZZB [-21|] [R-9|]\n04-05 00:20 144  F6ZZC [O|] [RO|]",
                 NULL);
    assert_sheet(ON_144 "Date;Time;Call;Points\n4/4;2135;IK1ZZA;4\n4/4;2140;IK1ZZA;dupe\n",
                 "04-04 21:35 144 CW/SSB IK1ZZA [|] [|]\n04-04 21:40 144 CW/SSB IK1ZZA [|] [|]",
                 NULL);
}

START_TEST(what_does_not_tell_the_mode) {
    assert_sheet(ON_144 "Date;Time;Call;Score\n4/4;1;F1ZZA;1\n4/4;2;F2ZZA;2\n4/4;3;F3ZZA;3\n"
                        "4/4;4;F4ZZA;4\n",
                 "04-04 00:01 144  F1ZZA [|] [|]\n04-04 00:02 144  F2ZZA [|] [|]\n"
                 "04-04 00:03 144  F3ZZA [|] [|]\n04-04 00:04 144  F4ZZA [|] [|]",
                 NULL);
    ASSERT_ALL("04-04 21:35 144  IK1ZZA [|] [|]",
               ON_144 "CW QSOs\nDigital QSOs\nDate;Time;Call\n4/4;2135;IK1ZZA\n",
               ON_144 "Digital;1\nDate;Time;Call\n4/4;2135;IK1ZZA\n");
    assert_sheet(ON_144 "Date;Time;Call;RST;Points\n4/4;2135;IK1ZZA;-21;4\n",
                 "04-04 21:35 144 CW/SSB IK1ZZA [|] [-21|]",
                 "log:3: question: the mode of IK1ZZA was taken");
}

START_TEST(each_qso_has_its_band) {
    ASSERT_ALL(
        "04-04 21:35 1.2G CW IK1ZZA [|] [|]\n04-04 22:00 1.2G CW F6ZZC [|] [|]\n"
        "04-05 00:10 10G CW G4ZZB [|] [|]",
        CALL "Date;Time;Call;Mode;Band\n4/4;2135;IK1ZZA;CW;23cm\n4/4;2200;F6ZZC;CW;1,3 GHz\n"
             "5/4;10;G4ZZB;CW;10368\n",
        CALL "Band;Date;Time;Call;Mode\n1296;4/4;2135;IK1ZZA;CW\n;4/4;2200;F6ZZC;CW\n"
             "3cm;5/4;10;G4ZZB;CW\n",
        CALL "Date;Time;Call;Mode\n23 cm\n4/4;2135;IK1ZZA;CW\n4/4;2200;F6ZZC;CW\n10 GHz\n"
             "5/4;10;G4ZZB;CW\n",
        CALL "Bands;1296, 10368\n1296\nDate;Time;Call;Mode\n4/4;2135;IK1ZZA;CW\n4/4;2200;F6ZZC;CW\n"
             "10368\nDate;Time;Call;Mode\n5/4;10;G4ZZB;CW\n",
        "ARI EME Trophy 1296 MHz\n" CALL
        "Date;Time;Call;Mode\n4/4;2135;IK1ZZA;CW\n4/4;2200;F6ZZC;CW\n"
        "ARI EME Trophy 10 GHz\n" CALL "Date;Time;Call;Mode\n5/4;10;G4ZZB;CW\n",
        CALL "Band;1296\nDate;Time;Call;Mode\n4/4;2135;IK1ZZA;CW\n4/4;2200;F6ZZC;CW\nAuf 3 cm "
             "gearbeitet (1,8 m Spiegel):\nDate;Time;Call;Mode\n5/4;10;G4ZZB;CW\n",
        CALL "23cm;;;;;3cm\nDate;Time;Call;Mode;;Date;Time;Call;Mode\n"
             "4/4;2135;IK1ZZA;CW;;5/4;10;G4ZZB;CW\n4/4;2200;F6ZZC;CW\n",
        CALL "Band;23cm\nDate;Time;Call;Mode\n4/4;2135;IK1ZZA;CW\nGood conditions today\n"
             "4/4;2200;F6ZZC;CW\nBand: 3cm\n5/4;10;G4ZZB;CW\n");
}

START_TEST(a_bad_row_costs_that_row) {
    assert_sheet(ON_144 "Date;Time;Call;Mode;Band;CW;Digi\n"
                        "4/4/20;21:35;IK1ZZA;CW\n"
                        "4/4/20;25:61;F1ZZA;CW\n"
                        "4/4/20;;F2ZZA;CW\n"
                        "4/4/20;21:40;;CW\n"
                        "4/4/20;21:45;???;CW\n"
                        "31/4/20;21:50;F3ZZA;CW\n"
                        ";21:55;F4ZZA;CW\n"
                        "4/4/20;22:00;F5ZZA;smoke\n"
                        "4/4/20;22:05;F6ZZA;CW;777\n"
                        "4/4/20;22:10;F7ZZA;;;4;1\n"
                        ";4/4/20;22:15;F8ZZA;CW\n"
                        "4/4/20;;;;22:20;F9ZZA\n"
                        "4/4/20;21;F0ZZA;CW\n"
                        ";;FZZA;CW\n"
                        "5/4/20;0:10;G4ZZB;JT65\n",
                 TWO "\n5: \"25:61\" is not a clear time\n"
                     "6: the QSO has no time\n"
                     "7: the QSO has no call\n"
                     "8: \"???\" is not a call\n"
                     "9: \"31/4/20\" does not fit the other dates\n"
                     "10: \"31/4/20\" does not fit the other dates\n"
                     "11: \"smoke\" is not a known mode\n"
                     "12: \"777\" is not an amateur band or a frequency in one\n"
                     "13: the row is marked as both analog and digital\n"
                     "14: \"22:15\" is not a call\n"
                     "15: this looks like a QSO, but its date, time and call do not stand under "
                     "their titles\n"
                     "16: \"21\" is not a clear time\n"
                     "17: \"FZZA\" is not a call",
                 NULL);
}

START_TEST(what_is_unclear_is_asked) {
    assert_sheet(ON_144 "Date;Time;Call;Mode\n6/7/20;21:35;IK1ZZA;CW\n",
                 "07-06 21:35 144 CW IK1ZZA [|] [|]",
                 "was read as 2020-07-06, but may mean 2020-06-07");
    assert_sheet(ON_144 "Date;Time (JST);Call;Mode\n4/4;21:35;IK1ZZA;CW\n5/4;0:10;G4ZZB;Q65\n", TWO,
                 "log:3: question: the title says that these times are local");
}

START_TEST(hints_that_the_rows_mean_something_else) {
    static const char *const CASES[][2] = {
        {"Time zone;UTC+2\nDate;Time;Call;Mode\n4/4;21:35;IK1ZZA;CW\n", "tells of local time"},
        {"Date;Time;Call;Mode\n4/4;21:35;IK1ZZA;CW\nSkeds\n4/4;21:50;F1ZZA;CW\n", "the rows under"},
        {"Date;Time;Call;Mode\n4/4;21:35;IK1ZZA;CW\nThen I tried my luck on 23 "
         "cm\n4/4;21:50;F1ZZA;CW\n",
         "names a band"},
        {"Date;JST;UTC;Call;Mode\n4/4;9:10;0:10;F1ZZA;CW\n5/4;6:35;21:35;F2ZZA;CW\n5/"
         "4;9:10;0:10;F3ZZA;CW\n",
         "go with the local times"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_autofree char *text = g_strconcat(ON_144, CASES[i][0], NULL);
        g_autoptr(EtFile) file = read_text(text);
        assert_said(file, CASES[i][1]);
        ck_assert_int_eq(((EtMessage *)file->messages->pdata[0])->severity, ET_QUESTION);
    }
}

START_TEST(skeds_that_were_completed_raise_no_question) {
    ASSERT_ALL(
        TWO, ON_144 "Date;Time;Call;Mode;Complete\n4/4;2135;IK1ZZA;CW;Sì\n5/4;10;G4ZZB;Q65;OK\n",
        ON_144 "Date;Time;Call;Mode;Complete\n4/4;2135;IK1ZZA;CW\n5/4;10;G4ZZB;Q65\n",
        ON_144 "Date;Time;Call;Mode;Status;State\n4/4;2135;IK1ZZA;CW;init;NC\n5/4;10;G4ZZB;Q65\n",
        ON_144 "Date;Time;Call;Mode;Sked\n4/4;2135;IK1ZZA;CW;sked\n5/4;10;G4ZZB;Q65\n",
        ON_144 "Date;Time;Call;Mode\n4/4;2135;IK1ZZA;CW;sked\n5/4;10;G4ZZB;Q65\n",
        ON_144 "Date;Time;Call;Mode\n4/4;2135;IK1ZZA;CW;;sked\n5/4;10;G4ZZB;Q65\n");
}

START_TEST(habits_of_the_mode_and_time_columns) {
    ASSERT_ALL(TWO_BY_CLUE, ON_144 "Date;Time;Call;Mode\n4/4;2135;IK1ZZA;A\n5/4;10;G4ZZB;D\n",
               ON_144 "Date;Time;Call;QSO\n4/4;2135;IK1ZZA;4\n5/4;10;G4ZZB;1\n",
               ON_144 "Date;Time;AM/PM;Call;Pts\n4/4;9:35;PM;IК1ZZА;4\n5/4;12:10;AM;G4ZZB;1\n"
                      "Comments: heard W5ZZN at 21:30\nCall;CW;Digi\nIK1ZZA;2;1\n");
    assert_sheet(ON_144 "Date;Time;Call;Mode\n4/4;1;F1ZZA;CW\n4/4;2;F2ZZA\n4/4;3;F3ZZA;Q65\n",
                 "04-04 00:01 144 CW F1ZZA [|] [|]\n04-04 00:02 144 CW F2ZZA [|] [|]\n04-04 00:03 "
                 "144 DIGITAL F3ZZA [|] [|]",
                 NULL);
    assert_sheet(ON_144 "Date;Time;Call;Mode\n4/4;1;F1ZZA;CW\n4/4;2;F2ZZA\n4/4;3;F3ZZA;CW\n",
                 "04-04 00:01 144 CW F1ZZA [|] [|]\n04-04 00:02 144  F2ZZA [|] [|]\n04-04 00:03 "
                 "144 CW F3ZZA [|] [|]",
                 NULL);
}

START_TEST(an_hf_sheet_has_exchanges) {
    assert_sheet(CALL "Date;Time;kHz;Mode;Call;RST sent;Nr sent;RST rcvd;Prov\n"
                      "4/4;2135;7010;CW;IK1ZZA;599;001;599;to\n",
                 "04-04 21:35 40m CW IK1ZZA [599|001] [599|TO]", NULL);
    assert_sheet(CALL "Date;Time;Band;Mode;Call;Sent;Rcvd\n4/4;2135;20;SSB;IK1ZZA;59 001;59 TO\n",
                 "04-04 21:35 20m SSB IK1ZZA [59|001] [59|TO]", NULL);
}

START_TEST(a_note_beside_a_pasted_line_changes_no_later_row) {
    g_autoptr(EtFile) file = read_text(
        ON_144 "2020-04-04,00:10:00,2020-04-04,00:16:00,G4ZZB,IO91,144.120,JT65,-21,-19;nice\n"
               "\nDate;Time;Call;Mode\n"
               ";;;;;2020-04-04;21:35;IK1ZZA;CW\n"
               ";;;;;2020-04-04;21:45;IK2ZZB;CW\n"
               "2020-04-04;22:35;IK3ZZC;CW\n");
    ck_assert_uint_eq(file->rejected->len, 2);
    for (guint i = 0; i < file->rejected->len; i++) {
        const char *reason = g_array_index(file->rejected, EtRejection, i).reason;
        ck_assert_msg(strstr(reason, "do not stand under their titles") != NULL, "%s", reason);
    }
}

START_TEST(other_tables_are_no_logs) {
    g_autoptr(EtFile) file =
        read_text("Date;Time;Item;Amount\n4/4/20;21:35;B2B;2\n4/4/20;21:40;Bread;2\n4/4/"
                  "20;21:45;Milk;2\n4/4/20;21:50;Tea;1\n");
    ck_assert_ptr_null(file->format);
    assert_said(file, "no table of QSOs");
}

int main(void) {
    return RUN_TESTS("grid", titles_in_each_language, spellings_of_dates_and_times,
                     rows_that_are_no_qsos, a_date_written_once, columns_in_any_arrangement,
                     columns_without_known_titles, the_mode_without_a_mode_column,
                     what_does_not_tell_the_mode, each_qso_has_its_band, a_bad_row_costs_that_row,
                     what_is_unclear_is_asked, hints_that_the_rows_mean_something_else,
                     skeds_that_were_completed_raise_no_question,
                     habits_of_the_mode_and_time_columns, an_hf_sheet_has_exchanges,
                     a_note_beside_a_pasted_line_changes_no_later_row, other_tables_are_no_logs);
}
