package dev.igex.cli;

import dev.igex.network.Comparison;
import dev.igex.network.DesignOptions;
import dev.igex.network.Network;
import dev.igex.reader.internal.TextOutput;
import dev.igex.reader.internal.Words;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Say whether a board matches its schematic: opens, shorts, missing parts and changed values.",
        footer = {"  igex compare design.igs", "  igex compare schematic.igs board.igs"})
final class CompareCommand extends Job {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "An IGES file. Alone, its logical view is compared with its physical one.")
    private Path first = Path.of("");

    @Parameters(index = "1", arity = "0..1", paramLabel = "FILE2", description = "The file to compare it with.")
    private @Nullable Path second;

    @Mixin
    private DesignFlags flags = new DesignFlags();

    @Override
    int run() throws IOException {
        DesignOptions options = flags.options(this);
        Comparison comparison = second == null
                ? Comparison.ofViews(open(first), options)
                : Comparison.of(Network.from(open(first), options), Network.from(open(second), options), diagnostics());
        TextOutput out = new TextOutput(console().out());
        out.line(
                second == null
                        ? "First: the logical view. Second: the physical view."
                        : "First: " + first + ". Second: " + second + ".");
        for (Comparison.Difference difference : comparison.differences()) {
            out.line(difference.toString());
        }
        out.line((comparison.differences().isEmpty()
                        ? "They match"
                        : Words.count(comparison.differences().size(), "difference"))
                + ", with " + Words.count(comparison.parts(), "part") + " in common.");
        out.flush();
        return comparison.differences().isEmpty() ? Exit.DONE : Exit.FINDINGS;
    }
}
