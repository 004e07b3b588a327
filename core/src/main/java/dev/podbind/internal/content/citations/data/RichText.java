package dev.podbind.internal.content.citations.data;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Entities;

/**
 * Carries markup through citeproc-java 3.5, which knows none: it would escape the tags, curl their quotes and change the
 * case of everything. A tag travels as one of Unicode's noncharacters, and text that must not change as hexadecimal digits.
 */
public final class RichText {
    /** The last name of a list that goes on: BibTeX's "and others". */
    public static final String OTHERS = "\ufdd6";

    /** Keeps the engine from cutting given names to initials, and shows nothing. */
    public static final String AS_WRITTEN = "\ufdd7";

    private static final char KEPT = '\ufdd3';
    private static final char FORMULA = '\ufdd4';
    private static final char END = '\ufdd5';
    private static final char FIRST_TAG = '\ufde0';
    private static final List<String> TAGS = List.of("i", "b", "sub", "sup", "sc", "code");
    private static final String NO_CASE = "nocase";
    private static final Pattern TAG = Pattern.compile("(?i)<(/?)(i|b|sub|sup|sc|code|span)( [^<>]{0,60})?>");
    private static final Pattern CODED =
            Pattern.compile("([" + KEPT + FORMULA + "])((?:\\p{XDigit}{2})*+)" + END + "|[\ufde0-\ufdeb\ufdd7]");

    private RichText() {}

    static String formula(String tex) {
        return coded(FORMULA, tex);
    }

    /** Returns a field with its tags and its spans of "nocase" made safe. */
    static String encode(String field) {
        if (field.indexOf('<') < 0) {
            return field;
        }
        StringBuilder text = new StringBuilder();
        StringBuilder kept = new StringBuilder();
        Deque<String> spans = new ArrayDeque<>();
        int keeping = 0;
        int start = 0;
        Matcher tag = TAG.matcher(field);
        while (start <= field.length()) {
            boolean found = tag.find();
            int end = found ? tag.start() : field.length();
            text.append(field, start, end);
            kept.append((keeping > 0 ? "k" : " ").repeat(end - start));
            if (!found) {
                break;
            }
            start = tag.end();
            boolean closes = !tag.group(1).isEmpty();
            String name = tag.group(2).toLowerCase(Locale.ROOT);
            if (name.equals("span") && closes) {
                name = spans.isEmpty() ? name : spans.pop();
            } else if (name.equals("span")) {
                name = tag.group().contains(NO_CASE) ? NO_CASE : tag.group().contains("small-caps") ? "sc" : name;
                spans.push(name);
            }
            if (name.equals(NO_CASE) || name.equals("code")) {
                keeping += closes ? -1 : 1;
            }
            if (TAGS.contains(name)) {
                text.append((char) (FIRST_TAG + 2 * TAGS.indexOf(name) + (closes ? 1 : 0)));
                kept.append(' ');
            }
        }
        return withKeptWords(text, kept);
    }

    /** Codes each word that has a kept letter, whole: the engine would take the rest of "{B}ayes" for another word. */
    private static String withKeptWords(CharSequence text, StringBuilder kept) {
        return Pattern.compile(FORMULA + "\\p{XDigit}*+" + END + "|[\\p{L}\\p{M}\\p{N}]++")
                .matcher(text)
                .replaceAll(word -> word.group().charAt(0) != FORMULA
                                && kept.substring(word.start(), word.end()).contains("k")
                        ? coded(KEPT, word.group())
                        : word.group());
    }

    private static String coded(char kind, String text) {
        return kind + HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_8)) + END;
    }

    /** Returns the engine's HTML with the markup back in it. A formula is in the tag {@code tex}. */
    public static String toHtml(String html) {
        return decode(html, true, Entities::escape);
    }

    /** Returns a field without markup, to sort by. */
    public static String toPlain(String field) {
        return decode(field, false, text -> text);
    }

    private static String decode(String text, boolean tagged, UnaryOperator<String> escape) {
        return CODED.matcher(text).replaceAll(code -> {
            char kind = code.group().charAt(0);
            if (code.group(2) == null) {
                int index = kind - FIRST_TAG;
                return tagged && index >= 0 ? (index % 2 == 0 ? "<" : "</") + TAGS.get(index / 2) + ">" : "";
            }
            String inside = escape.apply(new String(HexFormat.of().parseHex(code.group(2)), StandardCharsets.UTF_8));
            return Matcher.quoteReplacement(tagged && kind == FORMULA ? "<tex>" + inside + "</tex>" : inside);
        });
    }
}
