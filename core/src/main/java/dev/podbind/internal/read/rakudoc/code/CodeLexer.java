package dev.podbind.internal.read.rakudoc.code;

import dev.podbind.Diagnostic;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.read.rakudoc.code.Lexeme.Kind;
import dev.podbind.internal.read.rakudoc.syntax.BlockParser;
import dev.podbind.internal.read.rakudoc.syntax.Identifiers;
import dev.podbind.internal.read.rakudoc.syntax.Line;
import dev.podbind.internal.read.rakudoc.syntax.Node;
import dev.podbind.internal.read.rakudoc.syntax.Passage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Splits Raku code finely enough to tell documentation from strings, heredocs and regexes that look like it. */
final class CodeLexer {
    private static final Pattern QUOTE_WORD = Pattern.compile("(?:qq?|Q)(?:w{1,2}|x|to|[sahfcb])?");
    private static final Set<String> REGEX_WORDS = Set.of("m", "ms", "rx", "s", "ss", "S", "tr", "TR");
    private static final Set<String> REGEX_DECLARATORS = Set.of("token", "rule", "regex");
    private static final Set<String> BEFORE_NAME =
            Set.of(".", "!", "\\", ":", "sub", "method", "token", "rule", "regex");
    private static final Set<String> BEFORE_TERM = Set.of(
            "if", "unless", "when", "while", "until", "for", "given", "with", "and", "or", "not", "so", "return", "say",
            "put", "split", "grep", "comb", "first", "where", "qw", "is", "like");

    private final Passage code;
    private final String text;
    private final List<Line> lines;
    private final boolean mayHoldProse;
    private final Consumer<Diagnostic> diagnostics;
    private final BlockParser blocks;
    private final Quotes quotes;
    private final List<Lexeme> lexemes = new ArrayList<>();
    private final Deque<String> heredocs = new ArrayDeque<>();
    private String previous = ";";
    private Kind previousKind = Kind.SIGN;
    private int previousEnd;
    private boolean awaitsRegexBody;
    private int at;

    /** If the code {@code mayHoldProse}, its quotes are not trusted beyond the end of a line. */
    CodeLexer(Passage code, List<Line> lines, boolean mayHoldProse, Consumer<Diagnostic> diagnostics) {
        this.code = code;
        this.text = code.text();
        this.lines = lines;
        this.mayHoldProse = mayHoldProse;
        this.diagnostics = diagnostics;
        blocks = new BlockParser(lines, diagnostics);
        quotes = new Quotes(text);
    }

