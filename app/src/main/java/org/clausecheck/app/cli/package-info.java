/** The command line. Its commands, flags and exit codes are public; these classes are not. */
@NullMarked
package org.clausecheck.app.cli;

import org.jspecify.annotations.NullMarked;
