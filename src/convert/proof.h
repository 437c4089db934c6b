#ifndef ET_CONVERT_PROOF_H
#define ET_CONVERT_PROOF_H

#include "emetrophy/write.h"

/* As et_write_log(), for a file that is only to be read again, and not handed to anyone. */
GBytes *et_write_log_proof(const EtResults *checked, EtLogFormat format, GPtrArray *messages,
                           GError **error);

#endif
