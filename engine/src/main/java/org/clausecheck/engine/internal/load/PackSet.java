package org.clausecheck.engine.internal.load;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clausecheck.domain.Named;
import org.clausecheck.domain.Problem;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.domain.Tree;
import org.clausecheck.engine.internal.check.Citation;
import org.clausecheck.engine.internal.check.LiveReport;
import org.clausecheck.engine.internal.check.Run;
import org.clausecheck.engine.internal.check.Selection;
import org.clausecheck.engine.internal.design.Design;
import org.clausecheck.engine.internal.schema.Vocabulary;
import org.clausecheck.io.Problems;

/** The packs that judge one design, the main one first. */
public record PackSet(List<LoadedPack> packs, Vocabulary vocabulary, List<Named> generalCodesNotChecked) {
    /** {@code problems} may hold faults that were found while the file was parsed. */
    public LiveReport check(Tree.Mapping root, Supplier<String> sha256, Problems problems, Selection selection) {
        List<Design> views = views(root, sha256, problems);
        List<Citation> citations =
                Citation.of(packs.stream().map(LoadedPack::pack).toList());
        return LiveReport.of(
                IntStream.range(0, packs.size())
                        .mapToObj(i -> new Run(
                                packs.get(i).program(), packs.get(i).ruleBase(), views.get(i), citations.get(i)))
                        .toList(),
                packs.stream().map(LoadedPack::standard).toList(),
                generalCodesNotChecked,
                selection);
    }

    /** A mistake that several packs meet is reported once, in the words of the first. */
    private List<Design> views(Tree.Mapping root, Supplier<String> sha256, Problems problems) {
        List<Design> views = new ArrayList<>();
        List<Problem> faults = new ArrayList<>();
        for (LoadedPack pack : packs) {
            try {
                views.add(pack.read(
                        vocabulary,
                        root,
                        sha256,
                        Problems.after(problems.sorted(), problems.notices(), problems::isExcused)));
            } catch (RefusedException refused) {
                if (packs.size() == 1
                        || refused.problems().stream()
                                .anyMatch(problem -> problem.kind().equals("limit"))) {
                    throw refused;
                }
                Set<List<Object>> known =
                        faults.stream().map(PackSet::identityOf).collect(Collectors.toSet());
                refused.problems().stream()
                        .filter(problem -> !known.contains(identityOf(problem)))
                        .forEach(faults::add);
            }
        }
        if (!faults.isEmpty()) {
            throw new RefusedException(
                    faults.stream().sorted(Comparator.comparing(Problem::place)).toList());
        }
        return views;
    }

    private static List<Object> identityOf(Problem problem) {
        return List.of(problem.place(), problem.kind(), problem.path());
    }
}
