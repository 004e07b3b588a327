package dev.podbind.internal.files;

/** Reads a path that was written on Windows, on any system. */
public final class WindowsPaths {
    private static final String CONTROLS = "\b\t\n\f\r";
    private static final String CONTROL_LETTERS = "btnfr";

    private WindowsPaths() {}

    /**
     * Returns a path with slashes for Windows' backslashes, also for those that TOML took for escapes, as in {@code
     * "docs\tea.pod"}. One before a bracket or a brace is a pattern's escape, and stays.
     */
    public static String withSlashes(String path) {
        StringBuilder slashed = new StringBuilder();
        for (int i = 0; i < path.length(); i++) {
            char c = path.charAt(i);
            if (CONTROLS.indexOf(c) >= 0) {
                slashed.append('/').append(CONTROL_LETTERS.charAt(CONTROLS.indexOf(c)));
            } else {
                boolean escapes = i + 1 < path.length() && "[]{}".indexOf(path.charAt(i + 1)) >= 0;
                slashed.append(c == '\\' && !escapes ? '/' : c);
            }
        }
        return slashed.toString();
    }
}
