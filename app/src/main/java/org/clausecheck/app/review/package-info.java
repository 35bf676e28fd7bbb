/** Plan review: stored submissions, decisions on their findings, and what changed between them. Not public API. */
@NullMarked
package org.clausecheck.app.review;

import org.jspecify.annotations.NullMarked;
