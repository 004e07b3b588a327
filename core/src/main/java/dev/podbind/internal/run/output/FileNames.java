package dev.podbind.internal.run.output;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Spells the names that podbind makes so that the file system takes them. */
public final class FileNames {
    private static final String NOT_ON_WINDOWS = "<>:\"\\|?*";
    private static final List<String> DEVICES = List.of("CON", "PRN", "AUX", "NUL");

    private FileNames() {}

    /** Returns the file at a path with slashes. On Windows, {@code Tea::Pot.3pm} is {@code Tea.Pot.3pm}, as Perl has it. */
    public static Path in(Path folder, String path) {
        if (!folder.getFileSystem().getSeparator().equals("\\")) {
            return folder.resolve(path);
        }
        Path file = folder;
        for (String name : path.split("/", -1)) {
            file = file.resolve(forWindows(name));
        }
        return file;
    }

    private static String forWindows(String name) {
        StringBuilder legal = new StringBuilder(name.replace("::", "."));
        for (int i = 0; i < legal.length(); i++) {
            if (legal.charAt(i) < ' ' || NOT_ON_WINDOWS.indexOf(legal.charAt(i)) >= 0) {
                legal.setCharAt(i, '_');
            }
        }
        String stem = legal.substring(0, (legal + ".").indexOf('.')).toUpperCase(Locale.ROOT);
        boolean device = DEVICES.contains(stem) || stem.matches("(COM|LPT)[1-9]");
        return (device ? legal.insert(stem.length(), '_') : legal).toString();
    }
}
