/* A delivery to the record of its arrival: what is new, what repeats, and what must wait. */
#include "os/files.h"
#include "session/desk/desk.h"
#include "session/records/arrivals.h"
#include "unpack/names.h"

#include <string.h>

typedef struct {
    EtDesk *desk;
    const EtDelivery *delivery;
    const GPtrArray *parts;
    const char *digest; /* of the whole delivery */
    EtRecord *said, *files, *corrections;
    GArray *members;
    GHashTable *names;
} Intake;

/* One part on its way in. */
typedef struct {
    const EtPart *part;
    const char *digest;
    int64_t dated;             /* 0 if nothing tells when it arrived */
    const GPtrArray *standing; /* of EtFile: the logs that count for its entries so far */
} Candidate;

static void outcome_clear(gpointer data) {
    EtOutcome *outcome = data;
    g_free(outcome->name);
    g_ptr_array_unref(outcome->replaced);
    g_ptr_array_unref(outcome->extras);
}

/* What could not be unpacked has no bytes, so it goes by its wrapper's and its place in it. */
static char *digest_of(const Intake *intake, const EtPart *part) {
    if (part == intake->parts->pdata[0]) {
        return g_strdup(intake->digest);
    }
    if (part->bytes != NULL) {
        return g_compute_checksum_for_bytes(G_CHECKSUM_SHA256, part->bytes);
    }
    const EtPart *wrapper = intake->parts->pdata[0];
    g_autofree char *place = g_strconcat(intake->digest, part->name + strlen(wrapper->name), NULL);
    return g_compute_checksum_for_string(G_CHECKSUM_SHA256, place, -1);
}

static const EtReceived *record_of(const Intake *intake, const EtFile *file) {
    return et_arrivals_find(intake->desk->arrivals, file->name);
}

static bool may_replace(const Intake *intake, const GPtrArray *standing) {
    for (guint i = 0; intake->delivery->from_public && i < standing->len; i++) {
        const EtReceived *received = record_of(intake, standing->pdata[i]);
        if (received == NULL || !et_code_matches(intake->delivery->code, received->code)) {
            return false;
        }
    }
    return true;
}

/* Release 0.1 went by a mail's Date:, and what it recorded stays. */
static bool dated_by_its_sender(const Intake *intake, const Candidate *candidate,
                                const EtReceived *earlier) {
    int64_t written = candidate->part->written;
    return intake->delivery->arrived == 0 && earlier->origin != NULL &&
           earlier->sender_address == NULL &&
           (written == earlier->arrived || (!earlier->dated && written > earlier->recorded));
}

/* Adding a mailbox a second time must change nothing. But who goes back to an earlier log, by a
 * new mail or with the receipt code, has sent it anew. */
static bool repeats(const Intake *intake, const Candidate *candidate, const EtReceived *earlier) {
    if (earlier->role != candidate->part->role ||
        (intake->said != NULL && !cJSON_Compare(intake->said, earlier->said, true))) {
        return false;
    }
    if (!intake->delivery->from_public) {
        return !earlier->held && (candidate->dated == 0 || candidate->dated == earlier->arrived ||
                                  dated_by_its_sender(intake, candidate, earlier) ||
                                  (!earlier->dated && candidate->dated < earlier->arrived));
    }
    const GPtrArray *standing = candidate->standing;
    return !may_replace(intake, standing) || (standing->len == 0 && earlier->code == NULL) ||
           (standing->len == 1 && record_of(intake, standing->pdata[0]) == earlier);
}

/* Whether the very same mail or archive brought `earlier`, in the same place. Releases differ in
 * how they date a mail, and in the bytes that they make of its text. */
static bool came_in_this_wrapper(const Intake *intake, const EtReceived *earlier,
                                 const EtPart *part) {
    const GPtrArray *wrappers = et_arrivals_with_digest(intake->desk->arrivals, intake->digest);
    if (wrappers == NULL || earlier->origin == NULL || intake->delivery->arrived != 0 ||
        intake->said != NULL ||
        g_strcmp0(strchr(earlier->origin, '/'), strchr(part->name, '/')) != 0) {
        return false;
    }
    const EtReceived *wrapper = wrappers->pdata[0];
    size_t folder = (size_t)(et_name_base(wrapper->name) - wrapper->name);
    return strncmp(wrapper->name, earlier->name, folder) == 0;
}

