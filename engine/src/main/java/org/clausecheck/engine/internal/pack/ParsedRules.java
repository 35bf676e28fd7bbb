package org.clausecheck.engine.internal.pack;

import java.util.List;
import org.clausecheck.engine.input.Declaration;

/** What the DRL files of a pack say, before they are linked. It is cached, so it holds only records, lists and values. */
record ParsedRules(List<RuleFile> files) {
    /** One file. */
    record RuleFile(Origin origin, List<Declaration> declarations, List<Rule> rules) {}
}
