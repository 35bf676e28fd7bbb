/** Reads and writes files for the engine and the app alike. It is no part of the public interface. */
@NullMarked
package org.clausecheck.io;

import org.jspecify.annotations.NullMarked;
