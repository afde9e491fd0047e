package dev.igex.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs the common jobs on the files of a folder and discards the results. The launcher has Java record the classes
 * that this loads, which shortens the start of later runs.
 */
public final class WarmUp {
    private WarmUp() {}

    /** Takes the folder of examples. */
    public static void main(String[] args) throws IOException {
        Main.setUpProcess();
        try (Stream<Path> files = Files.list(Path.of(args[0]))) {
            for (Path file : files.toList()) {
                for (String job : List.of(
                        "info", "check", "netlist", "mesh", "bom", "bom -o - --to xlsx", "report -o - --to html")) {
                    String[] words = Stream.concat(Arrays.stream(job.split(" ", -1)), Stream.of(file.toString()))
                            .toArray(String[]::new);
                    Main.run(
                            words,
                            InputStream.nullInputStream(),
                            OutputStream.nullOutputStream(),
                            OutputStream.nullOutputStream());
                }
            }
        }
    }
}
