package dev.igex.cli;

import dev.igex.reader.Document;
import dev.igex.reader.internal.TextOutput;
import dev.igex.reader.internal.Words;
import dev.igex.reports.Extraction;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write everything that a file holds, in the default formats.",
        footer = "  igex extract model.igs -o out")
final class ExtractCommand extends Job {
    @Parameters(paramLabel = "FILE", description = "An IGES or DXF file.")
    private Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            order = 0,
            description = "The folder to write to. Default: igex-out.")
    private Path output = Path.of("igex-out");

    @Mixin
    private MeshFlags mesh = new MeshFlags();

    @Mixin
    private DesignFlags design = new DesignFlags();

    @Override
    int run() throws IOException {
        Document document = open(file);
        Extraction extraction = Extraction.run(
                document,
                output.resolve(document.fileName().replaceFirst("(?<=.)\\.[^.]*$", "")),
                new Extraction.Options(mesh.options(this), design.options(this)));
        TextOutput out = new TextOutput(console().out());
        out.line(Words.oneLine(document.name()) + ": " + document.inventory().format() + ", "
                + document.unit().symbol());
        for (Extraction.Job job : extraction.jobs()) {
            out.pad(2).left(job.kind(), 9).line(job.summary());
            for (Path written : job.files()) {
                out.pad(11).line("-> " + written);
            }
        }
        out.flush();
        return extraction.failed() ? Exit.FAILED : Exit.DONE;
    }
}
