package dev.igex.benchmarks;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Streams entities into a fixed-format IGES file. The file gets its name only once it is whole. */
final class CardFile implements AutoCloseable {
    private final Path target;
    private final Path head;
    private final Path tail;
    private final Writer directory;
    private final Writer parameters;
    private final SplittableRandom random = new SplittableRandom(1);
    private int entities;
    private int parameterLines;

    CardFile(Path target) throws IOException {
        this.target = target;
        head = target.resolveSibling("directory.part");
        tail = target.resolveSibling("parameters.part");
        directory = Files.newBufferedWriter(head, US_ASCII);
        parameters = Files.newBufferedWriter(tail, US_ASCII);
        card(directory, "Generated for igex's benchmark.", 'S', 1);
        card(directory, "1H,,1H;,5HBENCH,5HBENCH,4Higex,1H1,32,38,6,308,15,5HBENCH,1.,2,2HMM,1,", 'G', 1);
        card(directory, "1.,15H20260101.120000,1.E-6,1.E5,4Higex,4Higex,11,0;", 'G', 2);
    }

    static String string(String text) {
        return text.length() + "H" + text;
    }

    static String list(IntStream values) {
        return values.mapToObj(Integer::toString).collect(Collectors.joining(","));
    }

    private static String right(int value, int width) {
        String digits = Integer.toString(value);
        return " ".repeat(width - digits.length()) + digits;
    }

    private static void card(Writer out, String text, char section, int number) throws IOException {
        out.write(text + " ".repeat(72 - text.length()) + section + right(number, 7) + "\n");
    }

    /** Returns a coordinate of nine digits near a value. */
    String jittered(double value) {
        return new BigDecimal(value + random.nextDouble(0.01, 0.2))
                .round(new MathContext(9))
                .toPlainString();
    }

    /** Returns the pointer that an entity will have if so many others are added before it. */
    int ahead(int others) {
        return 2 * (entities + others) + 1;
    }

    /** Adds an entity and returns its pointer. No string among its parameters may hold a comma. */
    int add(int type, int form, String status, int subscript, String values) throws IOException {
        int pointer = ahead(0);
        int first = parameterLines + 1;
        String record = type + "," + values + ";";
        for (int from = 0; from < record.length(); ) {
            int to = record.length() - from <= 64 ? record.length() : record.lastIndexOf(',', from + 63) + 1;
            card(
                    parameters,
                    record.substring(from, to) + " ".repeat(64 - (to - from)) + right(pointer, 8),
                    'P',
                    ++parameterLines);
            from = to;
        }
        card(directory, right(type, 8) + right(first, 8) + right(0, 8).repeat(6) + status, 'D', pointer);
        card(
                directory,
                right(type, 8)
                        + right(0, 8).repeat(2)
                        + right(parameterLines - first + 1, 8)
                        + right(form, 8)
                        + " ".repeat(24)
                        + right(subscript, 8),
                'D',
                pointer + 1);
        entities++;
        return pointer;
    }

    @Override
    public void close() throws IOException {
        card(parameters, "S      1G      2D" + right(2 * entities, 7) + "P" + right(parameterLines, 7), 'T', 1);
        parameters.close();
        directory.close();
        try (OutputStream out = Files.newOutputStream(head, StandardOpenOption.APPEND)) {
            Files.copy(tail, out);
        }
        Files.delete(tail);
        Files.move(head, target, StandardCopyOption.REPLACE_EXISTING);
    }
}
