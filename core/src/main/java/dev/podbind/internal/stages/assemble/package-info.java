/** The fourth stage: the chapters become a publication, with its metadata, title page, contents and index. */
@NullMarked
package dev.podbind.internal.stages.assemble;

import org.jspecify.annotations.NullMarked;
