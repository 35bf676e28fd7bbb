package org.clausecheck.engine.internal.intake;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Problem;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.Tree;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Family;
import org.clausecheck.engine.internal.compile.Program;
import org.clausecheck.engine.internal.constraint.SubjectInputs;
import org.clausecheck.engine.internal.design.Design;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.eval.Context;
import org.clausecheck.engine.internal.schema.Schema;
import org.clausecheck.engine.internal.schema.Vocabulary;
import org.clausecheck.io.Ids;
import org.clausecheck.io.NaturalOrder;
import org.clausecheck.io.ParallelChunks;
import org.clausecheck.io.Problems;
import org.clausecheck.io.Spelling;

/** Reads a design against a pack's declarations, and refuses it with all its faults at once. */
public final class DesignReader {
    public static final String FORMAT = "1";

    public static final List<String> KEYS = List.of(
            "format",
            "name",
            "standard",
            "also",
            "note",
            "building",
            "storeys",
            "details",
            "members",
            "connections",
            "inspections",
            "none");

    private record Entry(Tree.Mapping mapping, FactType type, String path) {}

    private record Breach(Binder.Bound bound, Program.CrossCheck check) {}

    private final Program program;
    private final Schema schema;
    private final Vocabulary vocabulary;
    private final Constraints constraints;
    private final Tree.Mapping root;
    private final Faults faults;
    private final Details details;
    private final Binder binder;
    private final Problems problems;

    private DesignReader(
            Program program, Vocabulary vocabulary, Constraints constraints, Tree.Mapping root, Problems problems) {
        this.program = program;
        this.schema = program.pack().schema();
        this.vocabulary = vocabulary;
        this.constraints = constraints;
        this.root = root;
        this.problems = problems;
        this.faults = new Faults(problems);
        this.details = new Details(root, faults);
        this.binder = new Binder(details, new Values(schema, vocabulary, constraints, faults));
    }

    /** The main standard of a design, then by id those that it adds and those that are {@code added} to it. Each must be known. */
    public static List<String> standardsOf(
            Tree.Mapping root, List<String> added, List<String> known, Problems problems) {
        if (!Spelling.plain(root.text("format")).replaceFirst("\\.0*$", "").equals(FORMAT)) {
            problems.add(new Problem(
                    "format",
                    root.placeOf("format"),
                    "format",
                    Text.of(
                            "本程序读取 format: %s 的设计文件。请写上这一行；更新的格式需要更新的程序。",
                            "This release reads designs of format: %s. Add that line; a later format needs a later release.",
                            FORMAT)));
        }
        String standard = root.text("standard");
        if (!known.contains(standard)) {
            problems.add(new Problem(
                    "standard",
                    root.placeOf("standard"),
                    "standard",
                    Text.of("standard 应为以下之一：%s。", "The standard must be one of: %s.", String.join(", ", known))));
        }
        List<Tree.Scalar> also = Stream.concat(
                        root.words("also").stream(), added.stream().map(id -> new Tree.Scalar(id, Place.NOWHERE)))
                .toList();
        also.stream()
                .filter(id -> !known.contains(id.text()))
                .forEach(id -> problems.add(new Problem(
                        "standard",
                        id.place(),
                        "also",
                        Text.of(
                                "没有名为“%s”的标准。可用：%s。",
                                "There is no standard '%s'. Use any of: %s.", id.text(), String.join(", ", known)))));
        List<String> named = Stream.concat(
                        Stream.of(standard),
                        also.stream().map(Tree.Scalar::text).sorted())
                .distinct()
                .toList();
        if (!known.containsAll(named)) {
            problems.refuseIfAny();
        }
        return named;
    }

    /** One pack's view. {@code problems} may hold faults that were found while the file was parsed. */
    public static Design read(
            Program program,
            Vocabulary vocabulary,
            Constraints constraints,
            Tree.Mapping root,
            Supplier<String> sha256,
            Problems problems) {
        Extent.requireWithinLimits(vocabulary.union(), root);
        Design design = new DesignReader(program, vocabulary, constraints, root, problems).read(sha256);
        problems.refuseIfAny();
        return design;
    }

    private Design read(Supplier<String> sha256) {
        faults.refuseOtherKeys(root, KEYS, "");
        Tree.Mapping written = Optional.ofNullable(root.get("building"))
                .flatMap(tree -> faults.mapping(tree, "building"))
                .orElse(Tree.Mapping.empty(root.place()));
        Subject building = binder.bind(
                new Subject(schema.building(), Subject.BUILDING, null, Subject.BUILDING, 1),
                details.apply(written, "building"),
                "building");
        StoreyIds storeyIds = new StoreyIds(root, faults);
        List<String> ids = new ArrayList<>();
        bindAll(
                entries(Family.STOREY, (entry, path) -> {
                    List<String> own = storeyIds.of(entry, path);
                    ids.addAll(own);
                    return own.stream()
                            .map(id -> entry.with("id", new Tree.Scalar(id, entry.placeOf("id"))))
                            .toList();
                }),
                building);
        StoreyRanges ranges = new StoreyRanges(ids, details, faults);
        bindAll(
                Stream.of(Family.MEMBER, Family.CONNECTION, Family.INSPECTION)
                        .flatMap(family -> entries(family, ranges::unfold).stream())
                        .sorted(Comparator.comparing(entry -> entry.mapping().id(), NaturalOrder::compare))
                        .toList(),
                building);
        binder.readForces();
        new References(schema, ranges, faults).resolve(binder.bound());
        List<Subject> subjects =
                binder.bound().stream().map(Binder.Bound::subject).toList();
        String name = Optional.ofNullable(root.get("name"))
                .flatMap(tree -> faults.scalar(tree, "name"))
                .map(Tree.Scalar::text)
                .orElse("");
        Design design =
                new Design(name, sha256, subjects, declaredNone(subjects), binder.foreignOptions(), problems.notices());
        crossCheck(design);
        return design;
    }

