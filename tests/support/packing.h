#ifndef TESTS_PACKING_H
#define TESTS_PACKING_H

#include <glib.h>

/* A zip archive from its parts, each as a form feed, its name, a line end and its text. */
GBytes *packed(const char *text);

#endif
