package dev.igex.cli;

import dev.igex.reports.bom.Bom;
import dev.igex.reports.bom.BomFormat;
import dev.igex.reports.bom.BomOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write the bill of materials of one or more files.",
        footer = {
            "  igex bom board.igs",
            "  igex bom panel.dxf rack.dxf -o order.xlsx --build-quantity 25 --exclude 'TP*'"
        })
final class BomCommand extends ExportJob {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "IGES or DXF files to sum, or - for standard input.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            order = 1,
            description = "txt, json, csv or xlsx. Default: txt, a table for the terminal.")
    private @Nullable String to;

    @Option(
            names = "--group-by",
            paramLabel = "FIELD",
            split = ",",
            order = 2,
            description = "The fields that tell lines apart. Default: name, value and every describing attribute.")
    private List<String> groupBy = new ArrayList<>();

    @Option(
            names = "--columns",
            paramLabel = "NAME",
            split = ",",
            order = 3,
            description = "The columns to show, in order. Default: all that have content.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--exclude",
            paramLabel = "[FIELD=]GLOB",
            order = 4,
            description =
                    "Leave out the parts whose field matches; without a field, their reference or name. Repeatable.")
    private List<String> excludes = new ArrayList<>();

    @Option(
            names = "--build-quantity",
            paramLabel = "N",
            order = 5,
            description = "Add a column for building this many.")
    private long buildQuantity = 1;

    @Option(
            names = "--indented",
            order = 6,
            description = "Show assembly levels in the table or CSV. The workbook and JSON always have them.")
    private boolean indented;

    @Option(
            names = "--separator",
            paramLabel = "CHAR",
            order = 7,
            description = "Between the cells of CSV. Default: a comma.")
    private String separator = ",";

    @Mixin
    private DesignFlags flags = new DesignFlags();

    @Override
    int run() throws IOException {
        String extension = format(
                to, Arrays.stream(BomFormat.values()).map(BomFormat::extension).toList());
        BomFormat format = Arrays.stream(BomFormat.values())
                .filter(known -> known.extension().equals(extension))
                .findFirst()
                .orElseThrow();
        BomOptions options = new BomOptions(
                groupBy,
                columns,
                excludes.stream().flatMap(BomCommand::exclusions).toList(),
                buildQuantity,
                indented,
                csvStyle(separator));
        Bom bom = Bom.from(files.stream().map(this::open).toList(), flags.options(this), options);
        return write(files, out -> format.write(bom, out, diagnostics()));
    }

    private static Stream<BomOptions.Exclusion> exclusions(String rule) {
        int equals = rule.indexOf('=');
        return (equals > 0 ? Stream.of(rule.substring(0, equals)) : Stream.of("Reference", "Name"))
                .map(field -> new BomOptions.Exclusion(field, rule.substring(equals > 0 ? equals + 1 : 0)));
    }
}
