package dev.podbind.internal.read.html;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Recognises badges: remote pictures that show the state of a service, and mostly link to it. */
public final class Badges {
    private static final List<String> WORDS = List.of(
            "badge", "shields.io", "travis-ci", "coveralls", "codecov", "appveyor", "cpants", "kwalitee", "circleci");

    private Badges() {}

    public static boolean isBadge(String address, boolean inLink) {
        String source = address.toLowerCase(Locale.ROOT);
        boolean photograph = Stream.of(".png", ".jpg", ".jpeg", ".gif", ".webp").anyMatch(source::contains);
        return (source.startsWith("http") || source.startsWith("//"))
                && source.contains("//")
                && (WORDS.stream().anyMatch(source::contains) || (!photograph && inLink));
    }
}
