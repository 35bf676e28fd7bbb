package org.clausecheck.engine.internal.load;

import java.util.Optional;
import java.util.function.Supplier;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Standard;
import org.clausecheck.domain.Tree;
import org.clausecheck.engine.CheckOptions;
import org.clausecheck.engine.internal.check.LiveReport;
import org.clausecheck.engine.internal.compile.Program;
import org.clausecheck.engine.internal.design.Design;
import org.clausecheck.engine.internal.drools.Network;
import org.clausecheck.engine.internal.drools.RuleBase;
import org.clausecheck.engine.internal.intake.Constraints;
import org.clausecheck.engine.internal.intake.DesignReader;
import org.clausecheck.engine.internal.pack.Pack;
import org.clausecheck.engine.internal.pack.PackFolder;
import org.clausecheck.engine.internal.pack.PackReader;
import org.clausecheck.io.Background;
import org.clausecheck.io.Problems;

/** A pack that is ready to check designs. Safe to share between threads. */
public final class LoadedPack {
    private final Program program;
    private final RuleBase ruleBase;
    private final Constraints constraints;
    private final Standard standard;

    LoadedPack(PackFolder folder, Installation installation) {
        // Drools starts on one core while the rules are read and typed on another.
        String id = PackFolder.nameOf(folder.own());
        Optional<String> likely = installation.shippedEntryOf(id);
        Background<Optional<Network>> network = new Background<>(
                "load " + id, () -> likely.flatMap(entry -> Network.cached(entry, installation.cache())));

        Pack pack = PackReader.read(folder);
        Background<RuleBase> loading = new Background<>(
                "compile " + id,
                () -> RuleBase.of(
                        pack,
                        installation.cache(),
                        entry -> likely.filter(entry::equals).flatMap(same -> network.get())));
        this.program = Program.of(pack);
        this.standard = new Standard(
                pack.id(), pack.version(), pack.title(), pack.status(), pack.sha256(), installation.isEdited(pack));
        this.ruleBase = loading.get();
        this.constraints = new Constraints(ruleBase);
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
    public Design read(Tree.Mapping root, Supplier<String> sha256, Problems problems) {
        return DesignReader.read(program, constraints, root, sha256, problems);
    }

    public Report check(Design design, CheckOptions options) {
        return LiveReport.of(program, ruleBase, standard, design, options);
    }
}
