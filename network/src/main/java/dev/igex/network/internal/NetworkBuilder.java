package dev.igex.network.internal;

import static java.util.Objects.requireNonNull;

import dev.igex.network.Circuit;
import dev.igex.network.Component;
import dev.igex.network.Net;
import dev.igex.network.Network;
import dev.igex.network.NetworkCode;
import dev.igex.network.Pin;
import dev.igex.network.Symbol;
import dev.igex.network.Terminal;
import dev.igex.network.View;
import dev.igex.network.assembly.Definition;
import dev.igex.network.assembly.Instance;
import dev.igex.reader.InputException;
import dev.igex.reader.Limits;
import dev.igex.reader.NothingToDoException;
import dev.igex.reader.ReaderCode;
import dev.igex.reader.iges.IgesFile;
import dev.igex.reader.iges.entity.Levels;
import dev.igex.reader.iges.entity.SubfigureDefinition;
import dev.igex.reader.internal.Names;
import dev.igex.reader.internal.Numbers;
import dev.igex.reader.internal.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Builds a circuit for each level of a design's hierarchy, and the flat network from those. */
public final class NetworkBuilder {
    private final IgesDesign design;
    private final IgesAssemblyBuilder assembly;
    private final PinReader pins = new PinReader();
    private final Map<Sheet, FlowScopes> scopes = new HashMap<>();
    private final List<Circuit> circuits = new ArrayList<>();
    private final Map<Ref, Integer> circuitIndexes = new HashMap<>();
    private final Map<Ref, Symbol> symbols = new LinkedHashMap<>();
    private final Names circuitNames = new Names(name -> name.isEmpty() ? "CIRCUIT" : name, Integer.MAX_VALUE);
    private final Map<Definition, Double> sizes = new HashMap<>();

    /** Starts on a design. */
    public NetworkBuilder(IgesDesign design) {
        this.design = design;
        assembly = new IgesAssemblyBuilder(design);
    }

    /** Builds the network. */
    public Network build() {
        IgesFile file = design.file;
        Definition root = assembly.build().root();
        double size = size(root);
        if (size > Limits.FLATTENED) {
            throw new InputException(
                    ReaderCode.LIMIT,
                    root.location(),
                    "the hierarchy would flatten to " + Numbers.brief(size) + " parts and pins, past the limit of "
                            + Limits.FLATTENED);
        }
        List<FlowScopes.Entry> flows = design.top.stream()
                .flatMap(sheet -> scopes(sheet).in(0).stream())
                .toList();
        Circuit top = circuit(
                file.global().product().isEmpty() ? "TOP" : file.global().product(), root, Optional.empty(), flows);
        boolean library = top.components().isEmpty() && top.nets().isEmpty();
        Sheet first = design.top.get(0);
        file.entities(SubfigureDefinition.NETWORK).stream()
                .forEach(entity -> addUnused(new Ref(first, entity), library));
        circuits.add(top);
        Circuit flat = Flattener.flatten(circuits, file.diagnostics(), root.location());
        if (library && symbols.isEmpty()) {
            throw new NothingToDoException(file, "parts or flows, only loose connect points");
        }
        return new Network(
                file.fileName(),
                design.view,
                file.unit(),
                flat.components(),
                flat.nets(),
                List.copyOf(symbols.values()),
                circuits,
                Levels.names(file));
    }

    private void addUnused(Ref ref, boolean library) {
        try {
            IgesAssemblyBuilder.Built built = assembly.definition(ref);
            if (design.filter.admits(View.ofFlag(
                    built.subfigure().map(SubfigureDefinition::typeFlag).orElse(0)))) {
                addSymbol(built);
                if (library && built.holdsNetwork() && size(built.definition()) <= Limits.FLATTENED) {
                    subcircuit(built);
                }
            }
        } catch (InputException e) {
            if (library) {
                design.file.diagnostics().skip(e);
            } else {
                design.file.diagnostics().doWithout(e);
            }
        }
    }

    private FlowScopes scopes(Sheet sheet) {
        return scopes.computeIfAbsent(sheet, added -> new FlowScopes(added, design.filter));
    }

    private List<IgesAssemblyBuilder.Unit> units(Instance instance) {
        return requireNonNull(assembly.units.get(instance));
    }

    private static boolean isInNetwork(IgesAssemblyBuilder.Unit unit) {
        return unit.isNetwork()
                || unit.target().holdsNetwork()
                || unit.target().ref().sheet().file.isOneOf(unit.target().ref().entity(), SubfigureDefinition.NETWORK);
    }

    /** Counts parts and pins by arithmetic, so that an explosive hierarchy is refused before any is made. */
    private double size(Definition definition) {
        Double known = sizes.get(definition);
        if (known != null) {
            return known;
        }
        double size = 0;
        for (Instance instance : definition.instances()) {
            IgesAssemblyBuilder.Unit unit = units(instance).get(0);
            if (isInNetwork(unit)) {
                size += (double) instance.copies()
                        * (1
                                + unit.target()
                                        .subfigure()
                                        .map(own -> own.pins().size())
                                        .orElse(0)
                                + (unit.target().holdsNetwork() ? size(instance.definition()) : 0));
            }
        }
        sizes.put(definition, size);
        return size;
    }

