package org.clausecheck.engine.input;

import java.util.List;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;

/**
 * A {@code declare} block of a rule file.
 *
 * @param includes the groups of inputs that it takes from libraries
 */
public record Declaration(
        String name,
        String parent,
        Text label,
        boolean isAbstract,
        List<String> includes,
        List<Field> fields,
        Place place) {
    public Declaration withFields(List<Field> others) {
        return new Declaration(name, parent, label, isAbstract, includes, others, place);
    }
}
