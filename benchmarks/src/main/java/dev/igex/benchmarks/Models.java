package dev.igex.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The models that are timed. */
final class Models {
    private static final String INDEPENDENT = "00000000";
    private static final String DEPENDENT = "00010000";
    private static final int PART_TYPES = 200;
    private static final int PINS = 8;

    private Models() {}

    /**
     * Writes a block of bricks.
     *
     * @param loaded whether every element has a material and every node a load; Open CASCADE crashes on those tables
     */
    static void mesh(Path target, int nx, int ny, int nz, boolean loaded) throws IOException {
        int row = nx + 1;
        int layer = row * (ny + 1);
        int nodes = layer * (nz + 1);
        try (CardFile file = new CardFile(target)) {
            for (int i = 0; i < nodes; i++) {
                int y = i % layer / row;
                int z = i / layer;
                file.add(
                        134,
                        0,
                        "00010400",
                        i + 1,
                        file.jittered(i % row) + "," + file.jittered(y) + "," + file.jittered(z) + ",0");
            }
            String material = !loaded
                    ? ""
                    : ",0,3," + table(file, "1,3,0,2.1E11,2.1E11,2.1E11") + "," + table(file, "2,3,0,0.3,0.3,0.3") + ","
                            + table(file, "5,1,0,7850.");
            for (int i = 0; i < nx * ny * nz; i++) {
                int corner = i % nx + i / nx % ny * row + i / (nx * ny) * layer;
                IntStream corners = IntStream.of(0, 1, row + 1, row, layer, layer + 1, layer + row + 1, layer + row);
                file.add(
                        136,
                        0,
                        INDEPENDENT,
                        i + 1,
                        "17,8," + CardFile.list(corners.map(offset -> 2 * (corner + offset) + 1)) + ",4HLSO8"
                                + material);
            }
            if (loaded) {
                loads(file, nodes, layer);
            }
        }
    }

    private static int table(CardFile file, String values) throws IOException {
        return file.add(406, 11, DEPENDENT, 0, values.split(",", -1).length + "," + values);
    }

    private static void loads(CardFile file, int nodes, int held) throws IOException {
        int fixed = table(file, "12,3,0,1.,1.,1.");
        int force = table(file, "12,3,0,0.,0.,-1.");
        for (int i = 0; i < nodes; i++) {
            file.add(
                    418,
                    0,
                    INDEPENDENT,
                    0,
                    "1," + (i < held ? 2 : 1) + "," + (2 * i + 1) + "," + (i < held ? fixed : force));
        }
    }

    /** Writes a board of eight-pin parts. Pin 8 of every part is on ground, and the others are shuffled into fours. */
    static void board(Path target, int parts) throws IOException {
        try (CardFile file = new CardFile(target)) {
            int[] types = new int[PART_TYPES];
            for (int type = 0; type < PART_TYPES; type++) {
                int outline = file.add(106, 11, "00010200", 0, "1,5,0.,0.,0.,7.,0.,7.,2.,0.,2.,0.,0.");
                types[type] = file.add(
                        320,
                        0,
                        "00000200",
                        0,
                        "0," + CardFile.string("TYPE" + type) + ",1," + outline + ",2,1HU,0," + pins(file, 0, 0));
            }
            List<Integer> signals = new ArrayList<>();
            int[] grounds = new int[parts];
            int columns = (int) Math.sqrt(parts);
            for (int part = 0; part < parts; part++) {
                int x = 10 * (part % columns);
                int y = 10 * (part / columns);
                int first = file.ahead(0);
                IntStream.range(0, PINS - 1).forEach(pin -> signals.add(first + 2 * pin));
                grounds[part] = file.ahead(PINS - 1);
                file.add(
                        420,
                        0,
                        INDEPENDENT,
                        0,
                        types[part % PART_TYPES] + "," + file.jittered(x) + "," + file.jittered(y) + ",0.,1.,1.,1.,2,"
                                + CardFile.string("U" + (part + 1)) + ",0," + pins(file, x, y));
            }
            Collections.shuffle(signals, new Random(1));
            for (int i = 0; i + 4 <= signals.size(); i += 4) {
                net(
                        file,
                        "N" + (i / 4 + 1),
                        signals.subList(i, i + 4).stream()
                                .mapToInt(Integer::intValue)
                                .toArray());
            }
            net(file, "GND", grounds);
        }
    }

    /** Adds the connect points of the entity that comes next, and returns their count and pointers. */
    private static String pins(CardFile file, int x, int y) throws IOException {
        int owner = file.ahead(PINS);
        StringBuilder list = new StringBuilder().append(PINS);
        for (int pin = 0; pin < PINS; pin++) {
            list.append(',')
                    .append(file.add(
                            132,
                            0,
                            "00020400",
                            0,
                            file.jittered(x + pin) + "," + file.jittered(y) + ",0.,0,2,1,1H" + (pin + 1) + ",0,,0,"
                                    + file.ahead(0) + ",0,0," + owner));
        }
        return list.toString();
    }

    private static void net(CardFile file, String name, int[] pins) throws IOException {
        file.add(
                402,
                18,
                "00000300",
                0,
                "2,0," + pins.length + ",0,1,0,0,2,1," + CardFile.list(IntStream.of(pins)) + ","
                        + CardFile.string(name));
    }
}
