package dev.podbind.internal.read;

import dev.podbind.Diagnostic;
import dev.podbind.Dialect;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.read.source.ReadOptions;
import dev.podbind.internal.read.source.Resources;
import dev.podbind.internal.read.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads files as documents, and keeps each until it, or a file that it places, has changed. */
public final class Documents {
    private record Kept(ParsedFile parsed, ReadOptions how) {}

    private final ReadOptions options;
    private final InputStream standardInput;
    private final Map<String, Kept> kept = new ConcurrentHashMap<>();
    private final Set<String> asked = ConcurrentHashMap.newKeySet();
    private final SectionFolders sections = new SectionFolders();
    private byte @Nullable [] piped;

    public Documents(ReadOptions options, InputStream standardInput) {
        this.options = options;
        this.standardInput = standardInput;
    }

    /**
     * Returns a file's document. It never throws: a failure is kept in the result.
     *
     * @param file null for standard input
     * @param collected the project's own commands for Pod::Weaver
     * @param implied the dialect that the project implies for a file that does not start with {@code #!}, or null
     */
    public ParsedFile read(@Nullable Path file, Path root, Map<String, String> collected, @Nullable Dialect implied) {
        ReadOptions how = options.inProject(collected, implied);
        String name = file == null ? Source.STANDARD_INPUT : file.toString();
        asked.add(name);
        Kept known = kept.get(name);
        if (known == null || !known.parsed().root().equals(root) || !known.how().equals(how)) {
            known = new Kept(parse(name, file, root, how), how);
            kept.put(name, known);
        }
        return known.parsed();
    }

    private ParsedFile parse(String name, @Nullable Path file, Path root, ReadOptions how) {
        FileAccess files = new FileAccess();
        List<Diagnostic> diagnostics = new ArrayList<>();
        try {
            byte[] bytes = file == null ? standardInput() : files.read(file);
            boolean namesInterpreter = bytes.length > 1 && bytes[0] == '#' && bytes[1] == '!';
            ReadOptions own = namesInterpreter ? options.inProject(how.collected(), null) : how;
            Document document =
                    Readers.read(name, bytes, own, resources(root, files, diagnostics::add), diagnostics::add);
            return new ParsedFile(file, root, document, diagnostics, null, files, bytes.length);
        } catch (RuntimeException | Error failure) {
            return new ParsedFile(file, root, new Document(Dialect.POD, List.of()), List.of(), failure, files, 0);
        }
    }

    private synchronized byte[] standardInput() {
        try {
            piped = piped == null ? FileAccess.read(standardInput, Source.STANDARD_INPUT) : piped;
            return piped;
        } catch (IOException failure) {
            throw FileAccess.unreadable(Source.STANDARD_INPUT, failure);
        }
    }

    /** Returns the files that a document under this root may place. */
    public Resources resources(Path root, FileAccess files, Consumer<Diagnostic> diagnostics) {
        return new ConfinedResources(root, files, sections, diagnostics);
    }

    /** Returns the text that was piped in, if any was. */
    public synchronized @Nullable Source pipedText() {
        return piped == null ? null : Readers.decode(Source.STANDARD_INPUT, piped, options.dialect(), ignored -> {});
    }

    /** Forgets the documents that are out of date, or that nobody has asked for since the last call. */
    public void dropStale() {
        kept.keySet().retainAll(asked);
        asked.clear();
        kept.values().removeIf(known -> known.parsed().files().changed());
        sections.dropChanged();
    }
}
