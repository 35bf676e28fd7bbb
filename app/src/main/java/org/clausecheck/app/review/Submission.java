package org.clausecheck.app.review;

import java.util.List;
import org.clausecheck.domain.Keyed;
import org.clausecheck.domain.Problem;
import org.clausecheck.domain.Stage;
import org.clausecheck.engine.CheckOptions;

/**
 * One design handed in to a project.
 *
 * @param number in its project, from 1
 * @param also the standards that were added to those which its design names
 * @param rules names the kept copy of the rules that judged it; empty for one from an archive
 * @param problems why it was refused
 */
public record Submission(
        long id,
        long project,
        int number,
        String fileName,
        Stage stage,
        List<String> also,
        String created,
        State state,
        String rules,
        List<Problem> problems) {
    /** How far its check has come. */
    public enum State implements Keyed {
        QUEUED,
        READING,
        CHECKING,
        STORING,
        DONE,
        REFUSED;

        public boolean isPending() {
            return this != DONE && this != REFUSED;
        }
    }

    CheckOptions options() {
        return CheckOptions.DEFAULT.withStage(stage).withAlso(also);
    }

    public boolean isImported() {
        return state == State.DONE && rules.isEmpty();
    }
}
