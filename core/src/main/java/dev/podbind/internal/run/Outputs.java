package dev.podbind.internal.run;

import dev.podbind.backend.Backend;
import dev.podbind.backend.Option;
import dev.podbind.backend.Refusal;
import dev.podbind.backend.Renderer;
import dev.podbind.backend.Settings;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.options.BookOptions;
import dev.podbind.internal.options.Usage;
import dev.podbind.internal.plan.Input;
import dev.podbind.internal.run.output.FileNames;
import dev.podbind.layout.ManualPage;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decides from {@code -t} and {@code -o} which formats are made, and where each file goes. */
final class Outputs {
    private static final int LONGEST_STEM = 60;
    private static final int LONGEST_SUFFIX = 5;
    private static final List<String> OTHER_FORMATS = List.of(
            "doc", "docx", "odt", "rtf", "txt", "mobi", "azw3", "ps", "dvi", "xml", "rst", "adoc", "chm", "zip");

    private final Request request;
    private final List<Backend> available;
    private final String output;
    private final List<Backend> backends = new ArrayList<>();
    private final boolean oneFile;

    Outputs(Request request, List<Backend> available) {
        this.request = request;
        this.available = available;
        output = Objects.requireNonNullElse(request.output(), Request.DEFAULT_FOLDER);
        for (String format : request.formats()) {
            Backend backend = named(format, available);
            if (!backends.contains(backend)) {
                backends.add(backend);
            }
        }
        Backend bySuffix = isStream() ? null : bySuffix(available);
        oneFile = isStream() || (bySuffix != null && (backends.isEmpty() || backends.equals(List.of(bySuffix))));
        if (!oneFile && !isFolder() && !Files.exists(Path.of(output))) {
            refuseFileName(bySuffix);
        }
        if (backends.isEmpty() && bySuffix != null) {
            backends.add(bySuffix);
        } else if (backends.isEmpty() && !isStream()) {
            available.stream().filter(Backend::madeByDefault).forEach(backends::add);
        }
        if (isStream() && backends.size() != 1) {
            throw Usage.wrong("standard output takes one format; choose it with -t");
        } else if (backends.isEmpty()) {
            throw Usage.wrong("no backend is on the class path");
        }
    }

    /** Returns the outputs in the formats that the book's settings name, if neither {@code -t} nor {@code -o} chose any. */
    Outputs orFormats(Settings settings) {
        Option option = BookOptions.FORMATS.option();
        List<String> formats = List.of(String.join(",", settings.list(option)).split(",", -1));
        if (settings.list(option).isEmpty() || oneFile || !request.formats().isEmpty()) {
            return this;
        }
        try {
            return new Outputs(
                    new Request(
                            request.inputs(),
                            formats,
                            request.output(),
                            request.each(),
                            request.dialect(),
                            request.root(),
                            request.options()),
                    available);
        } catch (Refusal unknown) {
            throw settings.invalid(option, unknown.diagnostic().message());
        }
    }

    private static Backend named(String format, List<Backend> available) {
        for (Backend backend : available) {
            if (backend.format().equalsIgnoreCase(format)) {
                return backend;
            }
        }
        throw Usage.wrong("there is no format \"" + format + "\"; "
                + Usage.suggestion(
                        format, available.stream().map(Backend::format).toList()));
    }

    private boolean isFolder() {
        return output.endsWith("/") || output.endsWith(File.separator) || Files.isDirectory(Path.of(output));
    }

    /** Whoever writes {@code -o a.docx} wants no folder of that name. A version, as in {@code tea-1.0}, is no suffix. */
    private void refuseFileName(@Nullable Backend bySuffix) {
        String name = String.valueOf(Path.of(output).getFileName());
        int dot = name.lastIndexOf('.');
        String suffix = dot <= 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
        if (suffix.length() < 2
                || suffix.length() > LONGEST_SUFFIX
                || !Character.isLetter(suffix.charAt(0))
                || suffix.contains("-")
                || suffix.contains("_")) {
            return;
        }
        String asFolder = "; for a folder of this name, write " + output + "/";
        if (bySuffix != null) {
            throw Usage.wrong("-o \"" + output + "\" names one file of the format " + bySuffix.format()
                    + ", but -t asks for " + String.join(", ", request.formats()) + asFolder);
        } else if (backends.isEmpty() || OTHER_FORMATS.contains(suffix)) {
            throw Usage.wrong("-o \"" + output + "\": no format has the suffix ." + suffix + "; the formats are "
                    + String.join(", ", available.stream().map(Backend::format).toList()) + asFolder);
        }
    }

    /** Returns the folder that takes the outputs, or null if there is one file. */
    @Nullable
    Path folder() {
        return oneFile ? null : Path.of(output);
    }

    /** Returns the innermost folder that the user named on the way to the outputs, or null if they named the file. */
    @Nullable
    Path namedFolder() {
        return oneFile ? null : Path.of(Objects.requireNonNullElse(request.output(), ""));
    }

    private @Nullable Backend bySuffix(List<Backend> available) {
        if (isFolder()) {
            return null;
        }
        for (Backend backend : available) {
            if (backend.recognises(String.valueOf(Path.of(output).getFileName()).toLowerCase(Locale.ROOT))) {
                return backend;
            }
        }
        return null;
    }

    List<Backend> backends() {
        return backends;
    }

    boolean isStream() {
        return output.equals(Request.STANDARD_OUTPUT);
    }

    void checkRoomFor(List<Plans.Shared> plans) {
        int files = 0;
        for (Plans.Shared shared : plans) {
            for (Format format : shared.formats()) {
                files += format.shape(shared.plan(), request.each()) == Format.Shape.BOOK
                        ? 1
                        : shared.plan().inputs().size();
            }
        }
        if (oneFile && files > 1) {
            throw Usage.wrong("this makes " + files + " outputs, so -o must name a folder, not "
                    + (isStream() ? "standard output" : output));
        }
    }

    /** Returns the main file of an output that has the folder to itself, or null if it is to be one file. */
    @Nullable
    Path indexFile(Renderer renderer) {
        return oneFile || renderer.indexFile().isEmpty()
                ? null
                : Path.of(output).resolve(renderer.indexFile().get());
    }

    /** Returns the file, or null for standard output. */
    @Nullable
    Path file(Renderer renderer, String stem, ManualPage page) {
        return isStream()
                ? null
                : oneFile ? Path.of(output) : FileNames.in(Path.of(output), renderer.fileName(stem, page));
    }

    /** A page that is written to {@code tool.5} is in section 5. */
    ManualPage page(Input input) {
        String[] words = oneFile ? String.valueOf(Path.of(output).getFileName()).split("\\.", -1) : new String[0];
        for (int i = words.length - 1; i > 0 && i >= words.length - 2; i--) {
            if (!words[i].isEmpty() && Character.isDigit(words[i].charAt(0))) {
                String name = String.join(".", List.of(words).subList(0, i));
                return new ManualPage(
                        input.file() == null && !name.isEmpty()
                                ? name
                                : input.page().name(),
                        words[i]);
            }
        }
        return input.page();
    }

    /** Returns a file name made of a title's letters and digits, in lower case. */
    static String stem(String title) {
        StringBuilder stem = new StringBuilder();
        title.toLowerCase(Locale.ROOT)
                .codePoints()
                .limit(LONGEST_STEM)
                .forEach(c -> stem.appendCodePoint(Character.isLetterOrDigit(c) ? c : ' '));
        return stem.toString().isBlank()
                ? "book"
                : Span.oneLine(stem.toString()).replace(' ', '-');
    }
}
