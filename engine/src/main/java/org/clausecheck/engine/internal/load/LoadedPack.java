package org.clausecheck.engine.internal.load;

import jakarta.validation.Validator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.clausecheck.domain.Standard;
import org.clausecheck.domain.Tree;
import org.clausecheck.engine.internal.check.LiveReport;
import org.clausecheck.engine.internal.check.Run;
import org.clausecheck.engine.internal.check.Selection;
import org.clausecheck.engine.internal.compile.Program;
import org.clausecheck.engine.internal.design.Design;
import org.clausecheck.engine.internal.drools.Network;
import org.clausecheck.engine.internal.drools.RuleBase;
import org.clausecheck.engine.internal.intake.Constraints;
import org.clausecheck.engine.internal.intake.DesignReader;
import org.clausecheck.engine.internal.pack.Pack;
import org.clausecheck.engine.internal.pack.PackFolder;
import org.clausecheck.engine.internal.pack.PackReader;
import org.clausecheck.engine.internal.schema.Vocabulary;
import org.clausecheck.io.Background;
import org.clausecheck.io.FileNames;
import org.clausecheck.io.Problems;

/** A pack that is ready to check designs. Safe to share between threads. */
public final class LoadedPack {
    private final Program program;
    private final RuleBase ruleBase;
    private final Constraints constraints;
    private final Standard standard;

    LoadedPack(PackFolder folder, Installation installation) {
        // Drools and Bean Validation start on other threads while the rules are read and typed.
        String id = FileNames.of(folder.own());
        Optional<String> likely = installation.shippedEntryOf(id);
        Background<Optional<Network>> network = new Background<>(
                "load " + id, () -> likely.flatMap(entry -> Network.cached(entry, installation.cache())));

        Background<Validator> validator = new Background<>("validator " + id, Constraints::newValidator);
        Pack pack = PackReader.read(folder, installation.cache());
        Background<RuleBase> loading = new Background<>(
                "compile " + id,
                () -> RuleBase.of(
                        pack,
                        installation.cache(),
                        entry -> likely.filter(entry::equals).flatMap(same -> network.get())));
        Background<Constraints> prepared = new Background<>(
                "constraints " + id,
                () -> new Constraints(loading.get(), validator.get())
                        .preparedFor(pack.schema().building()));
        this.program = Program.of(pack);
        this.standard = installation.standardOf(pack);
        this.ruleBase = loading.get();
        this.constraints = prepared.get();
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

    public Standard standard() {
        return standard;
    }

    /** As the only pack of a design. {@code problems} may hold faults that were found while the file was parsed. */
    public Design read(Tree.Mapping root, Supplier<String> sha256, Problems problems) {
        return read(new Vocabulary(List.of(pack().schema())), root, sha256, problems);
    }

    Design read(Vocabulary vocabulary, Tree.Mapping root, Supplier<String> sha256, Problems problems) {
        return DesignReader.read(program, vocabulary, constraints, root, sha256, problems);
    }

    /** As the only pack of a design. */
    public LiveReport check(Design design, Selection selection) {
        return LiveReport.of(List.of(new Run(program, ruleBase, design)), List.of(standard), List.of(), selection);
    }
}
