package dev.podbind.internal.content.math;

import dev.podbind.internal.content.math.Term.Row;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Parses the argument of {@code \text} and its kin, and spells such text in ASCII for TeX. */
final class Words {
    /** The characters that TeX's text fonts have in the same place in every encoding. */
    private static final String PLAIN = " .,;:!?()[]/*+=-'@";

    private static final String ESCAPED = "%#&$_{}";
    private static final String MARKS = "\u0300\u0301\u0302\u0303\u0308\u030c\u0327";
    private static final String MARK_COMMANDS = "`'^~\"vc";
    private static final Map<String, String> LETTERS = Map.of(
            "ß", "\\ss", "æ", "\\ae", "Æ", "\\AE", "œ", "\\oe", "Œ", "\\OE", "ø", "\\o", "Ø", "\\O", "å", "\\aa", "Å",
            "\\AA");
    private static final Map<String, String> STAND_INS =
            Map.of("’", "'", "‘", "'", "`", "'", "\"", "''", "“", "''", "”", "''", "–", "-", "—", "-", "~", " ");

    private final Parser parser;
    private final String command;
    private final Alphabet alphabet;
    private final List<Term> terms = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    Words(Parser parser, String command, Alphabet alphabet) {
        this.parser = parser;
        this.command = command;
        this.alphabet = alphabet;
    }

    Term read() throws BadFormula {
        parser.input.expect("{", command);
        int open = 1;
        while (open > 0) {
            String token = parser.input.nextVerbatim();
            parser.budget.symbol();
            switch (token) {
                case "" -> throw new BadFormula(command + " lacks its }");
                case "{" -> open++;
                case "}" -> open--;
                case "$" -> {
                    add(parser.row());
                    parser.input.expect("$", "a $");
                }
                default -> character(STAND_INS.getOrDefault(token, token));
            }
        }
        endText();
        return terms.size() == 1 ? terms.get(0) : new Row(terms);
    }

    private void character(String token) throws BadFormula {
        if (TokenReader.isSpace(token.charAt(token.length() - 1))) {
            text.append(text.toString().endsWith(" ") ? "" : " ");
        } else if (token.length() == 2 && token.startsWith("\\") && MARK_COMMANDS.indexOf(token.charAt(1)) >= 0) {
            boolean braced = parser.input.skip("{");
            String marked = parser.input.next() + MARKS.charAt(MARK_COMMANDS.indexOf(token.charAt(1)));
            String letter = Normalizer.normalize(marked, Normalizer.Form.NFC);
            if (letter.length() != 1 || !canSpell(letter) || (braced && !parser.input.skip("}"))) {
                throw new BadFormula(token + " must be followed by a letter that takes this accent");
            }
            text.append(letter);
        } else if (!token.startsWith("\\") && canSpell(token)) {
            text.append(token);
        } else if (token.startsWith("\\text") || token.equals("\\emph")) {
            parser.budget.descend();
            add(new Commands(parser).parse(token));
            parser.budget.ascend();
        } else if (token.startsWith("\\") && Symbols.find(token).isEmpty()) {
            throw new BadFormula(token + " is not allowed within " + command);
        } else {
            add(Commands.character(ESCAPED.contains(token) ? "\\" + token : token));
        }
    }

    private void add(Term term) {
        endText();
        terms.add(term);
    }

    private void endText() {
        if (!text.isEmpty()) {
            terms.add(new Term.Text(command, alphabet, text.toString()));
            text.setLength(0);
        }
    }

    static boolean canSpell(String characters) {
        return characters.chars().allMatch(c -> !spell((char) c).isEmpty());
    }

    /** Returns a character as TeX's text mode takes it, or the empty string if its fonts may lack it. */
    static String spell(char c) {
        String character = String.valueOf(c);
        if (c < 0x80) {
            return Character.isLetterOrDigit(c) || PLAIN.indexOf(c) >= 0 ? character : "";
        }
        if (LETTERS.containsKey(character)) {
            return "{" + LETTERS.get(character) + "}";
        }
        String parts = Normalizer.normalize(character, Normalizer.Form.NFD);
        int mark =
                parts.length() == 2 && parts.substring(0, 1).matches("[A-Za-z]") ? MARKS.indexOf(parts.charAt(1)) : -1;
        return mark < 0
                ? ""
                : "\\" + MARK_COMMANDS.charAt(mark) + "{" + (parts.startsWith("i") ? "\\i" : parts.substring(0, 1))
                        + "}";
    }
}
