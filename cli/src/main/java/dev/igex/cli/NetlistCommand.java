package dev.igex.cli;

import dev.igex.network.DesignOptions;
import dev.igex.network.NetlistFormat;
import dev.igex.network.NetlistOptions;
import dev.igex.network.Network;
import dev.igex.network.NetworkCheck;
import dev.igex.network.View;
import dev.igex.reader.Document;
import dev.igex.reports.NetworkWorkbook;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write an electrical or piping network as a netlist, a graph or a workbook.",
        footer = {
            "  igex netlist board.igs -o board.net --view physical",
            "  igex netlist amplifier.igs -o amplifier.cir --include models.lib"
        })
final class NetlistCommand extends ExportJob {
    @Parameters(paramLabel = "FILE", description = "An IGES file, or - for standard input.")
    private Path file = Path.of("");

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            order = 1,
            description =
                    "json, csv, net (KiCad), cir (SPICE), v (Verilog), edf (EDIF), d356 (IPC-D-356), graphml, dot or xlsx. Default: json.")
    private @Nullable String to;

    @Option(
            names = "--hierarchy",
            order = 2,
            description = "Keep subcircuits in SPICE, Verilog and EDIF rather than flatten them.")
    private boolean hierarchy;

    @Option(
            names = "--ground",
            paramLabel = "NET",
            order = 3,
            description = "The net that is SPICE's node 0. Default: found by pin function or by name.")
    private @Nullable String ground;

    @Option(
            names = "--include",
            paramLabel = "FILE",
            order = 4,
            description = "A file of SPICE models to use. Repeatable.")
    private List<Path> includes = new ArrayList<>();

    @Option(
            names = "--separator",
            paramLabel = "CHAR",
            order = 5,
            description = "Between the cells of CSV. Default: a comma.")
    private String separator = ",";

    @Mixin
    private DesignFlags flags = new DesignFlags();

    @Override
    int run() throws IOException {
        String extension = format(
                to,
                Stream.concat(Arrays.stream(NetlistFormat.values()).map(NetlistFormat::extension), Stream.of("xlsx"))
                        .toList());
        NetlistOptions options =
                new NetlistOptions(Optional.ofNullable(ground), includes, hierarchy, csvStyle(separator));
        Document document = open(file);
        DesignOptions design = flags.options(this);
        boolean needsBoard = extension.equals(NetlistFormat.D356.extension()) && design.view() == View.UNSPECIFIED;
        Network network = Network.from(document, needsBoard ? design.in(View.PHYSICAL) : design);
        NetworkCheck.report(network, diagnostics());
        if (extension.equals("xlsx")) {
            return write(List.of(file), out -> NetworkWorkbook.write(document, network, out));
        }
        NetlistFormat format = Arrays.stream(NetlistFormat.values())
                .filter(known -> known.extension().equals(extension))
                .findFirst()
                .orElseThrow();
        return write(List.of(file), out -> format.write(network, options, out, diagnostics()));
    }
}
