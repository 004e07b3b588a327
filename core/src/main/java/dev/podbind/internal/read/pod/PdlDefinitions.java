package dev.podbind.internal.read.pod;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.Lines;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.read.source.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Frees Pod from the strings in which a {@code .pd} file hands it to PDL::PP, and gives each function the heading that
 * PDL::PP would. Lines keep their numbers, but for a few after a heading.
 */
final class PdlDefinitions {
    private static final Pattern FUNCTION =
            Pattern.compile("\\bpp_def\\s*+\\(\\s*+(?:(['\"]?)(\\w++)\\1\\s*+(?:,|=>))?");
    private static final Pattern NAME_ALONE = Pattern.compile("\\s*+(['\"])(\\w++)\\1\\s*+(?:,|=>)");
    private static final Pattern KEY = Pattern.compile(
            "\\b(Pars|OtherPars|Doc|BadDoc)\\s*+=>\\s*+|\\bpp_addpm\\b[\\s(]*+(?:\\{[^}]*+\\}\\s*+,\\s*+)?");
    private static final Pattern HERE_DOCUMENT =
            Pattern.compile("<<(?: (?=['\"]))?(['\"]?)((?<=['\"])[^'\"]++|[A-Za-z_]\\w*+)\\1");
    private static final Pattern VARIABLE = Pattern.compile("(?<!\\\\)\\$[{\\w]");

    /** A string in the code, and the index of the line on which it ends. */
    private record Literal(String text, int lastLine, boolean computed) {}

    private final String[] lines;
    private final List<String> pod = new ArrayList<>();
    private String function = "";
    private String signature = "";
    private boolean headed;
    private boolean hasSection;
    private int computed;

    private PdlDefinitions(Source source) {
        lines = source.text().split("\n", -1);
        hasSection = source.text().contains("=head1 FUNCTIONS");
    }

    static Source unwrapped(Source source, Consumer<Diagnostic> diagnostics) {
        PdlDefinitions file = new PdlDefinitions(source);
        for (int at = 0; at < file.lines.length; at++) {
            at = Lines.isCommand(file.lines[at]) ? file.plainPod(at) : file.code(at);
        }
        if (file.computed > 0) {
            diagnostics.accept(DiagnosticCode.NO_DOCUMENTATION
                    .warning(
                            Position.of(source.name()),
                            "the Pod that this file's code computes is left out, in " + file.computed
                                    + (file.computed == 1 ? " place" : " places"))
                    .withHint("for all of it, run the project's own build and publish the module that it makes"));
        }
        return new Source(source.name(), String.join("\n", file.pod));
    }

    private int plainPod(int first) {
        int last = first;
        while (last + 1 < lines.length && !lines[last].startsWith("=cut")) {
            last++;
        }
        put(first, String.join("\n", Arrays.asList(lines).subList(first, last + 1)));
        return last;
    }

    /** Reads a line of code and the strings that start on it. Returns the index of the last line read. */
    private int code(int at) {
        String line = lines[at];
        if (line.stripLeading().startsWith("#")) {
            return at;
        }
        Matcher definition = FUNCTION.matcher(line);
        if (definition.find()) {
            Matcher next =
                    NAME_ALONE.matcher(definition.end() == line.length() && at + 1 < lines.length ? lines[at + 1] : "");
            function = next.lookingAt() ? next.group(2) : Objects.requireNonNullElse(definition.group(2), "");
            signature = "";
            headed = false;
        }
        int last = at;
        for (Matcher key = KEY.matcher(line); last == at && key.find(); ) {
            boolean onNextLine = key.end() == line.length() && at + 1 < lines.length;
            Literal value =
                    onNextLine ? literal(at + 1, lines[at + 1].stripLeading()) : literal(at, line.substring(key.end()));
            if (value != null) {
                take(Objects.requireNonNullElse(key.group(1), ""), value);
                last = value.lastLine();
            } else if ("Doc".equals(key.group(1)) && !line.startsWith("undef", key.end())) {
                computed++;
            }
        }
        Matcher other = HERE_DOCUMENT.matcher(line);
        Literal skipped = last == at && other.find() ? literal(at, line.substring(other.start())) : null;
        return skipped == null ? last : skipped.lastLine();
    }