static const EtReceived *find_repeated(const Intake *intake, const Candidate *candidate) {
    const GPtrArray *files = et_arrivals_with_digest(intake->desk->arrivals, candidate->digest);
    for (guint i = files != NULL ? files->len : 0; i > 0; i--) {
        if (repeats(intake, candidate, files->pdata[i - 1])) {
            return files->pdata[i - 1];
        }
    }
    files = intake->desk->arrivals->files;
    bool added_before = et_arrivals_with_digest(intake->desk->arrivals, intake->digest) != NULL;
    for (guint i = 0; added_before && i < files->len; i++) {
        const EtReceived *earlier = files->pdata[i];
        if (earlier->role == candidate->part->role &&
            came_in_this_wrapper(intake, earlier, candidate->part)) {
            return earlier;
        }
    }
    return NULL;
}

/* An upload that found its entry empty only because the station's mail had not been added yet
 * must wait like any other, unless its code came from the manager. */
static void hold_later_uploads(Intake *intake, const EtReceived *standing, int64_t arrived) {
    const GPtrArray *files = intake->desk->arrivals->files;
    g_autoptr(GPtrArray) uploads = g_ptr_array_new();
    for (guint i = 0; i < files->len; i++) {
        const EtReceived *received = files->pdata[i];
        if (g_strcmp0(received->code, standing->code) != 0) {
            continue;
        }
        if (!received->from_public) {
            return;
        }
        if (received->arrived > arrived) {
            g_ptr_array_add(uploads, received->name);
        }
    }
    for (guint i = 0; i < uploads->len; i++) {
        et_record_add_flag(et_arrival_add_item(intake->corrections, "file", uploads->pdata[i]),
                           "held", true);
    }
}

static void describe_log(Intake *intake, const Candidate *candidate, EtRecord *item) {
    et_arrival_add_calls(item, candidate->part->file);
    bool held = !may_replace(intake, candidate->standing);
    g_autofree char *code = NULL;
    for (guint i = 0; !held && i < candidate->standing->len; i++) {
        const EtReceived *standing = record_of(intake, candidate->standing->pdata[i]);
        if (standing != NULL && intake->delivery->from_public) {
            code = code != NULL ? code : g_strdup(standing->code);
        } else if (standing != NULL && standing->from_public && candidate->dated != 0) {
            hold_later_uploads(intake, standing, candidate->dated);
        }
    }
    code = code != NULL ? code : et_code_new();
    et_record_add_text(item, "code", code);
    et_record_add_flag(item, "held", held);
}

/* Gives its name in the session folder. */
static char *add_new(Intake *intake, const Candidate *candidate) {
    const EtPart *part = candidate->part;
    g_autofree char *name = et_names_take(intake->names, et_name_base(part->name));
    EtRecord *item = et_arrival_add_item(intake->files, "name", name);
    et_record_add_text(item, "role", et_role_id(part->role));
    et_record_add_text(item, "loss", et_loss_id(part->loss));
    et_record_add_text(item, "from", strchr(part->name, '/') != NULL ? part->name : NULL);
    et_record_add_text(item, "sha256", candidate->digest);
    if (candidate->dated != 0) {
        et_record_add_stamp(item, "arrived", candidate->dated);
    }
    if (part->file != NULL) {
        et_record_add_text(item, "sender_name", part->file->sender_name);
        et_record_add_text(item, "sender_address", part->file->sender_address);
    }
    if (part->bytes != NULL) {
        EtMember member = {.name = g_strdup(name), .bytes = g_bytes_ref(part->bytes)};
        g_array_append_val(intake->members, member);
    }
    if (part->file != NULL && part->file->format != NULL) {
        describe_log(intake, candidate, item);
    }
    return et_arrival_path(intake->desk->arrivals->last_number + 1, name);
}

/* A sender's clock that is ahead must not make a log that nothing can replace. But before the
 * session no real log can arrive: it is a rehearsal, and all its dates are ahead. */
