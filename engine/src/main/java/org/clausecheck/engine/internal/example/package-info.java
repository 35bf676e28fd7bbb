/** The examples that stand beside a pack's rules: reading them, running them, and mutation testing. Not public API. */
@NullMarked
package org.clausecheck.engine.internal.example;

import org.jspecify.annotations.NullMarked;
