package dev.podbind.epub;

import dev.podbind.backend.Refusal;
import dev.podbind.backend.Settings;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nl.siegmann.epublib.domain.Resource;
import org.jspecify.annotations.Nullable;

/** Reads the user's stylesheet, with the fonts and pictures that it names: an e-book may refer to nothing outside it. */
final class UserStylesheet {
    private static final int MOST_BYTES = 32 << 20;

    /** Comments and strings are matched too, so that what they hold is passed over. */
    private static final Pattern REFERENCE = Pattern.compile(
            "/\\*.*?(?:\\*/|\\z)|\"[^\"\\n]*+\"|'[^'\\n]*+'|(?<import>@import)"
                    + "|url\\(\\s*+(?<url>\"[^\"\\n]*+\"|'[^'\\n]*+'|[^)(\\s]*+)\\s*+\\)",
            Pattern.DOTALL | Pattern.CASE_INSENSITIVE);

    private final Path file;
    private final Settings settings;
    private final boolean epub3;
    private final Map<Path, Resource> named = new LinkedHashMap<>();

    private UserStylesheet(Path file, Settings settings, boolean epub3) {
        this.file = file;
        this.settings = settings;
        this.epub3 = epub3;
    }

    /** Returns the stylesheet and the files that it names. */
    static List<Resource> read(Path file, Settings settings, boolean epub3) {
        try {
            return new UserStylesheet(file, settings, epub3).files();
        } catch (CharacterCodingException e) {
            throw settings.invalid(EpubBackend.STYLESHEET, file.getFileName() + " is not in UTF-8");
        } catch (IOException e) {
            throw settings.invalid(EpubBackend.STYLESHEET, "cannot read " + e.getMessage());
        }
    }

    private List<Resource> files() throws IOException {
        String css = StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes(file)))
                .toString();
        css = css.startsWith("\uFEFF") ? css.substring(1) : css;
        StringBuilder rewritten = new StringBuilder();
        Matcher reference = REFERENCE.matcher(css);
        while (reference.find()) {
            if (reference.group("import") != null) {
                throw refusal(css, reference, "@import is not supported; put the rules in this file");
            }
            String url = reference.group("url");
            if (url != null) {
                url = url.startsWith("\"") || url.startsWith("'") ? url.substring(1, url.length() - 1) : url;
                if (!url.regionMatches(true, 0, "data:", 0, "data:".length())) {
                    reference.appendReplacement(rewritten, "url(" + include(url, css, reference) + ")");
                }
            }
        }
        byte[] sheet = reference.appendTail(rewritten).toString().getBytes(StandardCharsets.UTF_8);
        List<Resource> files = new ArrayList<>(List.of(OcfContainer.resource("user.css", Stylesheets.CSS, sheet)));
        files.addAll(named.values());
        return List.copyOf(files);
    }

    /** Returns the address of the file within the book. */
    private String include(String url, String css, Matcher reference) throws IOException {
        Path path = locate(url);
        if (path == null) {
            throw refusal(css, reference, url + " is not a file in or under the stylesheet's folder");
        }
        Resource resource = named.get(path);
        if (resource == null) {
            String name = path.toString();
            String suffix = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
            String type = switch (suffix) {
                case "png", "gif" -> "image/" + suffix;
                case "jpg", "jpeg" -> "image/jpeg";
                case "ttf", "otf", "woff", "woff2" -> Stylesheets.fontType(suffix, epub3);
                default -> throw refusal(css, reference, url + " is not a font or a PNG, JPEG or GIF picture");
            };
            resource = OcfContainer.resource("user/" + (named.size() + 1) + "." + suffix, type, bytes(path));
            named.put(path, resource);
        }
        return resource.getHref();
    }

    private @Nullable Path locate(String url) throws IOException {
        Path folder = Objects.requireNonNull(file.toRealPath().getParent());
        try {
            String relative = url.split("[?#]", -1)[0].replace("+", "%2B");
            Path path = folder.resolve(URLDecoder.decode(relative, StandardCharsets.UTF_8));
            return settings.files().locate(path, folder);
        } catch (IllegalArgumentException | IOException notThere) {
            return null;
        }
    }

    private byte[] bytes(Path path) {
        try {
            return settings.files().read(path, MOST_BYTES);
        } catch (IOException failure) {
            throw settings.invalid(
                    EpubBackend.STYLESHEET, "cannot read " + path.getFileName() + ": " + failure.getMessage());
        }
    }

    private Refusal refusal(String css, Matcher reference, String cause) {
        long line = css.substring(0, reference.end()).lines().count();
        return settings.invalid(EpubBackend.STYLESHEET, file.getFileName() + ", line " + line + ": " + cause);
    }
}
