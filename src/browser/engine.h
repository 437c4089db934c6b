/* The operator's pages inside a browser. data/page/worker.js calls these two, with JSON. */
#ifndef ET_BROWSER_ENGINE_H
#define ET_BROWSER_ENGINE_H

#include "emetrophy/base.h"

/* Takes the session that session/operators_page.c put into the page. False if it is damaged. */
bool et_engine_open(const char *session);

/* A request is {address, posted, spoken, fields: [[name, value]], files: [{name, data}], work,
 * unsent: {fields}}. `data` is base64, or null for a file past the limit. `work` is what the last
 * answer gave: the engine keeps nothing between requests, so it can be killed at any moment.
 * `unsent` is the station's form, if it was typed in since; it joins the work first.
 * The answer, which the caller frees, is {work, address} and either {html} or {name, type, data}.
 */
char *et_engine_answer(const char *request);

#endif
