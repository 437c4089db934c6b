#include "session/home/website.h"

#include "emetrophy/score.h"
#include "emetrophy/session.h"
#include "os/files.h"
#include "session/home/standing.h"
#include "session/home/years.h"
#include "session/publish/letterhead.h"
#include "session/records/store.h"

#define SOURCE_FILE ".source.json"

char *et_website_folder(const EtWebsite *website) {
    g_autofree char *session = g_path_get_basename(website->dir);
    g_autoptr(GString) name = g_string_new(session);
    if (website->trophy && g_string_replace(name, "spring", "trophy", 1) == 0) {
        g_string_append(name, "-trophy");
    }
    return g_build_filename(website->home, ET_WEBSITES_FOLDER, name->str, NULL);
}

static char *digest_of(const EtWebsite *website) {
    g_autofree char *own = et_session_digest(website->home, website->dir);
    g_autofree char *other =
        website->trophy ? et_session_digest(website->home, website->other_dir) : NULL;
    return g_strconcat(own != NULL ? own : "", other, NULL);
}

EtWebsiteState et_website_state(const EtWebsite *website) {
    g_autofree char *folder = et_website_folder(website);
    g_autofree char *front_page = g_build_filename(folder, "public", "index.html", NULL);
    if (!et_path_exists(front_page)) {
        return ET_WEBSITE_UNWRITTEN;
    }
    g_autoptr(EtRecord) source = et_record_in(folder, SOURCE_FILE, NULL);
    g_autofree char *digest = digest_of(website);
    return g_strcmp0(et_record_text(source, "digest"), digest) == 0 ? ET_WEBSITE_CURRENT
                                                                    : ET_WEBSITE_OUTDATED;
}

static bool publish(const EtWebsite *website, const char *folder, GError **error) {
    g_auto(EtKeptLetterhead) kept = et_letterhead_kept(website->dir, website->other_dir, NULL);
    EtChoice choice = {.cty = website->cty};
    EtLetterhead letterhead = {kept.logo, kept.signer};
    g_autoptr(EtResults) results = et_score_folder(website->dir, &choice, error);
    if (results == NULL || !website->trophy) {
        return results != NULL &&
               et_publish_session(folder, website->dir, results, &letterhead, error);
    }
    g_autoptr(EtResults) other = et_score_folder(website->other_dir, &choice, error);
    g_autoptr(EtTrophy) trophy = other != NULL ? et_trophy(results, other, error) : NULL;
    return trophy != NULL && et_publish_trophy(folder, trophy, &letterhead, error);
}

bool et_website_write(const EtWebsite *website, GError **error) {
    g_autoptr(EtRecord) source = et_record_new();
    g_autofree char *digest = digest_of(website);
    et_record_add_text(source, "digest", digest);
    g_autofree char *folder = et_website_folder(website);
    return publish(website, folder, error) && et_record_save(folder, SOURCE_FILE, source, error);
}
