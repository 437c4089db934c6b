/* An antenna text to its items: numbers with their units, and the words that we know. */
#include "antenna/items.h"

#include "antenna/spelling.h"

#include <string.h>

/* Each list has a space before and after every word. */
static const struct {
    EtItemKind kind;
    const char *words;
} vocabulary[] = {
    {ET_ITEM_YAGI, " yagi longyagi langyagi loopyagi quagi beam direttiva "},
    {ET_ITEM_YAGIS, " yagis yagies longyagis langyagis loopyagis quagis beams direttive antennas "
                    "antennen antennes antenas bay bays "},
    {ET_ITEM_DESIGN, " tonna flexa flexayagi cushcraft cuedee vargarda lfa bv bvo jxx i0jxx f9ft "
                     "dk7zb dj9bv yu7ef dl6wu k1fo g0ksc dg7ybn "},
    {ET_ITEM_DISH, " dish dishes parabola parabole parabolas paraboles parabol parabolic "
                   "parabolica parabolico parabolique paraboloide parabolspiegel parabolantenne "
                   "spiegel offsetspiegel gitterspiegel schussel schuessel disco plato tvro "},
    {ET_ITEM_AERIAL, " antenna antenne antena ant aerial "},
    {ET_ITEM_SEVERAL, " array arrays stack stacked group gruppo gruppe groupement groupe grupo "
                      "pair coppia paar paire par dual twin double doppia doppio doppel doble "
                      "quad gestockt accoppiate enfasadas couplees frame booms each ciascuna "
                      "ognuna je chacune cada "},
    {ET_ITEM_BOOM, " boom boomlength boomlange boomlaenge "},
    {ET_ITEM_MEASURE, " length long lunghezza lunga lunghe lange laenge lang longueur longitud "
                      "largo diameter diametro diametre durchmesser diam dia size "},
    {ET_ITEM_OTHER_THING,
     " height high altezza alta alto hohe hoehe hoch hauteur haut altura agl asl slm nn tower "
     "mast pole roof traliccio torre palo tetto turm dach pylone mat toit mastil torreta tejado "
     "spacing spaced stacking distance distanza spaziatura abstand stockabstand espacement "
     "separacion distancia cable coax feedline feeder cavo kabel heliax ecoflex aircom cellflex "
     "focal focus fuoco focale brennweite depth deep radius raggio rayon radio squared "},
    {ET_ITEM_AT, " a at on for su sui per auf fur fuer sur pour en para band banda bande "},
    {ET_ITEM_ABOVE, " above up from dal dalla sopra uber ueber vom du sobre "},
    {ET_ITEM_VAGUE, " under over less more than below max min meno oltre sotto minore maggiore "
                    "unter kleiner grosser moins menos mas half halb mezzo demi medio point "},
    {ET_ITEM_TOTAL, " total totale totali tot gesamt insgesamt gesamtlange overall "},
    {ET_ITEM_HORIZONTAL, " h hor horiz horizontal horizontale orizzontale orizzontali hpol "},
    {ET_ITEM_VERTICAL, " v ver vert vertical verticale verticali vertikal vpol "},
    {ET_ITEM_CROSSED, " xp xpol xpole cross crossed kreuz incrociata croisee cruzada hv "},
    {ET_ITEM_BREAK, " and e ed und et y or o oder ou plus with mit con avec "},
    {ET_ITEM_TIMES, " x times mal fois "},
    {ET_ITEM_FILLER, " an the of da di de d von una un une ein eine single "
                     "singola n nr pol solid mesh offset prime homemade homebrew autocostruita "
                     "eigenbau about approx ca circa environ loop "},
};

static const char element_words[] = " el ele elem elm elms elt elts els element elements elementi "
                                    "elemente elementen elementos ";
static const char quantity_words[] = " w kw watt watts db dbi dbd ohm deg kg ";

typedef struct {
    EtUnit unit;
    double divisor;
    const char *words;
} Unit;

static const Unit units[] = {
    {ET_UNIT_WAVELENGTHS, 1, " wl wls lambda lambdas lamda ld lb wavelength wavelengths "},
    {ET_UNIT_METRES, 1, " m mt mts mtr mtrs meter meters metre metres metri metro metros "},
    {ET_UNIT_METRES, 100, " cm centimetri centimeter centimeters centimetres centimetros "},
    {ET_UNIT_METRES, 1000, " mm "},
    {ET_UNIT_FEET, 1, " ft foot feet piedi fuss pieds pies "},
    {ET_UNIT_FEET, 12, " in inch inches pollici zoll pouces pulgadas "},
};

static const struct {
    double value;
    const char *words;
} spelt_numbers[] = {
    {1, " one uno "},
    {2, " two due zwei deux dos "},
    {3, " three tre drei trois tres "},
    {4, " four quattro vier quatre cuatro "},
    {6, " six sei sechs seis "},
    {8, " eight otto acht huit ocho "},
    {12, " twelve dodici zwolf douze doce "},
    {16, " sixteen sedici sechzehn seize dieciseis "},
};

