package dev.igex.cli;

import dev.igex.reports.Info;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Show a file's origin, units and entities, and which commands apply.",
        footer = {"  igex info model.igs", "  gunzip -c model.igs.gz | igex info - --json"})
final class InfoCommand extends Job {
    @Parameters(paramLabel = "FILE", description = "An IGES or DXF file, or - for standard input.")
    private Path file = Path.of("");

    @Option(names = "--json", description = "Write JSON.")
    private boolean json;

    @Override
    int run() throws IOException {
        if (json) {
            Info.writeJson(open(file), console().out());
        } else {
            Info.writeText(open(file), console().out());
        }
        return Exit.DONE;
    }
}
