/* The command line and the standard streams. */
#ifndef ET_OS_TERMINAL_H
#define ET_OS_TERMINAL_H

#include "emetrophy/base.h"

#include <stdio.h>

/* Comes first in main(). From then on the streams take UTF-8, and a write that fails gives an
 * error. Returns the words after the program's name, with wildcards expanded where no shell has. */
GStrv et_terminal_start(char **argv);
bool et_is_terminal(FILE *stream);
/* In columns; 0 if it is no terminal. */
int et_terminal_width(FILE *stream);
/* A line of standard input, with its end. NULL if there is none. */
char *et_terminal_read_line(void);
/* The word as this system's shells need it. */
char *et_shell_word(const char *word);

#endif
