/** Compiles a pack's types and conditions with Drools, and matches a design against them. Not public API. */
@NullMarked
package org.clausecheck.engine.internal.drools;

import org.jspecify.annotations.NullMarked;
