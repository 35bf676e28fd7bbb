/** The tools of those who edit rules: lint, examples, outlines and differences. */
@NullMarked
package org.clausecheck.engine.authoring;

import org.jspecify.annotations.NullMarked;
