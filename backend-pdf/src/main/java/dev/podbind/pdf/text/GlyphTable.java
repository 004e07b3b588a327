package dev.podbind.pdf.text;

/** A face as it is embedded in the PDF. Pages show a glyph by its code, which is its number in the subset. */
public interface GlyphTable {
    /** Returns its name among the PDF's resources. */
    String key();

    /** Returns the width that the PDF states for a glyph of the face, in thousandths of an em. */
    int widthOf(int glyph);

    /** Returns the code of a glyph of the face. If it is new, it will copy as this text. */
    int select(int glyph, String text);

    /** Returns the text that a code copies as. */
    String textOf(int code);
}
