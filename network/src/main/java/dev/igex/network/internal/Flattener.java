package dev.igex.network.internal;

import static java.util.Objects.requireNonNull;

import dev.igex.network.Circuit;
import dev.igex.network.Component;
import dev.igex.network.Join;
import dev.igex.network.Net;
import dev.igex.network.NetworkCode;
import dev.igex.network.Pin;
import dev.igex.network.Route;
import dev.igex.network.Terminal;
import dev.igex.reader.Diagnostics;
import dev.igex.reader.Location;
import dev.igex.reader.Transform;
import dev.igex.reader.internal.DisjointSets;
import dev.igex.reader.internal.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Flattens a hierarchy: references and inner nets become paths, and nets that ports join become one. */
final class Flattener {
    /** Starts the name of a stop that is a port; the port's index follows. No name from a file starts with a blank. */
    static final String PORT = " port ";

    /** A net of one placed circuit. */
    private record Piece(Net net, String prefix, int depth, NetDraft members) {}

    private final List<Circuit> circuits;
    private final List<Component> components = new ArrayList<>();
    private final List<Piece> pieces = new ArrayList<>();
    private final DisjointSets sets = new DisjointSets(0);
    private final Map<String, List<Pin>> portsByPrefix = new HashMap<>();

    private Flattener(List<Circuit> circuits) {
        this.circuits = circuits;
    }

    static Circuit flatten(List<Circuit> circuits, Diagnostics diagnostics, Location location) {
        Circuit top = circuits.get(circuits.size() - 1);
        if (top.subcircuits().isEmpty()) {
            return top;
        }
        Flattener flattener = new Flattener(circuits);
        flattener.place(top, "", 0, Transform.IDENTITY);
        return new Circuit(
                top.name(), List.of(), flattener.components, Map.of(), flattener.merge(diagnostics, location));
    }

    /** Places a circuit, and returns the number of its first net. */
    private int place(Circuit circuit, String prefix, int depth, Transform placement) {
        int first = pieces.size();
        for (Net net : circuit.nets()) {
            NetDraft members = new NetDraft(prefix + net.name());
            net.points().forEach(point -> members.points.add(point.placed(placement)));
            double scale = placement.x().length();
            net.joins()
                    .forEach(join -> members.joins.add(new Join(
                            join.location(),
                            join.length() * scale,
                            join.width() * scale,
                            join.levels(),
                            join.size(),
                            join.specification())));
            pieces.add(new Piece(net, prefix, depth, members));
            sets.add();
        }
        IdentityHashMap<Pin, Terminal> leaves = new IdentityHashMap<>();
        IdentityHashMap<Pin, Integer> inner = new IdentityHashMap<>();
        for (Component component : circuit.components()) {
            Integer index = circuit.subcircuits().get(component.ref());
            Transform own = component.placement().then(placement);
            if (index == null) {
                Component placed = new Component(
                        prefix + component.ref(),
                        component.name(),
                        component.attributes(),
                        component.pins().stream()
                                .map(pin -> pin.placed(placement))
                                .toList(),
                        own,
                        component.location());
                components.add(placed);
                IntStream.range(0, placed.pins().size())
                        .forEach(i -> leaves.put(
                                component.pins().get(i),
                                new Terminal(placed, placed.pins().get(i))));
            } else {
                List<Circuit.Port> ports = circuits.get(index).ports();
                portsByPrefix.put(prefix + component.ref() + "/", component.pins());
                int base = place(circuits.get(index), prefix + component.ref() + "/", depth + 1, own);
                IntStream.range(0, ports.size())
                        .filter(i -> ports.get(i).net() >= 0)
                        .forEach(i -> inner.put(
                                component.pins().get(i), base + ports.get(i).net()));
            }
        }
        for (int i = 0; i < circuit.nets().size(); i++) {
            for (Terminal terminal : circuit.nets().get(i).pins()) {
                Terminal leaf = leaves.get(terminal.pin());
                Integer net = inner.get(terminal.pin());
                if (leaf != null) {
                    pieces.get(first + i).members().pins.add(leaf);
                } else if (net != null && !circuit.nets().get(i).isFluid()) {
                    sets.union(first + i, net);
                }
            }
        }
        return first;
    }

    private List<Net> merge(Diagnostics diagnostics, Location location) {
        Map<Integer, List<Piece>> groups = new LinkedHashMap<>();
        IntStream.range(0, pieces.size())
                .forEach(i -> groups.computeIfAbsent(sets.find(i), added -> new ArrayList<>())
                        .add(pieces.get(i)));
        List<NetDraft> drafts = new ArrayList<>();
        List<Optional<Route>> routes = new ArrayList<>();
        for (List<Piece> group : groups.values()) {
            group.sort(Comparator.comparingInt(Piece::depth));
            NetDraft draft = new NetDraft(group.get(0).members().name());
            Set<String> namedIn = new HashSet<>();
            for (Piece piece : group) {
                if (piece.net().named()) {
                    draft.addNames(Stream.concat(Stream.of(piece.net().name()), piece.net().aliases().stream())
                            .map(name -> piece.prefix() + name)
                            .toList());
                    if (!namedIn.add(piece.prefix())) {
                        diagnostics.warn(
                                NetworkCode.NAMES_MERGED,
                                location,
                                "a subcircuit connects "
                                        + Words.quote(piece.members().name()) + " to " + Words.quote(draft.name()));
                    }
                }
                draft.pins.addAll(piece.members().pins);
                draft.points.addAll(piece.members().points);
                draft.joins.addAll(piece.members().joins);
            }
            drafts.add(draft);
            routes.add(group.get(0)
                    .net()
                    .route()
                    .map(route -> prefixed(route, group.get(0).prefix())));
        }
        List<String> names = NetDraft.uniqueNames(drafts, diagnostics, location);
        return IntStream.range(0, drafts.size())
                .mapToObj(i -> drafts.get(i).build(names.get(i), routes.get(i)))
                .toList();
    }

    /** Seen from inside and from outside, a subcircuit's nozzle becomes the same stand-alone point, such as SKID1.IN. */
    private Route prefixed(Route route, String prefix) {
        UnaryOperator<String> path = name -> name.isEmpty() ? "" : prefix + name;
        List<Route.Stop> stops = route.stops().stream()
                .map(stop -> {
                    if (stop.owner().startsWith(PORT)) {
                        Pin port = requireNonNull(portsByPrefix.get(prefix))
                                .get(Integer.parseInt(stop.owner().substring(PORT.length())));
                        return new Route.Stop(prefix.substring(0, prefix.length() - 1) + "." + port.number(), "");
                    }
                    Route.Stop placed = new Route.Stop(prefix + stop.owner(), stop.nozzle());
                    return portsByPrefix.containsKey(placed.owner() + "/")
                            ? new Route.Stop(placed.toString(), "")
                            : placed;
                })
                .toList();
        return new Route(
                stops,
                route.inLine().stream().map(path).toList(),
                route.branches().stream().map(path).toList(),
                path.apply(route.continuation()),
                route.size(),
                route.specification());
    }
}
