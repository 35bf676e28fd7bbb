package org.clausecheck.app.importer;

import org.clausecheck.app.spreadsheet.Grid;
import org.clausecheck.domain.Language;
import org.clausecheck.engine.internal.program.Program;
import org.clausecheck.engine.internal.source.Problems;
import org.clausecheck.engine.internal.source.Tree;

/** Imports ETABS tables without the workbook around them, which would take most of a fuzzer's time. */
public final class EtabsGrids {
    private EtabsGrids() {}

    public static Tree.Mapping design(Grid sections, Grid forces, Program program) {
        Analysis analysis = new Analysis();
        Problems problems = new Problems();
        EtabsTables tables = new EtabsTables(analysis, new Situations(null), problems);
        tables.readSections(new EtabsTable(sections, "tables.xlsx", problems));
        tables.readForces(new EtabsTable(forces, "tables.xlsx", problems));
        problems.refuseIfAny();
        return new DesignBuilder(program, analysis)
                .build("tables", program.pack().id(), Language.EN);
    }
}
