package dev.podbind.cli.pod2man;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A command line, read as Getopt::Long reads it when long names override bundles. */
final class Arguments {
    private final Map<Flag, String> values = new HashMap<>();
    private final List<String> files = new ArrayList<>();
    private final Deque<String> left;

    private Arguments(List<String> words) {
        left = new ArrayDeque<>(words);
    }

    static Arguments of(List<String> words) throws Stop {
        Arguments arguments = new Arguments(words);
        while (!arguments.left.isEmpty()) {
            arguments.read(arguments.left.removeFirst());
        }
        return arguments;
    }

    List<String> files() {
        return files;
    }

    boolean has(Flag flag) {
        return values.containsKey(flag);
    }

    /** Returns the last value given, else {@code fallback}. */
    String value(Flag flag, String fallback) {
        return values.getOrDefault(flag, fallback);
    }

    private void read(String word) throws Stop {
        if (word.equals("--")) {
            files.addAll(left);
            left.clear();
        } else if (word.startsWith("--")) {
            readLong(word.substring(2));
        } else if (word.length() > 1 && word.charAt(0) == '+') {
            readLong(word.substring(1));
        } else if (word.length() > 1 && word.charAt(0) == '-') {
            readBundle(word.substring(1));
        } else {
            files.add(word);
        }
    }

    private void readLong(String option) throws Stop {
        String name = nameIn(option);
        Flag flag = byPrefix(name.toLowerCase(Locale.ROOT));
        set(flag, name.length() < option.length() ? option.substring(name.length() + 1) : null);
    }

    private void readBundle(String bundle) throws Stop {
        for (int i = 0; i < bundle.length(); i++) {
            String rest = bundle.substring(i);
            String name = nameIn(rest);
            if (Flag.called(name.length() > 1 ? name.toLowerCase(Locale.ROOT) : name) != null) {
                readLong(rest);
                return;
            }
            Flag flag = Flag.called(rest.substring(0, 1));
            if (flag == null) {
                throw new Stop(Stop.BAD_OPTION, "unknown option: " + rest);
            }
            set(flag, flag.takesValue() ? rest.substring(1) : null);
            if (flag.takesValue()) {
                return;
            }
        }
    }

    private static String nameIn(String option) {
        int equals = option.indexOf('=', 1);
        return equals < 0 ? option : option.substring(0, equals);
    }

    private static Flag byPrefix(String prefix) throws Stop {
        Flag exact = Flag.called(prefix);
        if (exact != null) {
            return exact;
        }
        List<String> names = new ArrayList<>();
        Flag found = null;
        for (Flag flag : Flag.values()) {
            if (flag.longName().startsWith(prefix)) {
                names.add(flag.longName());
                found = flag;
            }
        }
        if (found == null) {
            throw new Stop(Stop.BAD_OPTION, "unknown option: " + prefix);
        }
        if (names.size() > 1) {
            throw new Stop(Stop.BAD_OPTION, "option " + prefix + " is ambiguous (" + String.join(", ", names) + ")");
        }
        return found;
    }

    private void set(Flag flag, @Nullable String attached) throws Stop {
        if (!flag.takesValue()) {
            if (attached != null) {
                throw new Stop(Stop.BAD_OPTION, "option " + flag.longName() + " does not take an argument");
            }
            values.put(flag, "");
        } else if (attached == null ? left.isEmpty() : attached.isEmpty()) {
            throw new Stop(Stop.BAD_OPTION, "option " + flag.longName() + " requires an argument");
        } else {
            values.put(flag, attached == null ? left.removeFirst() : attached);
        }
    }
}
