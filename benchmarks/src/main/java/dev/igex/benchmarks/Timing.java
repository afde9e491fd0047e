package dev.igex.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * What a whole process cost, by GNU time.
 *
 * @param seconds wall time
 * @param megabytes peak resident memory, which counts the pages of a mapped input
 * @param output what it printed
 */
record Timing(double seconds, long megabytes, String output) {
    /** Returns the median of some runs, and fails if any does. */
    static Timing of(int runs, String javaOptions, String... command) throws IOException, InterruptedException {
        List<Timing> timings = new ArrayList<>();
        for (int i = 0; i < runs; i++) {
            timings.add(once(javaOptions, command));
        }
        timings.sort(Comparator.comparingDouble(Timing::seconds));
        return timings.get(runs / 2);
    }

    private static Timing once(String javaOptions, String... command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of("/usr/bin/time", "-f", "\n%e %M"), Stream.of(command))
                                .toList())
                .redirectErrorStream(true);
        builder.environment().put("IGEX_OPTS", javaOptions);
        Process process = builder.start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", command) + " failed:\n" + output);
        }
        String[] figures = output.substring(output.lastIndexOf('\n') + 1).split(" ", -1);
        return new Timing(Double.parseDouble(figures[0]), Long.parseLong(figures[1]) >> 10, output);
    }

    String describe() {
        return String.format(Locale.ROOT, "%.2f s, %,d MB", seconds, megabytes);
    }
}
