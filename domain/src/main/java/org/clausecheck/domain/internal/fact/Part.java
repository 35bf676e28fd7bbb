package org.clausecheck.domain.internal.fact;

/** Something written inside another fact, such as a limb of a wall. */
public class Part extends Fact {
    private String owner = "";

    /** The id of the fact that it is written in. */
    public String getOwner() {
        return owner;
    }

    public void setOwner(String owner) {
        this.owner = owner;
    }
}
