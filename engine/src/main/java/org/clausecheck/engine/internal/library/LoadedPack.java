package org.clausecheck.engine.internal.library;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Standard;
import org.clausecheck.engine.CheckOptions;
import org.clausecheck.engine.internal.check.Audit;
import org.clausecheck.engine.internal.design.Design;
import org.clausecheck.engine.internal.drools.RuleBase;
import org.clausecheck.engine.internal.intake.Constraints;
import org.clausecheck.engine.internal.intake.DesignReader;
import org.clausecheck.engine.internal.pack.Pack;
import org.clausecheck.engine.internal.program.Program;
import org.clausecheck.engine.internal.source.Problems;
import org.clausecheck.engine.internal.source.Tree;

/** A pack that is ready to check designs. Safe to share between threads. */
public final class LoadedPack {
    private final Program program;
    private final RuleBase ruleBase;
    private final Constraints constraints;
    private final Standard standard;

    LoadedPack(Pack pack, Installation installation) {
        // Drools' classes load on one core while the formulas are typed on another.
        CompletableFuture<RuleBase> loading =
                CompletableFuture.supplyAsync(() -> RuleBase.of(pack, installation.cache()), task -> {
                    Thread thread = new Thread(task, "load " + pack.id());
                    thread.setDaemon(true);
                    thread.start();
                });
        this.program = Program.of(pack);
        this.constraints = new Constraints(loading::join);
        this.standard = new Standard(
                pack.id(), pack.version(), pack.title(), pack.status(), pack.sha256(), installation.isEdited(pack));
        try {
            this.ruleBase = loading.join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RefusedException refused ? refused : failure;
        }
    }

    public Pack pack() {
        return program.pack();
    }

    public Program program() {
        return program;
    }

    public RuleBase ruleBase() {
        return ruleBase;
    }

    /** {@code problems} may hold faults that were found while the file was parsed. */
    public Design read(Tree.Mapping root, String sha256, Problems problems) {
        return DesignReader.read(program, constraints, root, sha256, problems);
    }

    public Report check(Design design, CheckOptions options) {
        return Audit.of(program, ruleBase, standard, design, options);
    }
}
