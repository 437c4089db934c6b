/* The words of antenna texts, in lower case and without accents. */
#include "antenna/item.h"

#include <string.h>

enum { WORD_SIZE = 24 };

/* Each list has a space before and after every word. */
static const struct {
    EtItemKind kind;
    const char *words;
} vocabulary[] = {
    {ET_ITEM_YAGI, " yagi jagi longyagi langyagi loopyagi quagi beam direttiva "},
    {ET_ITEM_YAGIS, " yagis yagies longyagis langyagis loopyagis quagis beams direttive antennas "
                    "antenny anteny antenner antennen antennes antenas bay bays "},
    {ET_ITEM_DESIGN, " tonna flexa flexayagi cushcraft cuedee vargarda lfa bv bvo jxx i0jxx f9ft "
                     "dk7zb dj9bv yu7ef dl6wu k1fo g0ksc dg7ybn owl owa yu1cf innovantennas "},
    {ET_ITEM_DISH,
     " dish parabola parabole parabol parabolic "
     "parabolica parabolico parabolique paraboloide parabolspiegel parabolantenne "
     "spiegel offsetspiegel gitterspiegel schussel schuessel disco plato tvro "
     "offsetantenne parabool paraboolantenne schotel parabolantenn parabolen parabol peili "
     "lautanen paraboli czasza czaszy zrcadlo zrkadlo tanyer tukor tarelka zerkalo "},
    {ET_ITEM_DISH_HINT, " offset ofset offsetowa offsetova ofsetnaya pf primefocus cassegrain "
                        "gregorian gregoriana mesh solid "},
    {ET_ITEM_AMPLIFIER, " pa sspa hpa twt twta amp amps ampli amplifier amplifiers amplificatore "
                        "amplificateur amplificador linear lineare endstufe finale tx qro "},
    {ET_ITEM_GEAR,
     " tube tubes valve valves valvola valvole valvula valvulas rohre rohren roehre roehren lampa "
     "lampy lampe lampes triode triodes tetrode tetrodes transistor transistors transistoren ldmos "
     "mosfet mosfets fet fets gan pallet pallets module modules moduli lna lnas preamp preamps "
     "rotor rotors rotori rotator rotators relay relays sdr sdrs funcube receiver receivers "
     "transverter transverters beko italab "},
    {ET_ITEM_EXTENT, " size dimensione dimensioni grosse groesse taille tamano "},
    {ET_ITEM_AERIAL, " antenna antenne antena antenn antenni ant aerial "},
    {ET_ITEM_SEVERAL, " array arrays stack stacked group gruppo gruppe groupement groupe grupo "
                      "pair coppia paar paire par dual twin double doppia doppio doppel doble "
                      "quad gestockt accoppiate enfasadas couplees frame booms each ciascuna "
                      "ognuna je chacune cada phased quartet quaterna quadrupla box stek both "
                      "couple schiera sistema "},
    {ET_ITEM_BOOM, " boom boomlength boomlange boomlaenge bom bommen boomlengte puomi traversa bum "
                   "rahno nosnik "},
    {ET_ITEM_MEASURE,
     " length long lunghezza lunga lunghe lange laenge lang longueur longitud "
     "largo diameter diametro diametre durchmesser diam dia dlina diametr dlugosc srednica delka "
     "prumer lengte doorsnede langd pituus halkaisija hossz atmero "},
    {ET_ITEM_OTHER_THING,
     " height high altezza alta alto hohe hoehe hoch hauteur haut altura agl asl slm nn tower "
     "mast pole roof traliccio torre palo tetto turm dach pylone mat toit mastil torreta tejado "
     "spacing spaced stacking distance distanza spaziatura abstand stockabstand espacement "
     "separacion distancia cable coax feedline feeder cavo kabel heliax ecoflex aircom cellflex "
     "focal focus fuoco focale brennweite depth deep radio squared vysota "
     "vysote machta hoogte wysokosc maszt vyska apart separation stockung stockungsabstand wide "
     "width crossboom cables cavi discesa hardline aircell phasing line lines splitter divider "
     "balun wire "
     "subreflector f fl away between "},
    {ET_ITEM_AT,
     " a at on for su sui per auf fur fuer sur pour en para na dla voor op band banda bande "},
    {ET_ITEM_ABOVE, " above up from dal dalla sopra uber ueber vom du sobre "},
    {ET_ITEM_VAGUE,
     " under over less more than below max min meno oltre sotto minore maggiore "
     "unter kleiner grosser moins menos mas half halb mezzo demi medio point extension "
     "extended almost nearly knapp quasi presque casi section segment building planned broken "
     "twenty thirty r radius raggio rayon circumference umfang circonferenza rhombic "},
    {ET_ITEM_TOTAL, " total totale totali tot gesamt insgesamt totaal totalt razem celkem vsego "
                    "yhteensa osszesen gesamtlange overall "},
    {ET_ITEM_HORIZONTAL, " h hor horiz horizontal horizontale orizzontale orizzontali hpol "},
    {ET_ITEM_VERTICAL, " v ver vert vertical verticale verticali vertikal vpol "},
    {ET_ITEM_CROSSED, " xp xpol xpole cross crossed kreuz incrociata croisee cruzada hv "},
    {ET_ITEM_BREAK, " and e ed und et y or o oder ou plus with mit con avec "},
    {ET_ITEM_TIMES, " x times mal fois fach qty quantity quantita anzahl "},
    {ET_ITEM_FILLER,
     " an the of da di de d von una un une ein eine single "
     "singola n nr pol prime homemade homebrew autocostruita "
     "eigenbau about approx ca circa environ loop autocostruite selbstbau diy design "
     "optimized optimised polarisation polarization polarised polarized "},
};

