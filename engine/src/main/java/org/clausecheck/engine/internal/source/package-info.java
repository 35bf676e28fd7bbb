/** Reads files into text, trees and rows that know where each value stands. Not public API. */
@NullMarked
package org.clausecheck.engine.internal.source;

import org.jspecify.annotations.NullMarked;
