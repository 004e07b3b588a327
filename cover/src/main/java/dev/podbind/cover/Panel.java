package dev.podbind.cover;

/**
 * The front or the back as it is trimmed.
 *
 * @param safe how far text must stay from each edge
 * @param bleed how far colour runs beyond the edges that are cut
 * @param leastBand the height that the strip along the foot must have
 */
public record Panel(double width, double height, double safe, double bleed, double leastBand) {
    /** Returns the scale of the design, which is 1 for 6 by 9 inches in points. */
    double unit() {
        return Math.min(width / 432, height / 648);
    }

    double margin() {
        return Math.max(safe + 6 * unit(), 0.105 * width);
    }

    double measure() {
        return width - 2 * margin();
    }

    /** Returns how far down the lowest text may reach. */
    double foot() {
        return height - Math.max(safe + 3 * unit(), 30 * unit());
    }

    /** Returns how far down the strip along the foot begins. */
    public double bandTop() {
        return height - Math.max(leastBand, 0.24 * height);
    }
}
