package dev.podbind.internal.read;

import dev.podbind.Diagnostic;
import dev.podbind.Dialect;
import dev.podbind.Position;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.read.markdown.MarkdownReader;
import dev.podbind.internal.read.pod.PodParser;
import dev.podbind.internal.read.pod.PodReader;
import dev.podbind.internal.read.rakudoc.ImportedMain;
import dev.podbind.internal.read.rakudoc.RakuReader;
import dev.podbind.internal.read.rakudoc.eval.ModuleFiles;
import dev.podbind.internal.read.source.Decoder;
import dev.podbind.internal.read.source.ReadOptions;
import dev.podbind.internal.read.source.Reader;
import dev.podbind.internal.read.source.Resources;
import dev.podbind.internal.read.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The list of dialects, and what follows from it: which files are sources, and who reads each. */
public final class Readers {
    /** Pod is last, because it takes whatever no other reader recognises. */
    private static final List<Reader> ALL =
            List.of(new MarkdownReader(), RakuReader.RAKUDOC, RakuReader.POD6, new PodReader());

    private Readers() {}

    /** Returns the reader that a file's name alone suggests, or null. */
    public static @Nullable Reader bySuffix(String fileName) {
        String suffix = Source.suffixOf(fileName);
        for (Reader reader : ALL) {
            if (reader.hasSuffix(suffix)) {
                return reader;
            }
        }
        return null;
    }

    /** Whether a reader takes files of this name, as documents or as code. */
    public static boolean isSource(String fileName) {
        return bySuffix(fileName) != null;
    }

    /** Whether a file of this name is all documentation, rather than code that holds some. */
    public static boolean isDocument(String fileName) {
        Reader reader = bySuffix(fileName);
        return reader != null && reader.documentSuffixes().contains(Source.suffixOf(fileName));
    }

    static List<String> suffixes() {
        List<String> suffixes = new ArrayList<>();
        for (Reader reader : ALL) {
            suffixes.addAll(reader.documentSuffixes());
            suffixes.addAll(reader.codeSuffixes());
        }
        return suffixes;
    }

    /** Returns the name without a source's suffix. */
    public static String stem(String fileName) {
        return isSource(fileName) ? Source.withoutSuffix(fileName) : fileName;
    }

    /** Returns the reader of the given dialect, or if that is null, the one that recognises the file. */
    public static Reader of(Source source, @Nullable Dialect dialect) {
        for (Reader reader : ALL) {
            if (dialect == null ? reader.recognises(source) : reader.dialect() == dialect) {
                return reader;
            }
        }
        throw new IllegalStateException("no reader is listed for " + dialect);
    }

    /**
     * Decodes a file that is to be read as a document.
     *
     * @throws dev.podbind.backend.Refusal if it is not text
     */
    public static Source decode(
            String name, byte[] bytes, @Nullable Dialect dialect, Consumer<Diagnostic> diagnostics) {
        return obeysEncodingCommand(name, dialect)
                ? Decoder.decode(name, bytes, rough -> of(rough, dialect).documentationLines(rough), diagnostics)
                : Decoder.decodePlain(name, bytes, diagnostics);
    }

    /** Decodes a file that another places, and whose code may be shown too. */
    static Source decodePlaced(String name, byte[] bytes, Consumer<Diagnostic> diagnostics) {
        return obeysEncodingCommand(name, null)
                ? Decoder.decode(name, bytes, diagnostics)
                : Decoder.decodePlain(name, bytes, diagnostics);
    }

    private static boolean obeysEncodingCommand(String name, @Nullable Dialect dialect) {
        return of(new Source(name, ""), dialect).obeysEncodingCommand();
    }

    /**
     * Decodes and parses a file.
     *
     * @throws dev.podbind.backend.Refusal if it is not text, or is past a limit
     */
    public static Document read(
            String name, byte[] bytes, ReadOptions options, Resources resources, Consumer<Diagnostic> diagnostics) {
        return read(decode(name, bytes, options.dialect(), diagnostics), options, resources, diagnostics);
    }

    public static Document read(
            Source source, ReadOptions options, Resources resources, Consumer<Diagnostic> diagnostics) {
        return new Reading(source, options, resources, diagnostics).document();
    }

    /** Decodes and parses a file, taking Pod as Perl's own tools do. */
    public static Document readStrictly(
            String name, byte[] bytes, Resources resources, Consumer<Diagnostic> diagnostics) {
        Source source = decode(name, bytes, null, diagnostics);
        return of(source, null) instanceof RakuReader
                ? read(source, ReadOptions.USUAL, resources, diagnostics)
                : PodParser.parseStrictly(source, diagnostics);
    }

    /** Returns the files, from a script's folder, from which this line of it may import a Raku {@code MAIN}. */
    public static List<String> importedBy(String line) {
        return ImportedMain.paths(line);
    }

    public static boolean declaresMain(String line) {
        return ImportedMain.declares(line);
    }

    /** Returns a module's page with the documentation of the module's own code in it. */
    public static Document joined(Document page, Document module, Position position) {
        return page.withBody(ModuleFiles.joined(page.body(), module.body(), position))
                .withSummary(module.subtitle());
    }
}
