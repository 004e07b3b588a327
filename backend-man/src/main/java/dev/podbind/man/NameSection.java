package dev.podbind.man;

import dev.podbind.layout.Block;
import dev.podbind.layout.Chapter;
import dev.podbind.layout.Inline;
import dev.podbind.layout.NameHeadings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A chapter, split around the line that whatis reads: {@code names - summary}.
 *
 * @param before the blocks up to and with the NAME heading
 * @param line empty if the page is to have none
 */
record NameSection(List<Block> before, String line, List<Block> after) {

    private static final String DASHES = "-‐–—−";
    private static final int MOST_CODE_LINES = 2;

    /** Finds the section. If {@code make}, it is made if missing and mended if whatis could not read it. */
    static NameSection of(Chapter chapter, TerminalText runs, boolean make) {
        List<Block> blocks = chapter.blocks();
        int heading = 0;
        while (heading < blocks.size() && !isNameHeading(blocks.get(heading))) {
            heading++;
        }
        if (heading == blocks.size()) {
            return make ? made(chapter, runs) : new NameSection(List.of(), "", blocks);
        }
        int first = heading + 1;
        while (first < blocks.size() && blocks.get(first) instanceof Block.Marks) {
            first++;
        }
        String written = first < blocks.size() ? text(blocks.get(first), runs, make) : "";
        List<Block> before = blocks.subList(0, heading + 1);
        List<Block> after = blocks.subList(written.isEmpty() ? first : first + 1, blocks.size());
        if (!make) {
            return new NameSection(before, written, after);
        }
        if (written.isEmpty()) {
            return new NameSection(before, fromTitle(chapter, chapter.page().name(), runs), after);
        } else if (!written.contains(" ")
                && isName(written)
                && !plain(chapter.subtitle(), runs).isEmpty()) {
            return new NameSection(before, fromTitle(chapter, written, runs), after);
        }
        List<Block> rest = new ArrayList<>(titleBeyond(blocks.get(first), chapter));
        rest.addAll(after);
        return new NameSection(before, readable(written, chapter.page().name()), rest);
    }

    static boolean isIn(List<Block> blocks) {
        return blocks.stream().anyMatch(NameSection::isNameHeading);
    }

    private static boolean isNameHeading(Block block) {
        return block instanceof Block.Heading heading
                && heading.depth() == 1
                && NameHeadings.matches(Inline.plain(heading.text()));
    }

    private static NameSection made(Chapter chapter, TerminalText runs) {
        List<Block> after = new ArrayList<>();
        for (Block block : chapter.blocks()) {
            if (!(block instanceof Block.Marks)) {
                if (!(block instanceof Block.Heading) && !GeneratedBlocks.hasSection(chapter.blocks(), "DESCRIPTION")) {
                    after.add(GeneratedBlocks.section("DESCRIPTION"));
                }
                break;
            }
        }
        after.addAll(chapter.blocks());
        return new NameSection(
                List.of(GeneratedBlocks.section("NAME")),
                fromTitle(chapter, chapter.page().name(), runs),
                after);
    }

    /** Returns the text of a paragraph, or of a line that was indented by mistake; else nothing. */
    private static String text(Block block, TerminalText runs, boolean evenCode) {
        StringBuilder text = new StringBuilder();
        if (block instanceof Block.Paragraph paragraph) {
            text.append(plain(paragraph.text(), runs));
        } else if (evenCode && block instanceof Block.Code code && code.lines().size() <= MOST_CODE_LINES) {
            for (Block.Code.Line line : code.lines()) {
                text.append(plain(line.text(), runs)).append(' ');
            }
        }
        return text.toString().strip();
    }

    private static String plain(List<Inline> inlines, TerminalText runs) {
        return Inline.plain(runs.of(inlines)).strip();
    }

    private static String fromTitle(Chapter chapter, String name, TerminalText runs) {
        String title = chapter.titled() ? plain(chapter.title(), runs) : "";
        String subtitle = plain(chapter.subtitle(), runs);
        if (title.isEmpty() || title.equals(name)) {
            return line(name, subtitle.isEmpty() ? soleHeading(chapter) : subtitle);
        }
        return subtitle.isEmpty() ? readable(title, name, false) : line(name, title + ": " + subtitle);
    }

    /** Returns the one heading that all the text stands under, if that is a phrase of the author's own; else "". */
    private static String soleHeading(Chapter chapter) {
        List<Block> blocks = chapter.blocks();
        if (blocks.isEmpty() || !(blocks.get(0) instanceof Block.Heading first) || first.level() != 1) {
            return "";
        }
        for (Block block : blocks.subList(1, blocks.size())) {
            if (block instanceof Block.Heading heading && heading.depth() == 1) {
                return "";
            }
        }
        String text = Inline.plain(first.text()).strip();
        boolean phrase =
                text.contains(" ") && !text.equals(text.toUpperCase(Locale.ROOT)) && !text.equals("API reference");
        return phrase ? text : "";
    }

    /** Returns a title and subtitle that were given besides the NAME section, which must not be lost. */
    private static List<Block> titleBeyond(Block line, Chapter chapter) {
        String written = line instanceof Block.Paragraph paragraph ? Inline.plain(paragraph.text()) : "";
        List<Block> blocks = new ArrayList<>();
        if (chapter.titled() && !written.contains(Inline.plain(chapter.title()).strip())) {
            blocks.add(new Block.Paragraph(chapter.title()));
        }
        if (!written.contains(Inline.plain(chapter.subtitle()).strip())) {
            blocks.add(new Block.Paragraph(chapter.subtitle()));
        }
        return blocks;
    }

    private static String readable(String written, String page) {
        return readable(written, page, true);
    }

    /** Returns the text in the form that whatis reads, with all its words. */
    private static String readable(String written, String page, boolean loneWordIsName) {
        int space = written.indexOf(' ');
        while (space > 0 && written.charAt(space - 1) == ',') {
            space = written.indexOf(' ', space + 1);
        }
        String names = space < 0 ? written : written.substring(0, space);
        String rest = written.substring(names.length()).strip();
        int dashes = 0;
        while (dashes < rest.length() && DASHES.indexOf(rest.charAt(dashes)) >= 0) {
            dashes++;
        }
        boolean separated = dashes > 0 && (dashes == rest.length() || rest.charAt(dashes) == ' ');
        if (!isName(names)) {
            return line(page, written);
        }
        if (separated || (rest.isEmpty() && loneWordIsName)) {
            return names + " - " + summary(names, rest.substring(dashes).strip());
        }
        boolean startsWithPage = names.equals(page + ":") || (names.equals(page) && !rest.contains(" - "));
        return line(page, startsWithPage ? rest : written);
    }

    private static boolean isName(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isLetterOrDigit(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    private static String line(String page, String summary) {
        return page.replace(' ', '_') + " - " + summary(page, summary);
    }

    private static String summary(String name, String summary) {
        return summary.isEmpty() ? "manual page for " + name : summary;
    }
}
