package dev.podbind.internal.content.citations.data;

import java.text.Normalizer;
import java.util.function.Consumer;

/** Decodes the TeX in a bibliography's fields: accents, symbols, dashes, quotes, fonts and formulas. Nothing is run. */
final class TexText {
    private static final int DEEPEST = 50;

    private final String tex;
    private final boolean rich;
    private final Consumer<String> warnings;
    private int at;
    private int depth;

    private TexText(String tex, boolean rich, Consumer<String> warnings) {
        this.tex = tex;
        this.rich = rich;
        this.warnings = warnings;
    }

    static String plain(String tex, Consumer<String> warnings) throws BadData {
        return new TexText(tex, false, warnings).all(false);
    }

    /** Returns text with CSL's tags. In a title, braces keep a style from changing the case of what they hold. */
    static String rich(String tex, boolean isTitle, Consumer<String> warnings) throws BadData {
        return new TexText(tex, true, warnings).all(isTitle);
    }

    /** Returns where the group that opens here closes, or the length of the text. */
    static int closingBrace(String tex, int open) {
        int depth = 0;
        for (int i = open; i < tex.length(); i++) {
            char c = tex.charAt(i);
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            if (depth == 0) {
                return i;
            }
        }
        return tex.length();
    }

    /** Returns where the command at this backslash ends, with the space that is in the word: {@code \v s}, {@code \L ada}. */
    static int afterCommand(String tex, int backslash) {
        TexText reader = new TexText(tex, false, ignored -> {});
        reader.at = backslash + 1;
        String name = reader.commandName();
        int end = reader.at;
        reader.skipSpaces();
        boolean wordGoesOn = isLetter(name.charAt(0))
                && reader.at < tex.length()
                && Character.isLowerCase(tex.charAt(reader.at))
                && !tex.startsWith("and ", reader.at);
        return wordGoesOn || TexCommands.ACCENTS.containsKey(name) ? reader.at : end;
    }

    private String all(boolean keepsCase) throws BadData {
        StringBuilder text = new StringBuilder();
        for (; at < tex.length(); at++) {
            text.append(toEndOfGroup(keepsCase));
        }
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("\\s+", " ")
                .strip();
    }

    private String toEndOfGroup(boolean keepsCase) throws BadData {
        StringBuilder text = new StringBuilder();
        while (at < tex.length() && tex.charAt(at) != '}') {
            boolean kept = keepsCase && tex.charAt(at) == '{' && !tex.startsWith("{\\", at);
            String piece = piece(keepsCase && !kept);
            text.append(kept && !piece.isEmpty() ? "<span class=\"nocase\">" + piece + "</span>" : piece);
        }
        return text.toString();
    }

    /** Reads one character, group, formula or command. */
    private String piece(boolean keepsCase) throws BadData {
        if (at >= tex.length() || tex.charAt(at) == '}') {
            return "";
        } else if (++depth > DEEPEST) {
            throw new BadData(0, "its braces are nested more than " + DEEPEST + " deep");
        }
        int c = tex.codePointAt(at);
        at += Character.charCount(c);
        String piece = switch (c) {
            case '{' -> {
                String group = toEndOfGroup(keepsCase);
                takes("}");
                yield group;
            }
            case '\\' -> command(keepsCase);
            case '$' -> formulaUpTo("$");
            case '~' -> "\u00a0";
            case '-' -> takes("--") ? "—" : takes("-") ? "–" : "-";
            case '`' -> takes("`") ? "“" : "‘";
            case '\'' -> takes("'") ? "”" : "'";
            case '!' -> takes("`") ? "¡" : "!";
            case '?' -> takes("`") ? "¿" : "?";
            default -> Character.toString(c);
        };
        depth--;
        return piece;
    }

    private String command(boolean keepsCase) throws BadData {
        String name = commandName();
        if (!name.isEmpty() && isLetter(name.charAt(0))) {
            skipSpaces();
        }
        String accent = TexCommands.ACCENTS.get(name);
        String symbol = TexCommands.SYMBOLS.get(name);
        String font = TexCommands.FONTS.get(name);
        if (accent != null) {
            skipSpaces();
            return accented(piece(false), name, accent);
        } else if (symbol != null) {
            return symbol;
        } else if (font != null) {
            boolean takesArgument = name.startsWith("text") || name.startsWith("mk") || name.equals("emph");
            String text = takesArgument ? piece(keepsCase) : toEndOfGroup(keepsCase);
            return rich && !font.isEmpty() ? "<" + font + ">" + text + "</" + font + ">" : text;
        }
        return switch (name) {
            case "(" -> formulaUpTo("\\)");
            case "ensuremath" -> formula(verbatim());
            case "url", "path", "nolinkurl", "doi" -> verbatim();
            case "enquote", "mkbibquote" -> "“" + piece(keepsCase) + "”";
            case "mbox", "hbox", "text", "NoCaseChange" -> piece(false);
            case "href", "foreignlanguage", "noopsort", "noop", "hspace", "index" -> {
                verbatim();
                yield "";
            }
            default -> {
                if (name.isEmpty() || name.isBlank() || !isLetter(name.charAt(0))) {
                    yield name;
                }
                warnings.accept("the TeX command \\" + name + " is unknown");
                yield tex.startsWith("{", at) && !tex.startsWith("{}", at)
                        ? ""
                        : name + (tex.charAt(at - 1) == ' ' ? " " : "");
            }
        };
    }

    private static String accented(String base, String name, String mark) {
        if (base.isEmpty()) {
            return isLetter(name.charAt(0)) ? "" : name;
        }
        // An accent takes the place of the dot, which is why TeX wants it on a dotless letter.
        String dotted = base.replaceFirst("^ı", "i").replaceFirst("^ȷ", "j");
        int end = dotted.offsetByCodePoints(0, 1);
        while (end < dotted.length() && Character.getType(dotted.charAt(end)) == Character.NON_SPACING_MARK) {
            end++;
        }
        return dotted.substring(0, end) + mark + dotted.substring(end);
    }

    private String formulaUpTo(String closer) {
        int end = tex.indexOf(closer, at);
        if (end < 0) {
            return closer.equals("$") ? "$" : "(";
        }
        String source = tex.substring(at, end);
        at = end + closer.length();
        return formula(source);
    }

    private String formula(String source) {
        return rich && !source.isBlank() ? RichText.formula(source) : source.replaceAll("[\\\\{}]", "");
    }

    private String verbatim() {
        if (!tex.startsWith("{", at)) {
            return "";
        }
        int end = closingBrace(tex, at);
        String text = tex.substring(at + 1, end);
        at = Math.min(tex.length(), end + 1);
        return text;
    }

    private String commandName() {
        int start = at;
        while (at < tex.length() && isLetter(tex.charAt(at))) {
            at++;
        }
        if (at == start && at < tex.length()) {
            at += Character.charCount(tex.codePointAt(at));
        }
        return tex.substring(start, at);
    }

    private static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    private void skipSpaces() {
        while (at < tex.length() && Character.isWhitespace(tex.charAt(at))) {
            at++;
        }
    }

    private boolean takes(String text) {
        boolean there = tex.startsWith(text, at);
        at += there ? text.length() : 0;
        return there;
    }
}
