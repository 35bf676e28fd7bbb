package org.clausecheck.domain.internal.fact;

/** What Drools matches. A pack's declared types add the inputs. */
public class Fact {
    private String id = "";

    public String getId() {
        return id;
    }

    public void setId(String id) {
        this.id = id;
    }
}
