package dev.podbind.internal.run.output;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a build wrote into its files, as the lines of {@code sha256sum}. After a killed build a file may have two. */
final class Checksums {
    private static final String GAP = "  ";
    private static final int MOST_HEAD_BYTES = 1 << 16;

    /** Release 0.2 kept no checksums. Its pages name their generator, and a picture's name holds the start of its sum. */
    private static final String GENERATOR = "<meta name=\"generator\" content=\"podbind ";

    private static final Pattern ASSETS = Pattern.compile("podbind(-contents|-search-entries|-search-text)?\\.js"
            + "|podbind\\.css|fonts/podbind-[a-z]+\\.(ttf|otf|txt)"
            + "|fonts/(SourceSansPro|Caladea|Tinos|JetBrainsMono|DejaVu)[A-Za-z-]+\\.ttf");
    private static final Pattern PICTURE = Pattern.compile("images/[^/]*-([0-9a-f]{16})\\.[a-z]+");

    private final Set<String> lines;
    private final Set<String> paths = new HashSet<>();

    Checksums(Set<String> lines) {
        this.lines = lines;
        for (String line : lines) {
            int gap = line.indexOf(GAP);
            if (gap > 0) {
                paths.add(line.substring(gap + GAP.length()));
            }
        }
    }

    /** Adds checksums by path, except the empty ones. */
    Checksums with(Map<String, String> sums) {
        Set<String> all = new TreeSet<>(lines);
        sums.forEach((path, sum) -> {
            if (!sum.isEmpty()) {
                all.add(sum + GAP + path);
            }
        });
        return new Checksums(all);
    }

    Set<String> lines() {
        return lines;
    }

    /** Whether the file at this path of the folder is one that podbind wrote. */
    boolean prove(String path, Path file) throws IOException {
        if (paths.contains(path)) {
            return lines.contains(of(file) + GAP + path);
        } else if (!path.endsWith(".html")) {
            Matcher picture = PICTURE.matcher(path);
            return picture.matches()
                    ? of(file).startsWith(picture.group(1))
                    : ASSETS.matcher(path).matches();
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(MOST_HEAD_BYTES), StandardCharsets.ISO_8859_1).contains(GENERATOR);
        }
    }

    static String of(byte[] content) {
        return HexFormat.of().formatHex(sha256().digest(content));
    }

    static String of(Path file) throws IOException {
        try (DigestInputStream in = new DigestInputStream(Files.newInputStream(file), sha256())) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        }
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java platform has SHA-256", impossible);
        }
    }
}
