package org.clausecheck.app.importer.etabs;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.clausecheck.app.importer.model.Course;
import org.clausecheck.app.importer.model.Pier;
import org.clausecheck.app.importer.plan.Panel;
import org.clausecheck.domain.Text;

/** The upright areas of an ETABS model, from its text file or from its tables. */
final class WallAreas {
    /** A pier's label on a storey. */
    record Label(String storey, String name) {
        /** Text files are read with their full-width forms made plain, and tables are not. */
        Label {
            storey = Normalizer.normalize(storey, Normalizer.Form.NFKC);
            name = Normalizer.normalize(name, Normalizer.Form.NFKC);
        }
    }

    private static final Text OPENING = new Text(
            "模型在该墙肢上开有洞口，其尺寸未扣除洞口；请补充洞口",
            "The model has an opening in this pier, which its sizes take no account of; describe it");

    private final Map<Label, List<Panel>> labelled = new LinkedHashMap<>();
    private final Map<String, List<Panel>> unlabelled = new LinkedHashMap<>();
    private final Map<String, List<Course.Line>> openings = new HashMap<>();
    private final Set<Label> incomplete = new HashSet<>();

    /** {@code label} is empty if it has none. */
    void add(String storey, String label, Panel panel) {
        (label.isEmpty()
                        ? unlabelled.computeIfAbsent(storey, fresh -> new ArrayList<>())
                        : labelled.computeIfAbsent(new Label(storey, label), fresh -> new ArrayList<>()))
                .add(panel);
    }

    void addOpening(String storey, Course.Line line) {
        openings.computeIfAbsent(storey, fresh -> new ArrayList<>()).add(line);
    }

    /** One of the label's areas could not be read, so the rest do not tell its shape. */
    void markIncomplete(String storey, String label) {
        incomplete.add(new Label(storey, label));
    }

    boolean isIncomplete(Label label) {
        return incomplete.contains(label);
    }

    Map<Label, List<Panel>> labelled() {
        return labelled;
    }

    /** By storey. */
    Map<String, List<Panel>> unlabelled() {
        return unlabelled;
    }

    void cautionOfOpenings(Pier pier, List<Panel> panels) {
        if (openings.getOrDefault(pier.storey(), List.of()).stream()
                .anyMatch(line -> panels.stream().anyMatch(panel -> panel.overlaps(line)))) {
            pier.caution(OPENING);
        }
    }
}
