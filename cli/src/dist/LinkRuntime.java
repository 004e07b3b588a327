import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Makes the Java runtime of the download. Its arguments are a JDK's folder and the folder to write. */
public class LinkRuntime {
    private static final String MODULES = String.join(
            ",",
            "java.desktop", // Shaping, pictures and SVG; it brings java.xml.
            "java.logging",
            "java.management",
            "java.naming",
            "java.scripting",
            "java.sql",
            "jdk.charsets", // The rarer encodings of =encoding.
            "jdk.httpserver", // podbind serve.
            "jdk.unsupported",
            "jdk.xml.dom", // Batik's CSS.
            "jdk.zipfs");

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path jdk = Path.of(arguments[0]);
        Path runtime = Path.of(arguments[1]);
        delete(runtime);
        // The modules are not compressed: that would slow each start, and the archive compresses them anyway.
        run(
                jdk.resolve("bin/jlink").toString(),
                "--add-modules=" + MODULES,
                "--strip-java-debug-attributes",
                "--no-header-files",
                "--no-man-pages",
                "--output=" + runtime);
        // The launcher's archive of classes can only be made on top of the runtime's own.
        run(runtime.resolve("bin/java").toString(), "-Xshare:dump", "-Xlog:disable");
        if (Files.exists(jdk.resolve("NOTICE"))) {
            Files.copy(jdk.resolve("NOTICE"), runtime.resolve("legal/NOTICE"));
        }
        // Debian moves the JDK's licence out of legal/, where jlink looks for it.
        if (Files.notExists(runtime.resolve("legal/java.base/LICENSE"))) {
            Files.copy(jdk.resolve("docs/copyright"), runtime.resolve("legal/java.base/LICENSE"));
        }
    }

    private static void run(String... command) throws IOException, InterruptedException {
        if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
            throw new IOException(command[0] + " failed");
        }
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    // Windows deletes no read-only file, and the licences are such.
                    file.toFile().setWritable(true);
                    Files.delete(file);
                }
            }
        }
    }
}
