package org.clausecheck.engine.internal.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.domain.Stage;
import org.clausecheck.engine.internal.design.Design;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.drools.RuleBase;
import org.clausecheck.engine.internal.drools.Session;
import org.clausecheck.engine.internal.program.Program;
import org.clausecheck.engine.internal.program.Requirement;
import org.clausecheck.engine.internal.schema.Family;

/** Every requirement on some members and on what is joined to them, also those that a narrowed check left out. */
final class Duties {
    /** A requirement that Drools applied to a subject. */
    record Duty(Requirement requirement, Subject subject) {}

    private final Map<Subject, List<Subject>> families = new HashMap<>();
    private final Map<Subject, Set<Subject>> joined = new HashMap<>();
    private final Map<Subject, List<Duty>> byEntry = new HashMap<>();

    Duties(Program program, RuleBase ruleBase, Design design, Stage stage, Collection<Subject> failed) {
        for (Subject subject : design.subjects()) {
            Subject entry = entryOf(subject);
            families.computeIfAbsent(entry, fresh -> new ArrayList<>()).add(subject);
            if (entry.type().family() == Family.CONNECTION) {
                referredToBy(subject)
                        .forEach(member -> joined.computeIfAbsent(member, fresh -> new LinkedHashSet<>())
                                .add(entry));
            }
        }
        failed.stream()
                .flatMap(subject -> sourcesOf(subject).stream())
                .flatMap(this::withConnections)
                .forEach(entry -> byEntry.put(entry, new ArrayList<>()));
        try (Session session = ruleBase.open(design)) {
            for (Session.Activation activation : session.fire()) {
                for (int variable = 0; variable < activation.bound().size(); variable++) {
                    if (activation.bound().get(variable) instanceof Subject subject
                            && byEntry.containsKey(entryOf(subject))) {
                        List<Duty> duties = requireNonNull(byEntry.get(entryOf(subject)));
                        program.planOf(activation.rules(), variable, subject.type()).requirements().stream()
                                .filter(requirement ->
                                        requireNonNull(program.pack().clauses().get(requirement.clause()))
                                                        .stage()
                                                        .compareTo(stage)
                                                <= 0)
                                .forEach(requirement -> duties.add(new Duty(requirement, subject)));
                    }
                }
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
                                .flatMap(Duties::referredToBy)
                                .flatMap(member -> familyOf(member).stream()))
                .flatMap(subjects -> subjects)
                .distinct()
                .toList();
    }

    List<Duty> around(Subject failed, Subject changed) {
        return Stream.of(failed, changed)
                .flatMap(this::withConnections)
                .distinct()
                .flatMap(entry -> byEntry.getOrDefault(entry, List.of()).stream())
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
                .map(Duties::entryOf)
                .filter(entry -> entry.type().family() == Family.MEMBER);
    }
}
