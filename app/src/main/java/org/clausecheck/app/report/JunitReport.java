package org.clausecheck.app.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Language;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Status;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.Verdict;

/** For a firm's CI: a violation is a failure, what is undecided an error, and a question for the reviewer is skipped. */
public record JunitReport(Report report, Language language, XMLStreamWriter xml) {
    public static void write(Report report, ReportOptions options, OutputStream out) throws IOException {
        try {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            new JunitReport(report, options.language(), xml).write();
            xml.close();
            text.flush();
        } catch (XMLStreamException failure) {
            throw new IOException(failure);
        }
    }

    private void write() throws XMLStreamException {
        List<Finding> findings = Findings.items(report)
                .filter(finding -> finding.status() != Status.NOT_APPLICABLE)
                .toList();
        Tally tally = Tally.of(report);
        // A check that decided nothing has no finding to say so.
        boolean incomplete = report.verdict() == Verdict.INCOMPLETE;
        xml.writeStartDocument("UTF-8", "1.0");
        open(
                "testsuite",
                "name",
                report.designName(),
                "tests",
                findings.size() + 1,
                "failures",
                tally.violations(),
                "errors",
                tally.needsData() + tally.outsideScope() + (incomplete ? 1 : 0),
                "skipped",
                tally.manual());
        open("properties");
        for (Map.Entry<Text, Text> row : Wording.basis(report).entrySet()) {
            open("property", "name", row.getKey().en(), "value", row.getValue());
            xml.writeEndElement();
        }
        xml.writeEndElement();
        open("testcase", "classname", report.standard().id(), "name", new Text("审查完整", "The check is complete"));
        if (incomplete) {
            open("error", "message", Wording.verdict(report));
            xml.writeEndElement();
        }
        xml.writeEndElement();
        for (Finding finding : findings) {
            write(finding);
        }
        open("system-out");
        Map<Text, List<Text>> lists = new LinkedHashMap<>(
                report.figures().isEmpty() ? Map.of() : Map.of(Wording.FIGURES, Wording.figures(report)));
        lists.putAll(Wording.reservations(report));
        for (Map.Entry<Text, List<Text>> list : lists.entrySet()) {
            xml.writeCharacters(plain(list.getKey()) + "\n"
                    + list.getValue().stream()
                            .map(item -> "- " + plain(item) + "\n")
                            .collect(Collectors.joining()));
        }
        xml.writeEndDocument();
    }

    private void write(Finding finding) throws XMLStreamException {
        open(
                "testcase",
                "classname",
                finding.standard() + "." + finding.clause().replace('.', '_'),
                "name",
                finding.id());
        if (finding.isAdvisory()) {
            open("system-out");
            xml.writeCharacters(plain(finding.message()));
            xml.writeEndElement();
        } else if (finding.status() != Status.PASS) {
            open(
                    finding.isViolation() ? "failure" : finding.status() == Status.MANUAL ? "skipped" : "error",
                    "message",
                    Text.of("%s%s", "%s%s", finding.message(), Wording.alsoCited(List.of(finding))));
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    private void open(String element, Object... attributes) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        for (int i = 0; i < attributes.length; i += 2) {
            xml.writeAttribute(attributes[i].toString(), plain(attributes[i + 1]));
        }
    }

    private String plain(Object value) {
        return Page.printable(value instanceof Text text ? text.in(language) : value.toString());
    }
}