/* They go with dishes, though they do not name one. */
static const char dish_signs[] =
    " diameter diametro diametre durchmesser diam dia diametr srednica prumer doorsnede halkaisija "
    "atmero fd septum reflector reflektor riflettore andrew prodelin kennedy gibertini hamdesign "
    "laminas paraclipse ";

/* Within a word that we do not know, they tell of several yagis: "Viererblock", "fyrstack". */
static const char *const group_stems[] = {"stack",   "grup", "zwill", "tvill", "zweier",  "vierer",
                                          "doppel",  "dubb", "dvoj",  "dwoj",  "tripl",   "quadrup",
                                          "quattro", "ctyr", "stvor", "czwor", "chetver", "nelik"};

static const char stacking_words[] =
    " stack stacked stek gestockt accoppiate enfasadas couplees frame ";

static const EtUnitWord units[] = {
    {ET_UNIT_WAVELENGTHS, 1,
     " wl wls lambda lambdas lamda ld lb wavelength wavelengths golflengte golflengtes golflengten "
     "vaglangd vaglangder aallonpituutta lyambda lyambdy "},
    {ET_UNIT_METRES, 1,
     " m mt mts mtr mtrs meter meters metre metres metri metro metros metra metrov metry metrow "
     "metru metria "},
    {ET_UNIT_METRES, 100, " cm centimetri centimeter centimeters centimetres centimetros sm "},
    {ET_UNIT_METRES, 1000, " mm "},
    {ET_UNIT_FEET, 1, " ft foot feet piedi fuss pieds pies "},
    {ET_UNIT_FEET, 12, " in inch inches pollici zoll pouces pulgadas "},
};

static const struct {
    double value;
    const char *words;
} spelt_numbers[] = {
    {1, " one uno "},
    {2, " two due zwei deux dos twee tva kaksi dwa dwie dva dve dois duas doua ket ketto "
        "zweifach dvojce "},
    {3, " three tre drei trois tres drie kolme trzy tri trei harom "},
    {4, " four quattro vier quatre cuatro quatro fyra fire nelja cztery ctyri styri stiri cetiri "
        "chetyre patru negy vierfach quadruple ctyrce czworka chetverka "},
    {5, " five cinque funf cinq cinco "},
    {6, " six sei sechs seis zes sex seks kuusi szesc sest shest sase "},
    {8, " eight otto acht huit ocho oito atta otte kahdeksan osiem osm osam vosem nyolc "},
    {10, " ten dieci zehn dix diez "},
    {12, " twelve dodici zwolf douze doce "},
    {16, " sixteen sedici sechzehn seize dieciseis "},
};

bool et_word_is_listed(const char *words, const char *word, size_t length) {
    char padded[WORD_SIZE + 2] = " ";
    if (length == 0 || length >= WORD_SIZE) {
        return false;
    }
    memcpy(padded + 1, word, length);
    padded[length + 1] = ' ';
    return strstr(words, padded) != NULL;
}

const EtUnitWord *et_unit_named(const char *word, size_t length) {
    for (size_t i = 0; i < G_N_ELEMENTS(units); i++) {
        if (et_word_is_listed(units[i].words, word, length)) {
            return &units[i];
        }
    }
    return NULL;
}

EtItem et_word_item(const char *word, size_t length) {
    bool is_sign = et_word_is_listed(dish_signs, word, length);
    for (size_t i = 0; i < G_N_ELEMENTS(vocabulary); i++) {
        if (et_word_is_listed(vocabulary[i].words, word, length)) {
            return (EtItem){.kind = vocabulary[i].kind,
                            .suggests_dish = is_sign,
                            .is_stacking = et_word_is_listed(stacking_words, word, length)};
        }
    }
    for (size_t i = 0; i < G_N_ELEMENTS(spelt_numbers); i++) {
        if (et_word_is_listed(spelt_numbers[i].words, word, length)) {
            return (EtItem){.kind = ET_ITEM_SPELT, .value = spelt_numbers[i].value};
        }
    }
    const EtUnitWord *unit = et_unit_named(word, length);
    if (unit != NULL && unit->divisor == 1) {
        return (EtItem){.kind = ET_ITEM_UNIT, .unit = unit->unit};
    }
    for (size_t i = 0; i < G_N_ELEMENTS(group_stems); i++) {
        if (g_strstr_len(word, (gssize)length, group_stems[i]) != NULL) {
            return (EtItem){.kind = ET_ITEM_SEVERAL};
        }
    }
    return (EtItem){.kind = is_sign ? ET_ITEM_QUANTITY : ET_ITEM_WORD, .suggests_dish = is_sign};
}
