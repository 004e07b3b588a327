package dev.podbind.internal.read.rakudoc;

import dev.podbind.Dialect;
import dev.podbind.internal.Lines;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.read.rakudoc.code.RakuFiles;
import dev.podbind.internal.read.rakudoc.code.SourceFile;
import dev.podbind.internal.read.source.Reader;
import dev.podbind.internal.read.source.Source;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/** Pod6 and RakuDoc. One parser reads both, and nothing in a source is run. */
public final class RakuReader implements Reader {
    public static final Reader RAKUDOC = new RakuReader(Dialect.RAKUDOC, RakuFiles.RAKUDOC, RakuFiles.CODE);
    public static final Reader POD6 = new RakuReader(Dialect.POD6, RakuFiles.POD6, RakuFiles.OLD_CODE);

    private static final List<String> RAKU_COMMANDS =
            List.of("=begin pod", "=begin rakudoc", "=TITLE", "=SUBTITLE", "=NAME");
    private static final List<String> POD_COMMANDS = List.of("=pod", "=cut", "=over", "=back");
    private static final List<String> RAKU_CODE =
            List.of("use v6", "unit class", "unit module", "unit role", "unit grammar");

    private final Dialect dialect;
    private final Set<String> documentSuffixes;
    private final Set<String> codeSuffixes;

    private RakuReader(Dialect dialect, String documentSuffix, Set<String> codeSuffixes) {
        this.dialect = dialect;
        this.documentSuffixes = Set.of(documentSuffix);
        this.codeSuffixes = codeSuffixes;
    }

    @Override
    public Dialect dialect() {
        return dialect;
    }

    @Override
    public Set<String> documentSuffixes() {
        return documentSuffixes;
    }

    @Override
    public Set<String> codeSuffixes() {
        return codeSuffixes;
    }

    /** Goes by the suffix if it is one of Raku's, else by the first line that only Raku or only Perl would have. */
    @Override
    public boolean recognises(Source source) {
        return RakuFiles.isRaku(source.suffix()) ? hasSuffix(source.suffix()) : detected(source.text()) == dialect;
    }

    private static Dialect detected(String text) {
        boolean inPod = false;
        for (int start = 0, end; start < text.length(); start = end + 1) {
            end = text.indexOf('\n', start);
            end = end < 0 ? text.length() : end;
            boolean command = text.charAt(start) == '=';
            if (inPod && !command) {
                continue; // Prose and examples may be about the other language.
            }
            String line = text.substring(start, end).strip();
            if (startsWithAny(line, RAKU_COMMANDS) || startsWithAny(line, RAKU_CODE) || isRakuShebang(line)) {
                return line.startsWith("=begin rakudoc") ? Dialect.RAKUDOC : Dialect.POD6;
            } else if (command && startsWithAny(line, POD_COMMANDS)) {
                return Dialect.POD;
            }
            inPod |= command;
        }
        return Dialect.POD;
    }

    private static boolean isRakuShebang(String line) {
        return line.startsWith("#!") && (line.contains("raku") || line.contains("perl6"));
    }

    private static boolean startsWithAny(String line, List<String> words) {
        for (String word : words) {
            if (line.startsWith(word)
                    && (line.length() == word.length() || !Character.isLetter(line.charAt(word.length())))) {
                return true;
            }
        }
        return false;
    }

    @Override
    public BitSet documentationLines(Source source) {
        BitSet shown = new BitSet();
        if (source.suffix().equals(RakuFiles.RAKUDOC)) {
            return shown;
        }
        int open = 0;
        int index = 0;
        boolean inParagraph = false;
        for (String written : source.text().split("\n", -1)) {
            String line = written.strip();
            // A declarator block runs on, and brings the declaration beside it into the API reference.
            inParagraph = !line.isEmpty()
                    && (inParagraph || Lines.isCommand(line) || line.contains("#|") || line.contains("#="));
            shown.set(index++, open > 0 || inParagraph);
            if (line.startsWith("=begin")) {
                open++;
            } else if (line.startsWith("=end")) {
                open = Math.max(0, open - 1);
                inParagraph = false;
            }
        }
        return shown;
    }

    @Override
    public List<Routine> routines(Source source) {
        if (!Set.of("rakumod", "pm6", "pm").contains(source.suffix())) {
            return List.of();
        }
        return SourceFile.read(source, dialect, reportedOnReading -> {}).undocumented().stream()
                .map(routine -> new Routine(
                        routine.owner() == null ? "" : routine.owner().name(), routine.name(), routine.position()))
                .toList();
    }

    @Override
    public Document read(Source source, Context context) {
        return RakuDocParser.parse(source, dialect, context);
    }
}
