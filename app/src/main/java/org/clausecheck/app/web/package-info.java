/** The workbench's pages and its JSON routes. Not public API, though the routes are. */
@NullMarked
package org.clausecheck.app.web;

import org.jspecify.annotations.NullMarked;
