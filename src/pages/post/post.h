/* The manager's pages about mail: typing in what cannot be read, replies, comments and pictures. */
#ifndef ET_PAGES_POST_POST_H
#define ET_PAGES_POST_POST_H

#include "pages/request.h"
#include "unpack/letters.h"

extern const EtRoute et_post_routes[];

/* For the manager's other pages: a button that leads to typing in this file, and how many
 * entrants have not had their present reply. */
void et_typing_link(GString *html, const char *file);
unsigned et_unanswered_count(const EtRequest *request);

/* sent.c */
/* To the words of the mail that brought the file. */
void et_mail_link_to(GString *html, const EtFile *file);
/* The picture, which a click opens at its full size. */
void et_sent_picture(GString *html, const char *file);
EtReply *et_page_letter(const EtRequest *request);
void et_post_letter(GString *html, const EtLetter *letter);
EtReply *et_page_sent(const EtRequest *request);
void et_post_text_area(GString *html, const char *label, const char *hint, const char *text,
                       int rows);
void et_post_checkbox(GString *html, const char *name, const char *value, bool ticked,
                      const char *label);
/* The values of the checkboxes NAME-0, NAME-1... that were ticked, and a NULL. They are the form's.
 */
GPtrArray *et_post_ticked(const EtForm *form, const char *name);
/* typing.c */
EtReply *et_page_typing(const EtRequest *request);
EtReply *et_page_type(const EtRequest *request);
EtReply *et_page_untype(const EtRequest *request);
/* replies.c */
EtReply *et_page_replies(const EtRequest *request);
EtReply *et_page_mark(const EtRequest *request);
/* reply.c */
EtReply *et_page_reply(const EtRequest *request);
EtReply *et_page_address(const EtRequest *request);
EtReply *et_page_draft(const EtRequest *request);
EtReply *et_page_all_drafts(const EtRequest *request);
/* gallery.c */
EtReply *et_page_contributions(const EtRequest *request);
EtReply *et_page_tick(const EtRequest *request);

#endif
