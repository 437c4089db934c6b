"""One made-up log in many hobbyists' layouts. Each must score as the rules say, and ask nothing.

A layout is text with | between its cells, and "# name" before each further sheet. A line that
starts with * stands for the QSOs, and one with *cw, *jt, *sat or *sun for some of them."""

import re
from datetime import datetime

import openpyxl

from support import CliTest

# 2 x 4 + 4 x 1 = 12 points. IK2ZZB gives 2 + 1 multipliers, and I1ZZC 1: 12 x 4 = 48.
QSOS = [(datetime(2020, 4, 4, 18, 5), "IK2ZZB", True), (datetime(2020, 4, 4, 21, 30), "G4ZZL", False),
        (datetime(2020, 4, 4, 23, 42), "I1ZZC", False), (datetime(2020, 4, 5, 0, 49), "OK1ZZD", True),
        (datetime(2020, 4, 5, 19, 10), "IK2ZZB", False), (datetime(2020, 4, 5, 22, 15), "SM4ZZN", False)]
CHOICES = {"": lambda at, cw: True, "cw": lambda at, cw: cw, "jt": lambda at, cw: not cw,
           "sat": lambda at, cw: at.day == 4, "sun": lambda at, cw: at.day == 5}
HEAD = "Call|DL9ZZA\nBand|144\nCategory|Mix\nAntenna|2 x 4 wl\n\n"
TABLE = "Date|UTC|Call|Mode\n* {date}|{time}|{call}|{mode}\n"
POINTED = "Date|UTC|Call|Mode|Points|Notes\n* {date}|{time}|{call}|{mode}|{points}\n"
BARE = "Date|UTC|Call\n"
ROW = " {date}|{time}|{call}\n"


def expand(layout):
    for line in layout.split("\n"):
        match = re.match(r"\*(\w*) (.*)", line)
        if not match:
            yield line
            continue
        for number, (at, call, cw) in enumerate(QSOS, 1):
            if CHOICES[match[1]](at, cw):
                row = re.sub(r"<([^<>~]*)~([^<>~]*)>", r"\1" if cw else r"\2", match[2])
                yield row.format(n=number, at=at, date=f"{at:%Y-%m-%d}", time=f"{at:%H:%M}", call=call,
                                 mode="CW" if cw else "JT65B", points=4 if cw else 1, report=559 if cw else -21)


def typed(text):
    """As Excel keeps what is typed into a cell."""
    if re.fullmatch(r"\d{4}-\d\d-\d\d", text):
        return datetime.fromisoformat(text).date()
    if re.fullmatch(r"([01]\d|2[0-3]):[0-5]\d", text):
        return datetime.strptime(text, "%H:%M").time()
    return int(text) if re.fullmatch(r"-?\d+", text) else text or None


LANGUAGES = {
    "Dutch": "Roepnaam|Band|Klasse|Antenne|Datum|Tijd|Tegenstation|Punten",
    "Swedish": "Anropssignal|Band|Klass|Antenn|Dag|Tid|Signal|Poäng",
    "Danish": "Kaldesignal|Bånd|Klasse|Antenne|Dato|Kl.|Modstation|Point",
    "Norwegian": "Kallesignal|Bånd|Klasse|Antenner|Dato|Tid (UTC)|Stasjon|Poeng",
    "Finnish": "Oma kutsu|Taajuusalue|Luokka|Antennit|Päivämäärä|Aika|Vasta-asema|Pisteet",
    "Estonian": "Kutsung|Laineala|Klass|Antenn|Kuupäev|Kellaaeg|Korrespondent|Punktid",
    "Portuguese": "Indicativo|Faixa|Categoria|Antena|Data|Hora|Estação trabalhada|Pontos",
    "Polish": "Znak wywolawczy|Pasmo|Kategoria|Anteny|Dzień|Godz. UTC|Znak korespondenta|Pkt",
    "Czech": "Volací značka|Pásmo|Kategorie|Anténa|Den|Čas|Protistanice|Body",
    "Slovak": "Značka|Pásmo|Kategória|Anténa|Dátum|Čas UTC|Protistanica|Body za spojenie",
    "Slovene": "Klicni znak|Pas|Kategorija|Antena|Datum|Ura|Korespondent|Točke",
    "Croatian": "Pozivni znak|Opseg|Kategorija|Antena|Datum|Vrijeme|Znak|Bodovi",
    "Serbian": "Позивни знак|Опсег|Категорија|Антена|Датум|Време|Кореспондент|Поени",
    "Bulgarian": "Инициал|Обхват|Категория|Антена|Дата|Час|Кореспондент|Точки",
    "Ukrainian": "Позивний|Діапазон|Категорія|Антена|Дата|Час|Позивний|Бали",
    "Russian": "Позывной сигнал|Диапазон, МГц|Подгруппа|Антенны|Дата|Время (UТС)|Корреспондент|Очки за связь",
    "Hungarian": "Hívójel|Sáv|Kategória|Antenna|Dátum|Idő|Ellenállomás|Pontszám",
    "Romanian": "Indicativ|Banda|Categoria|Antenă|Ziua|Ora|Corespondent|Puncte",
    "Japanese": "自局コールサイン|バンド|部門|使用アンテナ|月日|時刻|相手局|得点",
    "unknown": "Çağrı işareti|Dalga|Sınıf|Verici düzeni|Tarih|Saat|İstasyon|Puan",
}
IN_A_LANGUAGE = "%s|DL9ZZA\n%s|144 MHz\n%s|Mix\n%s|2 x 4 wl\n\n%s|%s|%s|%s\n* {date}|{time}|{call}|{points}\n"

