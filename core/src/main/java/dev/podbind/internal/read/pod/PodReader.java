package dev.podbind.internal.read.pod;

import dev.podbind.Dialect;
import dev.podbind.internal.Lines;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.read.source.Reader;
import dev.podbind.internal.read.source.Source;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/** Perl's Pod, with what Pod::Weaver and PseudoPod add to it. */
public final class PodReader implements Reader {
    private static final Set<String> DOCUMENT_SUFFIXES = Set.of("pod");
    private static final Set<String> CODE_SUFFIXES = Set.of("pm", "pl");

    @Override
    public Dialect dialect() {
        return Dialect.POD;
    }

    @Override
    public Set<String> documentSuffixes() {
        return DOCUMENT_SUFFIXES;
    }

    @Override
    public Set<String> codeSuffixes() {
        return CODE_SUFFIXES;
    }

    /** Scripts of any name and language may hold Pod. */
    @Override
    public boolean recognises(Source source) {
        return true;
    }

    @Override
    public BitSet documentationLines(Source source) {
        BitSet shown = new BitSet();
        boolean inPod = false;
        int index = 0;
        for (String line : source.text().split("\n", -1)) {
            inPod = Lines.isCommand(line) ? !line.startsWith("=cut") : inPod;
            shown.set(index++, inPod || line.contains("ABSTRACT:") || line.startsWith("#pod"));
        }
        return shown;
    }

    @Override
    public List<Routine> routines(Source source) {
        return source.suffix().equals("pm") ? PerlRoutines.of(source) : List.of();
    }

    @Override
    public Document read(Source source, Context context) {
        if (context.options().checksStyle()) {
            PodStyle.check(source, context.diagnostics());
        }
        if (source.suffix().equals("pd")) {
            return PodParser.parse(PdlDefinitions.unwrapped(source, context.diagnostics()), context);
        }
        return PodParser.parse(context.isSource(source.name()) ? source : ShellScript.unwrapped(source), context);
    }
}
