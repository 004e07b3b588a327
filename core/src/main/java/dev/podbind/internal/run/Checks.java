package dev.podbind.internal.run;

/**
 * What a check looks for besides the faults that a build would report.
 *
 * @param strict matters of style, and links into the project's own namespace that lead nowhere
 * @param coverage public routines without documentation
 */
public record Checks(boolean strict, boolean coverage) {
    public static final Checks USUAL = new Checks(false, false);
}
