package org.clausecheck.domain.internal.fact;

/** What Drools matches. A pack's declared types add the inputs. */
public class Fact {
    private String id = "";
    private int index;

    public String getId() {
        return id;
    }

    /** The position of its subject in the design. No getter, so that Drools takes it for no property. */
    public int index() {
        return index;
    }

    public void standFor(int subject, String id) {
        this.index = subject;
        this.id = id;
    }
}
