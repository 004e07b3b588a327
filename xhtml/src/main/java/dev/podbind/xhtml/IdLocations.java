package dev.podbind.xhtml;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Knows which file holds each id. */
public final class IdLocations {
    private final Map<String, String> files = new HashMap<>();
    private final Set<String> tops = new HashSet<>();
    private final Map<String, String> names = new HashMap<>();

    public void place(String id, String file) {
        files.put(id, file);
    }

    /** Places an id that stands for a whole file. Some readers lose their place in the contents at a fragment. */
    public void placeAtTop(String id, String file) {
        place(id, file);
        tops.add(id);
    }

    /** Returns the target for {@code href="#name"} in a chapter's raw HTML. */
    static String named(String chapterId, String name) {
        return chapterId + "#" + name;
    }

    /** Lets raw HTML lead to an element by the id that its author gave it. */
    void nameElement(String chapterId, String name, String id) {
        names.putIfAbsent(named(chapterId, name), id);
    }

    /** Lets raw HTML lead to a heading by its text, however an HTML formatter would have spelt that. */
    void nameHeading(String chapterId, String text, String id) {
        names.putIfAbsent(normalized(named(chapterId, text)), id);
    }

    /** Returns the address of a target as seen from a file, or null if it is nowhere. */
    public @Nullable String href(String target, String fromFile) {
        String id = target.indexOf('#') < 0 ? target : names.getOrDefault(target, names.get(normalized(target)));
        String file = id == null ? null : files.get(id);
        if (file == null) {
            return null;
        } else if (tops.contains(id)) {
            return rootFrom(fromFile) + file;
        }
        return file.equals(fromFile) ? "#" + id : rootFrom(fromFile) + file + "#" + id;
    }

    /** Returns the way from a file to the folder at which all paths start: {@code ../} for {@code Tea/Pot.html}. */
    public static String rootFrom(String file) {
        return "../".repeat(file.length() - file.replace("/", "").length());
    }

    private static String normalized(String target) {
        int name = target.indexOf('#') + 1;
        StringBuilder loose = new StringBuilder().append(target, 0, name).append('#');
        for (int i = name; i < target.length(); i++) {
            if (Character.isLetterOrDigit(target.charAt(i))) {
                loose.append(Character.toLowerCase(target.charAt(i)));
            }
        }
        return loose.toString();
    }
}