DATES = ["{at.day} kwietnia 2020 r.", "{at.day}. dubna", "{at:%Y. %m. %d.}", "2020. ápr. {at.day}.",
         "{at:%d} апр 2020 г.", "{at.day}.IV.2020", "{at.day}. huhtikuuta", "{at.day} de abril de 2020",
         "{at.day}. travnja 2020.", "{at:%a %d %b}", "{at:%d%m%y}", "{at.day}th April"]

UNTITLED = ["{at:%y%m%d}|{at:%H%M}|{call}|O|RO|{mode}", "{n}|{call}|{date}|{at:%H%M}|{report}|{report}",
            "{at:%d.%m}|{at:%H.%M}|{call}|{points}", "{at.day}|{at:%H%M}|{call}|{mode}",
            "{call}|{at:%H.%M}|{mode}|{at:%d/%m/%y}", "{at:%d.%m.%Y %H:%M}|{call}|{report}",
            "{date}|{at:%H%M}|DL9ZZA|{report}|{call}|{report}", "{at:%a}|{at:%H%M}|{call}|{mode}",
            "QSO:|144|<CW~DG>|{date}|{at:%H%M}|DL9ZZA|O|{call}|RO",
            "{date}|{time}|{date}|{time}|{call}|JN45|144.120|{mode}|{report}|{report}"]

PASTED = ["* {date},{time}:00,{date},{time}:30,{call},JN45,144.120,{mode},{report},{report},,,",
          "* {at:%Y-%b-%d},{time},{call},JN45,144,{mode}",
          "* QSO: 144 <CW~DG> {date} {at:%H%M} DL9ZZA O {call} RO",
          "START-OF-LOG: 3.0\nCALLSIGN: DL9ZZA\n* QSO: 144 <CW~DG> {date} {at:%H%M} DL9ZZA O {call} RO\nEND-OF-LOG:",
          "Date;Time;Call;Mode\n* {at:%d.%m.%Y};{time};{call};{mode}",
          "Date,Time,Call,Points\n* {date},{at:%H%M},{call},{points}",
          "* {at:%d.%m.%Y}\t{time}\t{call}\t{mode}", "* {at:%d.%m.} {at:%H%M} {call} {mode}",
          "* |{date},{time}:00,{date},{time}:30,{call},JN45,144.120,{mode},,,,,|{points}"]

