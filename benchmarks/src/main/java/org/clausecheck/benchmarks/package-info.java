/** Measures speed and memory on a generated tower. Run by {@code benchmarks/run}; no part of the product. */
@NullMarked
package org.clausecheck.benchmarks;

import org.jspecify.annotations.NullMarked;
