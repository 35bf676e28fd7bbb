package org.clausecheck.app.review;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.clausecheck.app.report.Findings;
import org.clausecheck.domain.CheckScope;
import org.clausecheck.domain.ClauseResult;
import org.clausecheck.domain.Figure;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Named;
import org.clausecheck.domain.Reading;
import org.clausecheck.domain.Remark;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Stage;
import org.clausecheck.domain.Standard;
import org.clausecheck.domain.Status;
import org.clausecheck.domain.Verdict;

/** A report as it was when it was made, in both languages, which no later rules or release can change. */
public record StoredReport(
        int format,
        Verdict verdict,
        String productVersion,
        String designName,
        String designSha256,
        Standard standard,
        List<String> only,
        Stage stage,
        List<Finding> findings,
        List<ClauseResult> clauses,
        List<Named> notDescribed,
        List<Remark> assumptions,
        List<Remark> cautions,
        List<Reading> readings,
        @JsonSetter(nulls = Nulls.AS_EMPTY) List<Standard> standards,
        @JsonSetter(nulls = Nulls.AS_EMPTY) List<Named> generalCodesNotChecked,
        @JsonSetter(nulls = Nulls.AS_EMPTY) List<CheckScope> scopes,
        @JsonSetter(nulls = Nulls.AS_EMPTY) List<Figure> figures,
        @JsonSetter(nulls = Nulls.AS_EMPTY) List<Remark> trusted)
        implements Report {
    /** Refuses a null where there may be none, since an archive can hold anything. What format 2 added is empty in format 1. */
    static final ObjectMapper JSON = JsonMapper.builder()
            .visibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
            .addMixIn(ClauseResult.class, OfSeveralStandards.class)
            .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
            .withConfigOverride(
                    Double.class, numbers -> numbers.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.SET)))
            .build();

    private static final int FORMAT = 2;
    private static final long LONGEST_JSON = 1L << 30;

    /** So many failures keep their working, for wherever their rules are not at hand. */
    private static final int WORKED = 2000;

    /** What a clause gained in format 2. */
    interface OfSeveralStandards {
        @JsonSetter(nulls = Nulls.AS_EMPTY)
        String standard();

        @JsonSetter(nulls = Nulls.AS_EMPTY)
        String standardName();
    }

    /** What is written: the report without findings, what findings share, and what each has of its own. */
    private record Packed(StoredReport head, List<StoredFinding.Kind> kinds, List<StoredFinding.Row> rows) {}

    public static byte[] pack(Report report) {
        Map<StoredFinding.Kind, Integer> kinds = new LinkedHashMap<>();
        Set<Finding> worked = Findings.with(report, Status.FAIL).limit(WORKED).collect(Collectors.toSet());
        Findings.grouped(report.findings().stream(), Finding::citedClause)
                .values()
                .forEach(ofClause -> worked.add(Collections.min(ofClause, Findings.WORST_FIRST)));
        List<StoredFinding.Row> rows = report.findings().stream()
                .map(finding -> StoredFinding.Row.of(
                        finding,
                        kinds.computeIfAbsent(StoredFinding.Kind.of(finding), fresh -> kinds.size()),
                        worked.contains(finding)))
                .toList();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            JSON.writeValue(out, new Packed(with(report, List.of()), List.copyOf(kinds.keySet()), rows));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    public static StoredReport unpack(byte[] bytes) throws IOException {
        try (InputStream in = Uploads.limited(new GZIPInputStream(new ByteArrayInputStream(bytes)), LONGEST_JSON)) {
            Packed packed = JSON.readValue(in, Packed.class);
            if (packed.head().format() < 1
                    || packed.head().format() > FORMAT
                    || packed.head().standards().stream()
                            .anyMatch(standard -> standard.sha256().length() != 64)
                    || packed.head().designSha256().length() != 64
                    || packed.head().standard().sha256().length() != 64
                    || packed.rows().stream()
                            .anyMatch(row -> row.kind() < 0
                                    || row.kind() >= packed.kinds().size())) {
                throw new IOException("Not a report of format " + FORMAT);
            }
            List<StoredFinding.Kind> kinds = packed.kinds().stream()
                    .map(kind -> kind.within(packed.head().standard()))
                    .toList();
            return with(
                    packed.head(),
                    packed.rows().stream()
                            .<Finding>map(row -> new StoredFinding(kinds.get(row.kind()), row))
                            .toList());
        }
    }

    public Optional<StoredFinding> find(String id) {
        return findings.stream()
                .filter(finding -> id.endsWith(finding.check()) && finding.id().equals(id))
                .map(StoredFinding.class::cast)
                .findFirst();
    }

    /** Whether a fresh check says just the same, so that its working and remedies may stand for this one's. */
    boolean agreesWith(Report fresh) {
        return verdict == fresh.verdict()
                && hashesOf(this).equals(hashesOf(fresh))
                && designSha256.equals(fresh.designSha256())
                && findings.size() == fresh.findings().size()
                && IntStream.range(0, findings.size()).allMatch(i -> {
                    Finding kept = findings.get(i);
                    Finding again = fresh.findings().get(i);
                    return kept.id().equals(again.id())
                            && kept.status() == again.status()
                            && kept.force() == again.force()
                            && Objects.equals(kept.utilisation(), again.utilisation());
                });
    }

    static List<String> hashesOf(Report report) {
        return report.standards().stream().map(Standard::sha256).toList();
    }

    private static StoredReport with(Report report, List<Finding> findings) {
        return new StoredReport(
                FORMAT,
                report.verdict(),
                report.productVersion(),
                report.designName(),
                report.designSha256(),
                report.standard(),
                report.only(),
                report.stage(),
                findings,
                report.clauses().stream()
                        .map(clause -> !clause.standard().isEmpty()
                                ? clause
                                : new ClauseResult(
                                        clause.clause(),
                                        clause.gist(),
                                        clause.handling(),
                                        clause.status(),
                                        clause.reason(),
                                        report.standard().id(),
                                        ""))
                        .toList(),
                report.notDescribed(),
                report.assumptions(),
                report.cautions(),
                report.readings(),
                report.standards().isEmpty() ? List.of(report.standard()) : report.standards(),
                report.generalCodesNotChecked(),
                report.scopes(),
                report.figures(),
                report.trusted());
    }
}
