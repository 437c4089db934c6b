/* The many ways to write one thing in an antenna text. */
#include "antenna/item.h"

#include <string.h>

enum { FIRST_NON_LATIN = 0x250 };

/* Applied in order, to lower-case text without accents. */
/* clang-format off */
static const char *const spellings[][2] = {
    {"’", "'"}, {"‘", "'"}, {"′", "'"}, {"`", "'"}, {"”", "\""}, {"“", "\""}, {"''", "\""},
    {"×", "x"}, {"✕", "x"}, {"*", "x"}, {"–", "-"}, {"⁄", "/"}, {"·", "."}, {"ß", "ss"},
    {"ø", " dia "}, {"⌀", " dia "}, {"φ", " dia "}, {"°", "deg "}, {"@", " at "},
    {"≤", "<"}, {"≥", ">"}, {"λ", "wl "}, {"w.l.", "wl "}, {"w/l", "wl "},
    {" w/ ", " with "}, {"a.s.l", "asl"}, {"a.g.l", "agl"}, {"s.l.m", "slm"}, {"f/d", " fd "},
    {" f=", " focal "}, {"7/8\"", " coax "}, {"1/2\"", " coax "}, {"cross boom", "crossboom"},
    {"side by side", "phased"}, {"m square", "m2 square"}, {"rf hamdesign", "hamdesign"},
    {"turning radius", "spacing"}, {"r/l", "circular"},
    {"->", ","}, {"home made", "homemade"}, {"home-made", "homemade"},
    {"full elevation", ","}, {"no elevation", ","}, {"number:", "qty:"}, {"count:", "qty:"},
    {"wave lengths", "wl"}, {"wave length", "wl"}, {"wavelenght", "wavelength"},
    {"lunghezze d'onda", "wl"}, {"lunghezza d'onda", "wl"}, {"wellenlangen", "wl"},
    {"wellenlange", "wl"}, {"longueurs d'onde", "wl"}, {"longueur d'onde", "wl"},
    {"longitudes de onda", "wl"}, {"longitud de onda", "wl"}, {"x-pole", "xpol"},
    {"x-pol", "xpol"}, {"x pol", "xpol"}, {"crossyagi", "xpol yagi"}, {"kreuzyagi", "xpol yagi"},
    {"doppelyagi", "doppel yagi"}, {"pair of ", " 2 x "}, {"coppia di ", " 2 x "},
    {"zweiergruppe", " 2 x "}, {"vierergruppe", " 4 x "}, {"achtergruppe", " 8 x "},
    {"h/v", " hv "}, {"h+v", " hv "}, {"h&v", " hv "}, {"v/h", " hv "}, {"h-frame", "frame"},
    {"h frame", "frame"}, {"prime focus", " pf "}, {"primo fuoco", " pf "}, {"er gruppe", " yagis"},
    {"er-gruppe", " yagis"}, {"エレメント", "el "}, {"エレ", "el "}, {"八木", " yagi "},
    {"prime-focus", " pf "}, {"off-set", "offset"}, {"dlugosci fali", "wl"}, {"dlin volny", "wl"},
    {"dliny volny", "wl"}, {"dlin voln", "wl"}, {"オフセット", " offset "}, {"ブーム", " boom "},
    {"パラボラ", " dish "}, {"ディッシュ", " dish "}, {"スタック", " stack "}, {"波長", "wl "},
};
/* clang-format on */

/* Letter by letter, so that Russian words can stand in the same lists. Its х is the sign x. */
static const char *in_latin(gunichar letter) {
    static const char *const RUSSIAN[] = {
        "a", "b", "v", "g", "d", "e", "zh", "z",  "i",  "j",   "k", "l", "m", "n", "o",  "p",
        "r", "s", "t", "u", "f", "x", "c",  "ch", "sh", "sch", "",  "y", "",  "e", "yu", "ya"};
    enum { FIRST_RUSSIAN = 0x430, POLISH_L = 0x142 };
    return letter == POLISH_L                               ? "l"
           : letter - FIRST_RUSSIAN < G_N_ELEMENTS(RUSSIAN) ? RUSSIAN[letter - FIRST_RUSSIAN]
                                                            : NULL;
}

char *et_antenna_plain_text(const char *text) {
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_auto(GStrv) around_acute = g_strsplit(valid, "´", -1);
    g_autofree char *straight = g_strjoinv("'", around_acute);
    g_autofree char *composed = g_utf8_normalize(straight, -1, G_NORMALIZE_NFKC);
    GString *plain = g_string_new(NULL);
    for (const char *at = composed; *at != '\0'; at = g_utf8_next_char(at)) {
        gunichar letter = g_unichar_tolower(g_utf8_get_char(at));
        if (letter < FIRST_NON_LATIN) {
            g_unichar_fully_decompose(letter, FALSE, &letter, 1);
        }
        if (in_latin(letter) != NULL) {
            g_string_append(plain, in_latin(letter));
        } else if (g_unichar_type(letter) != G_UNICODE_FORMAT) {
            g_string_append_unichar(plain, letter == '\t' ? ' ' : letter);
        }
    }
    for (size_t i = 0; i < G_N_ELEMENTS(spellings); i++) {
        if (strstr(plain->str, spellings[i][0]) != NULL) {
            g_string_replace(plain, spellings[i][0], spellings[i][1], 0);
        }
    }
    return g_string_free(plain, FALSE);
}
