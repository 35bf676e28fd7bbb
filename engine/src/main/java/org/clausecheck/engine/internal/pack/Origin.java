package org.clausecheck.engine.internal.pack;

/** Where a file of a pack comes from. */
public enum Origin {
    COMMON,
    LIBRARY,
    OWN
}
