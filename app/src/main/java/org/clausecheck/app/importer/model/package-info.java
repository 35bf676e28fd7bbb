/** What the readers of analysis output fill in, whichever program wrote it. */
@NullMarked
package org.clausecheck.app.importer.model;

import org.jspecify.annotations.NullMarked;
