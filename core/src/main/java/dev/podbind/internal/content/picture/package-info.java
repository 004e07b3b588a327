/** Checks picture files, so that no backend, reading system or TeX engine meets a broken or hostile one. */
@NullMarked
package dev.podbind.internal.content.picture;

import org.jspecify.annotations.NullMarked;
