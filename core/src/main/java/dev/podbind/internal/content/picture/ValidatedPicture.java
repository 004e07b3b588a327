package dev.podbind.internal.content.picture;

import dev.podbind.layout.Image;

/**
 * A picture that passed its checks.
 *
 * @param width in points, as is {@code height}
 * @param cost of drawing it, in about the work that one simple shape takes
 */
@SuppressWarnings("ArrayRecordComponent") // Handed from one step to the next; never shared or compared.
record ValidatedPicture(Image.Type type, byte[] bytes, double width, double height, long cost) {}
