package dev.podbind.internal.content.picture;

import java.util.ArrayList;
import java.util.List;

/** Finds the pictures that an SVG file links to instead of holding them. {@link SvgFilter} leaves those out. */
public final class SvgLinks {
    private SvgLinks() {}

    /** Returns the addresses in an SVG file that has passed its checks. */
    public static List<String> of(byte[] svg) throws BadPicture {
        List<String> addresses = new ArrayList<>();
        collect(SvgReader.read(svg), addresses);
        return addresses;
    }

    private static void collect(SvgNode node, List<String> addresses) {
        String address = node.get("href").strip();
        if (node.name.equals("image")
                && !address.isEmpty()
                && !address.regionMatches(true, 0, "data:", 0, "data:".length())) {
            addresses.add(address);
        }
        for (SvgNode child : node.children) {
            collect(child, addresses);
        }
    }
}
