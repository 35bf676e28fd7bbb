package org.clausecheck.app.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.app.report.Json;
import org.clausecheck.app.report.Wording;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Keyed;
import org.clausecheck.domain.Language;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Status;
import org.clausecheck.domain.Text;

/** What became of the failures of one submission in another. */
public record Changes(List<Change> all, boolean rulesDiffer) {
    /** In the order in which a reviewer should look at them. */
    public enum Fate implements Keyed {
        NEW("新出现", "New"),
        REMAINING("仍未满足", "Remaining"),
        NO_LONGER_CHECKED("不再检查（不算已改正）", "No longer checked, and so not fixed"),
        FIXED("已改正", "Fixed");

        private final String zh;
        private final String en;

        Fate(String zh, String en) {
            this.zh = zh;
            this.en = en;
        }

        public Text label() {
            return new Text(zh, en);
        }
    }

    /** {@code finding} is the later one where there is any. */
    public record Change(Fate fate, Finding finding, Text detail) {}

    public static Changes between(Report earlier, Report later) {
        Map<String, Finding> failed = new LinkedHashMap<>();
        earlier.findings().stream()
                .filter(finding -> finding.status() == Status.FAIL)
                .forEach(finding -> failed.put(finding.id(), finding));
        List<Change> all = new ArrayList<>();
        for (Finding now : later.findings()) {
            Finding before = failed.remove(now.id());
            if (before != null) {
                all.add(change(before, now));
            } else if (now.status() == Status.FAIL) {
                all.add(new Change(Fate.NEW, now, Wording.outcome(now)));
            }
        }
        Set<String> subjects = later.findings().stream().map(Finding::subject).collect(Collectors.toSet());
        failed.values()
                .forEach(gone -> all.add(new Change(
                        Fate.NO_LONGER_CHECKED,
                        gone,
                        later.standards().stream()
                                        .noneMatch(standard -> standard.id().equals(gone.standard()))
                                ? Text.of(
                                        "新的设计未按 %s 检查", "the later design was not checked against %s", gone.standard())
                                : subjects.contains(gone.subject())
                                        ? new Text("该项检查不再用于此对象", "this check is no longer applied to it")
                                        : new Text("新的设计中没有该对象", "the later design does not have it"))));
        Map<String, Fate> fates = all.stream()
                .collect(Collectors.toMap(change -> change.finding().id(), Change::fate, (first, again) -> first));
        all.removeIf(change ->
                change.finding().sameAs() != null && fates.get(change.finding().sameAs()) == change.fate());
        all.sort(Comparator.comparing(Change::fate));
        return new Changes(all, !StoredReport.hashesOf(earlier).equals(StoredReport.hashesOf(later)));
    }

    public List<Change> with(Fate fate) {
        return all.stream().filter(change -> change.fate() == fate).toList();
    }

    public void write(Json json, Language language) {
        json.object(null, () -> {
            json.put("format", 1);
            json.put("rulesDiffer", rulesDiffer);
            json.objects("changes", all, change -> {
                json.put("id", change.finding().id());
                json.put("standard", change.finding().standard());
                json.put("fate", change.fate());
                json.put("force", change.finding().force());
                json.put("detail", change.detail().in(language));
            });
        });
    }

    /** A pass is a cure only if it was not won by leaving something out. */
    private static Change change(Finding before, Finding now) {
        Text both = Text.join(
                Text.same(" -> "),
                Stream.of(before, now).map(Wording::outcome).distinct().toList());

        List<Text> assumed = now.assumptions().stream()
                .filter(text -> !before.assumptions().contains(text))
                .toList();
        String governed = before.combination();
        if (now.status() != Status.PASS) {
            return new Change(now.status() == Status.FAIL ? Fate.REMAINING : Fate.NO_LONGER_CHECKED, now, both);
        } else if (governed != null && !now.combinations().contains(governed)) {
            return new Change(
                    Fate.NO_LONGER_CHECKED,
                    now,
                    Text.of("原控制组合 %s 已被删去", "the combination that failed, %s, is gone", governed));
        }
        return assumed.isEmpty()
                ? new Change(
                        Fate.FIXED,
                        now,
                        Text.join(
                                new Text("；提示：", "; caution: "),
                                Stream.concat(
                                                Stream.of(both),
                                                now.cautions().stream()
                                                        .filter(text -> !before.cautions()
                                                                .contains(text)))
                                        .toList()))
                : new Change(
                        Fate.NO_LONGER_CHECKED,
                        now,
                        Text.of("现在依赖新的假定：%s", "it now rests on an assumption: %s", assumed.get(0)));
    }
}
