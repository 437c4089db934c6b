/* The parts of loading a rule file, in the order that they depend on each other. */
#ifndef ET_RULES_LOAD_H
#define ET_RULES_LOAD_H

#include "emetrophy/rules.h"
#include "rules/node.h"

void et_load_categories(EtRules *rules, EtNode root);
void et_load_clauses(EtRules *rules, EtNode root);
void et_load_rankings(EtRules *rules, EtNode root);
void et_load_readings(EtRules *rules, EtNode root);

/* Calls `load` for each item of the list. */
void et_load_each(EtRules *rules, EtNode list, void (*load)(EtRules *rules, EtNode item));
/* The index of the named item, in an array of structs that begin with their ID; -1 for none. */
int et_index_of_id(GArray *items, const char *id);

const EtModeClass *et_node_mode_class(const EtRules *rules, EtNode node);
const EtDivision *et_node_division(const EtRules *rules, EtNode node);
EtSide et_node_side(EtNode node);
/* Marks each kind in the list; all of them if it is absent and `all_if_absent`. */
void et_node_operators(EtNode list, bool all_if_absent, bool operators[ET_OPERATORS_COUNT]);
const char *et_operators_id(EtOperators operators);

/* A built-in file of `folder`, or one on disk. */
GBytes *et_load_source(const char *folder, const char *id_or_path, GError **error);
GStrv et_builtin_ids(const char *folder);

#endif