MODES = [
    "Связи CW\n" + BARE + "*cw" + ROW + "\nЦифровые связи\n" + BARE + "*jt" + ROW,
    BARE + "CW:\n*cw" + ROW + "JT65:\n*jt" + ROW,
    "Part 1 - CW contacts\n" + BARE + "*cw" + ROW + "\nPart 2 - digital contacts\n" + BARE + "*jt" + ROW,
    "Date|UTC|Call|Remarks\n* {date}|{time}|{call}|<random CW, tnx~JT65B new init>",
    "Date|UTC|Call|Remarks\n* {date}|{time}|{call}|<CW~>\n\nAll other QSOs were made in JT65",
    "Note:|all QSOs in JT65 unless noted\n" + BARE + "* {date}|{time}|{call}|<CW~>",
    *(remark + "\n\nDate|UTC|Call|Notes\n* {date}|{time}|{call}|<CW~>" for remark in (
        "Mode|JT65 (CW where noted)", "CW QSOs are marked, all others JT65", "JT65B unless noted",
        "Tutti i QSO in JT65 salvo dove indicato", "Все связи проведены в режиме JT65B", "Remarks|JT65B")),
    "Date|UTC|Call|Sent|Rcvd\n* {date}|{time}|{call}|{report}.0|{report},00",
    "Date|UTC|Call|Emisja\n* {date}|{time}|{call}|<telegrafia~cyfrowa>",
    "Date|UTC|Call|Вид работы\n* {date}|{time}|{call}|<ТЛГ~цифра>",
    "Date|UTC|Call|Mode\n* {date}|{time}|{call}|<СW~JТ65В>",
    "Date|UTC|Call|144 MHz|432 MHz|1296 MHz\n* {date}|{time}|{call}|{points}",
    "Date|UTC|Call|Report\n* {date}|{time}|{call}|<O / 559~O (-21)>",
    "Date|UTC|Call|Sent|Rcvd|dB\n* {date}|{time}|{call}|<559|RO|~O|RO|-21>",
    "Date|UTC|Call\n* {date}|{time}|{call}|{points}",
    "Date|UTC|Call|A/D\n* {date}|{time}|{call}|<A~D>",
    "Date|UTC|Call|Mode\n* {date}|{time}|{call}|<cw~65B>",
    "Call|DL9ZZA\n# 144 CW\n" + BARE + "*cw" + ROW + "# 144 JT65\n" + BARE + "*jt" + ROW,
    "Date|UTC|Call|Mode|432|144\n* {date}|{time}|{call}|{mode}||x",
]

DAYS = [
    "Date|UTC|Call|Mode\n2020-04-04\n* |{time}|{call}|{mode}",
    "Day 1 - Saturday 4 April\nUTC|Call|Mode\n*sat {time}|{call}|{mode}\nDay 2 - Sunday 5 April\n"
    "*sun {time}|{call}|{mode}",
    "sobota\nCzas|Znak|Emisja\n*sat {time}|{call}|{mode}\nniedziela\n*sun {time}|{call}|{mode}",
    "UTC|Call|Mode\n* {at:%a %H:%M}|{call}|{mode}",
    "Date/time|Call|Mode\n* {at:%Y%m%d%H%M}|{call}|{mode}",
    "Date|Time||Call|Mode\n* {date}|{at.hour}|{at.minute}|{call}|{mode}",
    "Datum|Tijd|Call|Mode\n* {date}|{at:%Hu%M}|{call}|{mode}",
    "Saturday 4 April||||Sunday 5 April\nUTC|Call|Mode||UTC|Call|Mode\n*sat {time}|{call}|{mode}\n"
    "*sun ||||{time}|{call}|{mode}",
    "4 April 2020\n*sat {at:%H%M}|{call}|{mode}\n\n5 April 2020\n*sun {at:%H%M}|{call}|{mode}",
]

BELOW = ["Wynik|140", "Toplam|18|7", "Italian stations worked:\nIK2ZZB|CW|2\nI1ZZC|JT65|1",
         "\nMultipliers\n|IK2ZZB|CW|2\n|I1ZZC|JT65|1", "\nHeard only\n||W5ZZN\n||K2ZZU", "\nHeard: W5ZZN, K2ZZU",
         "\n73 de DL9ZZA", "\nBest DX|SM4ZZN|1200 km", "Comments: heard W5ZZN at 21:30", "\nNC = not complete",
         "\nSend to I5ZZM by 5 May", "\nStations heard\n2020-04-05|23:00|IZ5ZZD|CW",
         "# Summary\nODX|SM4ZZN|22:15\nFirst QSO|2020-04-04|18:05|IK2ZZB", "# Mult\nIK2ZZB|2|1\nI1ZZC||1",
         "\nGehört, aber nicht gearbeitet:\n2020-04-05|23:00|IZ5ZZD|CW", "\nCWNR\n2020-04-05|23:00|IZ5ZZD|CW",
         "\nDate|UTC|Station heard|Mode\n2020-04-05|23:00|IZ5ZZD|CW", "\nNot completed: I5ZZK",
         "# Initials\nCall|Date\nW5ZZN|2008-03-12\nG4ZZL|2020-04-04",
         "\nNon completati\nDate|UTC|Call|Mode\n2020-04-05|23:00|IZ5ZZD|CW"]

