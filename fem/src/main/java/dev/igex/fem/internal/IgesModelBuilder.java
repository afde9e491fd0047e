package dev.igex.fem.internal;

import dev.igex.fem.Elements;
import dev.igex.fem.FeModel;
import dev.igex.fem.FemCode;
import dev.igex.fem.MeshOptions;
import dev.igex.fem.Nodes;
import dev.igex.fem.Step;
import dev.igex.fem.UnitSystem;
import dev.igex.reader.InputException;
import dev.igex.reader.IntList;
import dev.igex.reader.Location;
import dev.igex.reader.iges.IgesFile;
import dev.igex.reader.iges.entity.Node;
import java.util.List;

/** Builds the model from IGES entities (section 2.5.6). */
public final class IgesModelBuilder {
    private IgesModelBuilder() {}

    /** Builds the model of a file that has nodes or elements. */
    public static FeModel build(IgesFile file, MeshOptions options) {
        file.warnOfMacros();
        UnitSystem units = options.units().orElseGet(() -> new UnitSystem(file.unit()));
        MeshIndex index = new MeshIndex(file, units);
        TableReader tables = new TableReader(file, units, options.tableUnits());
        SetReader sets = new SetReader(index);
        Nodes nodes = new NodeReader(index, sets).read();
        if (nodes.size() == 0 && !file.entities(Node.TYPE).isEmpty()) {
            throw new InputException(
                    FemCode.BAD_ELEMENT, Location.of(file.name()), "no node could be read, so there is no mesh");
        }
        Elements elements =
                new ElementReader(index, nodes, new SectionReader(file, tables, options.supplied()), sets).read();
        List<Step> steps =
                Steps.pair(new CaseReader(index, tables).read(), file.diagnostics(), Location.of(file.name()));
        return new FeModel(
                file.fileName(),
                units,
                file.global().resolution() * index.lengthFactor(IntList.EMPTY),
                nodes,
                elements,
                steps,
                sets.finish(),
                new ResultReader(index, nodes).read());
    }
}
