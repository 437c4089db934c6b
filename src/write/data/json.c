/* The JSON of docs/json.md. Fields may be added, never renamed or removed. */

#include "base/i18n.h"
#include "emetrophy/write.h"
#include "write/data/json_stream.h"
#include "write/reports.h"
#include "write/wording.h"

typedef struct {
    EtJsonStream *json;
    const EtResults *results; /* NULL in a Trophy */
    bool is_public;
} Writer;

static void write_sentences(EtJsonStream *json, const char *key, const GPtrArray *sentences) {
    et_json_array(json, key, ET_JSON_LINES);
    for (guint i = 0; i < sentences->len; i++) {
        et_json_text(json, NULL, sentences->pdata[i]);
    }
    et_json_end(json);
}

static void write_time(EtJsonStream *json, const char *key, EtTime time) {
    et_json_text(json, key, time != ET_NO_TIME ? et_time_text(time, ET_TIME_ISO).text : NULL);
}

static void write_stamp(EtJsonStream *json, const char *key, int64_t stamp) {
    write_time(json, key, stamp != 0 ? et_time_from_stamp(stamp) : ET_NO_TIME);
}

static void write_files(EtJsonStream *json, const GPtrArray *files) {
    et_json_array(json, "files", ET_JSON_LINES);
    for (guint i = 0; i < files->len; i++) {
        const EtFile *file = files->pdata[i];
        et_json_object(json, NULL, ET_JSON_LINES);
        et_json_text(json, "file", file->name);
        et_json_text(json, "read_as", file->format);
        write_stamp(json, "arrived", file->arrived);
        et_json_number(json, "qsos_read", (int64_t)et_file_qso_count(file));
        et_json_array(json, "rejected", ET_JSON_LINES);
        for (guint j = 0; j < file->rejected->len; j++) {
            const EtRejection *rejection = &g_array_index(file->rejected, EtRejection, j);
            et_json_object(json, NULL, ET_JSON_ONE_LINE);
            et_json_text(json, "where", rejection->where);
            et_json_text(json, "reason", rejection->reason);
            et_json_end(json);
        }
        et_json_end(json);
        et_json_end(json);
    }
    et_json_end(json);
}

/* Most QSOs have nothing to explain, and cost no allocation. */
static void write_qso_remarks(const Writer *writer, const EtScoredQso *qso) {
    EtPlace place = qso->logged->place;
    if (place.sheet == NULL && place.row > 0) {
        et_json_digits(writer->json, "where", place.row);
    } else {
        et_json_take_if_any(writer->json, "where", et_place_text(place));
    }
    et_json_take_if_any(writer->json, "reason", et_qso_explain(writer->results, qso));
    et_json_take_if_any(writer->json, "finding", et_qso_finding(writer->results, qso));
    et_json_take_if_any(writer->json, "claim", et_qso_claim(qso));
}

static void write_qso(const Writer *writer, const EtScoredQso *qso) {
    EtJsonStream *json = writer->json;
    et_json_object(json, NULL, ET_JSON_ONE_LINE);
    write_time(json, "time", qso->time);
    et_json_text(json, "call", qso->logged->call);
    if (qso->band != qso->entry->band) {
        et_json_text(json, "band", qso->band != ET_BAND_NONE ? et_band_id(qso->band) : NULL);
    }
    et_json_text(json, "mode", et_qso_mode_id(writer->results, qso));
    et_json_text(json, "status", et_qso_status_id(qso->status));
    et_json_number(json, "points", qso->points);
    if (writer->results->scope == ET_SCOPE_SESSION) {
        et_json_text(json, "check", et_verdict_id(qso->verdict));
    }
    if (qso->verdict == ET_VERDICT_BUSTED_CALL && qso->partner != NULL) {
        et_json_text(json, "correct_call", qso->partner->entry->call);
    }
    et_json_text(json, "moon", et_moon_id(qso->moon));
    if (qso->multipliers > 0) {
        et_json_number(json, "multipliers", qso->multipliers);
        et_json_take_if_any(json, "multiplier", et_qso_multiplier(writer->results, qso));
    }
    if (!writer->is_public) {
        write_qso_remarks(writer, qso);
    }
    et_json_end(json);
}

