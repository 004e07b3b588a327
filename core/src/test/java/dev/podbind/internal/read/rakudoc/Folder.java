package dev.podbind.internal.read.rakudoc;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.Refusal;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.read.Readers;
import dev.podbind.internal.read.source.ReadOptions;
import dev.podbind.internal.read.source.Resources;
import dev.podbind.internal.read.source.Source;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;

/** Files in memory, by name. */
public record Folder(Map<String, String> files) implements Resources {
    /** Parses one of the files, and returns its sketch followed by its diagnostics. */
    public String sketch(String name) {
        StringBuilder found = new StringBuilder();

        try {
            Document document = Readers.read(
                    new Source(name, files.get(name)), ReadOptions.USUAL, this, each -> found.append(brief(each)));
            return Sketch.of(document) + found;
        } catch (Refusal refusal) {
            return "refused\n" + brief(refusal.diagnostic());
        }
    }

    private static String brief(Diagnostic diagnostic) {
        Position position = diagnostic.position();
        String severity = diagnostic.severity().name().toLowerCase(Locale.ROOT);
        return "! " + position.line() + ":" + position.column() + " " + severity + " " + diagnostic.code() + "\n";
    }

    @Override
    public Source text(String path, Position from) throws Unavailable {
        if (!files.containsKey(path)) {
            throw new Unavailable("there is no such file");
        }
        return new Source(path, files.get(path));
    }

    @Override
    public byte[] bytes(String path, Position from, int mostBytes) throws Unavailable {
        return text(path, from).text().getBytes(StandardCharsets.UTF_8);
    }
}
