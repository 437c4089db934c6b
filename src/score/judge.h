/* Moved; kept until write/log/formulas_qso.c names the new place. */
#include "score/points/judge.h"
