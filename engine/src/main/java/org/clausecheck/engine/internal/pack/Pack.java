package org.clausecheck.engine.internal.pack;

import java.util.List;
import java.util.Map;
import org.clausecheck.domain.Reading;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.internal.schema.Schema;
import org.clausecheck.engine.internal.table.Table;

/**
 * The rules of one standard, with those that all standards share.
 *
 * @param sha256 of every file that can change a report, whatever its encoding and line ends
 */
public record Pack(
        String id,
        PackFolder folder,
        Manifest manifest,
        String sha256,
        Map<String, Clause> clauses,
        Map<String, Reading> readings,
        List<SymbolName> symbolNames,
        Schema schema,
        Map<String, Table> tables,
        List<Rule> rules,
        Stock stock) {
    public static final String FORMAT = "1";

    public Text title() {
        return manifest.title();
    }

    public Text status() {
        return manifest.status();
    }

    public String version() {
        return manifest.version();
    }
}
