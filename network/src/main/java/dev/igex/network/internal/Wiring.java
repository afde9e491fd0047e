package dev.igex.network.internal;

import dev.igex.network.Net;
import dev.igex.network.NetworkCode;
import dev.igex.network.Pin;
import dev.igex.network.Route;
import dev.igex.network.Terminal;
import dev.igex.reader.InputException;
import dev.igex.reader.IntList;
import dev.igex.reader.Location;
import dev.igex.reader.ReaderCode;
import dev.igex.reader.iges.IgesFile;
import dev.igex.reader.iges.entity.ConnectPoint;
import dev.igex.reader.iges.entity.ExternalReference;
import dev.igex.reader.iges.entity.Flow;
import dev.igex.reader.iges.entity.SubfigureDefinition;
import dev.igex.reader.iges.entity.SubfigureInstance;
import dev.igex.reader.internal.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Works out the nets of one circuit from its flows (sections 2.5.2 and 4.3.3.3.13). */
final class Wiring {
    private final IgesDesign design;
    private final Function<Sheet, FlowScopes> scopes;
    private final List<FlowScopes.Entry> flows;
    private final NodeIndex index = new NodeIndex();
    private final List<NetDraft> drafts = new ArrayList<>();
    private final List<FlowScopes.Entry> fluids = new ArrayList<>();
    private final BitSet claimed = new BitSet();
    private final BitSet onFluid = new BitSet();
    private final Map<Integer, List<Terminal>> nozzles = new HashMap<>();
    private final List<Terminal> attached = new ArrayList<>();
    private final IntList.Builder attachedTo = new IntList.Builder();
    private final int[] netOfRoot;

    Wiring(IgesDesign design, Function<Sheet, FlowScopes> scopes, List<FlowScopes.Entry> flows) {
        this.design = design;
        this.scopes = scopes;
        this.flows = flows;
        flows.forEach(this::connect);
        netOfRoot = new int[index.sets.size()];
        Arrays.fill(netOfRoot, -1);
        flows.stream().filter(entry -> !entry.fluid()).forEach(this::describe);
    }

    private void connect(FlowScopes.Entry entry) {
        Sheet sheet = entry.ref().sheet();
        int flow = index.add(entry.ref());
        if (entry.fluid()) {
            fluids.add(entry);
        }
        FlowScopes owners = scopes.apply(sheet);
        for (int i = 0; i < entry.points().size(); i++) {
            int point = entry.points().get(i);
            if (owners.isInOtherView(point)) {
                warn(NetworkCode.FOREIGN_PIN, entry, "lists D" + point + ", a pin of the other view");
            } else if (entry.fluid()) {
                onFluid.set(index.add(target(sheet, point)));
            } else {
                index.sets.union(flow, index.add(target(sheet, point)));
            }
        }
        for (int next : entry.flow().continuations().toArray()) {
            if (next != 0 && !Flow.is(sheet.file, next) && sheet.file.type(next) != ExternalReference.TYPE) {
                sheet.file
                        .diagnostics()
                        .skip(sheet.file.damage(
                                entry.ref().entity(),
                                ReaderCode.BAD_POINTER,
                                "continues as D" + next + ", expected a flow"));
            } else if (next != 0 && !entry.fluid()) {
                index.sets.union(flow, index.add(target(sheet, next)));
            }
        }
    }

    /** Returns the entity itself, or what it stands for on another sheet. */
    private Ref target(Sheet sheet, int entity) {
        Ref own = new Ref(sheet, entity);
        return sheet.file.type(entity) == ExternalReference.TYPE
                ? design.resolve(own).filter(found -> found.entity() != 0).orElse(own)
                : own;
    }

