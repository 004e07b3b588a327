package dev.podbind.layout;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable set of {@link Style}s. */
public final class Styles {
    public static final Styles NONE = new Styles(0);

    private final int bits;

    private Styles(int bits) {
        this.bits = bits;
    }

    public static Styles of(Style style) {
        return NONE.with(style);
    }

    public Styles with(Style style) {
        return new Styles(bits | bit(style));
    }

    public Styles without(Style style) {
        return new Styles(bits & ~bit(style));
    }

    public boolean has(Style style) {
        return (bits & bit(style)) != 0;
    }

    public boolean bold() {
        return has(Style.BOLD) || has(Style.DEFINED_TERM) || has(Style.KEYBOARD);
    }

    public boolean italic() {
        return has(Style.ITALIC) || has(Style.FILE_NAME) || has(Style.REPLACEABLE) || has(Style.DEFINED_TERM);
    }

    public boolean monospaced() {
        return has(Style.CODE) || has(Style.KEYBOARD) || has(Style.TERMINAL);
    }

    /** Whether a formatter may hyphenate this text by its own patterns. */
    public boolean hyphenated() {
        return !monospaced() && !has(Style.FILE_NAME) && !has(Style.UNHYPHENATED);
    }

    @SuppressWarnings("EnumOrdinal") // The bits never leave this class.
    private static int bit(Style style) {
        return 1 << style.ordinal();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Styles that && bits == that.bits;
    }

    @Override
    public int hashCode() {
        return bits;
    }

    @Override
    public String toString() {
        return Arrays.stream(Style.values()).filter(this::has).toList().toString();
    }
}
