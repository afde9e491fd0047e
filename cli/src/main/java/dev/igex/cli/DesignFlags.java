package dev.igex.cli;

import dev.igex.network.DesignOptions;
import dev.igex.network.View;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that read parts and nets. */
final class DesignFlags {
    enum ViewName {
        logical,
        physical
    }

    @Option(
            names = "--view",
            paramLabel = "VIEW",
            order = 50,
            description = "logical or physical, where a file has both.")
    private @Nullable ViewName view;

    @Option(
            names = "--library",
            paramLabel = "DIR",
            order = 51,
            description = "A folder to search for external references, after the input's own. Repeatable.")
    private List<Path> libraries = new ArrayList<>();

    @Option(
            names = "--map",
            paramLabel = "FROM=TO",
            order = 52,
            description =
                    "Rename an attribute, such as 2.17=Tolerance. The names VALUE, REFERENCE, MANUFACTURER and PARTNUMBER give it that role. Repeatable.")
    private Map<String, String> names = new LinkedHashMap<>();

    @Option(names = "--paper-space", order = 53, description = "Count a DXF drawing's paper space too.")
    private boolean paperSpace;

    DesignOptions options(Job job) {
        libraries.stream().filter(folder -> !Files.isDirectory(folder)).forEach(folder -> {
            throw job.usage("--library " + folder + " is not a folder");
        });
        return new DesignOptions(
                view == null ? View.UNSPECIFIED : view == ViewName.logical ? View.LOGICAL : View.PHYSICAL,
                libraries,
                names,
                paperSpace);
    }
}