    private void describe(FlowScopes.Entry entry) {
        int root = index.sets.find(index.find(entry.ref()));
        if (netOfRoot[root] < 0) {
            netOfRoot[root] = drafts.size();
            drafts.add(new NetDraft("N_" + entry.ref().label()));
        }
        NetDraft net = drafts.get(netOfRoot[root]);
        if (!net.addNames(entry.flow().names())) {
            warn(
                    NetworkCode.NAMES_MERGED,
                    entry,
                    "is called " + Words.quote(String.join(", ", entry.flow().names())) + " but is connected to "
                            + Words.quote(net.name()));
        }
        Joins.read(entry, IgesProperties.NONE, net);
    }

    /** Returns the index of the electrical net that a pin or port is in, or -1. */
    int claim(Sheet sheet, int point) {
        int node = index.find(sheet, point);
        if (node < 0) {
            return -1;
        }
        claimed.set(node);
        return netOfRoot[index.sets.find(node)];
    }

    /** Puts a pin in its net, and on the fluid flows through it. */
    void attach(Sheet sheet, int point, Terminal terminal) {
        int net = claim(sheet, point);
        if (net >= 0) {
            attached.add(terminal);
            attachedTo.add(net);
        }
        int node = onFluid.isEmpty() ? -1 : index.find(sheet, point);
        if (node >= 0 && onFluid.get(node)) {
            nozzles.computeIfAbsent(node, added -> new ArrayList<>()).add(terminal);
        }
    }

    /**
     * Returns the nets, electrical ones first, once every pin is attached.
     *
     * @param references gives the reference of an instance that lies in a pipe
     * @param ports gives the number of a port of this circuit, or nothing
     */
    List<Net> finish(
            Function<Ref, Optional<String>> references, Function<Ref, Optional<String>> ports, Location location) {
        distribute();
        flows.stream().filter(entry -> !entry.fluid()).forEach(this::addLonePoints);
        int electrical = drafts.size();
        for (FlowScopes.Entry entry : fluids) {
            NetDraft draft = new NetDraft("N_" + entry.ref().label());
            draft.addNames(entry.flow().names());
            drafts.add(draft);
        }
        List<String> names = NetDraft.uniqueNames(drafts, design.file.diagnostics(), location);
        Map<Ref, String> flowNames = new HashMap<>();
        IntStream.range(0, fluids.size())
                .forEach(i -> flowNames.put(fluids.get(i).ref(), names.get(electrical + i)));
        return IntStream.range(0, drafts.size())
                .mapToObj(i -> drafts.get(i)
                        .build(
                                names.get(i),
                                i < electrical
                                        ? Optional.empty()
                                        : Optional.of(route(
                                                fluids.get(i - electrical),
                                                drafts.get(i),
                                                flowNames,
                                                references,
                                                ports))))
                .toList();
    }

    /** Sorts the pins by net before handing them out, since hopping among the nets of a large board is slow. */
    private void distribute() {
        int[] next = new int[drafts.size() + 1];
        for (int i = 0; i < attached.size(); i++) {
            next[attachedTo.get(i) + 1]++;
        }
        Arrays.parallelPrefix(next, Integer::sum);
        int[] order = new int[attached.size()];
        for (int i = 0; i < order.length; i++) {
            order[next[attachedTo.get(i)]++] = i;
        }
        for (int net = 0, i = 0; net < drafts.size(); net++) {
            for (List<Terminal> pins = drafts.get(net).pins; i < next[net]; i++) {
                pins.add(attached.get(order[i]));
            }
        }
    }

    private void addLonePoints(FlowScopes.Entry entry) {
        Sheet sheet = entry.ref().sheet();
        for (int i = 0; i < entry.points().size(); i++) {
            int point = entry.points().get(i);
            int node = index.find(sheet, point);
            if (node >= 0 && !claimed.get(node)) {
                lone(entry, new Ref(sheet, point)).ifPresent(drafts.get(claim(sheet, point)).points::add);
            }
        }
    }