    private void take(String key, Literal value) {
        String text = value.text();
        int first = value.lastLine() - (int) text.chars().filter(c -> c == '\n').count();
        if (key.endsWith("Pars")) {
            String own = value.computed() ? "..." : Span.oneLine(text).replaceFirst("; ?$", "");
            signature += (signature.isEmpty() ? "" : "; ") + own;
        } else if (key.isEmpty()) {
            boolean hasPod = text.lines().anyMatch(Lines::isCommand);
            computed += hasPod && value.computed() ? 1 : 0;
            put(first, hasPod && !value.computed() ? text : "");
        } else if (function.isEmpty() || value.computed()) {
            computed += key.equals("Doc") ? 1 : 0;
        } else if (!text.isBlank() && !text.strip().equalsIgnoreCase("internal") && (headed || key.equals("Doc"))) {
            String heading = "=head2 " + function + (signature.isEmpty() ? "" : "\n\n Signature: (" + signature + ")");
            String opening = (hasSection ? "" : "=head1 FUNCTIONS\n\n") + (headed ? "=pod" : heading) + "\n\n";
            // An indented first line is prose that starts after the quotation mark.
            put(first - (int) opening.lines().count(), opening + text.stripLeading());
            headed = true;
            hasSection = true;
        }
    }

    /** Adds text at its own line if that is still free, and closes the Pod in it. */
    private void put(int line, String text) {
        while (pod.size() < line) {
            pod.add("");
        }
        boolean open = false;
        for (String each : text.lines().toList()) {
            open = Lines.isCommand(each) ? !each.startsWith("=cut") : open;
            pod.add(each);
        }
        pod.addAll(open ? List.of("", "=cut", "") : List.of());
    }

    /** Reads the string with which {@code rest} of a line starts, or returns null if it starts with anything else. */
    private @Nullable Literal literal(int at, String rest) {
        Matcher here = HERE_DOCUMENT.matcher(rest);
        if (here.lookingAt()) {
            int end = at + 1;
            while (end < lines.length && !lines[end].equals(here.group(2))) {
                end++;
            }
            String text = String.join("\n", Arrays.asList(lines).subList(at + 1, end)) + "\n";
            return here.group(1).equals("'") ? new Literal(text, end, false) : interpolated(text, end, false);
        }
        int start = rest.startsWith("q{")
                ? 2
                : rest.startsWith("qq{") ? 3 : rest.startsWith("'") || rest.startsWith("\"") ? 1 : 0;
        return start == 0 ? null : quoted(at, rest, start);
    }

    private Literal quoted(int at, String rest, int start) {
        char open = rest.charAt(start - 1);
        char close = open == '{' ? '}' : open;
        StringBuilder text = new StringBuilder();
        int depth = 0;
        for (int index = at; index < lines.length; index++) {
            String line = index == at ? rest.substring(start) : lines[index];
            for (int i = 0; i < line.length(); i++) {
                char c = line.charAt(i);
                if (c == '\\' && i + 1 < line.length()) {
                    char next = line.charAt(++i);
                    text.append(next == close ? "" : "\\").append(next);
                } else if (c == close && depth-- == 0) {
                    boolean joined = line.substring(i + 1).stripLeading().startsWith(".");
                    return open == '"' || start == 3
                            ? interpolated(text.toString(), index, joined)
                            : new Literal(text.toString(), index, joined);
                } else {
                    depth += c == '{' && open == '{' ? 1 : 0;
                    text.append(c);
                }
            }
            text.append('\n');
        }
        return new Literal(text.toString(), lines.length, true);
    }

    private static Literal interpolated(String text, int lastLine, boolean joined) {
        return new Literal(
                text.replaceAll("\\\\([$@\\\\])", "$1"),
                lastLine,
                joined || VARIABLE.matcher(text).find());
    }
}