enum { WORD_SIZE = 24 };

static bool is_listed(const char *words, const char *word, size_t length) {
    char padded[WORD_SIZE + 2] = " ";
    if (length == 0 || length >= WORD_SIZE) {
        return false;
    }
    memcpy(padded + 1, word, length);
    padded[length + 1] = ' ';
    return strstr(words, padded) != NULL;
}

static const Unit *find_unit(const char *word, size_t length) {
    for (size_t i = 0; i < G_N_ELEMENTS(units); i++) {
        if (is_listed(units[i].words, word, length)) {
            return &units[i];
        }
    }
    return NULL;
}

static EtItem word_item(const char *word, size_t length) {
    for (size_t i = 0; i < G_N_ELEMENTS(vocabulary); i++) {
        if (is_listed(vocabulary[i].words, word, length)) {
            return (EtItem){.kind = vocabulary[i].kind};
        }
    }
    for (size_t i = 0; i < G_N_ELEMENTS(spelt_numbers); i++) {
        if (is_listed(spelt_numbers[i].words, word, length)) {
            return (EtItem){.kind = ET_ITEM_SPELT, .value = spelt_numbers[i].value};
        }
    }
    const Unit *unit = find_unit(word, length);
    if (unit != NULL && unit->divisor == 1) {
        return (EtItem){.kind = ET_ITEM_UNIT, .unit = unit->unit};
    }
    return (EtItem){.kind = ET_ITEM_WORD};
}

static size_t letters(const char *at) { return strspn(at, "abcdefghijklmnopqrstuvwxyz"); }

static bool is_decimal_mark(const char *at) {
    return (*at == '.' || *at == ',') && g_ascii_isdigit(at[1]);
}

static const char *read_number(const char *at, double *value) {
    double digits = 0, scale = 1;
    for (; g_ascii_isdigit(*at); at++) {
        digits = digits * 10 + (*at - '0');
    }
    if (is_decimal_mark(at)) {
        for (at++; g_ascii_isdigit(*at); at++) {
            digits = digits * 10 + (*at - '0');
            scale *= 10;
        }
    }
    *value = digits / scale;
    return at;
}

/* "PA144-12-7" and "BVO-3WL" are one name each. */
static const char *skip_model(const char *at) {
    while (g_ascii_isalnum(*at) || ((*at == '.' || *at == '-') && g_ascii_isdigit(at[1]) &&
                                    at[1 + strspn(at + 1, "0123456789")] != 'x')) {
        at++;
    }
    return at;
}

/* The length of the unit that starts a run of letters: all of "mt", or the "m" of "mdish". */
static size_t unit_length(const char *at, size_t run) {
    for (size_t length = run; length > 0; length--) {
        if (find_unit(at, length) == NULL) {
            continue;
        }
        EtItemKind rest = word_item(at + length, run - length).kind;
        if (length == run ? !g_ascii_isdigit(at[run]) : rest != ET_ITEM_WORD && at[length] != 'x') {
            return length == run || rest == ET_ITEM_DISH || rest == ET_ITEM_YAGI ||
                           rest == ET_ITEM_YAGIS || rest == ET_ITEM_BOOM || *at != 'm'
                       ? length
                       : 0;
        }
        /* "5wlx4" and "3wlxpol", but not the model 2MXP. */
        if (rest != ET_ITEM_WORD && (*at != 'm' || rest == ET_ITEM_TIMES)) {
            return length;
        }
    }
    return 0;
}

static EtBand band_of(double value, const char *unit) {
    char number[G_ASCII_DTOSTR_BUF_SIZE];
    g_autofree char *text =
        g_strconcat(g_ascii_formatd(number, sizeof number, "%g", value), unit, NULL);
    EtBand band = et_band_parse(text);
    return band >= ET_BAND_50 ? band : ET_BAND_NONE;
}

/* The inches of 10' 6". */
static const char *add_inches(const char *at, EtItem *item) {
    const char *next = at + strspn(at, " -");
    double inches = 0;
    if (!g_ascii_isdigit(*next)) {
        return at;
    }
    next = read_number(next, &inches);
    next += strspn(next, " ");
    const Unit *unit = find_unit(next, letters(next));
    if (inches >= 12 || (*next != '"' && (unit == NULL || unit->divisor != 12))) {
        return at;
    }
    item->value += inches / 12;
    return next + MAX(letters(next), 1);
}

static const char *read_size(const char *at, size_t length, EtItem *item) {
    const Unit *unit = *at == '\''  ? find_unit("ft", 2)
                       : *at == '"' ? find_unit("in", 2)
                                    : find_unit(at, length);
    item->kind = ET_ITEM_SIZE;
    item->unit = unit->unit;
    if (unit->divisor == 100 || (length == 1 && *at == 'm')) {
        item->band = band_of(item->value, unit->divisor == 100 ? "cm" : "m");
    }
    item->value /= unit->divisor;
    return unit->unit == ET_UNIT_FEET && unit->divisor == 1 ? add_inches(at + length, item)
                                                            : at + length;
}

