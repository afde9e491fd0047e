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
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

final class MeshCommand extends ExportJob {
    enum Dialect {
        calculix,
        abaqus
    }

    private final Supplier<Path> file = syntax.file("An IGES or DXF file, or - for standard input.");
    private final Supplier<Optional<String>> to =
            formatOption("inp (CalculiX, Abaqus), bdf (Nastran), msh (Gmsh), vtu (ParaView) or xlsx", "inp");
    private final Supplier<Optional<Dialect>> dialect = syntax.option(
            "--dialect=SOLVER", Dialect.class, "calculix or abaqus, where an .inp must differ. Default: calculix.");
    private final BooleanSupplier reduceOrder =
            syntax.flag("--reduce-order", "Make linear the elements that the format lacks, such as cubic ones.");
    private final MeshFlags flags = new MeshFlags(syntax);

    MeshCommand() {
        syntax.does("Write a finite-element model as a solver deck, a viewer's file or a workbook.")
                .examples(
                        "igex mesh bracket.igs -o bracket.inp",
                        "igex mesh shell.igs -o shell.bdf --units mm --young 210000 --poisson 0.3 --thickness 2");
    }

    @Override
    int run() throws IOException {
        String extension = format(to.get(), List.of("inp", "bdf", "msh", "vtu", "xlsx"));
        Document document = open(file.get());
        FeModel model = FeModel.from(document, flags.options(this));
        ModelCheck.of(model).report(model, diagnostics());
        if (extension.equals("xlsx")) {
            return write(List.of(file.get()), out -> MeshWorkbook.write(document, model, out));
        }
        MeshFormat format = extension.equals("inp") && dialect.get().equals(Optional.of(Dialect.abaqus))
                ? MeshFormat.ABAQUS
                : Arrays.stream(MeshFormat.values())
                        .filter(known -> known.extension().equals(extension))
                        .findFirst()
                        .orElseThrow();
        return write(
                List.of(file.get()),
                out -> format.write(
                        reduceOrder.getAsBoolean() ? format.reduceOrder(model, diagnostics()) : model,
                        out,
                        diagnostics()));
    }
}
