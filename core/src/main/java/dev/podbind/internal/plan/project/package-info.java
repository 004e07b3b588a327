/** Reads what a checkout says about itself in its metadata and build files, as data: nothing in them is run. */
@NullMarked
package dev.podbind.internal.plan.project;

import org.jspecify.annotations.NullMarked;
