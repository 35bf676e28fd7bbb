package org.clausecheck.domain;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The outcome of one requirement for one subject, under its governing load combination. */
public interface Finding {
    /** Stays the same across resubmissions. */
    default String id() {
        return (standardName().isEmpty() ? "" : standard() + ":") + subject() + "#" + check();
    }

    /** The id of the pack that it comes from. */
    default String standard() {
        return "";
    }

    /** What a reader needs before its numbers, such as {@code GB 50011}; empty for the design's main standard. */
    default String standardName() {
        return "";
    }

    /** Its clause as a report cites it, which no clause of another standard shares. */
    default String citedClause() {
        return (standardName() + " " + clause()).strip();
    }

    default String citedCheck() {
        return (standardName() + " " + check()).strip();
    }

    /** The id of another finding that states the same requirement, and is shown and counted for both; else null. */
    default @Nullable String sameAs() {
        return null;
    }

    /** The clauses of the findings that name this one in {@link #sameAs}. */
    default List<Text> alsoCited() {
        return List.of();
    }

    /** The ids of all the load combinations that it ran over. */
    default List<String> combinations() {
        return List.of();
    }

    String clause();

    /** The printed formula number, or the clause with a suffix. Unique for a subject. */
    String check();

    String subject();

    /** The subject's kind, such as {@code wall}. */
    Named subjectType();

    @Nullable
    String storey();

    Status status();

    Force force();

    @Nullable
    String combination();

    /** Demand over limit, for display and ranking only; null where the requirement is no comparison of sizes. */
    @Nullable
    Double utilisation();

    /** What is required. */
    Text title();

    /** The title with the outcome, the reason or the question. */
    Text message();

    /** The mandatory national code that this finding cites, in place of the standard or as a clause of its own; else null. */
    @Nullable
    String nationalCode();

    List<Named> missing();

    /** Ids of the entries of {@link Report#readings()} that it rests on. */
    List<String> readings();

    List<Text> cautions();

    List<Text> assumptions();

    /** Computed anew at each call. */
    Working working();

    default boolean isViolation() {
        return status() == Status.FAIL && force().isBinding();
    }

    default boolean isAdvisory() {
        return status() == Status.FAIL && !force().isBinding();
    }
}
