package dev.podbind.internal.read.source;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Refusal;
import dev.podbind.internal.Lines;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns bytes into a {@link Source}: by a byte-order mark, else by {@code =encoding}, else as UTF-8 or CP1252. */
public final class Decoder {
    private static final int SAMPLE_CHARS = 8192;

    private final String name;
    private final byte[] bytes;
    private final Consumer<Diagnostic> diagnostics;

    private final Function<Source, BitSet> documentationLines;
    private final boolean obeysCommand;

    private Decoder(
            String name,
            byte[] bytes,
            Function<Source, BitSet> documentationLines,
            boolean obeysCommand,
            Consumer<Diagnostic> diagnostics) {
        this.obeysCommand = obeysCommand;
        this.documentationLines = documentationLines;
        this.name = name;
        this.bytes = bytes;
        this.diagnostics = diagnostics;
    }

    /**
     * Decodes a file of which every line counts, such as a manifest or a placed listing.
     *
     * @throws Refusal if it is not text
     */
    public static Source decode(String name, byte[] bytes, Consumer<Diagnostic> diagnostics) {
        return decode(name, bytes, whole -> new BitSet(), diagnostics);
    }

    /** Decodes a file whose code is not shown; see {@link Reader#documentationLines}. */
    public static Source decode(
            String name, byte[] bytes, Function<Source, BitSet> documentationLines, Consumer<Diagnostic> diagnostics) {
        return new Source(name, Lines.tidy(new Decoder(name, bytes, documentationLines, true, diagnostics).text()));
    }

    /** Decodes a file in which {@code =encoding} is text like any other. */
    public static Source decodePlain(String name, byte[] bytes, Consumer<Diagnostic> diagnostics) {
        return new Source(name, Lines.tidy(new Decoder(name, bytes, whole -> new BitSet(), false, diagnostics).text()));
    }

    private List<EncodingCommand> commands(String text) {
        return obeysCommand ? EncodingCommand.in(text, name) : List.of();
    }

    private String text() {
        Signature signature = Signature.of(bytes);
        if (signature != null) {
            return signed(signature);
        }
        String raw = Lines.withLineFeeds(new String(bytes, StandardCharsets.ISO_8859_1));
        refuseBinary(raw);
        List<EncodingCommand> commands = commands(raw);
        Charset declared = declared(commands);
        if (StandardCharsets.UTF_8.equals(declared)) {
            return read(StandardCharsets.UTF_8, 0);
        }
        boolean ascii = isAscii();
        if (declared == null) {
            return ascii ? raw : guessed(raw);
        }
        EncodingCommand command = commands.get(0);
        byte[] probe = "=encoding".getBytes(StandardCharsets.US_ASCII);
        if (!new String(probe, declared).equals("=encoding")
                || (!ascii && declared.equals(StandardCharsets.US_ASCII))) {
            warn(command.position(), "this file is not in " + command.name() + ", as =encoding says it is");
            return ascii ? raw : guessed(raw);
        }
        if (!ascii && isMislabelledUtf8(declared)) {
            warn(command.position(), "=encoding says " + command.name() + ", but the file is UTF-8 and is read so");
            return read(StandardCharsets.UTF_8, 0);
        }
        return read(declared, 0);
    }

    private String signed(Signature signature) {
        String text = read(signature.charset(), signature.length());
        List<EncodingCommand> commands = commands(text);
        Charset declared = declared(commands);
        String actual = signature.charset().name();
        if (declared != null && !actual.startsWith(declared.name())) {
            EncodingCommand command = commands.get(0);
            warn(
                    command.position(),
                    "=encoding says " + command.name() + ", but the file is " + actual + " and is read so");
        }
        return text;
    }

    private @Nullable Charset declared(List<EncodingCommand> commands) {
        if (commands.isEmpty()) {
            return null;
        }
        EncodingCommand first = commands.get(0);
        Charset charset = Charsets.named(first.name());
        if (charset == null) {
            String message =
                    "cannot read the encoding \"" + first.name() + "\"; save the file as UTF-8 and say =encoding UTF-8";
            diagnostics.accept(DiagnosticCode.UNKNOWN_ENCODING.error(first.position(), message));
        }
        for (EncodingCommand later : commands) {
            if (!later.name().equals(first.name()) && !Objects.equals(Charsets.named(later.name()), charset)) {
                String message = "=encoding " + later.name() + " contradicts =encoding " + first.name() + " on line "
                        + first.position().line() + ", which holds";
                diagnostics.accept(DiagnosticCode.WRONG_ENCODING.error(later.position(), message));
            }
        }
        return charset;
    }

