package dev.podbind.internal.content.citations.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import de.undercouch.citeproc.csl.CSLName;
import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.internal.document.CitationData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds random lists of names against the way that bibtex itself splits them. */
class BibTexNamesTest {
    private static final int ENTRIES = 1000;

    /** Words in TeX, with what they spell. They are decoded by this table, so the test does not share the product's faults. */
    private static final Map<String, String> CAPITALISED = table("""
            Smith=Smith; E.=E.; W3C=W3C; O'Neil=O'Neil; Jean-Paul=Jean-Paul; Sand=Sand; Anders=Anders; Zoë=Zoë;
            M\\"{u}ller=Müller; M{\\"u}nch=Münch; {\\L}ada=Łada; Gy\\H{o}ri=Győri; Mart{\\'\\i}n=Martín; Garc\\'{\\i}a=García;
            {\\'E}mile=Émile; Mu{\\~n}oz=Muñoz; {\\v S}imon=Šimon; Gau{\\ss}=Gauß; {\\AA}se=Åse; Fran\\c{c}ois=François;
            {van Rossum}=van Rossum; {Tea \\& Co.}=Tea & Co.; {Pot and Lid, Inc.}=Pot and Lid, Inc.""");

    private static final Map<String, String> PARTICLES =
            table("van=van; der=der; de=de; la=la; {\\`a}=à; {\\o}f=øf; {D}el=Del");

    private static final String STYLE = """
            ENTRY {author} {} {}
            INTEGERS {i}
            FUNCTION {part} { author swap$ i swap$ format.name$ "<" swap$ * write$ newline$ }
            FUNCTION {book} {
              #1 'i :=
              { author num.names$ i < { #0 } { #1 } if$ }
              { "{ff}" part "{vv}" part "{ll}" part "{jj}" part i #1 + 'i := }
              while$
            }
            READ
            ITERATE {call.type$}
            """;

    private final Random random = new Random(1985);

    @Test
    void everyNameHasThePartsThatBibtexFinds(@TempDir Path folder) throws Exception {
        List<String> lists = Stream.generate(this::names).limit(ENTRIES).toList();
        StringBuilder bib = new StringBuilder();
        for (int i = 0; i < ENTRIES; i++) {
            bib.append("@book{k" + i + ", author = {" + lists.get(i) + "}}\n");
        }
        List<String> expected = bibtex(bib.toString(), folder);
        List<Diagnostic> warnings = new ArrayList<>();
        List<Work> works =
                Works.read(new CitationData(bib.toString(), Position.of("a.bib"), "bib", List.of()), warnings::add);
        assertThat(warnings).isEmpty();
        int line = 0;
        for (int i = 0; i < ENTRIES; i++) {
            for (CSLName name : works.get(i).item().getAuthor()) {
                assertThat(Stream.of(
                                        name.getGiven(),
                                        name.getNonDroppingParticle(),
                                        Objects.toString(name.getFamily(), name.getLiteral()),
                                        name.getSuffix())
                                .map(part -> Objects.toString(part, "")))
                        .as(lists.get(i))
                        .isEqualTo(expected.subList(line, line + 4));
                line += 4;
            }
        }
        assertThat(expected).hasSize(line);
    }

    private String names() {
        return Stream.generate(this::name)
                .limit(1 + random.nextInt(4))
                .collect(Collectors.joining(any(List.of(" and ", " AND ", "\n  and "))));
    }

    private String name() {
        String given = words(CAPITALISED, 1 + random.nextInt(3));
        String family = (words(PARTICLES, random.nextInt(3)) + " " + words(CAPITALISED, 1 + random.nextInt(2))).strip();
        return any(List.of(given + " " + family, family + ", " + given, family + ",Jr. , " + given, family));
    }

    private String words(Map<String, String> table, int count) {
        return Stream.generate(() -> any(List.copyOf(table.keySet())))
                .limit(count)
                .collect(Collectors.joining(any(List.of(" ", "~", "  "))));
    }

    private String any(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String spelt(String tex) {
        for (Map<String, String> table : List.of(CAPITALISED, PARTICLES)) {
            for (Map.Entry<String, String> word : table.entrySet()) {
                tex = tex.replace(word.getKey(), word.getValue());
            }
        }
        return tex.replaceAll("[~\\s]+", " ").strip();
    }

    /** Returns the four parts of each name. */
    private static List<String> bibtex(String bib, Path folder) throws Exception {
        Files.writeString(folder.resolve("a.bib"), bib);
        Files.writeString(folder.resolve("parts.bst"), STYLE);
        Files.writeString(folder.resolve("a.aux"), "\\citation{*}\n\\bibstyle{parts}\n\\bibdata{a}\n");
        try {
            Process bibtex = new ProcessBuilder("bibtex", "a")
                    .directory(folder.toFile())
                    .redirectOutput(folder.resolve("log").toFile())
                    .start();
            assertThat(bibtex.waitFor())
                    .as(Files.readString(folder.resolve("log")))
                    .isZero();
        } catch (IOException missing) {
            assumeTrue("true".equals(System.getenv("CI")), "bibtex is not installed");
            throw missing;
        }
        return Stream.of(Files.readString(folder.resolve("a.bbl")).split("<", -1))
                .skip(1)
                .map(BibTexNamesTest::spelt)
                .toList();
    }

    private static Map<String, String> table(String pairs) {
        Map<String, String> table = new TreeMap<>();
        for (String pair : pairs.split(";\\s+", -1)) {
            table.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
        }
        return table;
    }
}
