package dev.igex.cli;

import dev.igex.reader.Document;
import dev.igex.reader.InputException;
import dev.igex.reader.Location;
import dev.igex.reader.ReaderCode;
import dev.igex.reader.Severity;
import dev.igex.reports.ReportFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Show a file: as one offline page, or as a drawing.",
        footer = {"  igex report board.igs -o board.html", "  igex report board.igs -o board.dxf --view physical"})
final class ReportCommand extends ExportJob {
    @Parameters(paramLabel = "FILE", description = "An IGES or DXF file, or - for standard input.")
    private Path file = Path.of("");

    @Option(names = "--to", paramLabel = "FORMAT", order = 1, description = "html, svg or dxf. Default: html.")
    private @Nullable String to;

    @Mixin
    private MeshFlags mesh = new MeshFlags();

    @Mixin
    private DesignFlags design = new DesignFlags();

    @Override
    int run() throws IOException {
        ReportFormat format = ReportFormat.valueOf(format(
                        to,
                        Arrays.stream(ReportFormat.values())
                                .map(ReportFormat::extension)
                                .toList())
                .toUpperCase(Locale.ROOT));
        Document document = open(file);
        return write(List.of(file), out -> {
            format.write(document, mesh.options(this), design.options(this), out);
            // A page shows its own errors, but a drawing would be incomplete without a sign of it.
            diagnostics().list().stream()
                    .filter(found -> format != ReportFormat.HTML && found.severity() == Severity.ERROR)
                    .findFirst()
                    .ifPresent(found -> {
                        throw new InputException(
                                ReaderCode.SKIPPED,
                                Location.of(document.name()),
                                "the drawing would be incomplete; --lenient draws the rest");
                    });
        });
    }
}
