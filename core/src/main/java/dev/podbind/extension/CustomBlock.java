package dev.podbind.extension;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A block that podbind does not know.
 *
 * @param name without a {@code num} prefix or a level: {@code Chart} for {@code =numChart2}
 * @param options its own and those from {@code =config}, as text: a flag is {@code True} or {@code False}, and the
 *     items of a list are parted by spaces
 * @param text its lines as written, less the margin, parted by line feeds
 */
public record CustomBlock(String name, Map<String, String> options, String text) {
    public CustomBlock {
        options = Collections.unmodifiableMap(new TreeMap<>(options));
    }
}
