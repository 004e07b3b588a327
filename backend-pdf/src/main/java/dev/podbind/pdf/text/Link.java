package dev.podbind.pdf.text;

import org.jspecify.annotations.Nullable;

/** A link to an id or a URL. The area to click on is as tall as type of its {@code size}. */
public record Link(
        boolean internal,
        String destination,
        int size,
        @Nullable Object tag) {}
