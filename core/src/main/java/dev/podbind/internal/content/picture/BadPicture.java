package dev.podbind.internal.content.picture;

/** A file that cannot be shown as a picture. The message says why, as a clause about the file. */
public final class BadPicture extends Exception {
    private static final long serialVersionUID = 1L;

    BadPicture(String why) {
        super(why);
    }
}