    List<Lexeme> all() {
        startLine(0);
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c == '\n') {
                startLine(code.lineIndex(at) + 1);
            } else if (Line.isSpace(c)) {
                at++;
            } else if (c == '#') {
                comment();
            } else if (Identifiers.startsAt(text, at)) {
                word();
            } else if (Character.isDigit(c)) {
                number();
            } else if (!variable() && !literal(quotedEnd(c))) {
                add(Kind.SIGN, at + 1);
            }
        }
        return lexemes;
    }

    private void startLine(int first) {
        int index = first;
        while (!heredocs.isEmpty() && index < lines.size()) {
            if (lines.get(index++).text().strip().equals(heredocs.peek())) {
                heredocs.remove();
            }
        }
        while (index < lines.size() && BlockParser.startsBlock(lines.get(index))) {
            List<Node> nodes = new ArrayList<>();
            int start = code.lineStart(index);
            index = blocks.one(index, nodes);
            lexemes.add(new Lexeme(Kind.DOCUMENTATION, start, code.lineStart(index), nodes));
        }
        at = code.lineStart(index);
    }

    private void comment() {
        char sign = charAt(at + 1);
        char next = charAt(at + 2);
        boolean declarator = sign == '|' || sign == '=';
        Kind kind = sign == '|' ? Kind.LEADING : Kind.TRAILING;
        if ((declarator || sign == '`') && Quotes.isBracket(next)) {
            int width = quotes.width(at + 2);
            int end = quotes.delimited(at + 2, false);
            if (end != Quotes.UNCLOSED) {
                if (declarator) {
                    lexemes.add(new Lexeme(kind, at + 2 + width, end - width, List.of()));
                }
                at = end;
                return;
            }
            diagnostics.accept(DiagnosticCode.UNCLOSED_BLOCK.error(
                    code.position(at), "the comment #" + sign + next + " has no closing bracket"));
        }
        int end = quotes.lineEnd(at);
        if (declarator && (Line.isSpace(next) || Quotes.isBracket(next))) {
            lexemes.add(new Lexeme(kind, at + 2, end, List.of()));
        }
        at = end;
    }

    private void word() {
        int end = nameEnd(at);
        String word = text.substring(at, end);
        boolean isName = BEFORE_NAME.contains(previous) && (previousKind == Kind.WORD || previousEnd == at);
        boolean isRegex = REGEX_WORDS.contains(word);
        if (!isName && (isRegex || QUOTE_WORD.matcher(word).matches()) && literal(quoteEnd(word, end, isRegex))) {
            return;
        }
        awaitsRegexBody |= !isName
                && REGEX_DECLARATORS.contains(word)
                && previousKind != Kind.LITERAL
                && Line.isSpace(charAt(end))
                && charAt(end + 1) != '=';
        add(Kind.WORD, end);
    }

    private int nameEnd(int start) {
        int end = Identifiers.end(text, start);
        while (text.startsWith("::", end) && Identifiers.startsAt(text, end + 2)) {
            end = Identifiers.end(text, end + 2);
        }
        return end;
    }

    /** Returns the end of a construct such as {@code q:to/END/} or {@code s:g/a/b/}, whose first word ends at {@code from}. */
    private int quoteEnd(String word, int from, boolean isRegex) {
        boolean heredoc = word.endsWith("to");
        int start = afterSpaces(from);
        while (charAt(start) == ':' && (Character.isLetterOrDigit(charAt(start + 1)) || charAt(start + 1) == '!')) {
            int adverb = ++start;
            while (Character.isLetterOrDigit(charAt(start)) || charAt(start) == '!') {
                start++;
            }
            heredoc |= Set.of("to", "heredoc").contains(text.substring(adverb, start));
            start = afterSpaces(isRegex && charAt(start) == '(' ? Math.max(start, quotes.onLine(start)) : start);
        }
        char delimiter = charAt(start);
        boolean spaced = start > from && Line.isSpace(charAt(start - 1));
        if (Character.isLetterOrDigit(delimiter)
                || Line.isSpace(delimiter)
                || (spaced ? "=,;.:)]}>#$@%&*+-~?_" : "=,;.:)]}>#(_").indexOf(delimiter) >= 0) {
            return Quotes.UNCLOSED;
        }
        boolean plain = !isRegex || word.equalsIgnoreCase("tr");
        int end = plain ? quotes.delimited(start, !word.startsWith("Q")) : quotes.regex(start);
        if (end == Quotes.UNCLOSED) {
            return end;
        }
        if (heredoc && !isRegex && !mayHoldProse) {
            int width = quotes.width(start);
            heredocs.add(text.substring(start + width, end - width).strip());
        }
        boolean twoParts = isRegex && "sStT".indexOf(word.charAt(0)) >= 0 && !Quotes.isBracket(delimiter);
        return twoParts ? Math.max(end, quotes.delimited(end - 1, true)) : end;
    }

    private int quotedEnd(char c) {
        boolean awaitsTerm = awaitsTerm();
        return switch (c) {
            case '\'', '"', '‘', '“', '｢' -> quotes.string(at);
            case '/' -> awaitsTerm && charAt(at + 1) != '/' && !isOperatorPart() ? quotes.regex(at) : Quotes.UNCLOSED;
            case '<', '«' -> wordsEnd(awaitsTerm);
            case '{' -> awaitsRegexBody ? regexBodyEnd() : Quotes.UNCLOSED;
            default -> Quotes.UNCLOSED;
        };
    }

    /** Whether a term comes next, so that a slash or an angle starts a quote and is no operator. */
    private boolean awaitsTerm() {
        if (previousKind != Kind.SIGN) {
            return previousKind == Kind.WORD && BEFORE_TERM.contains(previous);
        }
        char last = charAt(previousEnd - 1);
        char before = charAt(previousEnd - 2);
        return switch (last) {
            case '>' -> before == '=';
            case '+', '-' -> before != last && before != '*';
            case ')', ']', '}', '*' -> false;
            default -> !Character.isLetterOrDigit(last) && Character.getType(last) != Character.OTHER_NUMBER;
        };
    }

    private boolean isOperatorPart() {
        return previousEnd == at && (previous.equals("/") || (previous.equals("[") && charAt(at + 1) == ']'));
    }

    private int wordsEnd(boolean awaitsTerm) {
        boolean adjoins = previousEnd == at;
        // As in (<=), [<], +< and -«.
        boolean isOperator = adjoins && ("+-~<!".contains(previous) || "=)]".indexOf(charAt(at + 1)) >= 0);
        if (awaitsTerm && !isOperator) {
            // As in infix:<< < >>.
            return text.startsWith("<< ", at) || (previous.equals(":") && text.startsWith("<<", at))
                    ? quotes.delimited(at, true)
                    : quotes.string(at);
        }
        boolean subscript = adjoins && previousKind != Kind.LITERAL && charAt(at + 1) != '=' && !awaitsTerm;
        // As in set <a b>, where a comparison would have a space after its sign too.
        boolean argument = !adjoins && previousKind == Kind.WORD && " =<\n".indexOf(charAt(at + 1)) < 0;
        return subscript || argument ? quotes.onLine(at) : Quotes.UNCLOSED;
    }

    private int regexBodyEnd() {
        awaitsRegexBody = false;
        return quotes.regex(at);
    }

    private boolean variable() {
        if ("$@%&".indexOf(text.charAt(at)) < 0) {
            return false;
        }
        int name = at + (".!*?^:=~".indexOf(charAt(at + 1)) >= 0 ? 2 : 1);
        int end = nameEnd(name);
        if (end == name) {
            if (text.charAt(at) != '$') {
                return false;
            }
            end = at + ("/!".indexOf(charAt(at + 1)) >= 0 ? 2 : 1);
        }
        add(Kind.VARIABLE, end);
        return true;
    }

    private void number() {
        int end = at;
        while (Character.isLetterOrDigit(charAt(end))
                || charAt(end) == '_'
                || (charAt(end) == '.' && Character.isDigit(charAt(end + 1)))) {
            end++;
        }
        add(Kind.LITERAL, end);
    }

    private boolean literal(int end) {
        if (end == Quotes.UNCLOSED) {
            return false;
        }
        if (mayHoldProse && code.lineIndex(end - 1) > code.lineIndex(at)) {
            quotes.failed(at, end);
            return false;
        }
        add(Kind.LITERAL, end);
        return true;
    }

    private void add(Kind kind, int end) {
        lexemes.add(new Lexeme(kind, at, end, List.of()));
        previous = kind == Kind.LITERAL ? "" : text.substring(at, end);
        previousKind = kind;
        previousEnd = end;
        awaitsRegexBody &= !previous.equals(";");
        at = end;
    }

    private int afterSpaces(int from) {
        int end = from;
        while (charAt(end) == ' ') {
            end++;
        }
        return end;
    }

    private char charAt(int index) {
        return index >= 0 && index < text.length() ? text.charAt(index) : '\n';
    }
}
