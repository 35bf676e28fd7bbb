package org.clausecheck.engine;

import java.util.List;
import org.clausecheck.domain.Stage;

/** What a check covers. Immutable: each {@code with} method returns a changed copy. */
public final class CheckOptions {
    /** The whole standard, at the design stage. */
    public static final CheckOptions DEFAULT = new CheckOptions(List.of(), Stage.DESIGN);

    private final List<String> only;
    private final Stage stage;

    private CheckOptions(List<String> only, Stage stage) {
        this.only = List.copyOf(only);
        this.stage = stage;
    }

    /** Narrows the check to chapters, sections or clauses, such as {@code 3} and {@code 6.2}. */
    public CheckOptions withOnly(List<String> clauses) {
        return new CheckOptions(clauses, stage);
    }

    public CheckOptions withStage(Stage reached) {
        return new CheckOptions(only, reached);
    }

    public List<String> only() {
        return only;
    }

    public Stage stage() {
        return stage;
    }
}
