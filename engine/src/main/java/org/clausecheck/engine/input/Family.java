package org.clausecheck.engine.input;

import java.util.List;
import org.clausecheck.domain.Text;

/** The built-in type that a declared type extends, which says where a design file lists it. */
public enum Family {
    BUILDING("Building", "building"),
    STOREY("Storey", "storeys"),
    MEMBER("Member", "members"),
    CONNECTION("Connection", "connections"),
    INSPECTION("Inspection", "inspections"),
    PART("Part", ""),
    FORCES("Forces", ""),
    VIOLATION("Violation", "");

    /** Those that a design file has a list of, in the file's order. */
    public static final List<Family> LISTED = List.of(STOREY, MEMBER, CONNECTION, INSPECTION);

    private final String typeName;
    private final String section;

    Family(String typeName, String section) {
        this.typeName = typeName;
        this.section = section;
    }

    /** As rules write its built-in type. */
    public String typeName() {
        return typeName;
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
