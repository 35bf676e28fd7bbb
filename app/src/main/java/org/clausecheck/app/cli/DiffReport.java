package org.clausecheck.app.cli;

import java.util.List;
import java.util.Map;
import org.clausecheck.app.report.Json;
import org.clausecheck.app.report.Page;
import org.clausecheck.app.report.Wording;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.authoring.Impact;
import org.clausecheck.engine.authoring.RuleDiff;
import org.jspecify.annotations.Nullable;

/**
 * The result of {@code rules diff}, as text or JSON.
 *
 * @param uncompared the standards that only the old folder has
 */
record DiffReport(Map<String, List<RuleDiff.Change>> changes, List<String> uncompared, List<Impact> impacts) {
    void print(Page page) {
        changes.forEach((standard, ofStandard) -> {
            page.line(
                    0,
                    ofStandard.isEmpty()
                            ? Text.of("%s：规则没有变化", "%s: no rule changed", standard)
                            : Text.of("%s：%d 处变化", "%s: changes: %d", standard, ofStandard.size()));
            for (RuleDiff.Change change : ofStandard) {
                page.line(
                        1,
                        "%s  %s（%s）",
                        "%s  %s (%s)",
                        change.clause(),
                        change.item(),
                        change.aspect().label());
                change.before().forEach(line -> page.line(2, "原：%s", "old: %s", line));
                change.after().forEach(line -> page.line(2, "新：%s", "new: %s", line));
            }
        });
        if (!uncompared.isEmpty()) {
            page.line(0, "新目录中没有，未比较：%s", "Not in the new folder, so not compared: %s", String.join(", ", uncompared));
        }
        for (Impact impact : impacts) {
            page.heading("%s", "%s", impact.design());
            page.line(
                    0,
                    "结论：%s -> %s",
                    "Verdict: %s -> %s",
                    Wording.verdict(impact.before()),
                    Wording.verdict(impact.after()));
            page.line(0, "判定改变 %d 项", "Findings that flip: %d", impact.flips().size());
            impact.flips().forEach(pair -> print(pair, page));
            if (!impact.moves().isEmpty()) {
                page.line(0, "利用率变化最大的几项", "Largest moves in utilisation");
                impact.moves().forEach(pair -> print(pair, page));
            }
        }
    }

    void write(Json json) {
        json.object(null, () -> {
            json.put("format", 1);
            json.objects(
                    "changes",
                    changes.entrySet().stream()
                            .flatMap(pack -> pack.getValue().stream().map(change -> Map.entry(pack.getKey(), change)))
                            .toList(),
                    entry -> {
                        json.put("standard", entry.getKey());
                        json.put("clause", entry.getValue().clause());
                        json.put("aspect", entry.getValue().aspect());
                        json.put("item", entry.getValue().item());
                        json.strings("old", entry.getValue().before());
                        json.strings("new", entry.getValue().after());
                    });
            json.strings("notCompared", uncompared);
            json.objects("designs", impacts, impact -> {
                json.put("design", impact.design());
                json.put("oldVerdict", impact.before());
                json.put("newVerdict", impact.after());
                json.objects("flips", impact.flips(), pair -> write(pair, json));
                json.objects("moves", impact.moves(), pair -> write(pair, json));
            });
        });
    }

    private static void print(Impact.Pair pair, Page page) {
        page.line(
                1,
                "%s  %s：%s -> %s",
                "%s  %s: %s -> %s",
                pair.either().citedCheck(),
                Wording.subject(pair.either()),
                describe(pair.before()),
                describe(pair.after()));
    }

    private static Text describe(@Nullable Finding finding) {
        if (finding == null) {
            return new Text("无此项", "no finding");
        }
        Double utilisation = finding.utilisation();
        return Text.of(
                "%s%s",
                "%s%s",
                finding.isAdvisory()
                        ? new Text("建议性条文未满足", "advisory")
                        : finding.status().label(),
                utilisation == null ? "" : " " + Page.utilisation(utilisation));
    }

    private static void write(Impact.Pair pair, Json json) {
        json.put("standard", pair.either().standard());
        json.put("clause", pair.either().clause());
        json.put("check", pair.either().check());
        json.put("subject", pair.either().subject());
        write("old", pair.before(), json);
        write("new", pair.after(), json);
    }

    private static void write(String side, @Nullable Finding finding, Json json) {
        if (finding == null) {
            json.put(side, null);
            return;
        }
        json.object(side, () -> {
            json.put("status", finding.status());
            json.put("force", finding.force());
            json.put("utilisation", finding.utilisation());
        });
    }
}
