package dev.podbind.internal.read.markdown;

import dev.podbind.Dialect;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.read.source.Reader;
import dev.podbind.internal.read.source.Source;
import java.util.Set;

/** Markdown as GitHub reads it. */
public final class MarkdownReader implements Reader {
    private static final Set<String> SUFFIXES = Set.of("md", "markdown");

    @Override
    public Dialect dialect() {
        return Dialect.MARKDOWN;
    }

    @Override
    public Set<String> documentSuffixes() {
        return SUFFIXES;
    }

    @Override
    public Set<String> codeSuffixes() {
        return Set.of();
    }

    @Override
    public boolean obeysEncodingCommand() {
        return false;
    }

    @Override
    public Document read(Source source, Context context) {
        return MarkdownParser.parse(source, context);
    }
}
