import java.nio.file.Path;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Report;
import org.clausecheck.engine.ClauseCheck;

public class CheckADesign {
    public static void main(String[] arguments) {
        Report report = ClauseCheck.withShippedRules().check(Path.of(arguments[0]));
        System.out.println(report.verdict());
        report.findings().stream()
                .filter(Finding::isViolation)
                .forEach(finding -> System.out.println(finding.check() + " " + finding.subject()));
    }
}
