package dev.podbind.internal.stages.assemble;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The version that the build wrote. */
public final class Version {
    public static final String NUMBER = read();

    private Version() {}

    private static String read() {
        // The manifest is at hand already, where a resource would have to be searched for. Loose classes have none.
        Package own = Version.class.getPackage();
        if ("podbind-core".equals(own.getImplementationTitle()) && own.getImplementationVersion() != null) {
            return own.getImplementationVersion();
        }
        try (InputStream in = Objects.requireNonNull(Version.class.getResourceAsStream("/dev/podbind/version.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