static int64_t date_of(const Intake *intake, const EtPart *part, const GPtrArray *standing) {
    const EtDesk *desk = intake->desk;
    int64_t dated = intake->delivery->arrived != 0 ? intake->delivery->arrived : part->dated;
    if (et_time_from_stamp(desk->now) >= desk->batch->contest->period.start) {
        return dated <= desk->now ? dated : 0;
    }
    int64_t latest = 0;
    for (guint i = 0; i < standing->len; i++) {
        latest = MAX(latest, ((const EtFile *)standing->pdata[i])->arrived);
    }
    return dated == 0 && latest > desk->now ? latest + G_TIME_SPAN_MINUTE : dated;
}

static void take_part(Intake *intake, const EtPart *part, EtOutcome *outcome) {
    if (part->file != NULL) {
        et_file_supply(part->file, intake->delivery->supplied);
        /* Until it has a name in the folder, no ruling on a file is about it. */
        part->file->name[0] = '\0';
    }
    g_autoptr(GPtrArray) standing =
        part->file != NULL ? et_desk_standing(intake->desk, part->file) : g_ptr_array_new();
    g_autofree char *digest = digest_of(intake, part);
    Candidate candidate = {part, digest, date_of(intake, part, standing), standing};
    const EtReceived *earlier = find_repeated(intake, &candidate);
    if (earlier == NULL) {
        g_ptr_array_extend(outcome->replaced, standing, NULL, NULL);
        outcome->name = add_new(intake, &candidate);
        return;
    }
    if (!intake->delivery->from_public && candidate.dated != 0 && !earlier->dated &&
        !came_in_this_wrapper(intake, earlier, part) &&
        !dated_by_its_sender(intake, &candidate, earlier)) {
        et_record_add_stamp(et_arrival_add_item(intake->corrections, "file", earlier->name),
                            "arrived", candidate.dated);
    }
    outcome->name = g_strdup(earlier->name);
    outcome->repeated = true;
    outcome->shows_code =
        !intake->delivery->from_public || et_code_matches(intake->delivery->code, earlier->code);
}

static bool store(const Intake *intake, EtRecord *record, GError **error) {
    EtDesk *desk = intake->desk;
    if (intake->corrections->child == NULL) {
        cJSON_DeleteItemFromObjectCaseSensitive(record, "corrections");
        if (intake->files->child == NULL) {
            /* The first time, the writer may have been killed before this. */
            g_autofree char *received = g_build_filename(desk->dir, ET_RECEIVED_FOLDER, NULL);
            return et_sync_folder(received, error);
        }
    }
    return et_arrivals_deposit(desk->arrivals, record, intake->members, error);
}

GArray *et_desk_record(EtDesk *desk, const EtDelivery *delivery, const GPtrArray *parts,
                       GError **error) {
    g_autoptr(EtRecord) record = et_record_new();
    g_autoptr(GArray) members = et_members_new();
    g_autoptr(GHashTable) names = et_names_new();
    g_autofree char *digest = g_compute_checksum_for_bytes(G_CHECKSUM_SHA256, delivery->bytes);
    Intake intake = {.desk = desk,
                     .delivery = delivery,
                     .parts = parts,
                     .digest = digest,
                     .said = et_supplied_record(delivery->supplied),
                     .members = members,
                     .names = names};
    et_record_add_stamp(record, "recorded", desk->now);
    et_record_add_flag(record, "public", delivery->from_public);
    if (intake.said != NULL) {
        cJSON_AddItemToObject(record, "supplied", intake.said);
    }
    intake.files = cJSON_AddArrayToObject(record, "files");
    intake.corrections = cJSON_AddArrayToObject(record, "corrections");
    g_autoptr(GArray) outcomes = g_array_new(FALSE, FALSE, sizeof(EtOutcome));
    g_array_set_clear_func(outcomes, outcome_clear);
    for (guint i = 0; i < parts->len; i++) {
        const EtPart *part = parts->pdata[i];
        if (part->role == ET_PART_EXTRA) {
            continue;
        }
        EtOutcome outcome = {.part = part,
                             .extras = g_ptr_array_new(),
                             .shows_code = true,
                             .replaced = g_ptr_array_new()};
        take_part(&intake, part, &outcome);
        if (part->role != ET_PART_WRAPPER) {
            g_array_append_val(outcomes, outcome);
        } else {
            outcome_clear(&outcome);
        }
    }
    return store(&intake, record, error) ? g_steal_pointer(&outcomes) : NULL;
}
