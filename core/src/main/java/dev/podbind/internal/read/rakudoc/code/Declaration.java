package dev.podbind.internal.read.rakudoc.code;

import dev.podbind.Position;
import dev.podbind.internal.read.rakudoc.syntax.Line;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Something that Raku code declares, with what its declarator comments say. */
public final class Declaration {
    /** What decides who can use a declaration, and how. */
    enum Trait {
        /** Declared with {@code my}, {@code state} or {@code anon}. */
        LEXICAL,
        OUR,
        EXPORTED,
        /** A private attribute that the constructor sets. */
        BUILT,
        MULTI,
        PROTO,
        /** Inside a routine or another block that is no package. */
        LOCAL,
        HIDDEN_FROM_USAGE
    }

    private static final int LINE_WIDTH = 64;

    private final String kind;
    private final String name;
    private final Position position;
    private final @Nullable Declaration owner;
    private final List<Line> leading = new ArrayList<>();
    private final List<Line> trailing = new ArrayList<>();
    private final List<Declaration> parameters = new ArrayList<>();
    private final List<String> parents = new ArrayList<>();
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private String signature = "";
    private @Nullable Argument argument;

    Declaration(String kind, String name, Position position, @Nullable Declaration owner) {
        this.kind = kind;
        this.name = name;
        this.position = position;
        this.owner = owner;
    }

    /** Returns a word such as "class", "method" or "attribute". */
    public String kind() {
        return kind;
    }

    public String name() {
        return name;
    }

    public Position position() {
        return position;
    }

    /** Returns the class or other package that it is a member of. */
    public @Nullable Declaration owner() {
        return owner;
    }

    /** Returns its code up to its body, without comments, and with what {@code also} adds later. */
    public String signature() {
        if (parents.isEmpty()) {
            return signature;
        }
        String line = signature + " " + String.join(" ", parents);
        return line.length() <= LINE_WIDTH ? line : signature + "\n    " + String.join("\n    ", parents);
    }

    /** Returns its comments, each with its margin at its first line. */
    public List<Line> documentation() {
        List<Line> lines = new ArrayList<>();
        for (List<Line> comment : List.of(Line.trimmed(leading), Line.trimmed(trailing))) {
            for (Line line : comment) {
                lines.add(line.withoutMargin(comment.get(0).indent()));
            }
        }
        return lines;
    }

    /** Whether it or one of its parameters has a comment. */
    public boolean isDocumented() {
        return !Line.trimmed(leading).isEmpty()
                || !Line.trimmed(trailing).isEmpty()
                || parameters.stream().anyMatch(Declaration::isDocumented);
    }

    /** Returns the parameters of a routine or a role, or the values of an enumeration. */
    public List<Declaration> parameters() {
        return parameters;
    }

    /** Returns how a parameter of {@code MAIN} is given on the command line; null for any other declaration. */
    public @Nullable Argument argument() {
        return argument;
    }

    public boolean isPackage() {
        return Header.PACKAGES.contains(kind);
    }

    boolean isMain() {
        return kind.equals("sub") && name.equals("MAIN");
    }

    /** Returns what the candidates of one multi have in common. */
    public Object family() {
        return Arrays.asList(owner, kind, name);
    }

    boolean is(Trait trait) {
        return traits.contains(trait);
    }

    void add(Trait trait) {
        traits.add(trait);
    }

    void addLeading(List<Line> comment) {
        leading.addAll(comment);
    }

    void addTrailing(List<Line> comment) {
        trailing.addAll(comment);
    }

    void addParent(String code) {
        parents.add(code);
    }

    void setSignature(String code) {
        signature = code;
    }

    void setArgument(@Nullable Argument argument) {
        this.argument = argument;
    }
}
