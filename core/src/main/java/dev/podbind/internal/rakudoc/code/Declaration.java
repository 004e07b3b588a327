package dev.podbind.internal.rakudoc.code;

import dev.podbind.Position;
import dev.podbind.internal.rakudoc.syntax.Line;
import java.util.ArrayList;
import java.util.List;

/** Something that Raku code declares, with what its declarator comments say. */
public final class Declaration {
    private final String kind;
    private final String name;
    private final Position position;
    private final List<Line> documentation = new ArrayList<>();
    private final List<Declaration> parameters = new ArrayList<>();
    private final List<Declaration> members = new ArrayList<>();
    private String signature = "";

    Declaration(String kind, String name, Position position) {
        this.kind = kind;
        this.name = name;
        this.position = position;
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

    /** Returns its code up to its body, without comments. */
    public String signature() {
        return signature;
    }

    public List<Line> documentation() {
        return documentation;
    }

    /** Returns the parameters of a routine or a role, or the values of an enumeration. */
    public List<Declaration> parameters() {
        return parameters;
    }

    public List<Declaration> members() {
        return members;
    }

    void setSignature(String code) {
        signature = code;
    }

    /** Forgets the undocumented declarations among these and in them. */
    static void prune(List<Declaration> declarations) {
        for (Declaration declaration : declarations) {
            prune(declaration.parameters);
            prune(declaration.members);
        }
        declarations.removeIf(
                each -> each.documentation.isEmpty() && each.parameters.isEmpty() && each.members.isEmpty());
    }
}
