package dev.igex.cli;

import dev.igex.reader.CsvStyle;
import dev.igex.reports.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that writes one output, to a file or to standard output. */
abstract class ExportJob extends Job {
    private static final Set<String> BINARY = Set.of("xlsx", "vtu");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            order = 0,
            description = "The file to write; its extension gives the format. Default: standard output.")
    private @Nullable Path output;

    private Optional<Path> output() {
        return Optional.ofNullable(output).filter(path -> !path.toString().equals(STANDARD_STREAM));
    }

    /** Returns the format that was asked for, or that the output's extension names, or else the first. */
    final String format(@Nullable String asked, List<String> formats) {
        String format = Optional.ofNullable(asked)
                .or(() ->
                        output().map(path -> String.valueOf(path.getFileName()).replaceFirst(".*\\.", "")))
                .orElse(formats.get(0))
                .toLowerCase(Locale.ROOT);
        if (!formats.contains(format)) {
            throw usage((asked == null
                            ? "cannot tell the format from the name " + output + "; give --to with"
                            : "--to is " + asked + ", expected")
                    + " one of " + String.join(", ", formats));
        }
        if (BINARY.contains(format) && output == null) {
            throw usage("." + format + " is a binary format; name a file with -o");
        }
        return format;
    }

    /** Excel needs a byte-order mark to read UTF-8, but a program at the end of a pipe would trip on it. */
    final CsvStyle csvStyle(String separator) {
        String character = separator.equals("tab") || separator.equals("\\t") ? "\t" : separator;
        if (character.length() != 1 || "\"\r\n".contains(character)) {
            throw usage("--separator is " + separator + ", expected one character or the word tab");
        }
        return new CsvStyle(character.charAt(0), output().isPresent());
    }

    final int write(List<Path> inputs, OutputFile.Content content) throws IOException {
        Optional<Path> target = output();
        if (target.isEmpty()) {
            content.writeTo(console().out());
            console().out().flush();
            return Exit.DONE;
        }
        for (Path input : inputs) {
            if (Files.exists(input) && Files.exists(target.get()) && Files.isSameFile(input, target.get())) {
                throw usage("the output " + target.get() + " is the input; choose another name");
            }
        }
        OutputFile.write(target.get(), content);
        return Exit.DONE;
    }
}
