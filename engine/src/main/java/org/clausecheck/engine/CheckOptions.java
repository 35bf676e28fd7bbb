package org.clausecheck.engine;

import java.util.List;
import org.clausecheck.domain.CheckScope;
import org.clausecheck.domain.Stage;

/** What a check covers. Immutable: each {@code with} method returns a changed copy. */
public final class CheckOptions {
    /** The whole of each standard that the design names, at the design stage. */
    public static final CheckOptions DEFAULT = new CheckOptions(List.of(), List.of(), List.of(), Stage.DESIGN);

    private final List<String> also;
    private final List<String> only;
    private final List<CheckScope> scopes;
    private final Stage stage;

    private CheckOptions(List<String> also, List<String> only, List<CheckScope> scopes, Stage stage) {
        this.also = List.copyOf(also);
        this.only = List.copyOf(only);
        this.scopes = List.copyOf(scopes);
        this.stage = stage;
    }

    /** Adds standards to those that the design names. */
    public CheckOptions withAlso(List<String> standards) {
        return new CheckOptions(standards, only, scopes, stage);
    }

    /** Narrows the check to chapters, sections or clauses, such as {@code 3} and {@code 6.2}; {@code ID:6.2} is that of one standard. */
    public CheckOptions withOnly(List<String> clauses) {
        return new CheckOptions(also, clauses, scopes, stage);
    }

    public CheckOptions withScopes(List<CheckScope> chosen) {
        return new CheckOptions(also, only, chosen, stage);
    }

    public CheckOptions withStage(Stage reached) {
        return new CheckOptions(also, only, scopes, reached);
    }

    public List<String> also() {
        return also;
    }

    public List<String> only() {
        return only;
    }

    public List<CheckScope> scopes() {
        return scopes;
    }

    public Stage stage() {
        return stage;
    }
}
