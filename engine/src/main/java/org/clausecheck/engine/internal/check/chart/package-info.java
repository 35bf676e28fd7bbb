/** Traces curves and draws sections from what the rules declare. */
@NullMarked
package org.clausecheck.engine.internal.check.chart;

import org.jspecify.annotations.NullMarked;
