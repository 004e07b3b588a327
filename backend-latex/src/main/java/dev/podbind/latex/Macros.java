package dev.podbind.latex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The sections of {@code macros.tex}, of which a preamble takes those that its document calls for. */
final class Macros {
    private record Section(List<String> names, String text) {
        boolean meets(Needs needs) {
            for (String name : names) {
                if (needs.has(name)) {
                    return true;
                }
            }
            return false;
        }
    }

    private static final String SECTION_START = "%%% ";
    private static final List<Section> SECTIONS = load();

    private Macros() {}

    /** Returns the sections needed, with those that they need in turn, in the order of the file. */
    static String select(Needs needs) {
        BitSet chosen = new BitSet();
        for (int before = -1; before < chosen.cardinality(); ) {
            before = chosen.cardinality();
            for (int i = 0; i < SECTIONS.size(); i++) {
                if (!chosen.get(i) && SECTIONS.get(i).meets(needs)) {
                    chosen.set(i);
                    needs.commandsIn(uses(SECTIONS.get(i).text()));
                }
            }
        }
        StringBuilder text = new StringBuilder();
        for (int i = chosen.nextSetBit(0); i >= 0; i = chosen.nextSetBit(i + 1)) {
            text.append(SECTIONS.get(i).text());
        }
        return text.toString();
    }

    /** Returns the names of all the sections that define one of podbind's own commands. */
    static List<String> ownCommands() {
        return SECTIONS.stream()
                .flatMap(section -> section.names().stream())
                .filter(name -> name.startsWith("Pod"))
                .toList();
    }

    /** A command that is only switched off for bookmarks is not thereby used. */
    private static String uses(String section) {
        return section.replace("\\let\\PodWord", "");
    }

    private static List<Section> load() {
        List<Section> sections = new ArrayList<>();
        List<String> names = List.of();
        StringBuilder text = new StringBuilder();
        for (String line : (Resource.read("macros.tex") + SECTION_START).split("\n", -1)) {
            if (line.startsWith(SECTION_START)) {
                sections.add(new Section(names, text.toString()));
                names = List.of(line.substring(SECTION_START.length()).split(" ", -1));
                text.setLength(0);
            } else if (!line.startsWith("%%")) {
                text.append(line).append('\n');
            }
        }
        return List.copyOf(sections);
    }
}
