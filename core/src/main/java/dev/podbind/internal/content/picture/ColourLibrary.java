package dev.podbind.internal.content.picture;

import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;

/** Java's native library for ICC profiles, which small runtimes leave out. Without it, a picture's profile is dropped. */
final class ColourLibrary {
    static final boolean PRESENT = loads();

    private ColourLibrary() {}

    private static boolean loads() {
        try {
            return ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData().length > 0;
        } catch (LinkageError | CMMException missing) {
            return false;
        }
    }
}