static void write_entry_details(const Writer *writer, const EtEntry *entry) {
    EtJsonStream *json = writer->json;
    et_json_text(json, "name", entry->name);
    et_json_text(json, "country", entry->country);
    et_json_text(json, "locator", entry->locator);
    et_json_text(json, "antenna", entry->antenna);
    et_json_text(json, "power", entry->power);
    et_json_text(json, "class_reason", entry->class_reason);
    et_json_text(json, "status_reason", entry->status_reason);
    if (entry->section != NULL) {
        et_json_text(json, "section", entry->section->code);
    }
    et_json_number(json, "valid_qsos", (int64_t)entry->valid_count);
    if (!writer->is_public) {
        et_json_text(json, "file", entry->file->name);
        et_json_flag(json, "late", entry->late);
        et_json_number_if(json, "claimed_score", entry->claimed_score != ET_NO_CLAIM,
                          entry->claimed_score);
    }
}

static void write_entry(const Writer *writer, const EtEntry *entry) {
    EtJsonStream *json = writer->json;
    et_json_object(json, NULL, ET_JSON_LINES);
    et_json_text(json, "call", entry->call);
    et_json_text(json, "band", et_band_id(entry->band));
    et_json_text(json, "status", et_entry_status_id(entry->status));
    et_json_text(json, "entered", entry->entered != NULL ? entry->entered->id : NULL);
    et_json_number(json, "points", entry->points);
    et_json_number(json, "multipliers", entry->multipliers);
    et_json_number(json, "base_score", entry->base_score);
    if (writer->results->scope == ET_SCOPE_SESSION) {
        et_json_text(json, "category", entry->category != NULL ? entry->category->id : NULL);
        et_json_number(json, "score", entry->score);
        et_json_number_if(json, "rank", entry->rank > 0, entry->rank);
        et_json_flag(json, "prize", entry->prize);
        write_sentences(json, "moves", entry->moves);
    }
    write_entry_details(writer, entry);

    et_json_array(json, "qsos", ET_JSON_LINES);
    for (size_t i = 0; i < entry->qso_count; i++) {
        if (!writer->is_public || et_qso_is_public(&entry->qsos[i])) {
            write_qso(writer, &entry->qsos[i]);
        }
    }
    et_json_end(json);
    et_json_end(json);
}

/* `label` is the key under which each row names its table, or NULL. */
static void write_rows(const Writer *writer, const EtTable *table, const char *label) {
    EtJsonStream *json = writer->json;
    for (guint i = 0; i < table->rows->len; i++) {
        const EtRow *row = &g_array_index(table->rows, EtRow, i);
        et_json_object(json, NULL, ET_JSON_ONE_LINE);
        if (label != NULL) {
            et_json_text(json, label, table->id);
        }
        et_json_text(json, table->kind == ET_TABLE_SECTIONS ? "section" : "call", row->call);
        if (writer->results == NULL) {
            et_json_array(json, "scores", ET_JSON_ONE_LINE);
            et_json_number(json, NULL, row->session_scores[0]);
            et_json_number(json, NULL, row->session_scores[1]);
            et_json_end(json);
        }
        et_json_number(json, "score", row->score);
        et_json_number(json, "rank", row->rank);
        et_json_flag(json, "prize", row->prize);
        et_json_text(json, "name", row->name);
        et_json_take_if_any(json, "sum", g_strdup(row->sum));
        et_json_take_if_any(json, "prize_note", g_strdup(row->prize_note));
        et_json_end(json);
    }
}

/* Each combined table has a key of its own; other tables of one kind share theirs. */
static void write_rows_of_kind(const Writer *writer, const char *key, EtTableKind kind,
                               const char *label) {
    et_json_named_array(writer->json, key);
    for (guint i = 0; i < writer->results->tables->len; i++) {
        const EtTable *table = writer->results->tables->pdata[i];
        if (table->kind == kind && (kind != ET_TABLE_COMBINED || g_str_equal(table->id, key))) {
            write_rows(writer, table, label);
        }
    }
    et_json_end(writer->json);
}

static void write_further_rankings(const Writer *writer) {
    const EtRules *rules = writer->results->contest->rules;
    for (guint i = 0; i < rules->combined->len; i++) {
        const char *id = g_array_index(rules->combined, EtCombined, i).id;
        write_rows_of_kind(writer, id, ET_TABLE_COMBINED, NULL);
    }
    if (!rules->entry_per_band || rules->awards->len > 0 || rules->sections.name != NULL) {
        write_rows_of_kind(writer, "overlays", ET_TABLE_OVERLAY, "overlay");
        write_rows_of_kind(writer, "sections", ET_TABLE_SECTIONS, NULL);
        write_rows_of_kind(writer, "awards", ET_TABLE_AWARD, "award");
    }
}

