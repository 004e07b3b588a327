package dev.podbind.layout;

import dev.podbind.Position;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A picture that was read and checked. An SVG has lost its scripts and its references to other files. */
public final class Image {
    /** The kinds of picture file. */
    public enum Type {
        PNG("image/png"),
        JPEG("image/jpeg"),
        SVG("image/svg+xml");

        private final String mediaType;

        Type(String mediaType) {
            this.mediaType = mediaType;
        }

        public String mediaType() {
            return mediaType;
        }
    }

    private final String fileName;
    private final Type type;
    private final byte[] bytes;
    private final double width;
    private final double height;
    private final @Nullable Path origin;
    private final @Nullable Position position;

    public Image(String fileName, Type type, byte[] bytes, double width, double height) {
        this.fileName = fileName;
        this.type = type;
        this.bytes = bytes.clone();
        this.width = width;
        this.height = height;
        this.origin = null;
        this.position = null;
    }

    private Image(Image image, @Nullable Path origin, @Nullable Position position) {
        this.fileName = image.fileName;
        this.type = image.type;
        this.bytes = image.bytes;
        this.width = image.width;
        this.height = image.height;
        this.origin = origin;
        this.position = position;
    }

    public Image withOrigin(Path file) {
        return new Image(this, file, position);
    }

    public Image placedAt(Position where) {
        return new Image(this, origin, where);
    }

    /** Returns, for warnings, where a document places the picture, or a cover's own file; null for a logo. */
    public @Nullable Position position() {
        return position;
    }

    /** Returns what to call the picture in a message. */
    public String name() {
        return origin == null ? fileName : String.valueOf(origin.getFileName());
    }

    /** Returns the grid of a PNG or JPEG picture, or nothing for a drawing. */
    public Optional<Pixels> pixels() {
        return Pixels.of(type, bytes);
    }

    /** Returns the file that a document named, or null. An output refers to it only through {@code Job.picturePath}. */
    public @Nullable Path origin() {
        return origin;
    }

    /** Returns a name of [a-z0-9-] and a suffix, which two images share only if their bytes are equal. */
    public String fileName() {
        return fileName;
    }

    public Type type() {
        return type;
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    /** Returns the natural width in points. */
    public double width() {
        return width;
    }

    /** Returns the natural height in points. */
    public double height() {
        return height;
    }
}
