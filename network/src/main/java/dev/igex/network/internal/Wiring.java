package dev.igex.network.internal;

import dev.igex.network.Component;
import dev.igex.network.Net;
import dev.igex.network.NetworkCode;
import dev.igex.network.Pin;
import dev.igex.network.Terminal;
import dev.igex.network.View;
import dev.igex.reader.IntList;
import dev.igex.reader.Location;
import dev.igex.reader.ReaderCode;
import dev.igex.reader.iges.IgesFile;
import dev.igex.reader.iges.entity.ExternalReference;
import dev.igex.reader.iges.entity.Flow;
import dev.igex.reader.internal.DisjointSets;
import dev.igex.reader.internal.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Works out the nets of one circuit from its flows (sections 2.5.2 and 4.3.3.3.13). Electrical nets come first. */
final class Wiring {
    private final IgesDesign design;
    private final Function<Sheet, FlowScopes> scopes;
    private final Piping piping;
    private final List<FlowScopes.Entry> flows = new ArrayList<>();
    private final DisjointSets connected = new DisjointSets(0);
    private final IntList.Builder netOfFlow = new IntList.Builder();
    private final List<NetDraft> drafts = new ArrayList<>();
    private final List<Component> components = new ArrayList<>();

    /** The first electrical flow, from 1, that is or lists an entity; negated once a pin or port has claimed it. */
    private final EntityNumbers listers = new EntityNumbers();

    private int unclaimed;

    Wiring(IgesDesign design, Function<Sheet, FlowScopes> scopes, List<FlowScopes.Entry> all) {
        this.design = design;
        this.scopes = scopes;
        piping = new Piping(design, scopes);
        all.forEach(this::connect);
        flows.forEach(this::describe);
    }

    private void connect(FlowScopes.Entry entry) {
        Sheet sheet = entry.ref().sheet();
        IntList points = design.filter == View.UNSPECIFIED ? entry.points() : inView(entry);
        IntList continuations = entry.flow().continuations().isEmpty() ? IntList.EMPTY : continuations(entry);
        if (entry.fluid()) {
            piping.add(entry, points);
            return;
        }
        flows.add(entry);
        int flow = connected.add();
        link(flow, entry.ref());
        for (int i = 0; i < points.size(); i++) {
            unclaimed += link(flow, entry.plain() ? new Ref(sheet, points.get(i)) : design.target(sheet, points.get(i)))
                    ? 1
                    : 0;
        }
        for (int i = 0; i < continuations.size(); i++) {
            unclaimed += link(flow, design.target(sheet, continuations.get(i))) ? 1 : 0;
        }
    }

    private IntList inView(FlowScopes.Entry entry) {
        FlowScopes owners = scopes.apply(entry.ref().sheet());
        IntList.Builder points = new IntList.Builder(entry.points().size());
        for (int point : entry.points().toArray()) {
            if (owners.isInOtherView(point)) {
                entry.warn(NetworkCode.FOREIGN_PIN, "lists D" + point + ", a pin of the other view");
            } else {
                points.add(point);
            }
        }
        return points.build();
    }

    private static IntList continuations(FlowScopes.Entry entry) {
        IgesFile file = entry.ref().sheet().file;
        IntList.Builder sound = new IntList.Builder();
        for (int next : entry.flow().continuations().toArray()) {
            if (Flow.is(file, next) || file.isOneOf(next, ExternalReference.TYPE)) {
                sound.add(next);
            } else if (next != 0) {
                file.diagnostics()
                        .skip(file.damage(
                                entry.ref().entity(),
                                ReaderCode.BAD_POINTER,
                                "continues as D" + next + ", expected a flow"));
            }
        }
        return sound.build();
    }

    /** Connects a flow to whichever has listed an entity before, and returns whether it is the first. */
    private boolean link(int flow, Ref ref) {
        int earlier = listers.get(ref.sheet(), ref.entity());
        if (earlier == 0) {
            listers.put(ref.sheet(), ref.entity(), flow + 1);
        } else {
            connected.union(flow, earlier - 1);
        }
        return earlier == 0;
    }

    private void describe(FlowScopes.Entry entry) {
        int flow = netOfFlow.size();
        int first = connected.find(flow);
        netOfFlow.add(first == flow ? drafts.size() : netOfFlow.get(first));
        if (first == flow) {
            drafts.add(entry.draft());
        }
        NetDraft net = drafts.get(netOfFlow.get(flow));
        if (!net.addNames(entry.flow().names())) {
            entry.warn(
                    NetworkCode.NAMES_MERGED,
                    "is called " + Words.quote(String.join(", ", entry.flow().names())) + " but is connected to "
                            + Words.quote(net.name()));
        }
        Joins.read(entry, IgesProperties.NONE, net);
    }

    /** Returns the index of the electrical net that a pin or port is in, or -1. */
    int claim(Ref point) {
        int lister = point.entity() == 0 ? 0 : listers.get(point.sheet(), point.entity());
        if (lister > 0) {
            listers.put(point.sheet(), point.entity(), -lister);
            unclaimed--;
        }
        return lister == 0 ? -1 : netOfFlow.get(Math.abs(lister) - 1);
    }

    /** Adds a part, which is made from its pins and their nets. */
    void add(List<PinReader.Slot> slots, BiFunction<List<Pin>, IntList, Component> part) {
        Pin[] pins = new Pin[slots.size()];
        IntList.Builder nets = new IntList.Builder(pins.length);
        for (int i = 0; i < pins.length; i++) {
            pins[i] = slots.get(i).pin();
            int net = claim(slots.get(i).ref());
            int fluid = net >= 0 ? -1 : piping.firstFlow(slots.get(i).ref());
            nets.add(fluid < 0 ? net : drafts.size() + fluid);
        }
        Component component = part.apply(List.of(pins), nets.build());
        components.add(component);
        if (!piping.isEmpty()) {
            slots.forEach(slot -> piping.attach(slot.ref(), new Terminal(component, slot.pin())));
        }
    }

    List<Component> components() {
        return List.copyOf(components);
    }

    /**
     * Returns the nets, once every part is added.
     *
     * @param parts what may lie in a pipe
     * @param ports the numbers of the circuit's ports
     */
    List<Net> finish(List<IgesAssemblyBuilder.Part> parts, Map<Ref, String> ports, Location location) {
        List<NetDraft> all = new ArrayList<>(drafts);
        all.addAll(piping.drafts());
        Terminals terminals = new Terminals(components, all.size());
        for (int i = 0; unclaimed > 0 && i < flows.size(); i++) {
            addLonePoints(flows.get(i));
        }
        List<String> names = NetDraft.uniqueNames(all, design.file.diagnostics(), location);
        List<Net> nets = new ArrayList<>(all.size());
        drafts.forEach(
                draft -> nets.add(draft.build(names.get(nets.size()), terminals.of(nets.size()), Optional.empty())));
        nets.addAll(piping.finish(names.subList(drafts.size(), all.size()), parts, ports));
        return List.copyOf(nets);
    }

    private void addLonePoints(FlowScopes.Entry entry) {
        Sheet sheet = entry.ref().sheet();
        for (int i = 0; i < entry.points().size(); i++) {
            int point = entry.points().get(i);
            if (listers.get(sheet, point) > 0) {
                scopes.apply(sheet)
                        .lonePoint(entry, point)
                        .ifPresent(
                                pin -> drafts.get(claim(new Ref(sheet, point))).add(pin));
            }
        }
    }
}