    private void addSymbol(IgesAssemblyBuilder.Built built) {
        if (symbols.containsKey(built.ref())
                || !built.ref().sheet().file.isOneOf(built.ref().entity(), SubfigureDefinition.NETWORK)) {
            return;
        }
        symbols.put(
                built.ref(),
                new Symbol(
                        built.definition().name(),
                        assembly.rules
                                .sort(built.properties().fields(), List.of(), "")
                                .attributes(),
                        pins.ports(built).stream().map(PinReader.Slot::pin).toList()));
        if (!built.holdsNetwork()
                && scopes(built.ref().sheet()).in(built.ref().entity()).stream()
                        .anyMatch(flow -> flow.points().size() > 1)) {
            design.file
                    .diagnostics()
                    .warn(
                            NetworkCode.INNER_CONNECTION,
                            built.ref().location(),
                            Words.quote(built.definition().name())
                                    + " joins pins inside itself; it is a part, so the nets on those pins stay separate");
        }
    }

    private int subcircuit(IgesAssemblyBuilder.Built built) {
        Integer known = circuitIndexes.get(built.ref());
        if (known != null) {
            return known;
        }
        circuits.add(circuit(
                built.definition().name(),
                built.definition(),
                Optional.of(built),
                scopes(built.ref().sheet()).in(built.ref().entity())));
        circuitIndexes.put(built.ref(), circuits.size() - 1);
        return circuits.size() - 1;
    }

    private Circuit circuit(
            String name,
            Definition definition,
            Optional<IgesAssemblyBuilder.Built> built,
            List<FlowScopes.Entry> flows) {
        Wiring wiring = new Wiring(design, this::scopes, flows);
        List<Component> components = new ArrayList<>();
        Map<String, Integer> subcircuits = new LinkedHashMap<>();
        Map<Ref, String> references = new HashMap<>();
        boolean piping = flows.stream().anyMatch(FlowScopes.Entry::fluid);
        ConnectNodes legacy = new ConnectNodes(flows);
        for (Instance instance : definition.instances()) {
            List<IgesAssemblyBuilder.Unit> units = units(instance);
            IgesAssemblyBuilder.Unit first = units.get(0);
            if (piping) {
                units.forEach(unit -> references.put(unit.ref(), instance.id()));
            }
            if (!isInNetwork(first)) {
                legacy.offer(instance, first);
                continue;
            }
            units.forEach(unit -> addSymbol(unit.target()));
            for (long copy = 0; copy < instance.copies(); copy++) {
                components.add(component(instance, copy, units, wiring));
                if (first.target().holdsNetwork()) {
                    subcircuits.put(instance.id(copy), subcircuit(first.target()));
                }
            }
        }
        components.addAll(legacy.components(wiring));
        List<Circuit.Port> ports = new ArrayList<>();
        Map<Ref, String> portNumbers = new HashMap<>();
        built.ifPresent(own -> pins.ports(own).forEach(slot -> {
            ports.add(new Circuit.Port(slot.pin(), wiring.claim(own.ref().sheet(), slot.entity())));
            portNumbers.put(new Ref(own.ref().sheet(), slot.entity()), Integer.toString(ports.size() - 1));
        }));
        List<Net> nets = wiring.finish(
                ref -> Optional.ofNullable(references.get(ref)),
                ref -> Optional.ofNullable(portNumbers.get(ref)),
                definition.location());
        return new Circuit(
                circuitNames.invent(name),
                List.copyOf(ports),
                List.copyOf(components),
                Collections.unmodifiableMap(subcircuits),
                nets);
    }

    private Component component(Instance instance, long copy, List<IgesAssemblyBuilder.Unit> units, Wiring wiring) {
        List<List<PinReader.Slot>> slots = new ArrayList<>(units.size());
        List<Pin> all = new ArrayList<>();
        for (IgesAssemblyBuilder.Unit unit : units) {
            List<PinReader.Slot> own = pins.pins(unit);
            if (unit.target().holdsNetwork()) {
                // Ports come first and in order, even where the definition has a gap in its list.
                Set<Integer> ports = pins.ports(unit.target()).stream()
                        .map(PinReader.Slot::position)
                        .collect(Collectors.toSet());
                own.sort(Comparator.comparing(slot -> !ports.contains(slot.position())));
            }
            slots.add(own);
            own.forEach(slot -> all.add(slot.pin()));
        }
        if (units.size() > 1) {
            Set<String> numbers =
                    all.stream().filter(Pin::used).map(Pin::number).collect(Collectors.toCollection(HashSet::new));
            all.removeIf(pin -> !pin.used() && !numbers.add(pin.number()));
        }
        Component component = new Component(
                instance.id(copy),
                instance.definition().name(),
                instance.attributes(),
                List.copyOf(all),
                instance.placement().apply(copy),
                instance.location());
        for (int i = 0; i < units.size(); i++) {
            for (PinReader.Slot slot : slots.get(i)) {
                wiring.attach(units.get(i).ref().sheet(), slot.entity(), new Terminal(component, slot.pin()));
            }
        }
        return component;
    }
}
