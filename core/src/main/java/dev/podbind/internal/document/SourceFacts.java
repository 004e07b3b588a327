package dev.podbind.internal.document;

import dev.podbind.Dialect;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a reader learned about a file besides its text. The book is planned from these and the text alone.
 *
 * @param name the name that the file states for its manual page, or empty
 * @param section likewise its section of the manual
 * @param packages the packages and classes that its code declares
 * @param inclusions the files, by their names in diagnostics, whose documents it holds as parts of its own
 */
public record SourceFacts(
        Dialect dialect,
        String name,
        String section,
        ChapterMark chapter,
        List<String> packages,
        List<String> inclusions,
        Set<Trait> traits) {
    /** What else a file may say of itself. */
    public enum Trait {
        /** It asks for no warnings. */
        QUIET,
        /** It is written for Pod::Weaver. */
        WOVEN
    }

    /** Whether the file says that it is a chapter of a book, as PseudoPod's {@code =head0} does. */
    public enum ChapterMark {
        NONE,
        NUMBERED,
        UNNUMBERED
    }

    public SourceFacts {
        packages = List.copyOf(packages);
        inclusions = List.copyOf(inclusions);
        traits = Set.copyOf(traits);
    }

    public static SourceFacts of(Dialect dialect) {
        return new SourceFacts(dialect, "", "", ChapterMark.NONE, List.of(), List.of(), Set.of());
    }

    public SourceFacts withPage(String statedName, String statedSection) {
        return new SourceFacts(dialect, statedName, statedSection, chapter, packages, inclusions, traits);
    }

    public SourceFacts withChapter(ChapterMark mark) {
        return new SourceFacts(dialect, name, section, mark, packages, inclusions, traits);
    }

    public SourceFacts withPackages(List<String> declared) {
        return new SourceFacts(dialect, name, section, chapter, declared, inclusions, traits);
    }

    public SourceFacts withInclusions(List<String> files) {
        return new SourceFacts(dialect, name, section, chapter, packages, files, traits);
    }

    public SourceFacts with(Trait trait) {
        Set<Trait> more = new HashSet<>(traits);
        more.add(trait);
        return new SourceFacts(dialect, name, section, chapter, packages, inclusions, more);
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** Whether the document is about Raku, so that its links to other pages mean Raku's. */
    public boolean isRaku() {
        return dialect == Dialect.POD6 || dialect == Dialect.RAKUDOC;
    }
}