NO_QSOS = [("Remarks", "NC"), ("Remarks", "not complete, lost him"), ("Uwagi", "niekompletne"),
           ("Прим.", "не завершена"), ("Status", "heard only"), ("Megjegyzés", "csak hallott"), ("", "NC"),
           ("Remarks", "via QO-100"), ("Satellite", "AO-7"), ("Complete?", "no"), ("Komplett", "nein"),
           ("Heard only", "x"), ("Prop", "SAT"), ("Info", "incomplete"), ("Notes", "tropo"), ("Rcvd", "NIL"),
           ("Notes", "pas fini"), ("Notes", "abgebrochen"), ("Notes", "nije završena"), ("Notes", "sin completar"),
           ("Notes", "не закінчено"), ("Notes", "keine Verbindung"), ("Notes", "entendu seulement"),
           ("Notes", "do not count"), ("Notes", "nedokončana"),
           ("C/NC", "NC"), ("Name", "not complete"), ("Locator", "incomplete"),
           ("", "|||not completed"), ("", "NB: incomplete"), ("", "NC|sorry Mario")]

HARMLESS = ["no sked", "missed him last year", "not worked before", "never heard him before", "called me",
            "lost my preamp after this", "no 73 but complete", "also seen on tropo"]

ANTENNAS = ["Antenna H|2 x 3 wl\nAntenna V|2 x 4 wl", "Antenna (horizontal)|2 x 4 wl\nAntenna (vertical)|2 x 2 wl",
            "Antennas\nH|2 x 2.5 wl\nV|2 x 4 wl", "Antenna|H: 2 x 4 wl\n|V: 2 x 2 wl",
            "Number of yagis|2\nBoom H (wl)|2,5\nBoom V (wl)|4", "Antenna|2 x 14 el\nTotal|8 wl",
            "Antenna|2 x 14 el\nTotal length (wl)|8", "Rig:|IC-9700, 2 x 4 wl yagi, 1 kW", "Rig: 2 x 4 wl + GS35",
            "Equipment|IC-9700|2 x 4 wl", "Antenna 70cm|8 x 9 wl\nAntenna 2m|2 x 4 wl",
            "|H|V\nAntenna|2 x 3 wl|2 x 4 wl", "Antenna|2 x 14 el\nTotal: 8 wl", "Antenna|2 x 14 el|total|8|wl",
            "Antenna 23/13 cm|3 m dish\nAntenna|2 x 4 wl", "Power / antenna|1 kW, 2 x 4 wl"]

OLD = "ARI EME Trophy 2019\nCall|DL1ZZX\nBand|432\nAntenna|8 x 5 wl\n\nDate|UTC|Call|Mode\n2019-04-13|20:00|I0ZZX|CW\n"


