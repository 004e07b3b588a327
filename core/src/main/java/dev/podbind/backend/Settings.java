package dev.podbind.backend;

import dev.podbind.theme.Theme;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The values of a backend's options. Switches and choices have been checked. */
public interface Settings {
    /** Every option at its default. */
    Settings USUAL = new Settings() {
        @Override
        public String text(Option option) {
            return option.fallback();
        }

        @Override
        public Optional<Path> file(Option option) {
            return Optional.empty();
        }

        @Override
        public Refusal invalid(Option option, String reason) {
            throw new IllegalStateException("the default of " + option.name() + " cannot be used: " + reason);
        }
    };

    /** Returns the value given, else the option's default. */
    String text(Option option);

    /** Returns the value, or nothing if it is not set and has no default. */
    default Optional<String> value(Option option) {
        return text(option).isEmpty() ? Optional.empty() : Optional.of(text(option));
    }

    /** Returns the items of an option of the kind {@link Option.Kind#LIST}. */
    default List<String> list(Option option) {
        return text(option).lines().toList();
    }

    /**
     * Returns the theme, which all formats share. It is read on the first call.
     *
     * @throws Refusal if the theme is wrong
     */
    default Theme theme() {
        return Theme.usual();
    }

    /** Returns the values of another backend's table, for one that follows that backend's choices. */
    default Settings ofTable(String name) {
        return USUAL;
    }

    default boolean isOn(Option option) {
        return Boolean.parseBoolean(text(option));
    }

    /**
     * Returns the value as a file: relative to the manifest that gave it, else to the working folder. It is empty if
     * there is no value.
     *
     * @throws Refusal if the file cannot be read, or a manifest names one outside its root
     */
    Optional<Path> file(Option option);

    /** Returns the way to read the files that {@link #file} or the theme names, and those that they refer to. */
    default InputFiles files() {
        throw new IllegalStateException("these settings name no file");
    }

    /** Returns the exception to throw for a value that cannot be used. It names the place where the value was given. */
    Refusal invalid(Option option, String reason);
}
