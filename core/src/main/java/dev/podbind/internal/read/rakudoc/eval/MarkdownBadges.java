package dev.podbind.internal.read.rakudoc.eval;

import dev.podbind.Position;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.read.html.Badges;
import dev.podbind.internal.read.rakudoc.syntax.Line;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the badges that authors write in Markdown, for the README that a tool makes of their Pod. */
final class MarkdownBadges {
    private static final Pattern PICTURE = Pattern.compile(
            "\\s*+(?<link>\\[)?!\\[[^\\]]*+\\]\\((?<address>[^)\\s]++)[^)]*+\\)(?:\\]\\([^)]*+\\))?\\s*+");

    private MarkdownBadges() {}

    /** Returns how many lines at the start of a paragraph hold only badges. */
    static int leadingLines(List<Line> paragraph) {
        int count = 0;
        while (count < paragraph.size() && areBadges(paragraph.get(count).text())) {
            count++;
        }
        return count;
    }

    /** Returns the lines as a region that only Markdown shows. */
    static Element region(List<Line> lines) {
        Position position = lines.get(0).start();
        String text = lines.stream().map(line -> line.text().strip()).collect(Collectors.joining("\n"));
        return new Element.Region("markdown", List.of(new Element.Data(text, position)), position);
    }

    private static boolean areBadges(String line) {
        if (!line.contains("![")) {
            return false;
        }
        Matcher picture = PICTURE.matcher(line);
        for (int at = 0; at < line.length(); at = picture.end()) {
            if (!picture.region(at, line.length()).lookingAt()
                    || !Badges.isBadge(picture.group("address"), picture.group("link") != null)) {
                return false;
            }
        }
        return true;
    }
}
