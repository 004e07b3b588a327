package dev.podbind.internal.run.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes outputs to disk. An output and its attachments replace the previous ones only once all are whole. */
public final class FolderSink implements Sink {
    @Override
    public Draft open(OutputPlace place) throws IOException {
        Path file = Objects.requireNonNull(place.file());
        OwnedFolder folder =
                place.ownsFolder() ? new OwnedFolder(file.toAbsolutePath().resolveSibling("")) : null;
        try {
            if (folder != null) {
                folder.claim(String.valueOf(file.getFileName()), null);
            }
            Path named = place.namedFolder();
            return new FileSet(
                    place, file, folder, named == null ? OutputFile.create(file) : OutputFile.createIn(named, file));
        } catch (IOException | RuntimeException failure) {
            if (folder != null) {
                folder.close();
            }
            throw failure;
        }
    }

    private static final class FileSet implements Draft {
        private final OutputPlace place;
        private final Path file;
        private final @Nullable OwnedFolder folder;
        private final OutputFile output;
        private final Map<Path, OutputFile> attached = new LinkedHashMap<>();

        FileSet(OutputPlace place, Path file, @Nullable OwnedFolder folder, OutputFile output) {
            this.place = place;
            this.file = file;
            this.folder = folder;
            this.output = output;
        }

        @Override
        public OutputStream stream() {
            return output.stream();
        }

        @Override
        public void attach(String path, byte[] content) throws IOException {
            Path beside = file.resolveSibling("");
            Path target = place.beside(path);
            if (!attached.containsKey(target) && (folder == null || folder.claim(path, content))) {
                attached.put(
                        target,
                        OutputFile.staged(
                                Objects.requireNonNullElse(place.namedFolder(), beside), beside, target, content));
            }
        }

        @Override
        public boolean isFree(String path) throws IOException {
            return folder == null || folder.isFree(path);
        }

        @Override
        public List<Path> commit() throws IOException {
            output.stream().flush();
            if (folder != null) {
                folder.beforeCommit();
            }
            for (OutputFile attachment : attached.values()) {
                attachment.commit();
            }
            output.commit();
            if (folder != null) {
                folder.afterCommit();
            }
            List<Path> written = new ArrayList<>(attached.keySet());
            written.add(file);
            return written;
        }

        @Override
        public void close() throws IOException {
            try (folder;
                    output) {
                for (OutputFile attachment : attached.values()) {
                    attachment.close();
                }
            }
        }
    }
}
