/** How pieces of wall lie in plan: their legs, where they meet, and the shapes that they make. */
@NullMarked
package org.clausecheck.app.importer.plan;

import org.jspecify.annotations.NullMarked;