static void write_tables(EtJsonStream *json, const GPtrArray *tables) {
    static const char *const KINDS[] = {[ET_TABLE_CATEGORY] = "category",
                                        [ET_TABLE_COMBINED] = "combined",
                                        [ET_TABLE_OVERLAY] = "overlay",
                                        [ET_TABLE_AWARD] = "award",
                                        [ET_TABLE_SECTIONS] = "sections"};
    et_json_array(json, "tables", ET_JSON_LINES);
    for (guint i = 0; i < tables->len; i++) {
        const EtTable *table = tables->pdata[i];
        et_json_object(json, NULL, ET_JSON_LINES);
        et_json_text(json, "id", table->id);
        et_json_text(json, "kind", KINDS[table->kind]);
        et_json_text(json, "title", table->title);
        et_json_text(json, "description", table->description);
        write_sentences(json, "moves", table->moves);
        write_sentences(json, "stays", table->stays);
        write_sentences(json, "readings", table->readings);
        et_json_end(json);
    }
    et_json_end(json);
}

static void write_readings(EtJsonStream *json, const EtRules *rules) {
    et_json_object(json, "readings", ET_JSON_LINES);
    for (EtReading reading = 0; rules->entry_per_band && reading < ET_READING_COUNT; reading++) {
        et_json_text(json, et_reading_id(reading),
                     et_reading_choice_id(reading, rules->readings.choice[reading]));
    }
    et_json_end(json);
}

static void write_alternatives(EtJsonStream *json, const GArray *alternatives) {
    et_json_array(json, "alternatives", ET_JSON_LINES);
    for (guint i = 0; i < alternatives->len; i++) {
        const EtAlternative *other = &g_array_index(alternatives, EtAlternative, i);
        et_json_object(json, NULL, ET_JSON_ONE_LINE);
        et_json_text(json, "reading", et_reading_id(other->reading));
        et_json_text(json, "choice", et_reading_choice_id(other->reading, other->choice));
        et_json_text(json, "message", other->text);
        et_json_end(json);
    }
    et_json_end(json);
}

static void write_rulings(EtJsonStream *json, const EtResults *results) {
    static const char *const STATES[] = {[ET_RULING_IN_FORCE] = "in-force",
                                         [ET_RULING_WITHDRAWN] = "withdrawn",
                                         [ET_RULING_UNMATCHED] = "unmatched"};
    et_json_array(json, "rulings", ET_JSON_LINES);
    for (guint i = 0; i < results->rulings->len; i++) {
        const EtRuling *ruling = results->rulings->pdata[i];
        et_json_object(json, NULL, ET_JSON_ONE_LINE);
        et_json_number(json, "number", ruling->number);
        et_json_text(json, "kind", et_ruling_form(ruling->kind)->name);
        et_json_text(json, "subject", ruling->subject);
        et_json_take_if_any(json, "message", et_ruling_describe(ruling));
        et_json_text(json, "reason", ruling->reason);
        write_stamp(json, "made", ruling->made);
        et_json_text(json, "state",
                     STATES[g_array_index(results->ruling_states, EtRulingState, i)]);
        et_json_end(json);
    }
    et_json_end(json);
}

static void write_message_rows(EtJsonStream *json, const GArray *rows) {
    et_json_array(json, "rows", ET_JSON_ONE_LINE);
    for (guint i = 0; i < rows->len; i++) {
        et_json_object(json, NULL, ET_JSON_ONE_LINE);
        et_json_text(json, "where", g_array_index(rows, EtMessageRow, i).where);
        et_json_text(json, "message", g_array_index(rows, EtMessageRow, i).text);
        const EtRuling *correction = g_array_index(rows, EtMessageRow, i).correction;
        et_json_take_if_any(json, "command",
                            correction != NULL ? et_ruling_command(correction, NULL) : NULL);
        et_json_end(json);
    }
    et_json_end(json);
}

static void write_messages(EtJsonStream *json, const char *key, const GPtrArray *messages,
                           EtSeverity severity) {
    et_json_array(json, key, ET_JSON_LINES);
    for (guint i = 0; i < messages->len; i++) {
        const EtMessage *message = messages->pdata[i];
        if (message->severity != severity) {
            continue;
        }
        et_json_object(json, NULL, ET_JSON_ONE_LINE);
        et_json_text(json, "file", message->file);
        et_json_text(json, "message", message->text);
        et_json_text(json, "where", message->where);
        et_json_text(json, "call", message->call);
        if (message->rows != NULL) {
            write_message_rows(json, message->rows);
        }
        if (severity == ET_QUESTION) {
            et_json_text(json, "key", message->key);
            et_json_array(json, "commands", ET_JSON_ONE_LINE);
            for (guint j = 0; j < message->remedies->len; j++) {
                et_json_take_if_any(json, NULL,
                                    et_ruling_command(message->remedies->pdata[j], NULL));
            }
            et_json_end(json);
        }
        et_json_end(json);
    }
    et_json_end(json);
}

