package dev.igex.fem;

import dev.igex.fem.bdf.BdfWriter;
import dev.igex.fem.inp.InpWriter;
import dev.igex.fem.internal.Blocks;
import dev.igex.fem.internal.MeshWriter;
import dev.igex.fem.internal.OrderReduction;
import dev.igex.fem.msh.MshWriter;
import dev.igex.fem.vtu.VtuWriter;
import dev.igex.reader.Diagnostics;
import dev.igex.reader.InputException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.stream.Collectors;

/** The formats that a model can be written in. */
public enum MeshFormat {
    CALCULIX("inp"),
    ABAQUS("inp"),
    NASTRAN("bdf"),
    GMSH("msh"),
    VTK("vtu");

    private final String extension;

    MeshFormat(String extension) {
        this.extension = extension;
    }

    /** Returns the usual extension, without its dot. */
    public String extension() {
        return extension;
    }

    private MeshWriter writer() {
        return switch (this) {
            case CALCULIX -> new InpWriter(false);
            case ABAQUS -> new InpWriter(true);
            case NASTRAN -> new BdfWriter();
            case GMSH -> new MshWriter();
            case VTK -> new VtuWriter();
        };
    }

    /** Returns whether the format has an element for a topology. */
    public boolean holds(Topology topology) {
        return writer().holds(topology);
    }

    /**
     * Writes a model and leaves the stream open.
     *
     * @param diagnostics receives whatever the format cannot hold
     * @throws InputException if the format lacks some of the model's elements; nothing has been written then
     */
    public void write(FeModel model, OutputStream out, Diagnostics diagnostics) throws IOException {
        MeshWriter writer = writer();
        Map<Topology, Integer> lacking = Blocks.census(model.elements());
        lacking.keySet().removeIf(writer::holds);
        if (!lacking.isEmpty()) {
            String counts = lacking.entrySet().stream()
                    .map(entry -> entry.getValue() + " " + entry.getKey())
                    .collect(Collectors.joining(", "));
            boolean reducible =
                    lacking.keySet().stream().allMatch(topology -> writer.holds(OrderReduction.linear(topology)));
            throw new InputException(
                    FemCode.ELEMENT_NOT_HELD,
                    model.location(),
                    "the ." + extension + " format has no element for " + counts
                            + (reducible
                                    ? "; --reduce-order converts them to linear ones"
                                    : "; axisymmetric shells need an .inp with --dialect abaqus"));
        }
        writer.write(model, out, diagnostics);
    }

    /** Returns the model with the elements that this format lacks made linear, and reports what that changed. */
    public FeModel reduceOrder(FeModel model, Diagnostics diagnostics) {
        return OrderReduction.apply(model, writer()::holds, diagnostics);
    }
}