    /** Reads a connect point that is no pin of this circuit, and warns if it looks like another's. */
    private Optional<Pin> lone(FlowScopes.Entry entry, Ref point) {
        IgesFile file = point.sheet().file;
        if (file.type(point.entity()) != ConnectPoint.TYPE) {
            return Optional.empty();
        }
        int owner = scopes.apply(point.sheet()).owner(point.entity());
        if (owner != 0) {
            warn(
                    NetworkCode.FOREIGN_PIN,
                    entry,
                    "lists D" + point.entity() + ", a pin of "
                            + (file.type(owner) == SubfigureDefinition.NETWORK
                                    ? "the definition D" + owner + " rather than of an instance"
                                    : "D" + owner + ", which is not placed at the flow's level"));
            return Optional.empty();
        }
        try {
            int claims = ConnectPoint.read(file, point.entity()).owner();
            if (file.isOneOf(claims, SubfigureInstance.NETWORK)) {
                warn(
                        NetworkCode.FOREIGN_PIN,
                        entry,
                        "lists D" + point.entity() + ", which claims to be a pin of D" + claims
                                + " but is not among its pins");
            }
            return Optional.of(PinReader.point(point.sheet(), point.entity()));
        } catch (InputException e) {
            file.diagnostics().skip(e);
            return Optional.empty();
        }
    }

    private Route route(
            FlowScopes.Entry entry,
            NetDraft draft,
            Map<Ref, String> flowNames,
            Function<Ref, Optional<String>> references,
            Function<Ref, Optional<String>> ports) {
        Sheet sheet = entry.ref().sheet();
        List<Route.Stop> stops = new ArrayList<>();
        for (int listed : entry.points().toArray()) {
            Ref point = target(sheet, listed);
            List<Terminal> terminals = nozzles.getOrDefault(index.find(point), List.of());
            draft.pins.addAll(terminals);
            terminals.forEach(terminal -> stops.add(
                    new Route.Stop(terminal.component().ref(), terminal.pin().number())));
            if (terminals.isEmpty()) {
                stops.add(new Route.Stop(
                        ports.apply(point)
                                .map(port -> Flattener.PORT + port)
                                .orElseGet(() -> stopName(entry, point, draft)),
                        ""));
            }
        }
        IgesProperties properties = IgesProperties.read(sheet.file, entry.flow().properties());
        Joins.read(entry, properties, draft);
        Set<String> inLine = new LinkedHashSet<>();
        entry.flow().joins().stream()
                .forEach(join -> references.apply(new Ref(sheet, join)).ifPresent(inLine::add));
        List<String> next = entry.flow().continuations().stream()
                .mapToObj(flow -> flow == 0
                        ? ""
                        : flowNames.getOrDefault(target(sheet, flow), nameElsewhere(new Ref(sheet, flow))))
                .toList();
        return new Route(
                List.copyOf(stops),
                List.copyOf(inLine),
                next.stream()
                        .limit(Math.max(0, next.size() - 1))
                        .filter(name -> !name.isEmpty())
                        .toList(),
                next.isEmpty() ? "" : next.get(next.size() - 1),
                properties.get(IgesProperties.SIZE),
                properties.get(IgesProperties.SPECIFICATION));
    }

    private String stopName(FlowScopes.Entry entry, Ref point, NetDraft draft) {
        Optional<Pin> pin = lone(entry, point);
        pin.ifPresent(draft.points::add);
        // The number keeps two tees of one name apart.
        return pin.map(found -> (found.number() + " " + found.name()).strip())
                .filter(name -> !name.isEmpty())
                .map(name -> name + " (" + point.label() + ")")
                .orElseGet(() -> nameElsewhere(point));
    }

    private static String nameElsewhere(Ref ref) {
        return ref.sheet().file.type(ref.entity()) == ExternalReference.TYPE
                ? ExternalReference.read(ref.sheet().file, ref.entity()).target()
                : ref.label();
    }

    private void warn(NetworkCode code, FlowScopes.Entry entry, String message) {
        design.file.diagnostics().warn(code, entry.ref().location(), "this flow " + message);
    }
}