static GBytes *write_results(FILE *out, const EtResults *results, bool is_public) {
    EtJsonStream *json = et_json_start(out);
    const Writer writer = {json, results, is_public};
    const EtContest *contest = results->contest;
    et_json_number(json, "format", ET_FORMAT);
    et_json_text(json, "session", contest->id);
    et_json_flag(json, "provisional", results->provisional);
    et_json_take_if_any(json, "title", et_wording_contest(contest));
    et_json_text(json, "rules", contest->rules->id);
    write_time(json, "start", contest->period.start);
    write_time(json, "end", contest->period.end);
    write_time(json, "deadline", contest->deadline);
    if (!is_public) {
        write_files(json, results->files);
    }
    et_json_array(json, "entries", ET_JSON_LINES);
    for (guint i = 0; i < results->entries->len; i++) {
        write_entry(&writer, results->entries->pdata[i]);
    }
    et_json_end(json);
    if (results->scope == ET_SCOPE_SESSION) {
        write_further_rankings(&writer);
        write_tables(json, results->tables);
        write_readings(json, contest->rules);
    }
    if (results->scope == ET_SCOPE_SESSION && !is_public) {
        write_alternatives(json, results->alternatives);
        write_rulings(json, results);
    }
    if (!is_public) {
        write_messages(json, "questions", results->messages, ET_QUESTION);
        write_messages(json, "warnings", results->messages, ET_WARNING);
        write_messages(json, "notes", results->messages, ET_NOTE);
    }
    return et_json_finish(json);
}

void et_write_json(FILE *out, const EtResults *results) { write_results(out, results, false); }

static GBytes *write_trophy(FILE *out, const EtTrophy *trophy, bool is_public) {
    EtJsonStream *json = et_json_start(out);
    const Writer writer = {json, NULL, is_public};
    et_json_number(json, "format", ET_FORMAT);
    et_json_text(json, "title", trophy->title);
    et_json_array(json, "sessions", ET_JSON_ONE_LINE);
    et_json_text(json, NULL, trophy->sessions[0]->contest->id);
    et_json_text(json, NULL, trophy->sessions[1]->contest->id);
    et_json_end(json);
    et_json_flag(json, "provisional", trophy->provisional);
    write_sentences(json, "rule_differences", trophy->differences);
    et_json_array(json, "entries", ET_JSON_LINES);
    for (guint i = 0; i < trophy->tables->len; i++) {
        write_rows(&writer, trophy->tables->pdata[i], "category");
    }
    et_json_end(json);
    et_json_array(json, "not_qualified", ET_JSON_LINES);
    for (guint i = 0; i < trophy->not_qualified->len; i++) {
        const EtNonQualifier *station = &g_array_index(trophy->not_qualified, EtNonQualifier, i);
        et_json_object(json, NULL, ET_JSON_ONE_LINE);
        et_json_text(json, "category", station->category);
        et_json_text(json, "call", station->call);
        et_json_text(json, "reason", station->reason);
        et_json_end(json);
    }
    et_json_end(json);
    write_tables(json, trophy->tables);
    if (!is_public) {
        write_alternatives(json, trophy->alternatives);
        g_autoptr(GPtrArray) unlike = et_messages_new();
        for (guint i = 0; i < trophy->differences->len; i++) {
            et_messages_add(unlike, ET_QUESTION, NULL, (EtPlace){0},
                            _("the two sessions' rules differ in %s"),
                            (const char *)trophy->differences->pdata[i]);
        }
        g_autoptr(GPtrArray) messages = g_ptr_array_new();
        g_ptr_array_extend(messages, unlike, NULL, NULL);
        g_ptr_array_extend(messages, trophy->sessions[0]->messages, NULL, NULL);
        g_ptr_array_extend(messages, trophy->sessions[1]->messages, NULL, NULL);
        write_messages(json, "questions", messages, ET_QUESTION);
    }
    return et_json_finish(json);
}

void et_write_trophy_json(FILE *out, const EtTrophy *trophy) { write_trophy(out, trophy, false); }

GBytes *et_standings_json(const EtStandings *standings, bool is_public) {
    return standings->trophy != NULL ? write_trophy(NULL, standings->trophy, is_public)
                                     : write_results(NULL, standings->results, is_public);
}
