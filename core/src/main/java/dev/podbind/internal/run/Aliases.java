package dev.podbind.internal.run;

import dev.podbind.internal.run.output.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * The small files that lead from further names to outputs. They are written last, so that none takes the place of a
 * real output, and so that the order of the threads does not decide which output has a name that several claim.
 */
final class Aliases {
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Claim(Path output, byte[] content) {}

    private final Map<Path, Claim> claims = new TreeMap<>();

    synchronized void claim(Path alias, Path output, byte[] content) {
        Claim earlier = claims.get(alias);
        if (earlier == null || output.compareTo(earlier.output()) < 0) {
            claims.put(alias, new Claim(output, content));
        }
    }

    /** Writes those whose output was written, unless the file is one of the run's outputs or must be kept. */
    synchronized void write(Report report, Predicate<Path> kept) {
        if (claims.isEmpty()) {
            return;
        }
        Set<Path> outputs = new HashSet<>(report.outputs());
        Map<String, Path> inAnyCase = new HashMap<>();
        outputs.forEach(output -> inAnyCase.put(output.toString().toLowerCase(Locale.ROOT), output));
        claims.forEach((alias, claim) -> report.attempt(alias.toString(), () -> {
            Path twin = inAnyCase.get(alias.toString().toLowerCase(Locale.ROOT));
            try {
                boolean taken = outputs.contains(alias)
                        || (twin != null && Files.exists(alias) && Files.isSameFile(alias, twin));
                if (!taken && outputs.contains(claim.output()) && !kept.test(alias)) {
                    try (OutputFile file = OutputFile.createIn(claim.output().resolveSibling(""), alias)) {
                        file.stream().write(claim.content());
                        file.commit();
                    }
                    report.wrote(alias);
                }
            } catch (IOException failure) {
                throw OutputFile.unwritable(alias.toString(), failure);
            }
        }));
    }
}
