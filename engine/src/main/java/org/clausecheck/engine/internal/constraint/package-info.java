/** The Bean Validation constraint of our own. Not public API. */
@NullMarked
package org.clausecheck.engine.internal.constraint;

import org.jspecify.annotations.NullMarked;
