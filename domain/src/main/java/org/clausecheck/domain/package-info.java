/** What a check returns, and how it refuses bad input. Programs read these types; only the engine builds them. */
@NullMarked
package org.clausecheck.domain;

import org.jspecify.annotations.NullMarked;
