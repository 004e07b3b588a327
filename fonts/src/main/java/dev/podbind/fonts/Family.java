package dev.podbind.fonts;

/** The four faces of a font. Where the font lacks one, the nearest stands in. */
public record Family(String name, Face regular, Face bold, Face italic, Face boldItalic) {
    public boolean hasItalic() {
        return !italic.equals(regular);
    }

    /** Written out, since a record's own is slow until Java has compiled it, and each run of text asks. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Family that
                && regular.equals(that.regular)
                && bold.equals(that.bold)
                && italic.equals(that.italic)
                && boldItalic.equals(that.boldItalic)
                && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    public Face face(boolean wantBold, boolean wantItalic) {
        if (wantBold) {
            return wantItalic ? boldItalic : bold;
        }
        return wantItalic ? italic : regular;
    }
}
