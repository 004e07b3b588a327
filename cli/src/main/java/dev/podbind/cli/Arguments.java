package dev.podbind.cli;

import dev.podbind.internal.options.Usage;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The words after a command's name, sorted into flags and operands. This is not left to picocli, which writes the help
 * and completions: loading it takes longer than making a man page does.
 */
final class Arguments {
    private final Map<String, String> values = new LinkedHashMap<>();
    private final Map<String, String> options = new LinkedHashMap<>();
    private final List<String> words = new ArrayList<>();
    private boolean help;

    Arguments(Command command, List<String> words) {
        Map<String, Flag> flags = new LinkedHashMap<>();
        for (Flag flag : command.flags()) {
            for (String name : flag.names()) {
                flags.put(name, flag);
                flags.put(flag.negatable() ? flag.negatedName() : name, flag);
            }
            if (flag.isOption() && flag.repeatable()) {
                // The flag of a list is in the singular, and whoever knows the key may well write that.
                flags.put("--" + flag.key().replace('.', '-'), flag);
            }
        }
        boolean flagsEnded = false;
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            if (flagsEnded || word.length() < 2 || word.charAt(0) != '-') {
                this.words.add(word);
            } else if (word.equals("--")) {
                flagsEnded = true;
            } else if (word.equals("-h") || word.equals("--help")) {
                help = true;
            } else {
                read(word, rest, flags, command);
            }
        }
    }

    private void read(String word, Iterator<String> rest, Map<String, Flag> flags, Command command) {
        int end = !word.startsWith("--") ? 2 : word.indexOf('=') < 0 ? word.length() : word.indexOf('=');
        String name = word.substring(0, end);
        Flag flag = flags.get(name);
        if (flag == null) {
            String suggestion = Usage.suggestion(name, flags.keySet());
            throw Usage.wrong("there is no flag " + name + "; "
                    + (suggestion.endsWith("?") ? suggestion : "see podbind " + command.name() + " --help"));
        }
        String value;
        if (flag.label().isEmpty()) {
            if (end < word.length()) {
                throw Usage.wrong(name + " takes no value");
            }
            value = String.valueOf(flag.names().contains(name));
        } else if (end < word.length()) {
            value = word.substring(word.charAt(end) == '=' ? end + 1 : end);
        } else if (rest.hasNext()) {
            value = rest.next();
        } else {
            throw Usage.wrong(name + " needs a value: " + flag.label());
        }
        if (!flag.choices().isEmpty() && !flag.choices().contains(value)) {
            throw Usage.wrong(name + " \"" + value + "\": the choices are " + String.join(", ", flag.choices()));
        }
        Map<String, String> filed = flag.isOption() ? options : values;
        String earlier = filed.get(flag.key());
        filed.put(flag.key(), flag.repeatable() && earlier != null ? earlier + "\n" + value : value);
    }

    static Path path(String word) {
        try {
            return Path.of(word);
        } catch (InvalidPathException unnameable) {
            throw Usage.wrong("Java cannot name the file \"" + word
                    + "\" in this locale; use a UTF-8 one, such as LC_ALL=C.UTF-8");
        }
    }

    boolean wantsHelp() {
        return help;
    }

    boolean has(Flag flag) {
        return values.containsKey(flag.key());
    }

    /** Returns the value, or "" if the flag was not given. */
    String value(Flag flag) {
        return values.getOrDefault(flag.key(), "");
    }

    /** Returns a whole number within bounds, or the usual one if the flag was not given. */
    int number(Flag flag, int least, int most, int usual) {
        try {
            int number = has(flag) ? Integer.parseInt(value(flag)) : usual;
            if (number >= least && number <= most) {
                return number;
            }
        } catch (NumberFormatException noNumber) {
            // The message below says what is wanted.
        }
        throw Usage.wrong(flag.key() + " \"" + value(flag) + "\": give a whole number from " + least + " to " + most);
    }

    Map<String, String> options() {
        return options;
    }

    /** Returns the words that are no flags. */
    List<String> words() {
        return words;
    }

    /** Returns those words as paths, or the current folder if there are none. */
    List<Path> operands() {
        List<Path> paths = new ArrayList<>();
        for (String word : words.isEmpty() ? List.of(".") : words) {
            paths.add(path(word));
        }
        return paths;
    }
}
