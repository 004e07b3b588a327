package dev.podbind.pdf.finish;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;

/** What colour four inks give under the printing condition CGATS TR 001, from the ICC profile that comes with PDFBox. */
final class PressProfile {
    static final String RESOURCE = "/org/apache/pdfbox/resources/icc/CGATS001Compat-v2-micro.icc";

    private static final int TAG_TABLE = 128;
    private static final int TO_LAB = 0x41324230;
    private static final int INKS = 4;

    /** The one table of the profile, of ICC's type lut16: curves for the inks, a grid, and curves for L, a and b. */
    private final double[] table;

    private final int gridSize;
    private final int inputSize;
    private final int outputSize;

    PressProfile() throws IOException {
        ByteBuffer file;
        try (InputStream in = Objects.requireNonNull(PressProfile.class.getResourceAsStream(RESOURCE), RESOURCE)) {
            file = ByteBuffer.wrap(in.readAllBytes());
        }
        int entry = TAG_TABLE + 4;
        while (file.getInt(entry) != TO_LAB) {
            entry += 12;
        }
        int start = file.getInt(entry + 4);
        gridSize = file.get(start + 10);
        inputSize = file.getChar(start + 48);
        outputSize = file.getChar(start + 50);
        table = new double[(file.getInt(entry + 8) - 52) / 2];
        Arrays.setAll(table, i -> file.getChar(start + 52 + 2 * i) / 65535.0);
    }

    /** Returns CIE L, a and b, relative to the white of the paper. */
    double[] lab(double[] inks) {
        int[] cell = new int[INKS];
        double[] within = new double[INKS];
        for (int ink = 0; ink < INKS; ink++) {
            double place = curve(ink * inputSize, inputSize, inks[ink]) * (gridSize - 1);
            cell[ink] = Math.min(gridSize - 2, (int) place);
            within[ink] = place - cell[ink];
        }
        int grid = INKS * inputSize;
        double[] lab = new double[3];
        for (int corner = 0; corner < 1 << INKS; corner++) {
            double weight = 1;
            int node = 0;
            for (int ink = 0; ink < INKS; ink++) {
                int step = (corner >> ink) & 1;
                weight *= step == 1 ? within[ink] : 1 - within[ink];
                node = node * gridSize + cell[ink] + step;
            }
            for (int i = 0; i < 3; i++) {
                lab[i] += weight * table[grid + 3 * node + i];
            }
        }
        int outputs = grid + 3 * gridSize * gridSize * gridSize * gridSize;
        for (int i = 0; i < 3; i++) {
            double coded = curve(outputs + i * outputSize, outputSize, lab[i]) * 65535 / 256;
            lab[i] = i == 0 ? coded / 2.55 : coded - 128;
        }
        return lab;
    }

    private double curve(int start, int size, double value) {
        double place = value * (size - 1);
        int below = Math.min(size - 2, (int) place);
        return table[start + below] + (place - below) * (table[start + below + 1] - table[start + below]);
    }
}
