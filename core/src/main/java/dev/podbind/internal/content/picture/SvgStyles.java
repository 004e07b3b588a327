package dev.podbind.internal.content.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Applies the style sheets and {@code style} attributes of an SVG as presentation attributes, so that no CSS is left.
 * Selectors are made of names, classes and ids, with the descendant and child combinators. At-rules are left out.
 */
final class SvgStyles {
    private static final long MOST_STEPS = 50_000_000;
    private static final int LONGEST_SELECTOR = 200;
    private static final Pattern SELECTOR = Pattern.compile("[\\w.#*][-\\w.#*>\\s]*+");
    private static final Pattern SIMPLE = Pattern.compile("[.#]?[-\\w]++");
    private static final Pattern FONT =
            Pattern.compile("((?:(?:[a-z-]++|[1-9]00) ++){0,4})([\\d.]++(?:px|pt|em|%))(?: ?/ ?[^ ]++)? ++(.+)");

    /** The steps of the selector run from the element outwards. An empty step stands for the child combinator. */
    private record Rule(List<List<String>> steps, int specificity, Map<String, String> declarations) {}

    private final List<Rule> rules = new ArrayList<>();
    private final IdentityHashMap<SvgNode, Set<String>> marks = new IdentityHashMap<>();
    private long steps;

    private SvgStyles() {}

    static void inline(SvgNode root) throws BadPicture {
        SvgStyles styles = new SvgStyles();
        List<SvgNode> nodes = root.all();
        nodes.removeIf(node -> node.name.equals(SvgNode.TEXT));
        for (SvgNode node : nodes) {
            if (node.name.equals("style")) {
                node.children.forEach(text -> styles.readSheet(withoutComments(text.text.toString())));
            }
        }
        styles.rules.sort(Comparator.comparingInt(Rule::specificity));
        for (SvgNode node : nodes) {
            for (Rule rule : styles.rules) {
                if (styles.matches(rule.steps(), 0, node)) {
                    styles.steps += rule.declarations().size();
                    node.attributes.putAll(rule.declarations());
                }
            }
            node.attributes.putAll(declarations(withoutComments(node.get("style"))));
        }
    }

    private void readSheet(String css) {
        int start = 0;
        int open = 0;
        int depth = 0;
        for (int i = 0; i < css.length(); i++) {
            char c = css.charAt(i);
            if (c == '{' && depth++ == 0) {
                open = i;
            } else if (c == '}' && depth > 0 && --depth == 0) {
                readRule(css.substring(start, open).strip(), css.substring(open + 1, i));
                start = i + 1;
            } else if (c == ';' && depth == 0) {
                start = i + 1;
            }
        }
    }

    private void readRule(String selectors, String body) {
        if (selectors.startsWith("@")) {
            return;
        }
        Map<String, String> declarations = declarations(body);
        for (String selector : selectors.split(",", -1)) {
            if (selector.length() > LONGEST_SELECTOR
                    || !SELECTOR.matcher(selector.strip()).matches()) {
                continue;
            }
            List<List<String>> path = new ArrayList<>();
            int specificity = 0;
            for (String compound : selector.replace(">", " > ").strip().split("\\s+", -1)) {
                List<String> simple = SIMPLE.matcher(compound)
                        .results()
                        .map(match -> match.group())
                        .toList();
                path.add(0, simple.isEmpty() && !compound.equals(">") ? List.of("*") : simple);
                for (String part : simple) {
                    specificity += part.startsWith("#") ? 10_000 : part.startsWith(".") ? 100 : 1;
                }
            }
            rules.add(new Rule(path, specificity, declarations));
        }
    }

    private boolean matches(List<List<String>> path, int step, SvgNode node) throws BadPicture {
        if (++steps > MOST_STEPS) {
            throw new BadPicture("its style sheets are past the limit of " + MOST_STEPS + " steps");
        }
        if (!marks.computeIfAbsent(node, SvgStyles::marksOf).containsAll(path.get(step))) {
            return false;
        }
        if (step + 1 == path.size()) {
            return true;
        }
        if (path.get(step + 1).isEmpty()) {
            return node.parent != null && step + 2 < path.size() && matches(path, step + 2, node.parent);
        }
        for (SvgNode ancestor = node.parent; ancestor != null; ancestor = ancestor.parent) {
            if (matches(path, step + 1, ancestor)) {
                return true;
            }
        }
        return false;
    }

    private static Set<String> marksOf(SvgNode node) {
        Set<String> marks = new HashSet<>(List.of("*", node.name, "#" + node.get("id")));
        for (String name : node.get("class").split("\\s+", -1)) {
            marks.add("." + name);
        }
        return marks;
    }

    private static Map<String, String> declarations(String css) {
        Map<String, String> declarations = new LinkedHashMap<>();
        for (String declaration : css.split(";", -1)) {
            int colon = declaration.indexOf(':');
            if (colon < 0) {
                continue;
            }
            String name = declaration.substring(0, colon).strip().toLowerCase(Locale.ROOT);
            String value =
                    declaration.substring(colon + 1).replace("!important", "").strip();
            Matcher font = FONT.matcher(value);
            if (name.equals("font") && font.matches()) {
                for (String word : font.group(1).split(" +", -1)) {
                    declare("font-style", word, declarations);
                    declare("font-weight", word, declarations);
                }
                declare("font-size", font.group(2), declarations);
                declare("font-family", font.group(3), declarations);
            } else if (name.equals("marker")) {
                List.of("marker-start", "marker-mid", "marker-end").forEach(end -> declare(end, value, declarations));
            } else {
                declare(name, value, declarations);
            }
        }
        return declarations;
    }

    /** A value that is not understood must not hide the attribute beneath it, as it would not in a browser. */
    private static void declare(String name, String value, Map<String, String> declarations) {
        if (!SvgProperties.clean(name, value).isEmpty()) {
            declarations.put(name, value);
        }
    }

    private static String withoutComments(String css) {
        StringBuilder kept = new StringBuilder();
        int at = 0;
        for (int open = css.indexOf("/*"); open >= 0; open = css.indexOf("/*", at)) {
            kept.append(css, at, open);
            int close = css.indexOf("*/", open + 2);
            at = close < 0 ? css.length() : close + 2;
        }
        return kept.append(css, at, css.length()).toString();
    }
}
