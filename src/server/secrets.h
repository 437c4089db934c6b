/* What tells the manager from a stranger. */
#ifndef ET_SERVER_SECRETS_H
#define ET_SERVER_SECRETS_H

#include "emetrophy/base.h"

typedef struct {
    char text[33];
} EtSecret;

/* 128 random bits, in hexadecimal. */
EtSecret et_secret_new(void);
/* In constant time. `offered` may be NULL. */
bool et_secret_matches(const EtSecret *secret, const char *offered);

typedef struct {
    EtSecret key;     /* in the printed link, and in no page */
    EtSecret session; /* in the cookie that the key is traded for */
    EtSecret token;   /* in the manager's forms */
} EtSecrets;

EtSecrets et_secrets_new(void);
/* The link that lets the manager in, at the server with that address. */
char *et_secrets_link(const EtSecrets *secrets, const char *address);

#endif
