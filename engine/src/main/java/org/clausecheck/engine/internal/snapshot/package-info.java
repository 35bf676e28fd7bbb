/** Shipped packs as they were parsed when the product was built, so that a start need not parse them again. */
@NullMarked
package org.clausecheck.engine.internal.snapshot;

import org.jspecify.annotations.NullMarked;
