package dev.igex.cli;

import dev.igex.reader.IntList;
import dev.igex.reports.Dump;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "Show IGES entities with named parameters, and what points at them.",
        footer = {"  igex dump board.igs D47 D49", "  igex dump board.igs | less"})
final class DumpCommand extends Job {
    @Parameters(index = "0", paramLabel = "FILE", description = "An IGES file, or - for standard input.")
    private Path file = Path.of("");

    @Parameters(index = "1..*", paramLabel = "ENTITY", description = "Entities such as D47. Default: all.")
    private List<String> entities = new ArrayList<>();

    @Override
    int run() throws IOException {
        int[] numbers = entities.stream()
                .mapToInt(entity -> {
                    if (!entity.matches("[Dd]?\\d{1,9}")) {
                        throw usage("found " + entity + ", expected an entity such as D47");
                    }
                    return Integer.parseInt(entity.replaceFirst("[Dd]", ""));
                })
                .toArray();
        Dump.write(openIges(file), IntList.of(numbers), console().out());
        return Exit.DONE;
    }
}
