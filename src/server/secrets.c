#include "server/secrets.h"

#include "os/random.h"

#include <string.h>

EtSecret et_secret_new(void) {
    EtSecret secret;
    guint8 random[sizeof secret.text / 2];
    et_random_bytes(random, sizeof random);
    for (size_t i = 0; i < sizeof random; i++) {
        g_snprintf(secret.text + 2 * i, 3, "%02x", random[i]);
    }
    return secret;
}

bool et_secret_matches(const EtSecret *secret, const char *offered) {
    if (offered == NULL || strlen(offered) != sizeof secret->text - 1) {
        return false;
    }
    unsigned difference = 0;
    for (size_t i = 0; i < sizeof secret->text; i++) {
        difference |= (unsigned char)(secret->text[i] ^ offered[i]);
    }
    return difference == 0;
}

EtSecrets et_secrets_new(void) {
    return (EtSecrets){et_secret_new(), et_secret_new(), et_secret_new()};
}

char *et_secrets_link(const EtSecrets *secrets, const char *address) {
    return g_strdup_printf("%s%smanager/enter?key=%s", address,
                           g_str_has_suffix(address, "/") ? "" : "/", secrets->key.text);
}
