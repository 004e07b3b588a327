package dev.podbind.internal.options;

import java.util.Map;

/**
 * The words that a manifest gives in place of podbind's.
 *
 * @param byKey its table {@code [words]}
 * @param namesParts whether the titles of the parts are the user's, and so must not be translated
 * @param aliases its table {@code [aliases]}
 * @param inManifest whether there is a manifest at all
 */
public record OwnWords(Map<String, String> byKey, boolean namesParts, Map<String, String> aliases, boolean inManifest) {
    public static final OwnWords NONE = new OwnWords(Map.of(), false, Map.of(), false);

    public OwnWords {
        byKey = Map.copyOf(byKey);
        aliases = Map.copyOf(aliases);
    }
}
