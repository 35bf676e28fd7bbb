/** What a check can tell beyond its findings: remedies, curves and drawings. */
@NullMarked
package org.clausecheck.engine.result;

import org.jspecify.annotations.NullMarked;
