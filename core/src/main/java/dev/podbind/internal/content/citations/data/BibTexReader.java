package dev.podbind.internal.content.citations.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the syntax of BibTeX and BibLaTeX, one entry at a time so that a fault costs no other. */
final class BibTexReader {
    private static final Pattern COMMAND = Pattern.compile("@\\s*+(\\w++)\\s*+([{(])");
    private static final Pattern COMMAND_AT_LINE_START = Pattern.compile("(?m)^\\h*+@\\h*+\\w++\\s*+[{(]");
    private static final int LONGEST_VALUE = 100_000;
    private static final int LONGEST_STRING = 10_000;

    /** The fields that say which work an entry is, and so are not taken from its parent. */
    private static final Set<String> NOT_INHERITED = Set.of("crossref", "shorttitle", "ids");

    private record Entry(String type, String key, Map<String, String> fields, int line) {}

    private final String text;
    private final Works works;
    private final Map<String, String> strings = new HashMap<>();
    private final List<Entry> entries = new ArrayList<>();
    private int at;

    /** Where the next line that starts an entry is. A brace that is left open reaches no further. */
    private int limit;

    private int countedTo;
    private int countedLines;
    private String key = "";

    private BibTexReader(String text, Works works) {
        this.text = text;
        this.works = works;
        CslFields.MONTHS.forEach(month -> strings.put(month, month));
    }

    static void read(String text, Works works) {
        BibTexReader reader = new BibTexReader(text, works);
        if (!reader.readCommands() && !text.isBlank()) {
            works.warn(0, "the citation data is broken: it has no entry such as @book{key, ...}");
        }
        Map<String, Entry> byKey = new HashMap<>();
        reader.entries.forEach(entry -> byKey.putIfAbsent(entry.key().toLowerCase(Locale.ROOT), entry));
        for (Entry entry : reader.entries) {
            BibTexFields.add(entry.type(), entry.key(), reader.withInherited(entry, byKey), entry.line(), works);
        }
    }

    /** Returns whether there was any. Text between entries is a comment. */
    private boolean readCommands() {
        Matcher command = COMMAND.matcher(text);
        Matcher next = COMMAND_AT_LINE_START.matcher(text);
        boolean any = false;
        while (at < text.length()) {
            if (text.charAt(at) == '%') {
                skipLine();
            } else if (text.charAt(at) != '@'
                    || !command.region(at, text.length()).lookingAt()) {
                at++;
            } else {
                any = true;
                int line = line();
                at = command.end();
                if (limit < at) {
                    limit = next.find(at) ? next.start() : text.length();
                }
                try {
                    command(
                            command.group(1).toLowerCase(Locale.ROOT),
                            command.group(2).equals("(") ? ')' : '}',
                            line);
                } catch (BadData bad) {
                    works.warn(bad.line, "the entry \"" + key + "\" is left out: " + bad.getMessage());
                }
            }
        }
        return any;
    }

    private void command(String type, char closer, int line) throws BadData {
        if (type.equals("comment") || type.equals("preamble")) {
            for (int depth = 0; at < limit && (depth > 0 || text.charAt(at) != closer); at++) {
                depth += text.charAt(at) == '{' ? 1 : text.charAt(at) == '}' ? -1 : 0;
            }
            return;
        }
        key = word(type.equals("string") ? "=" : "," + closer);
        if (type.equals("string")) {
            expect('=');
            String value = value(LONGEST_STRING);
            strings.put(key.toLowerCase(Locale.ROOT), value);
            return;
        }
        Map<String, String> fields = new LinkedHashMap<>();
        while (!takes(closer)) {
            expect(',');
            if (peek() != closer && peek() != ',') {
                String name = word("={}(),\"").toLowerCase(Locale.ROOT);
                expect('=');
                String value = value(LONGEST_VALUE).strip();
                String earlier = value.isEmpty() ? null : fields.putIfAbsent(name, value);
                if (earlier != null && !earlier.equals(value) && BibTexFields.isShown(name)) {
                    works.warn(line(), "the entry \"" + key + "\" has a second " + name + ", which is left out");
                }
            }
        }
        entries.add(new Entry(type, key, fields, line));
    }

