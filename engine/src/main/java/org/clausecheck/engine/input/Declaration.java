package org.clausecheck.engine.input;

import java.util.List;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;

/** A {@code declare} block of a rule file. */
public record Declaration(
        String name, String parent, Text label, boolean isAbstract, List<Field> fields, Place place) {}
