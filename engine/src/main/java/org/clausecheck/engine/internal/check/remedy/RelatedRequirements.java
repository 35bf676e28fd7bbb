package org.clausecheck.engine.internal.check.remedy;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.domain.Stage;
import org.clausecheck.engine.input.Family;
import org.clausecheck.engine.internal.check.Run;
import org.clausecheck.engine.internal.compile.Requirement;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.pack.Clause;

/** Every requirement on a member and on what is joined to it, also those that a narrowed check left out. */
public final class RelatedRequirements {
    /** A requirement that Drools applied to a subject. */
    record Duty(Requirement requirement, Subject subject) {}

    private final Run run;
    private final Stage stage;
    private final Map<Subject, List<Subject>> families = new HashMap<>();
    private final Map<Subject, Set<Subject>> joined = new HashMap<>();
    private final Map<Subject, List<Duty>> byEntry = new HashMap<>();

    public RelatedRequirements(Run run, Stage stage) {
        this.run = run;
        this.stage = stage;
        for (Subject subject : run.context().design().subjects()) {
            Subject entry = entryOf(subject);
            families.computeIfAbsent(entry, fresh -> new ArrayList<>()).add(subject);
            if (entry.type().family() == Family.CONNECTION) {
                referredToBy(subject)
                        .forEach(member -> joined.computeIfAbsent(member, fresh -> new LinkedHashSet<>())
                                .add(entry));
            }
        }
    }

    /** The building, storey, member, connection or inspection that a subject is, or is a part of. */
    static Subject entryOf(Subject subject) {
        Subject owner = subject.owner();
        return subject.type().family() == Family.PART && owner != null ? entryOf(owner) : subject;
    }

    /** Its entry with all the parts. */
    List<Subject> familyOf(Subject subject) {
        return families.getOrDefault(entryOf(subject), List.of());
    }

    /** Where a cure may lie: in the subject, its entry, and the members that those name. */
    List<Subject> sourcesOf(Subject subject) {
        return Stream.of(
                        Stream.of(subject),
                        familyOf(subject).stream(),
                        familyOf(subject).stream()
                                .flatMap(RelatedRequirements::referredToBy)
                                .flatMap(member -> familyOf(member).stream()))
                .flatMap(subjects -> subjects)
                .distinct()
                .toList();
    }

    List<Duty> around(Subject failed, Subject changed) {
        return Stream.of(failed, changed)
                .flatMap(this::withConnections)
                .distinct()
                .flatMap(entry -> byEntry.computeIfAbsent(entry, this::dutiesOf).stream())
                .toList();
    }

    private List<Duty> dutiesOf(Subject entry) {
        Map<String, Clause> clauses = run.program().pack().clauses();
        return familyOf(entry).stream()
                .flatMap(subject -> run.requirementsOn(subject).stream()
                        .filter(requirement -> requireNonNull(clauses.get(requirement.clause()))
                                        .stage()
                                        .compareTo(stage)
                                <= 0)
                        .map(requirement -> new Duty(requirement, subject)))
                .toList();
    }

    private Stream<Subject> withConnections(Subject subject) {
        return Stream.concat(Stream.of(entryOf(subject)), joined.getOrDefault(entryOf(subject), Set.of()).stream());
    }

    private static Stream<Subject> referredToBy(Subject subject) {
        return IntStream.range(0, subject.type().fields().size())
                .mapToObj(subject::input)
                .flatMap(input -> input instanceof Subject[] many
                        ? Stream.of(many)
                        : input instanceof Subject one ? Stream.of(one) : Stream.empty())
                .map(RelatedRequirements::entryOf)
                .filter(entry -> entry.type().family() == Family.MEMBER);
    }
}