    /** Reads pieces in braces or quotes, numbers and the names of strings, joined by "#". */
    private String value(int longest) throws BadData {
        StringBuilder value = new StringBuilder();
        do {
            if (peek() == '{' || peek() == '"') {
                value.append(delimited());
            } else {
                String name = word("#={}(),\"");
                if (name.isEmpty()) {
                    throw missing();
                }
                String defined = strings.get(name.toLowerCase(Locale.ROOT));
                if (defined == null && !Character.isDigit(name.charAt(0)) && CslFields.month(name) == 0) {
                    works.warn(line(), "no @string defines " + name + ", so the entry \"" + key + "\" shows that name");
                }
                value.append(defined == null ? name : defined);
            }
            if (value.length() > longest) {
                throw new BadData(line(), "a value is longer than " + longest + " characters");
            }
        } while (takes('#'));
        return value.toString();
    }

    private String delimited() throws BadData {
        int line = line();
        char closer = text.charAt(at) == '"' ? '"' : '}';
        int start = ++at;
        for (int depth = 0; at < limit && depth >= 0; at++) {
            char c = text.charAt(at);
            // BibTeX ends a quoted value at the quote of M\"uller. Whoever wrote that meant the accent.
            if (c == '\\' && at + 1 < limit && (text.charAt(at + 1) == '"' || text.charAt(at + 1) == '\\')) {
                at++;
            } else if (c == closer && depth == 0) {
                return text.substring(start, at++);
            } else if (c == '{' || c == '}') {
                depth += c == '{' ? 1 : -1;
            }
        }
        throw new BadData(line, "a brace or a quote is not closed");
    }

    private String word(String enders) {
        peek();
        int start = at;
        while (at < limit && !Character.isWhitespace(text.charAt(at)) && enders.indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return text.substring(start, at);
    }

    /** Returns the next character that is no space and in no comment, or 0 at the end. */
    private char peek() {
        while (at < limit && (Character.isWhitespace(text.charAt(at)) || text.charAt(at) == '%')) {
            if (text.charAt(at++) == '%') {
                skipLine();
            }
        }
        return at < limit ? text.charAt(at) : 0;
    }

    private boolean takes(char wanted) {
        boolean there = peek() == wanted;
        at += there ? 1 : 0;
        return there;
    }

    private void expect(char wanted) throws BadData {
        if (!takes(wanted)) {
            throw missing();
        }
    }

    private BadData missing() {
        return new BadData(line() - (at == limit ? 1 : 0), "a comma, a brace or a value is missing");
    }

    private void skipLine() {
        int end = text.indexOf('\n', at);
        at = end < 0 ? text.length() : end;
    }

    private int line() {
        for (; countedTo < at; countedTo++) {
            countedLines += text.charAt(countedTo) == '\n' ? 1 : 0;
        }
        return countedLines;
    }

    private Map<String, String> withInherited(Entry entry, Map<String, Entry> byKey) {
        String named = entry.fields().get("crossref");
        if (named == null) {
            return entry.fields();
        }
        Entry parent = byKey.get(named.toLowerCase(Locale.ROOT));
        if (parent == null) {
            works.warn(entry.line(), "the crossref of \"" + entry.key() + "\" leads to no entry of its file: " + named);
            return entry.fields();
        }
        Map<String, String> all = new HashMap<>(parent.fields());
        all.keySet().removeAll(NOT_INHERITED);
        for (String name : List.of("title", "subtitle")) {
            String title = all.remove(name);
            if (title != null) {
                all.putIfAbsent("book" + name, title);
            }
        }
        all.putAll(entry.fields());
        return all;
    }
}
