package dev.podbind.backend;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.layout.Chapter;
import dev.podbind.layout.Image;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.function.Supplier;

/** Where a renderer writes its output and reports problems. What it writes takes the place of an earlier output only after it has returned. */
public interface Job {
    /** Returns the buffered stream for the output. Closing it is allowed and not needed. */
    OutputStream stream();

    /** Returns the name of the output's file, without its folder, or "" for a stream. */
    default String fileName() {
        return "";
    }

    /** Whether the output is a set of files in a folder; see {@link Renderer#indexFile}. */
    default boolean hasFolder() {
        return false;
    }

    /** Returns what a chapter's own file is named after. No two chapters share it, in any letter case. */
    default String stem(Chapter chapter) {
        return chapter.id();
    }

    /**
     * Returns the path of a chapter's page in a site, with slashes and without a suffix: {@code Tea/Pot} for a module,
     * else its source's path. It depends on no other chapter, so two may ask for the same one. It is empty
     * for a first chapter that is the site's front page, as a README is.
     */
    default String pagePath(Chapter chapter) {
        return stem(chapter);
    }

    /** Returns the path of a chapter's source in its repository, with slashes; nothing for standard input. */
    default Optional<String> sourcePath(Chapter chapter) {
        return Optional.empty();
    }

    /** Adds a file that the output refers to, by a path relative to the output's folder. */
    void attach(String path, byte[] content) throws IOException;

    /**
     * As {@link #attach}, for content that is costly to make. A preview makes it only if a reader asks for the file, after
     * the renderer has returned, and one file at a time. It must report nothing and attach nothing.
     */
    default void attachLater(String path, Supplier<byte[]> content) throws IOException {
        attach(path, content.get());
    }

    /**
     * Returns a picture's path from the output's folder, with slashes: the author's own file if that lies under the
     * folder, else a copy that is attached.
     */
    default String picturePath(Image image) throws IOException {
        String path = "images/" + image.fileName();
        attach(path, image.bytes());
        return path;
    }

    /**
     * Adds a file beside the output that leads to it from another name. It is dropped if a real output has that name,
     * if there is no folder to put it in, or if the output {@link #hasFolder} and a file of the user's is in its place.
     */
    default void alias(String fileName, byte[] content) throws IOException {
        attach(fileName, content);
    }

    void report(Diagnostic diagnostic);

    /** Reads a picture that a {@link dev.podbind.layout.Block.Raw} names, or warns and returns nothing. */
    Optional<Image> picture(String reference, Position position);

    /** Says how far a long piece of work has come. */
    void progress(int done, int total);
}
