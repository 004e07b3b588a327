package dev.podbind.internal.read.source;

import dev.podbind.Diagnostic;
import dev.podbind.Dialect;
import dev.podbind.Position;
import dev.podbind.internal.Limits;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.document.Element;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * One dialect: the files that it takes, and how their text becomes a document. Every reader is created in every run, so
 * the class must be light: its parser and libraries load behind {@link #read}.
 */
public interface Reader {
    Dialect dialect();

    /** Returns the suffixes of files that are all documentation, in lower case and without the dot. */
    Set<String> documentSuffixes();

    /** Returns the suffixes of code that may hold documentation. */
    Set<String> codeSuffixes();

    default boolean hasSuffix(String suffix) {
        return documentSuffixes().contains(suffix) || codeSuffixes().contains(suffix);
    }

    /** Whether the file is in this dialect, by its name or its text. The first reader to say so gets it. */
    default boolean recognises(Source source) {
        return hasSuffix(source.suffix());
    }

    /** Whether a line {@code =encoding} names the file's encoding, rather than being text like any other. */
    default boolean obeysEncodingCommand() {
        return true;
    }

    /**
     * Returns the lines, counted from 0, that may be documentation; none means all. Only their bytes decide a guess at the
     * encoding, so the text need be right only where it is ASCII.
     */
    default BitSet documentationLines(Source source) {
        return new BitSet();
    }

    /**
     * Parses a file, and recovers from each error in its markup.
     *
     * @throws dev.podbind.backend.Refusal if it is past one of the {@link Limits}
     */
    Document read(Source source, Context context);

    /** Returns the public routines of a module that no comment of their own describes or excuses. */
    default List<Routine> routines(Source source) {
        return List.of();
    }

    /** A routine, with the package that it is in, or "". */
    record Routine(String owner, String name, Position position) {}

    /** What a reader may ask for while it reads one file. */
    interface Context {
        Resources resources();

        Consumer<Diagnostic> diagnostics();

        ReadOptions options();

        /** Whether another document places this file, so that its title is a heading there. */
        boolean isPlaced();

        /** Whether a reader takes files of this name, as documents or as code. */
        boolean isSource(String fileName);

        /** Whether a file of this name is all documentation, in any dialect. */
        boolean isDocument(String fileName);

        Dialect dialectOf(Source source);

        /** Records that a file's text is part of this document, so that the file is no chapter of its own. */
        void noteInclusion(Source source);

        /**
         * Carries out a directive for podbind in a dialect that has none of its own, such as {@code place file:a.svg :id<a>}.
         * It takes all that RakuDoc's {@code =place} takes.
         */
        List<Element> directive(String text, Position position);

        /** Reads a file of any dialect that this one places. In a cycle, it reports that and returns no elements. */
        List<Element> place(Source source, Position position, Consumer<Diagnostic> diagnostics);
    }
}
