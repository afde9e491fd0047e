package dev.igex.network.internal;

import dev.igex.network.View;
import dev.igex.reader.IntList;
import dev.igex.reader.ReaderCode;
import dev.igex.reader.iges.IgesFile;
import dev.igex.reader.iges.entity.ConnectNode;
import dev.igex.reader.iges.entity.ConnectPoint;
import dev.igex.reader.iges.entity.ExternalReference;
import dev.igex.reader.iges.entity.Flow;
import dev.igex.reader.iges.entity.Group;
import dev.igex.reader.iges.entity.SubfigureInstance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Sorts one file's flows of the chosen view by the definition that they belong to. */
final class FlowScopes {
    /** A flow with its groups of connect points expanded. */
    record Entry(Ref ref, Flow flow, IntList points, boolean fluid) {}

    private final Sheet sheet;
    private final View filter;

    /** For each connect point, the instance or definition that lists it as a pin. */
    private final int[] owners;

    private final Map<Integer, List<Entry>> byScope = new HashMap<>();

    FlowScopes(Sheet sheet, View filter) {
        this.sheet = sheet;
        this.filter = filter;
        IgesFile file = sheet.file;
        owners = new int[file.size()];
        sheet.definitions.forEach((entity, definition) -> own(definition.pins(), entity));
        file.forEach(
                file.entities(SubfigureInstance.NETWORK),
                entity -> own(sheet.instance(entity).pins(), entity));
        Flows.forEach(file, (entity, flow) -> {
            IntList points = expand(entity, flow.points());
            if (filter == View.UNSPECIFIED || filter.admits(view(flow, points))) {
                byScope.computeIfAbsent(scope(entity, points), added -> new ArrayList<>())
                        .add(new Entry(new Ref(sheet, entity), flow, points, Flows.isFluid(file, flow)));
            }
        });
    }

    private void own(IntList pins, int owner) {
        for (int i = 0; i < pins.size(); i++) {
            if (pins.get(i) != 0) {
                owners[pins.get(i) >> 1] = owner;
            }
        }
    }

    private IntList expand(int flow, IntList points) {
        IgesFile file = sheet.file;
        int plain = 0;
        while (plain < points.size() && file.isOneOf(points.get(plain), ConnectPoint.TYPE)) {
            plain++;
        }
        if (plain == points.size()) {
            return points;
        }
        IntList.Builder expanded = new IntList.Builder(points.size());
        for (int i = 0; i < points.size(); i++) {
            for (int point : Group.leaves(file, points.get(i)).toArray()) {
                if (!file.isOneOf(point, ConnectPoint.TYPE, ExternalReference.TYPE)
                        && !file.is(point, ConnectNode.TYPE, ConnectNode.FORM)) {
                    throw file.damage(
                            flow,
                            ReaderCode.BAD_POINTER,
                            "lists D" + point + " (" + file.typeName(point) + "), expected a connect point");
                }
                expanded.add(point);
            }
        }
        return expanded.build();
    }

    int owner(int point) {
        return owners[point >> 1];
    }

    /** Returns the flows of a definition, or of the top level for 0. */
    List<Entry> in(int scope) {
        return byScope.getOrDefault(scope, List.of());
    }

    /** Returns whether a connect point is a pin of a part in the other view. */
    boolean isInOtherView(int point) {
        return filter != View.UNSPECIFIED && isInstance(owner(point)) && !filter.admits(sheet.view(owner(point)));
    }

    private boolean isInstance(int owner) {
        return sheet.file.isOneOf(owner, SubfigureInstance.NETWORK);
    }

    private View view(Flow flow, IntList points) {
        return flow.typeFlag() != 0
                ? View.ofFlag(flow.typeFlag())
                : points.stream()
                        .map(this::owner)
                        .filter(this::isInstance)
                        .mapToObj(sheet::view)
                        .filter(view -> view != View.UNSPECIFIED)
                        .findFirst()
                        .orElse(View.UNSPECIFIED);
    }

    /** IGES does not say that a definition lists its flows, so one that joins only a definition's instances is taken as its. */
    private int scope(int flow, IntList points) {
        if (sheet.definitions.containsKey(sheet.holder(flow))) {
            return sheet.holder(flow);
        }
        int scope = 0;
        boolean joinsInstance = false;
        for (int i = 0; i < points.size(); i++) {
            int owner = owner(points.get(i));
            int own = isInstance(owner) ? sheet.holder(owner) : owner;
            if (owner != 0 && (own == 0 || (scope != 0 && own != scope))) {
                return 0;
            }
            scope = owner == 0 ? scope : own;
            joinsInstance |= isInstance(owner);
        }
        return joinsInstance ? scope : 0;
    }
}
