#include "emetrophy/base.h"

GQuark et_error_quark(void) { return g_quark_from_static_string("emetrophy-error"); }
