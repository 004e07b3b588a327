package dev.podbind.internal.read.rakudoc.syntax;

import dev.podbind.internal.Limits;
import java.util.Locale;
import java.util.Set;

/** A block's name without its {@code num} prefix: {@code numhead2} has the base {@code head} and the level 2. */
public record BlockType(String base, int level) {
    public static final BlockType PARA = new BlockType("para", 1);
    public static final BlockType CODE = new BlockType("code", 1);

    private static final String NUMBERED = "num";
    private static final int MOST_DIGITS = 9;
    private static final Set<String> CONTAINERS =
            Set.of("pod", "rakudoc", "section", "nested", "cell", "item", "defn", "para");
    private static final Set<String> ATOMS =
            Set.of("head", "code", "input", "output", "comment", "data", "formula", "citation", "table", "graphic");

    /** Reads a name. A level too large to hold becomes the largest {@code int}. */
    public static BlockType of(String name) {
        return withLevel(isNumbered(name) ? name.substring(NUMBERED.length()) : name);
    }

    /** Whether the name has the prefix that shows a block's number. */
    public static boolean isNumbered(String name) {
        if (!name.startsWith(NUMBERED) || name.length() == NUMBERED.length()) {
            return false;
        }
        String rest = name.substring(NUMBERED.length());
        return Character.isUpperCase(rest.charAt(0)) || withLevel(rest).isBuiltIn();
    }

    private static BlockType withLevel(String name) {
        int end = name.length();
        while (end > 1 && name.charAt(end - 1) >= '0' && name.charAt(end - 1) <= '9') {
            end--;
        }
        BlockType whole = new BlockType(name, 1);
        if (end == name.length() || whole.isSemantic()) {
            return whole;
        }
        int level = name.length() - end > MOST_DIGITS ? Integer.MAX_VALUE : Integer.parseInt(name.substring(end));
        BlockType type = new BlockType(name.substring(0, end), Math.max(1, level));
        // The digits of a custom name such as Sha256 are no level.
        return type.isBuiltIn() || level <= Limits.LEVEL.most() ? type : whole;
    }

    public boolean is(String name) {
        return base.equals(name);
    }

    public boolean isBuiltIn() {
        return CONTAINERS.contains(base) || ATOMS.contains(base);
    }

    public boolean isSemantic() {
        return base.length() > 1 && Character.isUpperCase(base.charAt(0)) && base.equals(base.toUpperCase(Locale.ROOT));
    }

    public boolean isListItem() {
        return is("item") || is("defn");
    }

    /** Whether the block only switches from code to documentation. */
    public boolean isRoot() {
        return is("pod") || is("rakudoc");
    }

    boolean holdsBlocks() {
        return CONTAINERS.contains(base) || isSemantic();
    }

    public BlockType atLevel(int other) {
        return new BlockType(base, other);
    }
}
