/* GLib will not build without gettext, even with its translations turned off. This one has none. */
#ifndef ET_PORT_LIBINTL_H
#define ET_PORT_LIBINTL_H

#define LC_MESSAGES 1729 /* none of the C library's, so setlocale() gives NULL for it */
#define ET_FORMAT(n) __attribute__((format_arg(n)))

char *gettext(const char *text) ET_FORMAT(1);
char *dgettext(const char *domain, const char *text) ET_FORMAT(2);
char *dcgettext(const char *domain, const char *text, int category) ET_FORMAT(2);
char *ngettext(const char *one, const char *many, unsigned long count) ET_FORMAT(1) ET_FORMAT(2);
char *dngettext(const char *domain, const char *one, const char *many, unsigned long count)
    ET_FORMAT(2) ET_FORMAT(3);
char *textdomain(const char *domain);
char *bindtextdomain(const char *domain, const char *folder);
char *bind_textdomain_codeset(const char *domain, const char *codeset);

#ifdef ET_DEFINE_LIBINTL
/* clang-format off */
char *gettext(const char *text) { return (char *)text; }
char *dgettext(const char *domain, const char *text) { return (char *)text; }
char *dcgettext(const char *domain, const char *text, int category) { return (char *)text; }
char *ngettext(const char *one, const char *many, unsigned long count) { return (char *)(count == 1 ? one : many); }
char *dngettext(const char *domain, const char *one, const char *many, unsigned long count) { return ngettext(one, many, count); }
char *textdomain(const char *domain) { return (char *)"messages"; }
char *bindtextdomain(const char *domain, const char *folder) { return (char *)folder; }
char *bind_textdomain_codeset(const char *domain, const char *codeset) { return (char *)codeset; }
/* clang-format on */
#endif

#endif