/* Reads what follows a number, and returns where the next item starts. */
static const char *read_meaning(const char *at, EtItem *item) {
    const char *word = at + strspn(at, " ");
    word += *word == '-' && g_ascii_isalpha(word[1]);
    size_t run = letters(word);
    size_t unit = *word == '\'' || *word == '"' ? 1 : unit_length(word, run);
    if (unit > 0) {
        return read_size(word, unit, item);
    }
    if (*word == 'x' && word[1] != 'p') {
        item->kind = ET_ITEM_COUNT;
        return word + 1;
    }
    if (is_listed(element_words, word, run) || (word == at && g_str_has_prefix(word, "el"))) {
        item->kind = ET_ITEM_ELEMENTS;
        if (g_str_has_prefix(word, "elx")) {
            return word + 2;
        }
        bool names_model = run > 2 && g_ascii_isdigit(word[run]); /* "18elM2" */
        return names_model ? skip_model(word) : word + run;
    }
    if (is_listed(" mhz ghz g mc ", word, run) && !g_ascii_isdigit(word[run])) {
        item->band = band_of(item->value, *word == 'g' ? " GHz" : " MHz");
        item->kind = item->band == ET_BAND_NONE ? ET_ITEM_QUANTITY : ET_ITEM_BAND;
        return word + run;
    }
    if (is_listed(quantity_words, word, run)) {
        item->kind = ET_ITEM_QUANTITY;
        return word + run;
    }
    EtItemKind glued = word_item(word, run).kind;
    if (word == at && run > 0 &&
        (glued == ET_ITEM_WORD || glued == ET_ITEM_DESIGN || glued == ET_ITEM_BREAK ||
         glued == ET_ITEM_FILLER || g_ascii_isdigit(word[run]))) {
        *item = (EtItem){.kind = ET_ITEM_MODEL, .value = *word == 'x' ? item->value : 0};
        return skip_model(at);
    }
    if (item->value >= 144 && (item->band = band_of(item->value, " MHz")) != ET_BAND_NONE) {
        item->kind = ET_ITEM_BAND;
    }
    return at;
}

static const char *read_word(const char *at, EtItem *item) {
    size_t run = letters(at);
    const char *model_end = skip_model(at);
    *item = word_item(at, run);
    if (item->kind == ET_ITEM_SPELT) {
        return read_meaning(at + run, item);
    }
    bool is_name = item->kind == ET_ITEM_WORD || item->kind == ET_ITEM_DESIGN ||
                   item->kind == ET_ITEM_UNIT || (item->kind == ET_ITEM_CROSSED && run == 2) ||
                   (run <= 2 && *at != 'x' && g_ascii_isdigit(at[run]));
    if (model_end == at + run || !is_name) {
        return at + run;
    }
    bool design = word_item(at, (size_t)(model_end - at)).kind == ET_ITEM_DESIGN;
    *item = (EtItem){.kind = design ? ET_ITEM_DESIGN : ET_ITEM_MODEL};
    return model_end;
}

static EtItemKind mark_kind(const char *at) {
    if (strchr(",;+&/|\n", *at) != NULL) {
        return ET_ITEM_BREAK;
    }
    if (strchr("<>?", *at) != NULL) {
        return ET_ITEM_VAGUE;
    }
    if (g_unichar_isalpha(g_utf8_get_char(at))) {
        return ET_ITEM_WORD;
    }
    return *at == ':' ? ET_ITEM_COLON : *at == '=' ? ET_ITEM_EQUALS : ET_ITEM_FILLER;
}

GArray *et_antenna_items(const char *text) {
    g_autofree char *plain = et_antenna_plain_text(text);
    g_autofree char *padded = g_strconcat(" ", plain, NULL);
    GArray *items = g_array_new(FALSE, TRUE, sizeof(EtItem));
    g_array_set_size(items, 2);
    for (const char *at = padded + 1; *at != '\0';) {
        EtItem item = {.kind = ET_ITEM_NUMBER};
        if (g_ascii_isdigit(*at) || (*at == '.' && is_decimal_mark(at) && at[-1] == ' ')) {
            const char *start = at;
            at = read_meaning(read_number(at, &item.value), &item);
            if (item.kind == ET_ITEM_SIZE && is_decimal_mark(start + strspn(start, "0123456789"))) {
                item.band = ET_BAND_NONE; /* "2.0 m" is a length */
            }
        } else if (g_ascii_islower(*at)) {
            at = read_word(at, &item);
        } else {
            item.kind = mark_kind(at);
            at = g_utf8_next_char(at);
        }
        bool article = item.kind == ET_ITEM_AT && items->len == 2; /* "a 3 m dish" */
        if (item.kind != ET_ITEM_FILLER && !article) {
            g_array_append_val(items, item);
        }
    }
    return g_array_set_size(items, items->len + 2);
}
