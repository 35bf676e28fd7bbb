package org.clausecheck.app.importer.satwe;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.app.importer.model.Analysis;
import org.clausecheck.app.importer.model.Census;
import org.clausecheck.app.importer.model.Course;
import org.clausecheck.app.importer.model.Entry;
import org.clausecheck.app.importer.model.OutFile;
import org.clausecheck.app.importer.model.Pier;
import org.clausecheck.domain.Text;

/** Reads the members of one storey from its {@code wpjN.out} and, if there is one, its {@code wwnlN.out}. */
final class StoreyPrintout {
    static final String RECORD = "^\\s*N-(\\w+)\\s*=\\s*[\\d*]";

    private static final Map<String, Census.Kind> KINDS = Map.of(
            "WC",
            Census.Kind.PIER,
            "WB",
            Census.Kind.COUPLING_BEAM,
            "C",
            Census.Kind.COLUMN,
            "B",
            Census.Kind.BEAM,
            "G",
            Census.Kind.BRACE);
    private static final Text WITH_ENDS = new Text(
            "模型中该墙肢带端柱或翼缘：尺寸只取墙身，内力可能含其余部分，请核对并补充",
            "The model gives this pier end columns or flanges. Only the web's sizes are taken, and its forces may include theirs; check them and describe the rest");
    private static final Text EARTH = new Text(
            "地下室外墙：wpj 打印的每延米水土压力弯矩已乘以墙长，作为平面外弯矩 My",
            "A basement's outer wall: the moment from earth and water that wpj prints for each metre is multiplied by its length, and taken as My");

    private final String storey;
    private final OutFile file;
    private final Analysis analysis;
    private final PierForces forces;
    private final Set<String> names = new HashSet<>();

    StoreyPrintout(String storey, OutFile file, Analysis analysis, PierForces forces) {
        this.storey = storey;
        this.file = file;
        this.analysis = analysis;
        this.forces = forces;
    }

    /** Counts every member of a file that is not read. */
    static void countAsNotRead(OutFile file, Text reason, Census census) {
        file.all(RECORD)
                .forEach(record -> census.notRead(KINDS.getOrDefault(record.group(1), Census.Kind.OTHER), 1, reason));
    }

    void read(Combinations combinations, Optional<LoadCaseFile> loads) {
        List<OutFile.Hit> records = file.all(RECORD);
        if (records.isEmpty()) {
            throw file.unknown(0, new Text("构件的配筋记录", "the design records of members"));
        }
        List<PierRecord> piers = new ArrayList<>();
        List<Integer> unknown = new ArrayList<>();
        for (int i = 0; i < records.size(); i++) {
            int from = records.get(i).line();
            Census.Kind kind = KINDS.getOrDefault(records.get(i).group(1), Census.Kind.OTHER);
            if (kind == Census.Kind.PIER) {
                PierRecord.read(
                                file,
                                from,
                                i + 1 < records.size() ? records.get(i + 1).line() : file.size())
                        .ifPresentOrElse(piers::add, () -> unknown.add(from));
            } else {
                analysis.census().passOver(kind, 1);
            }
        }
        if (piers.isEmpty() && !unknown.isEmpty()) {
            throw file.unknown(unknown.get(0), Text.same("N-WC=1 (I=1 J=2) B*H*Lwc(m)=0.2*2.0*3.0"));
        }
        analysis.census()
                .notRead(
                        Census.Kind.PIER,
                        unknown.size(),
                        new Text("记录的首行未能读懂", "the first line of the record is not understood"));
        unknown.forEach(line -> analysis.notices()
                .list(
                        "这些墙肢的首行未能读懂，未导入：%s。",
                        "The first lines of these piers are not understood, so they are not imported: %s.",
                        file.source(line)));
        Map<String, Long> atNodes = piers.stream()
                .flatMap(pier -> Stream.of(pier.start(), pier.end()))
                .collect(Collectors.groupingBy(node -> node, Collectors.counting()));
        for (PierRecord record : piers) {
            add(
                    record,
                    combinations,
                    loads,
                    atNodes.getOrDefault(record.start(), 0L) + atNodes.getOrDefault(record.end(), 0L) == 2);
        }
        loads.ifPresent(cases -> analysis.census()
                .notRead(
                        Census.Kind.PIER,
                        Math.max(cases.piers().size() - piers.size() - unknown.size(), 0),
                        new Text("只见于 wwnl，wpj 中没有其尺寸", "only wwnl has them, and not their sizes")));
    }

    private void add(PierRecord record, Combinations combinations, Optional<LoadCaseFile> loads, boolean isAlone) {
        Optional<LoadCases> cases =
                loads.map(all -> all.piers().get(record.number())).filter(own -> isSamePier(record, own));
        String name = "P" + record.number();
        for (int copy = 2; !names.add(name); copy++) {
            name = "P" + record.number() + "-" + copy;
        }
        Pier pier = new Pier(
                storey,
                name,
                cases.map(LoadCases::course)
                        .orElse(new Course.Nodes(record.start(), record.end(), record.angle(), false)),
                record.thickness(),
                record.length(),
                record.source());
        record.value("Rcw")
                .ifPresent(grade -> pier.inputs().put("concrete", "C" + Entry.text(grade.number()), grade.source()));
        record.gravityForce()
                .ifPresent(gravity -> pier.inputs().put("gravityAxialForce", gravity.number(), "kN", gravity.source()));
        if (record.hasEnds()) {
            pier.doubtOutline(WITH_ENDS);
        }
        record.value("Mv").ifPresent(moment -> {
            pier.inputs().put("earthContact", "true", moment.source());
            pier.caution(EARTH);
        });
        record.unreadLines().forEach(line -> analysis.unread(pier, file, line));
        if (cases.isPresent()) {
            cases.get()
                    .unread()
                    .forEach(line -> analysis.unread(pier, loads.orElseThrow().file(), line));
            forces.combine(pier, record, cases.get(), combinations);
            if (isAlone && PierForces.carriesFlanges(record, cases.get())) {
                pier.doubtOutline(
                        new Text(
                                "该墙肢的 Nu 表明它有翼墙，但两者不在端点相交，文件未给出是哪一肢",
                                "This pier's Nu shows that it has a flange, but they share no end node, so the files do not tell which"));
            }
        } else {
            loads.ifPresent(any -> analysis.notices()
                    .list(
                            "wwnl 中没有这些墙肢，或其节点、长度与 wpj 不符（多半出自另一次计算），故只取 wpj 的内力：%s。",
                            "wwnl lacks these piers, or gives them other nodes or lengths, as another run would; only the forces of wpj are taken: %s.",
                            record.source()));
            forces.takePrinted(pier, record, combinations);
        }
        analysis.piers().add(pier);
    }

    /** wpj prints lengths to the centimetre. */
    private static boolean isSamePier(PierRecord record, LoadCases cases) {
        return Stream.of(record.start(), record.end())
                        .sorted()
                        .toList()
                        .equals(Stream.of(cases.course().start(), cases.course().end())
                                .sorted()
                                .toList())
                && (record.hasEnds() || Math.abs(record.length() - cases.length()) <= 10);
    }
}