    private List<Entry> entries(Family family, BiFunction<Tree.Mapping, String, List<Tree.Mapping>> unfold) {
        List<Entry> entries = new ArrayList<>();
        int position = 0;
        for (Tree item : faults.items(root.get(family.section()), family.section())) {
            position++;
            String path = family.section() + "[" + (item.id().isEmpty() ? position : item.id()) + "]";
            if (family != Family.STOREY && item instanceof Tree.Mapping written) {
                noticeDoubtfulId(written, family);
            }
            for (Tree.Mapping entry : faults.mapping(item, path)
                    .map(mapping -> unfold.apply(details.apply(mapping, path), path))
                    .orElse(List.of())) {
                if (entry.id().isEmpty()) {
                    faults.add("id", entry.place(), path, "缺少 id。请给它一个编号。", "The id is missing. Give it one.");
                }
                Optional<FactType> named = binder.namedType(entry, schema.base(family), path);
                named.flatMap(binder::ownType).ifPresent(type -> entries.add(new Entry(entry, type, path)));
                if (named.isEmpty()) {
                    faults.markRefused(entry.id());
                }
            }
        }
        return entries;
    }

    private void noticeDoubtfulId(Tree.Mapping entry, Family family) {
        String id = entry.id();
        if (family != Family.INSPECTION
                && entry.text("source").isEmpty()
                && (Ids.namesSeveral(id, family == Family.MEMBER) || Ids.isSummary(id) || Ids.isNote(id))) {
            faults.notice(
                    entry.placeOf("id"),
                    "“%s”按一个对象的编号读入；若指多个，请每个写一项；若是合计或注释，请删去",
                    "'%s' is read as the id of one entry; if it means several, give each its own, and if it is a total or a note, remove it",
                    id);
        }
    }

    private void bindAll(List<Entry> entries, Subject building) {
        int position = 0;
        for (Entry entry : entries) {
            binder.bind(
                    new Subject(
                            entry.type(),
                            entry.mapping().id(),
                            building,
                            entry.type().key(),
                            ++position),
                    entry.mapping(),
                    entry.path());
        }
    }

    private Set<FactType> declaredNone(List<Subject> subjects) {
        Map<String, FactType> kinds = new TreeMap<>();
        vocabulary.union().types().stream()
                .filter(type -> type.parent() != null
                        && !Set.of(Family.BUILDING, Family.FORCES).contains(type.family()))
                .forEach(type -> kinds.put(type.key(), type));
        Set<FactType> declared = new HashSet<>();
        for (Tree.Scalar key : faults.words(root.get("none"), "none")) {
            FactType type = Optional.ofNullable(kinds.get(key.text()))
                    .flatMap(schema::counterpartOf)
                    .orElse(null);
            if (!kinds.containsKey(key.text())) {
                faults.add(
                        "type",
                        key.place(),
                        "none",
                        "没有“%s”这种类型。%s",
                        "There is no kind '%s'. %s",
                        key.text(),
                        Spelling.hint(key.text(), kinds.keySet()));
            } else if (type != null
                    && subjects.stream().anyMatch(subject -> subject.type().is(type))) {
                faults.add(
                        "cross-check",
                        key.place(),
                        "none",
                        "设计中列有“%s”，不能同时声明没有。",
                        "The design lists a '%s', so it cannot declare that it has none.",
                        key.text());
            } else if (type != null) {
                declared.add(type);
            }
        }
        return declared;
    }

    private void crossCheck(Design design) {
        List<Function<List<Binder.Bound>, List<Breach>>> checkers = new ArrayList<>();
        for (Context context : program.newContext(design)
                .forThreads(ParallelChunks.threadsFor(design.subjects().size()))) {
            checkers.add(share -> breachesOf(share, context));
        }
        ParallelChunks.map(binder.bound(), checkers).stream()
                .flatMap(List::stream)
                .forEach(breach -> faults.add(
                        "cross-check",
                        breach.bound().entry().placeOf(breach.check().field().key()),
                        breach.bound().path() + "." + breach.check().field().key(),
                        "%s",
                        "%s",
                        breach.check().remedy()));
    }

    private List<Breach> breachesOf(List<Binder.Bound> share, Context context) {
        List<Breach> breaches = new ArrayList<>();
        for (Binder.Bound bound : share) {
            for (Program.CrossCheck check :
                    program.crossChecksOf(bound.subject().type())) {
                if (!constraints.holds(check.field(), new SubjectInputs(program, context.scopeOf(bound.subject())))) {
                    breaches.add(new Breach(bound, check));
                }
            }
        }
        return breaches;
    }
}
