package dev.podbind.cli.pod2man;

import dev.podbind.internal.read.source.Charsets;
import dev.podbind.man.Conventions;
import dev.podbind.man.Encoding;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the options ask for, checked.
 *
 * @param guesses the rules of {@code --guesswork} that are on
 * @param urls whether a link with a text of its own shows its URL too
 * @param mode the permissions to give each page, or null to leave them
 */
record Choices(
        Errors errors,
        Encoding encoding,
        Conventions.FixedFonts fonts,
        String language,
        String leftQuote,
        String rightQuote,
        Set<String> guesses,
        boolean urls,
        @Nullable Set<PosixFilePermission> mode) {
    /** What becomes of errors in the markup. */
    enum Errors {
        DIE,
        STDERR,
        POD,
        NONE
    }

    static Choices of(Arguments arguments) throws Stop {
        String quotes = bothQuotes(arguments.value(Flag.QUOTES, ""));
        int middle = quotes.offsetByCodePoints(0, quotes.codePointCount(0, quotes.length()) / 2);
        // MakeMaker's own converter lets no error in the markup stop a build.
        String usualErrors = arguments.has(Flag.STDERR) ? "stderr" : arguments.has(Flag.PERM_RW) ? "pod" : "die";
        return new Choices(
                errors(arguments.value(Flag.ERRORS, usualErrors)),
                encoding(arguments.value(Flag.ENCODING, "UTF-8")),
                fonts(arguments),
                language(arguments.value(Flag.LANGUAGE, "")),
                quote(arguments, Flag.LQUOTE, quotes.substring(0, middle)),
                quote(arguments, Flag.RQUOTE, quotes.substring(middle)),
                new HashSet<>(List.of(arguments.value(Flag.GUESSWORK, "all").split(",", -1))),
                !arguments.has(Flag.NOURLS),
                arguments.has(Flag.PERM_RW) ? mode(arguments.value(Flag.PERM_RW, "")) : null);
    }

    boolean guesses(String rule) {
        return guesses.contains(rule) || guesses.contains("all");
    }

    /** Returns the conventions for a page; pod2man leaves the NAME section of Pod as its author wrote it. */
    Conventions conventions(boolean pod) {
        return new Conventions(encoding, fonts, language, false, !pod);
    }

    private static Set<PosixFilePermission> mode(String octal) throws Stop {
        if (octal.isEmpty()
                || octal.length() > 4
                || !new Cursor(octal).skip("01234567").atEnd()) {
            throw invalid(Flag.PERM_RW, octal, "a mode in octal, such as 644");
        }
        int bits = Integer.parseInt(octal, 8);
        StringBuilder letters = new StringBuilder("rwxrwxrwx");
        for (int i = 0; i < letters.length(); i++) {
            if ((bits & (0400 >> i)) == 0) {
                letters.setCharAt(i, '-');
            }
        }
        return PosixFilePermissions.fromString(letters.toString());
    }

    private static Errors errors(String style) throws Stop {
        return switch (style) {
            case "die" -> Errors.DIE;
            case "stderr" -> Errors.STDERR;
            case "pod" -> Errors.POD;
            case "none" -> Errors.NONE;
            default -> throw invalid(Flag.ERRORS, style, "die, stderr, pod or none");
        };
    }

    private static Encoding encoding(String name) throws Stop {
        return switch (name) {
            case "UTF-8" -> Encoding.UTF_8;
            case "groff" -> Encoding.GROFF;
            case "roff" -> Encoding.ASCII;
            default -> new Encoding(charset(name), false);
        };
    }

    private static Charset charset(String name) throws Stop {
        Charset charset = Charsets.named(name);
        if (charset == null || !charset.canEncode()) {
            throw invalid(Flag.ENCODING, name, "groff, roff or the name of an encoding, such as UTF-8");
        }
        // Latin-1 is read as CP1252, but must be written as what it is.
        boolean latin1 = charset.name().equals("windows-1252") && !name.contains("1252");
        return latin1 ? StandardCharsets.ISO_8859_1 : charset;
    }

    private static Conventions.FixedFonts fonts(Arguments arguments) throws Stop {
        Conventions.FixedFonts usual = Conventions.FixedFonts.COURIER;
        return new Conventions.FixedFonts(
                font(arguments, Flag.FIXED, usual.regular()),
                font(arguments, Flag.FIXEDBOLD, usual.bold()),
                font(arguments, Flag.FIXEDITALIC, usual.italic()),
                font(arguments, Flag.FIXEDBOLDITALIC, usual.boldItalic()));
    }

    private static String font(Arguments arguments, Flag flag, String usual) throws Stop {
        String font = arguments.value(flag, usual);
        if (font.isEmpty() || font.length() > 2 || !isName(font)) {
            throw invalid(flag, font, "a roff font of 1 or 2 characters");
        }
        return font;
    }

    private static String language(String language) throws Stop {
        if (!isName(language)) {
            throw invalid(Flag.LANGUAGE, language, "one of groff's languages, such as ja or zh");
        }
        return language;
    }

    /** Whether this can stand in a roff request as it is. */
    private static boolean isName(String name) {
        for (int i = 0; i < name.length(); i++) {
            char character = name.charAt(i);
            if (character > 'z' || !(Character.isLetterOrDigit(character) || character == '_' || character == '-')) {
                return false;
            }
        }
        return true;
    }

    /** Returns the left quote and then the right one, each as long as the other. */
    private static String bothQuotes(String quotes) throws Stop {
        int length = quotes.codePointCount(0, quotes.length());
        if (quotes.equals("none")) {
            return "";
        }
        if (length <= 1) {
            return length == 0 ? "\"\"" : quotes + quotes;
        }
        if (length % 2 != 0) {
            throw invalid(Flag.QUOTES, quotes, "none, one character, or an even number of them");
        }
        return quotes;
    }

    private static String quote(Arguments arguments, Flag side, String fallback) {
        return arguments.value(side, "").equals("none") ? "" : arguments.value(side, fallback);
    }

    private static Stop invalid(Flag flag, String value, String expected) {
        return new Stop(Stop.DIED, "invalid --" + flag.longName() + " \"" + value + "\": give " + expected);
    }
}
