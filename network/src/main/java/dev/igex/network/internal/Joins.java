package dev.igex.network.internal;

import dev.igex.network.Hole;
import dev.igex.network.Join;
import dev.igex.network.Pin;
import dev.igex.reader.InputException;
import dev.igex.reader.IntList;
import dev.igex.reader.ReaderCode;
import dev.igex.reader.Vec3;
import dev.igex.reader.geometry.IgesCurves;
import dev.igex.reader.iges.IgesFile;
import dev.igex.reader.iges.Parameters;
import dev.igex.reader.iges.entity.ConnectPoint;
import dev.igex.reader.iges.entity.Group;
import dev.igex.reader.iges.entity.Property;
import dev.igex.reader.iges.entity.SubfigureInstance;
import dev.igex.reader.internal.Numbers;
import java.util.Map;
import java.util.Optional;

/** Reads the wires, tracks and pipes of a flow. */
final class Joins {
    private Joins() {}

    /** Adds a flow's joins, and any holes that they drill, to its net. */
    static void read(FlowScopes.Entry entry, IgesProperties ofFlow, NetDraft net) {
        Sheet sheet = entry.ref().sheet();
        IgesFile file = sheet.file;
        for (int i = 0; i < entry.flow().joins().size(); i++) {
            int listed = entry.flow().joins().get(i);
            try {
                Group.leaves(file, listed).stream()
                        .filter(join -> !entry.fluid() || !file.isOneOf(join, Sheet.INSTANCE_TYPES))
                        .forEach(join -> add(sheet, join, entry, ofFlow, net));
            } catch (InputException e) {
                if (entry.fluid()) {
                    file.diagnostics().skip(e);
                } else {
                    file.diagnostics().doWithout(e);
                }
            }
        }
    }

    private static void add(Sheet sheet, int join, FlowScopes.Entry entry, IgesProperties ofFlow, NetDraft net) {
        IgesFile file = sheet.file;
        IntList pointers = file.attachments(join).properties();
        IgesProperties own = entry.fluid() ? IgesProperties.read(file, pointers) : IgesProperties.NONE;
        Map<String, String> fields = own.over(ofFlow);
        double width = Property.find(file, pointers, Property.LINE_WIDENING)
                .or(() -> Property.find(file, entry.flow().properties(), Property.LINE_WIDENING))
                .map(widening -> widening.real(0))
                .orElse(0.0);
        if (entry.fluid() && !IgesCurves.isCurve(file, join)) {
            file.diagnostics()
                    .warn(
                            ReaderCode.NOT_HELD,
                            file.location(join),
                            "a pipe is a " + file.typeName(join)
                                    + ", whose length igex cannot measure; it counts as zero");
        }
        Optional<Hole> hole = PinReader.hole(sheet, file, pointers);
        hole.flatMap(drilled -> centre(file, join))
                .ifPresent(centre -> net.add(new Pin(
                        "", "", 0, true, sheet.matrixOf(join).apply(centre).times(sheet.lengthFactor), hole)));
        net.add(new Join(
                file.location(join),
                Numbers.round(IgesCurves.length(file, join) * sheet.lengthFactor, 10),
                width * sheet.lengthFactor,
                Property.levelsOf(file, join),
                fields.getOrDefault(IgesProperties.SIZE, ""),
                fields.getOrDefault(IgesProperties.SPECIFICATION, "")));
    }

    /** Returns where a circle, point, flash or subfigure is. */
    private static Optional<Vec3> centre(IgesFile file, int join) {
        if (!file.isOneOf(join, 100, 116, 125, ConnectPoint.TYPE, SubfigureInstance.PLAIN)) {
            return Optional.empty();
        }
        Parameters p = file.parameters(join);
        p.skip(file.isOneOf(join, 100, SubfigureInstance.PLAIN) ? 1 : 0);
        return Optional.of(new Vec3(p.real("x"), p.real("y"), 0));
    }
}
