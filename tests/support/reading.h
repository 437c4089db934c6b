/* What a reader made of a text, in a form that one assertion can compare. */
#ifndef TESTS_READING_H
#define TESTS_READING_H

#include "emetrophy/read.h"
#include "suite.h"

/* With 4 and 5 April 2020 as the session. */
EtFile *read_data(const void *data, size_t size);
EtFile *read_text(const char *text);
const EtLog *log_of(const EtFile *file, guint index);
const EtQso *qso_of(const EtFile *file, guint index);

/* A line for each QSO: "04-04 00:10 144 CW G4ZZA [559|] [449|]", the brackets holding the report
 * and exchange sent and received. Then a line for each rejected row: "7: reason". */
char *qsos_in(const EtFile *file);
/* Every message, a line each. */
char *messages_in(const EtFile *file);

void assert_qsos(const EtFile *file, const char *expected);
void assert_said(const EtFile *file, const char *part);

#endif
