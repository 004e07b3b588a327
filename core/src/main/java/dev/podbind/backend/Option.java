package dev.podbind.backend;

import java.util.List;

/**
 * A setting of a backend. {@code paper} of the table {@code pdf} is also the flag {@code --pdf-paper}, and a switch also
 * has a flag that starts with {@code --no-}. Names are a promise to users.
 *
 * @param choices the values allowed, if the kind is {@link Kind#CHOICE}
 * @param fallback the value when none is given; empty for none
 */
public record Option(String name, Kind kind, List<String> choices, String fallback, String help, Role role) {
    /** What podbind must know of an option to treat it rightly, whichever backend it is of. */
    public enum Role {
        PLAIN,
        /** In a checkout, its default is the project's name and version. */
        RELEASE_NAME,
        /** Its value reaches a formatter unchecked, so {@code --no-raw} ignores one that a manifest gives. */
        RAW_MARKUP
    }

    /** What an option's value is. */
    public enum Kind {
        SWITCH,
        TEXT,
        /** Several texts; see {@link Settings#list}. */
        LIST,
        CHOICE,
        FILE
    }

    public Option {
        choices = List.copyOf(choices);
    }

    public Option(String name, Kind kind, List<String> choices, String fallback, String help) {
        this(name, kind, choices, fallback, help, Role.PLAIN);
    }

    public Option as(Role other) {
        return new Option(name, kind, choices, fallback, help, other);
    }

    public static Option onOff(String name, boolean fallback, String help) {
        return new Option(name, Kind.SWITCH, List.of(), String.valueOf(fallback), help);
    }

    public static Option text(String name, String fallback, String help) {
        return new Option(name, Kind.TEXT, List.of(), fallback, help);
    }

    /** Returns an option whose first choice is its default. */
    public static Option choice(String name, List<String> choices, String help) {
        return new Option(name, Kind.CHOICE, choices, choices.get(0), help);
    }

    public static Option file(String name, String help) {
        return new Option(name, Kind.FILE, List.of(), "", help);
    }
}
