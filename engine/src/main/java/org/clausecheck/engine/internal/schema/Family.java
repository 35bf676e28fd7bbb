package org.clausecheck.engine.internal.schema;

import java.util.List;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.internal.fact.Building;
import org.clausecheck.domain.internal.fact.Connection;
import org.clausecheck.domain.internal.fact.Fact;
import org.clausecheck.domain.internal.fact.Forces;
import org.clausecheck.domain.internal.fact.Inspection;
import org.clausecheck.domain.internal.fact.Member;
import org.clausecheck.domain.internal.fact.Part;
import org.clausecheck.domain.internal.fact.Storey;
import org.clausecheck.domain.internal.fact.Violation;

/** The built-in type that a declared type extends, which says where a design file lists it. */
public enum Family {
    BUILDING(Building.class, "building"),
    STOREY(Storey.class, "storeys"),
    MEMBER(Member.class, "members"),
    CONNECTION(Connection.class, "connections"),
    INSPECTION(Inspection.class, "inspections"),
    PART(Part.class, ""),
    FORCES(Forces.class, ""),
    VIOLATION(Violation.class, "");

    /** Those that a design file has a list of, in the file's order. */
    public static final List<Family> LISTED = List.of(STOREY, MEMBER, CONNECTION, INSPECTION);

    private final Class<? extends Fact> base;
    private final String section;

    Family(Class<? extends Fact> base, String section) {
        this.base = base;
        this.section = section;
    }

    public Class<? extends Fact> base() {
        return base;
    }

    /** The key of a design file under which these stand; empty for those written inside another fact. */
    public String section() {
        return section;
    }

    Text label() {
        return switch (this) {
            case BUILDING -> new Text("建筑", "building");
            case STOREY -> new Text("楼层", "storey");
            case MEMBER -> new Text("构件", "member");
            case CONNECTION -> new Text("节点", "connection");
            case INSPECTION -> new Text("检验记录", "inspection");
            case PART -> new Text("部件", "part");
            case FORCES -> new Text("荷载组合", "load combination");
            case VIOLATION -> new Text("不满足项", "violation");
        };
    }
}
