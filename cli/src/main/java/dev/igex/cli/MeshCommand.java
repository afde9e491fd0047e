package dev.igex.cli;

import dev.igex.fem.FeModel;
import dev.igex.fem.MeshFormat;
import dev.igex.fem.ModelCheck;
import dev.igex.reader.Document;
import dev.igex.reports.MeshWorkbook;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write a finite-element model as a solver deck, a viewer's file or a workbook.",
        footer = {
            "  igex mesh bracket.igs -o bracket.inp",
            "  igex mesh shell.igs -o shell.bdf --units mm --young 210000 --poisson 0.3 --thickness 2"
        })
final class MeshCommand extends ExportJob {
    enum Dialect {
        calculix,
        abaqus
    }

    @Parameters(paramLabel = "FILE", description = "An IGES or DXF file, or - for standard input.")
    private Path file = Path.of("");

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            order = 1,
            description = "inp (CalculiX, Abaqus), bdf (Nastran), msh (Gmsh), vtu (ParaView) or xlsx. Default: inp.")
    private @Nullable String to;

    @Option(
            names = "--dialect",
            paramLabel = "SOLVER",
            order = 2,
            description = "calculix or abaqus, where an .inp must differ. Default: calculix.")
    private Dialect dialect = Dialect.calculix;

    @Option(
            names = "--reduce-order",
            order = 3,
            description = "Make linear the elements that the format lacks, such as cubic ones.")
    private boolean reduceOrder;

    @Mixin
    private MeshFlags flags = new MeshFlags();

    @Override
    int run() throws IOException {
        String extension = format(to, List.of("inp", "bdf", "msh", "vtu", "xlsx"));
        Document document = open(file);
        FeModel model = FeModel.from(document, flags.options(this));
        ModelCheck.of(model).report(model, diagnostics());
        if (extension.equals("xlsx")) {
            return write(List.of(file), out -> MeshWorkbook.write(document, model, out));
        }
        MeshFormat format = extension.equals("inp") && dialect == Dialect.abaqus
                ? MeshFormat.ABAQUS
                : Arrays.stream(MeshFormat.values())
                        .filter(known -> known.extension().equals(extension))
                        .findFirst()
                        .orElseThrow();
        return write(
                List.of(file),
                out -> format.write(
                        reduceOrder ? format.reduceOrder(model, diagnostics()) : model, out, diagnostics()));
    }
}
