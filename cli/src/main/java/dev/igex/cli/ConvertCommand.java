package dev.igex.cli;

import dev.igex.reader.iges.IgesFile;
import dev.igex.reader.iges.IgesWriter;
import dev.igex.reader.iges.PhysicalForm;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write a clean copy of an IGES file, in any of its three physical forms.",
        footer = {"  igex convert messy.igs -o clean.igs", "  igex convert model.igs -o small.igs --form compressed"})
final class ConvertCommand extends ExportJob {
    enum Form {
        ascii,
        compressed,
        binary
    }

    @Parameters(paramLabel = "FILE", description = "An IGES file, or - for standard input.")
    private Path file = Path.of("");

    @Option(
            names = "--form",
            paramLabel = "FORM",
            order = 1,
            description = "ascii, compressed or binary. Default: ascii, which every program reads.")
    private Form form = Form.ascii;

    @Override
    int run() throws IOException {
        IgesFile input = openIges(file);
        return write(
                List.of(file),
                out -> IgesWriter.convert(
                        input, PhysicalForm.valueOf(form.name().toUpperCase(Locale.ROOT)), out));
    }
}
