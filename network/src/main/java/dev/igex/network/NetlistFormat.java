package dev.igex.network;

import dev.igex.network.graph.GraphWriter;
import dev.igex.network.json.JsonWriter;
import dev.igex.network.kicad.KicadWriter;
import dev.igex.reader.Diagnostics;
import dev.igex.reader.ReaderCode;
import dev.igex.reader.internal.Words;
import java.io.IOException;
import java.io.OutputStream;

/** The formats that a network can be written in. */
public enum NetlistFormat {
    JSON("json"),
    KICAD("net"),
    GRAPHML("graphml"),
    DOT("dot");

    private final String extension;

    NetlistFormat(String extension) {
        this.extension = extension;
    }

    /** Returns the usual extension, without its dot. */
    public String extension() {
        return extension;
    }

    /**
     * Writes a network and leaves the stream open.
     *
     * @param diagnostics receives whatever the format cannot hold
     */
    public void write(Network network, NetlistOptions options, OutputStream out, Diagnostics diagnostics)
            throws IOException {
        switch (this) {
            case JSON -> JsonWriter.write(network, out);
            case KICAD -> KicadWriter.write(network, out, diagnostics);
            case GRAPHML -> GraphWriter.writeGraphMl(network, out);
            case DOT -> GraphWriter.writeDot(network, out);
        }
        if (this != JSON && network.nets().stream().anyMatch(Net::isFluid)) {
            diagnostics.warn(
                    ReaderCode.NOT_HELD,
                    network.location(),
                    "." + extension
                            + " holds fluid flows only as nets; .json and .xlsx have their direction, branches and sizes");
        }
        if (network.isLibrary() && (this == GRAPHML || this == DOT)) {
            diagnostics.warn(
                    ReaderCode.NOT_HELD,
                    network.location(),
                    "the file is a library of "
                            + Words.count(network.definitions().size(), "definition") + ", which ." + extension
                            + " cannot hold");
        }
    }
}