class Layouts(CliTest):
    def check(self, layout):
        book = openpyxl.Workbook()
        sheet = book.active
        for line in expand(layout):
            if line.startswith("# "):
                sheet = book.create_sheet(line[2:])
            else:
                sheet.append([typed(cell) for cell in line.split("|")])
        book.save(self.dir / "log.xlsx")
        return self.json("check", "log.xlsx", "--session", "eme-2020-spring")

    def assert_entries(self, layouts, *entered):
        for layout in layouts:
            with self.subTest(layout):
                checked = self.check(layout)
                self.assertEqual([question["message"] for question in checked["questions"]], [])
                self.assertEqual([(entry["call"], entry["entered"], entry["base_score"])
                                  for entry in checked["entries"]], [("DL9ZZA", name, 48) for name in entered])
                for entry in checked["entries"]:
                    self.assertEqual(sorted(qso["time"] for qso in entry["qsos"] if qso["status"] == "valid"),
                                     [f"{at:%Y-%m-%dT%H:%MZ}" for at, _, _ in QSOS])

    def assert_the_log(self, layouts, head=HEAD):
        self.assert_entries([head + layout for layout in layouts], "144/B-mix")

    def test_a_mode_for_all_but_the_marked(self):
        self.assert_the_log(["Date|UTC|Call|Notes\n* {date}|{time}|{call}|<CW~>\n\n" + note for note in [
            "All QSOs in JT65B unless marked CW", "Tutti i QSO in JT65 salvo diversa indicazione"]])

    def test_the_hour_24_under_the_old_date_or_the_new(self):
        table = "\n".join(expand(TABLE))
        self.assert_the_log([table.replace("2020-04-05|00:49", late) for late in [
            "2020-04-04|24:49", "2020-04-05|24:49", "|24.49"]])

    def test_typed_lines_that_start_with_a_count_or_a_weekday(self):
        self.assert_the_log(["* " + start + " {time} {call} {mode}" for start in [
            "{n} Apr {at.day}", "{n}. April {at:%d} 2020", "{n} Apr {at:%d}", "{at:%a}"]])

    def test_the_call_in_a_sentence(self):
        self.assert_the_log(["I took part in the spring session as DL9ZZA from JN58TD and had fun\n" + TABLE,
                             "Dear Enrico I5ZZA,\n" + TABLE + "\nvy 73 de Hans DL9ZZA",
                             TABLE + "\n73 to I5ZZA\n73, DL9ZZA JN58TD"],
                            HEAD.replace("Call|DL9ZZA\n", ""))

    def test_headings_of_stacked_bands(self):
        self.assert_entries([HEAD + TABLE + f"\n{heading}\nAntenna|2,4 m dish\n" + TABLE for heading in [
            "23 centimetri", "23 centímetros", "23-cm-Band", "1296", "1.296", "23 sm", "Banda 23"]],
                            "144/B-mix", "1.2G/A-mix")
        self.assert_entries(["Antenna 23cm|2,4 m dish\n" + HEAD + TABLE + "\n1296\n" + TABLE.split("\n", 1)[1]],
                            "144/B-mix", "1.2G/A-mix")

    def test_a_heading_that_only_looks_like_a_band_is_asked_about(self):
        first, second = TABLE.replace("*", "*sat"), "\n*sun {date}|{time}|{call}|{mode}"
        for heading in ["23 cn", "70 zm", "1,2 Gigahertz", "1926 MHz", "432Mcs", "23センチ", "2 mètres", "6m band", "UHF"]:
            with self.subTest(heading):
                (question,) = self.check(HEAD + first + heading + second)["questions"]
                self.assertIn(f'"{heading}" may name a band', question["message"])
        self.assert_the_log([first + heading + second for heading in [
            "Day 2", "2nd pass", "10 min pause", "20 cm snow", "Doppler 3 kHz", "3 continents", "2 manche", "3 CW"]])

    def test_an_unused_antenna_beside_a_table_for_each_mode(self):
        self.assert_the_log([TABLE.replace("*", "*cw") + "\n" + TABLE.replace("*", "*jt")],
                            "Antenna 23cm|3 m dish\n" + HEAD)

    def test_a_count_of_initials_is_no_band(self):
        self.assert_the_log(["* {date}|{time}|{call}|{mode}|#43{n}"])

    def test_labels_in_each_language(self):
        self.assert_the_log([IN_A_LANGUAGE % tuple(words.split("|")) for words in LANGUAGES.values()], "")

    def test_bands_and_categories_in_cyrillic(self):
        self.assert_the_log([f"Позывной|DL9ZZA\nДиапазон|{band}\nКатегория|{category}\n" + TABLE for band, category
                             in [("144 МГц", "В-mix"), ("2 м", "В"), ("2 метра", "B, смешанная")]], "")

    def test_dates_in_each_language(self):
        self.assert_the_log([TABLE.replace("{date}", date) for date in DATES])

    def test_columns_without_titles(self):
        self.assert_the_log(["* " + row for row in UNTITLED])

    def test_lines_pasted_into_one_column(self):
        self.assert_the_log(PASTED)
        self.assert_the_log(["\n".join(
            f"<CALL:{len(call)}>{call} <QSO_DATE:8>{at:%Y%m%d} <TIME_ON:4>{at:%H%M} <MODE:{2 if cw else 4}>"
            f"{'CW' if cw else 'JT65'} <EOR>" for at, call, cw in QSOS)])
        self.assert_the_log([(HEAD + TABLE).replace("|", ";")], "")

    def test_words_beside_a_call(self):
        self.assert_the_log([TABLE.replace("{call}", "{call}" + words)
                             for words in (" / JN45", "/JN45ab", " new", ", Italy", " - Mario", " #123")])
        self.assert_the_log([HEAD.replace("Call|", "Name / Call|Dan / ") + TABLE], "")

    def test_the_printed_parts_of_a_form_are_no_qsos(self):
        self.assert_the_log([f"Nr|Date|UTC|Call|Mode\n{printed}\n* {{n}}|{{date}}|{{time}}|{{call}}|{{mode}}"
                             for printed in ("1|2|3|4|5", "Example|2020-04-04|00:00|I0ZZX|CW",
                                             "|e.g. 04/04/2020|00:00|I0ZZX|CW", "|dd/mm/yy|hh:mm|callsign|CW/JT65")])

    def test_a_total_is_no_band(self):
        self.assert_the_log(["Call|DL9ZZA\nAntenna|2 x 4 wl\nDate|UTC|Call|Mode|MHz\n"
                             "* {date}|{time}|{call}|{mode}|144.1\nTotal||||432"], "")

    def test_what_tells_the_mode(self):
        self.assert_the_log(MODES)
        self.assert_the_log([f"{analog}\n*cw{ROW}{digital}\n*jt{ROW}"
                             for analog, digital in [("CWの部", "デジタルの部"), ("CW bölümü", "JT65 bölümü")]])
        self.assert_the_log(["Date|UTC|Call|SSB|CW|JT65|Q65\n* {date}|{time}|{call}|" + marks
                             for marks in ("|<x~>||<~x>", "0|<1~0>|<0~1>|0")])

    def test_what_tells_the_day(self):
        self.assert_the_log(DAYS)

    def test_what_stands_below_the_qsos(self):
        self.assert_the_log([TABLE + below for below in BELOW])

    def test_rows_that_are_no_qsos_score_nothing(self):
        self.assert_the_log([TABLE.replace("Mode", "Mode|" + title) + "2020-04-05|23:00|IZ5ZZD|CW|" + mark
                             for title, mark in NO_QSOS])

    def test_other_remarks_cost_nothing(self):
        self.assert_the_log([f"Date|UTC|Call|Mode|Notes\n* {{date}}|{{time}}|{{call}}|{{mode}}|{remark}"
                             for remark in HARMLESS])
        self.assert_the_log(["Date|Wd|UTC|Call|Mode|Notes\n*sat {date}|SAT|{time}|{call}|{mode}|Sat\n"
                             "*sun {date}|SUN|{time}|{call}|{mode}"])

    def test_a_note_counts_wherever_it_stands_in_its_row(self):
        self.assert_the_log([
            "Nr|Date|UTC|Call|Mode\n* {n}|{date}|{time}|{call}|{mode}\nNC|2020-04-05|23:00|IZ5ZZD|CW",
            "|Date|UTC|Call|Mode\n* |{date}|{time}|{call}|{mode}\nheard only|2020-04-05|23:00|IZ5ZZD|CW",
            PASTED[0] + "\n2020-04-05,23:00:00,2020-04-05,23:05:00,IZ5ZZD,JN45,144.120,JT65,,,,,|not complete"])

    def test_details_below_the_qsos(self):
        self.assert_the_log([TABLE + "\nCall|Band|Antenna\nDL9ZZA|144|2 x 4 wl",
                             "* |{call}|{date}|{time}|{mode}\n\nCall:|DL9ZZA||Band:|144||Antenna:|2 x 4 wl"], "")

    def test_a_band_named_with_the_antenna(self):
        self.assert_the_log(["Call|DL9ZZA\nAntenna: 2 x 4 wl, 144 MHz\n" + TABLE,
                             "DL9ZZA JN58 144 MHz 2x4wl 1kW\n\n" + TABLE], "")

    def test_antennas(self):
        self.assert_the_log([f"Call|DL9ZZA\nBand|144\n{antenna}\n\n" + TABLE for antenna in ANTENNAS], "")

    def test_a_sheet_of_another_year_lends_nothing(self):
        self.assert_the_log([OLD + "# Log\n" + HEAD + TABLE, HEAD + TABLE + "# Sheet2\n" + OLD,
                             HEAD + TABLE + "# Sheet2\n" + OLD.replace("ARI EME Trophy 2019", ""),
                             HEAD + TABLE + "# Autumn\n" + OLD.replace("2019-04-13", "2020-09-19").replace("2019", ""),
                             "# 2019\nCall|DL9ZZA\nAntenna|8 x 5 wl\n# 2020\n" + HEAD + TABLE,
                             "ARI EME Trophy 2019\n" + HEAD + "# Log\n" + TABLE], "")

    def test_two_bands(self):
        row = "* {date}|{time}|{call}|"
        both = "Call|DL9ZZA\nAntenna 23cm|4 m dish\nAntenna 3cm|1.2 m dish\n\n"
        beside = "Date|UTC|Call|Mode||Date|UTC|Call|Mode\n" + row + "{mode}||{date}|{time}|{call}|{mode}"
        self.assert_entries([
            "Call|DL9ZZA\n\n23 cm - 4 m dish, 800 W\n" + TABLE + "\n3 cm - 2 m dish\n" + TABLE,
            "Call|DL9ZZA\n\n1296 MHz (4 m dish)\n" + TABLE + "\n10 GHz (70 cm dish)\n" + TABLE,
            "Call|DL9ZZA\n\n23 cm|4 m dish|800 W\n" + TABLE + "\n3 cm|1.2 m dish|20 W\n" + TABLE,
            "Call|DL9ZZA\nBand: 23 cm, 4 m dish\n" + TABLE + "Band: 3 cm, 2 m dish\n" + TABLE,
            "Call|DL9ZZA\n23cm\nRig: 4 m dish, 500 W\n" + TABLE + "\n3cm\nRig: 1.8 m dish, 20 W\n" + TABLE,
            "Call|DL9ZZA\nAntenna|4 m dish\n23cm\n" + TABLE + "3cm\nAntenna|1 m dish\n" + TABLE,
            "Call|DL9ZZA\n\n23 cm - 4 m dish|||||3 cm - 2 m dish\n" + beside,
            "Call|DL9ZZA\n\nBand|1296||||Band|10368\nAntenna|4 m dish||||Antenna|2 m dish\n\n" + beside,
            both + "Date|UTC|Call|Points 23cm|Points 3cm\n" + row + "{points}\n" + row + "|{points}",
            both + "Date|UTC|Call|Points\n|||1296|2320|10368\n" + row + "{points}\n" + row + "||{points}",
            both + "|||23 cm||3 cm\nDate|UTC|Call|CW|Digi|CW|Digi\n" + row + "<4~|1>\n" + row + "||<4~|1>",
            both + "Date|UTC|Call|23cm|3cm\n" + row + "{mode}\n" + row + "|{mode}",
        ], "1.2G/B-mix", "10G/A-mix")
        self.assert_entries(["Call|DL9ZZA\nAntenna|4 m dish\n23cm\n" + TABLE + "3cm\n" + TABLE],
                            "1.2G/B-mix", "10G/B-mix")

    def test_what_is_truly_unclear_is_asked(self):
        extra = "2020-04-05|23:00|IZ5ZZD|CW|"
        for layout, words in [
            (HEAD + BARE + "*" + ROW, "nothing tells the mode"),
            (HEAD + "CW QSOs are marked in red\n" + BARE + "*" + ROW, "nothing tells the mode"),
            (HEAD + BARE + "*" + ROW + "\nAll JT65, CW marked in red", "nothing tells the mode"),
            (HEAD + BARE + "*" + ROW + "\nAlmost all QSOs in JT65", "nothing tells the mode"),
            (HEAD + BARE + "*" + ROW + "\nAll JT65 except IK2ZZB", "nothing tells the mode"),
            (HEAD + "CW\n" + BARE + "*cw" + ROW + "\nSayısal\n" + BARE + "*jt" + ROW, "nothing tells the mode"),
            (HEAD + "Date|UTC|Call|144|432\n* {date}|{time}|{call}|1", "nothing tells the mode"),
            (HEAD + "Date|UTC|Call|Mode|144|432\n" + extra + "4|4", "more than one band"),
            (HEAD + "Date|UTC|Call|Mode|OK?\n* {date}|{time}|{call}|{mode}|yes\n" + extra, "not marked as complete"),
            (HEAD + TABLE + extra + "niekompletne?", "IZ5ZZD|niekompletne"),
            (HEAD + TABLE + "\nHeard\n||W5ZZN\n\n" + extra, "the rows under"),
            (HEAD + TABLE + extra + "lost him", "lost him"),
            (HEAD + POINTED + extra + "0|yarım kaldı", "claims no points"),
            (HEAD + POINTED + "\nDuyulanlar\n" + extra, "IZ5ZZD is set apart"),
            (HEAD + "Date|UTC|Call|Mode|Rcvd|Notes\n* {date}|{time}|{call}|{mode}|O\n" + extra + "|yarım kaldı",
             "yarım kaldı"),
            (HEAD + TABLE + "2020-04-05|23:00|IZ5ZZD *|CW\n\n(*) not completed", "may mean"),
            (HEAD + TABLE + "\nQSOs in red are not complete", "may mean"),
            (HEAD + TABLE + "\nThe QSO with I1ZZC was not completed", "may mean"),
            (HEAD + TABLE + "(not completed)", "may mean"),
            (HEAD + TABLE + "\nTropo QSOs\n" + extra, "the rows under"),
            (HEAD + TABLE + "\nAlso decoded\n" + extra, "the rows under"),
            (HEAD + "2020-04-04|#REF!|IZ5ZZD|CW\n* {date}|{time}|{call}|{mode}", "#REF!"),
            (HEAD + "2020-04-04|17:00|IKZZB|CW\n* {date}|{time}|{call}|{mode}", "IKZZB"),
            (HEAD + "* {date}|{time}|{call}|{mode}\n" + extra + "23:10|IZ5ZZE", "IZ5ZZE seems to be a second"),
            (HEAD + "* {date} {time} {call} {mode}\n(2020-04-05 23:00 IZ5ZZD CW)", "set apart"),
            (HEAD + TABLE + extra + "\n2020-04-05|00:10|IZ5ZZE|CW", "the time goes back"),
            (HEAD + POINTED + extra + "4|70cm", "on the band of the others"),
            (HEAD + POINTED + extra + "4|???", r"\?\?\?"),
            (HEAD + TABLE + extra + "|2020-04-05|23:10|IZ5ZZE|CW", "do not stand under their titles"),
            (HEAD + TABLE + "2020-04-05|23:00|=C8|CW", "the call is a formula"),
            (HEAD + "* {date} {time} {call} {mode}\n2020-04-05 23:00 IS0 DL1ZZE CW", "IS0 DL1ZZE"),
            (HEAD + BARE + "*" + ROW + "\nAll QSOs in JT65\nOK1ZZD was worked in CW", "another mode"),
            (HEAD + BARE + "*" + ROW + "2020-04-05|23:00|IZ5ZZD*\n\nAll QSOs in JT65\n(*) CW", "another mode"),
            (HEAD.replace("Mix", "CW/SSB") + "Date|UTC|Call|Points\n* {date}|{time}|{call}|1", "add a mode column"),
            (HEAD + "Date|UTC|Call|Mode|Rcvd|Points\n* {date}|{time}|{call}|JT65|{report}|{points}", "those of CW"),
            (HEAD + "Times are Moscow time\n" + TABLE.replace("UTC", "Time"), "local time"),
            (HEAD + TABLE + "2020-04-05|23:00|lZ5ZZD|CW", "if it is IZ5ZZD"),
            (HEAD + TABLE + "\nThe QSOs with G4ZZL and I1ZZC were not completed", "does not count"),
            (HEAD + "Mode|JT65\n" + BARE + "*" + ROW + "\nOK1ZZD and G4ZZL were worked in CW", "another mode"),
            (HEAD + "Mode|JT65\nQSOs in red are CW\n" + BARE + "*" + ROW, "another mode"),
            (HEAD + "Date|UTC|Call|Mode\n2020-04-04|09:00|G4ZZL|CW\n2020-04-04|24:10|I1ZZC|CW", "not a clear time"),
            (HEAD + TABLE + "\nThe upper band\nAntenna|3 m dish\n" + TABLE, "no other band is named"),
            ("Call|DL9ZZA\nVHF\n" + TABLE + "\n1.3 GHz\nAntenna|3 m dish\n" + TABLE, "no band is named"),
            ("Band|144\nDate|UTC|Call|Mode|X-QSO\n* {date}|{time}|{call}|{mode}||||{call}", "whose it is"),
            ("Hi Enrico I5ZZA,\nBand|144\n" + TABLE, "whose it is"),
            ("Antenna 23cm|3 m dish\n" + HEAD + TABLE + "\nL-band\n" + TABLE, "an antenna but no QSO"),
            (HEAD + TABLE + "\nSkeds\n" + extra, "the rows under"),
            (HEAD + "Date|UTC|Call|Mode|Band|MHz\n" + extra + "2m|432.065", "432.065"),
            (HEAD + "Date|UTC|Call|Mode|MHz\n" + extra + "432.065", "432.065"),
            (HEAD + TABLE + "|09:00|IZ5ZZD|CW", "the time goes back"),
            (HEAD + "2020-04-04 01:35 IK1ZZA CW\n2020-04-04 25:99 G4YAB CW", '^"25:99" is not a clear time[^"]*$'),
            (HEAD + TABLE + "2020-04-05|23:00|IZ5ZZD or IZ5ZZE|CW", "is not a call"),
            (HEAD + TABLE + "|n/a|IZ5ZZD", "is not a clear time"),
            (HEAD + TABLE + "2020-04-05|TOTAL|IZ5ZZD", "is not a clear time"),
            (HEAD + TABLE + "then IZ5ZZD at 23:20", "holds a call"),
            (HEAD + TABLE + "31/04/2020|23:00|IZ5ZZD|CW", "no such day"),
            (HEAD + TABLE + "4/31|23:00|IZ5ZZD|CW", "like 2020-04-04"),
            (HEAD + PASTED[0] + "\n2020-04-05,n/a,2020-04-05,n/a,IZ5ZZD,JN45,144.120,JT65,,,,,", "n/a"),
            ("Call|DL9ZZA\nAntenna|2 x 4 wl\n# 2m\n" + TABLE + "# 23cm\n" + TABLE, "no antenna"),
            (OLD.replace("432", "144") + "# Log\nCall|DL9ZZA\nBand|144\n" + TABLE, "no antenna"),
            ("Call|DL9ZZA\nBand|144\nComments|next year 8 x 5 wl\n" + TABLE, "no antenna"),
            ("Call|DL9ZZA\nBand|144\nAntenna 432|8 x 5 wl\n" + TABLE, "no antenna"),
        ]:
            with self.subTest(layout):
                self.assertRegex(" ".join(question["message"] for question in self.check(layout)["questions"]), words)
