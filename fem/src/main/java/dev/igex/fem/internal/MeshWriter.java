package dev.igex.fem.internal;

import dev.igex.fem.FeModel;
import dev.igex.fem.Topology;
import dev.igex.reader.Diagnostics;
import java.io.IOException;
import java.io.OutputStream;

/** One output format. */
public interface MeshWriter {
    /** Returns whether the format has an element for a topology. */
    boolean holds(Topology topology);

    /** Writes a model that has only such elements, and leaves the stream open. */
    void write(FeModel model, OutputStream out, Diagnostics diagnostics) throws IOException;
}
