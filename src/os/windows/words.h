#ifndef ET_OS_WINDOWS_WORDS_H
#define ET_OS_WINDOWS_WORDS_H

#include "emetrophy/base.h"

/* The words after the program's name. Windows' shells leave splitting and wildcards to us. It
 * undoes et_shell_word(). */
GStrv et_command_words(const char *line);

#endif