    /** Text in a single-byte encoding is as good as never valid UTF-8 by chance; short CJK text can be. */
    private boolean isMislabelledUtf8(Charset declared) {
        boolean singleByte = declared.canEncode() && declared.newEncoder().maxBytesPerChar() == 1;
        return isValid(StandardCharsets.UTF_8) && (singleByte || !isValid(declared));
    }

    private boolean isValid(Charset charset) {
        try {
            charset.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException invalid) {
            return false;
        }
    }

    /** Goes by the greater part of the documentation's bytes. Those in code decide nothing, and give no warning. */
    private String guessed(String raw) {
        if (isValid(StandardCharsets.UTF_8)) {
            return read(StandardCharsets.UTF_8, 0);
        }
        BitSet shown = shownLines(raw);
        String[] lines = raw.split("\n", -1);
        long lead = 0;
        Position first = null;
        for (int i = shown.nextSetBit(0); i >= 0 && i < lines.length; i = shown.nextSetBit(i + 1)) {
            int high = firstHigh(lines[i]);
            if (high >= 0) {
                first = first == null ? new Position(name, i + 1, high + 1) : first;
                String line = new String(lines[i].getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
                lead += line.codePoints()
                        .map(c -> c == '\ufffd' ? -1 : c < 0x80 ? 0 : 1)
                        .sum();
            }
        }
        if (first == null || lead >= 0) {
            return read(StandardCharsets.UTF_8, 0);
        }
        diagnostics.accept(DiagnosticCode.GUESSED_ENCODING.warning(
                first,
                "this is not UTF-8, so it is read as CP1252; save the file as UTF-8"
                        + (obeysCommand ? ", or name its encoding with =encoding" : "")));
        return read(Charsets.CP1252, 0);
    }

    private BitSet shownLines(String text) {
        BitSet shown = documentationLines.apply(new Source(name, text));
        if (shown.isEmpty()) {
            shown.set(0, text.length() + 1);
        }
        return shown;
    }

    private String read(Charset charset, int offset) {
        String text = new String(bytes, offset, bytes.length - offset, charset);
        return Lines.withLineFeeds(text.indexOf('\ufffd') < 0 ? text : repaired(charset, offset));
    }

    /** Reads bytes that the charset rejects as CP1252, which most such bytes are, and says where the first one outside code is. */
    private String repaired(Charset charset, int offset) {
        ByteBuffer in = ByteBuffer.wrap(bytes, offset, bytes.length - offset);
        CharBuffer out = CharBuffer.allocate(bytes.length * 2);
        CharsetDecoder decoder = charset.newDecoder();
        BitSet badAt = new BitSet();
        for (CoderResult result = decoder.decode(in, out, true);
                result.isError();
                result = decoder.decode(in, out, true)) {
            badAt.set(out.position());
            byte[] bad = new byte[result.length()];
            in.get(bad);
            out.put(new String(bad, Charsets.CP1252));
        }
        String text = out.flip().toString();
        BitSet shown = shownLines(Lines.withLineFeeds(text));
        Position position = new Position(name, 1, 1);
        int counted = 0;
        for (int at = badAt.nextSetBit(0); at >= 0; at = badAt.nextSetBit(at + 1)) {
            String between = Lines.withLineFeeds(text.substring(counted, at));
            position = Lines.advance(position, between, between.length());
            counted = at;
            if (shown.get(position.line() - 1)) {
                warn(position, "bytes that are not valid " + charset.name() + " start here, and are read as CP1252");
                break;
            }
        }
        return text;
    }

    private void refuseBinary(String raw) {
        String head = raw.substring(0, Math.min(raw.length(), SAMPLE_CHARS));
        if (head.indexOf(0) < 0) {
            return;
        }
        // A stray NUL in a document is a control character like any other.
        boolean hasCommand = Pattern.compile("(?m)^=(head|pod|begin|over|encoding|TITLE)")
                .matcher(head)
                .find();
        if (!hasCommand || head.chars().filter(c -> c == 0).count() * 10 > head.length()) {
            throw DiagnosticCode.NOT_TEXT.refusal(Position.of(name), "this is a binary file, not a document");
        }
    }

    private boolean isAscii() {
        int all = 0;
        for (byte b : bytes) {
            all |= b;
        }
        return all >= 0;
    }

    private static int firstHigh(String raw) {
        for (int i = 0; i < raw.length(); i++) {
            if (raw.charAt(i) >= 0x80) {
                return i;
            }
        }
        return -1;
    }

    private void warn(Position position, String message) {
        diagnostics.accept(DiagnosticCode.WRONG_ENCODING.warning(position, message));
    }
}
