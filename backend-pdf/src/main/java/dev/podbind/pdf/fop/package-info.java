/** Runs Apache FOP on a stream of XSL-FO. All that depends on FOP's version is here. */
@NullMarked
package dev.podbind.pdf.fop;

import org.jspecify.annotations.NullMarked;
