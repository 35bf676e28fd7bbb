/** Searches for the changes that cure a failure. */
@NullMarked
package org.clausecheck.engine.internal.check.remedy;

import org.jspecify.annotations.NullMarked;
