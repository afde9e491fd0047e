package dev.igex.network;

import dev.igex.network.internal.Connectivity;
import dev.igex.reader.Diagnostics;
import dev.igex.reader.Location;
import dev.igex.reader.internal.DisjointSets;
import dev.igex.reader.internal.Parallel;
import dev.igex.reader.internal.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The electrical rule checks. Those that concern how the file is written are made while the network is built. */
public final class NetworkCheck {
    private static final Pattern GROUND_NAME = Pattern.compile("(?i)[ADP]?GND|GROUND");
    private static final Pattern POWER_NAME = Pattern.compile("(?i)VCC|VDD|\\+?[1-9][\\d.]*V\\d*");

    private NetworkCheck() {}

    /** Reports each kind of fault once, with a count and examples, as a warning. */
    public static void report(Network network, Diagnostics diagnostics) {
        List<Net> nets = network.nets().stream().filter(net -> !net.isFluid()).toList();
        Supplier<Membership> membership = Parallel.start(() -> new Membership(network.nets()));
        List<Net> functional = nets.stream()
                .filter(net -> !net.aliases().isEmpty() || hasFunction(net))
                .toList();
        Location at = network.location();
        warn(diagnostics, NetworkCode.UNCONNECTED_PIN, at, "pin", "in no net", loose(network, membership.get()));
        warn(
                diagnostics,
                NetworkCode.SINGLE_PIN_NET,
                at,
                "net",
                "with only one pin",
                names(nets, net -> net.pins().size() == 1 && net.points().isEmpty()));
        warn(
                diagnostics,
                NetworkCode.OUTPUT_CONFLICT,
                at,
                "net",
                "with more than one output",
                names(functional, NetworkCheck::hasRivalOutputs));
        warn(
                diagnostics,
                NetworkCode.POWER_TO_GROUND,
                at,
                "net",
                "joining power to ground",
                names(
                        functional,
                        net -> has(net, PinFunction::isSupply, POWER_NAME)
                                && has(net, PinFunction.GROUND::equals, GROUND_NAME)));
        List<String> islands = islands(network, membership.get().sets);
        if (islands.size() > 1) {
            warn(
                    diagnostics,
                    NetworkCode.SEPARATE_ISLANDS,
                    at,
                    "island",
                    "with no connection between them, at the nets",
                    islands);
        }
    }

    /** Which nets the parts join, and how many of each part's pins are in an electrical net. */
    private static final class Membership {
        private static final class Tally {
            final int firstNet;
            int pins;

            Tally(int firstNet) {
                this.firstNet = firstNet;
            }
        }

        final DisjointSets sets;
        private final Map<String, Tally> tallies = new HashMap<>();

        Membership(List<Net> nets) {
            sets = new DisjointSets(nets.size());
            for (int i = 0; i < nets.size(); i++) {
                add(nets.get(i), i);
            }
        }

        private void add(Net net, int index) {
            for (Terminal terminal : net.pins()) {
                Tally tally = tallies.computeIfAbsent(terminal.component().ref(), added -> new Tally(index));
                tally.pins += net.isFluid() ? 0 : 1;
                sets.union(tally.firstNet, index);
            }
        }

        boolean isFullyWired(Component part) {
            Tally tally = tallies.get(part.ref());
            return (tally == null ? 0 : tally.pins) == part.pins().size();
        }
    }

    private static List<String> loose(Network network, Membership membership) {
        List<Component> suspects = network.components().stream()
                .filter(part -> !membership.isFullyWired(part))
                .toList();
        Connectivity connectivity = new Connectivity(suspects.isEmpty() ? List.of() : network.nets());
        return suspects.stream()
                .flatMap(part -> connectivity.leads(part).stream()
                        .filter(lead -> lead.net() < 0
                                && lead.pin().used()
                                && lead.pin().function() != PinFunction.NO_CONNECTION)
                        .map(lead -> part.ref() + "." + lead.pin().number()))
                .toList();
    }

    /** A net of one name whose pins have no stated function can break no rule about functions. */
    private static boolean hasFunction(Net net) {
        for (Terminal terminal : net.pins()) {
            if (terminal.pin().functionCode() != 0) {
                return true;
            }
        }
        return false;
    }

    private static List<String> names(List<Net> nets, Predicate<Net> test) {
        return nets.stream().filter(test).map(Net::name).toList();
    }

    private static boolean hasRivalOutputs(Net net) {
        return net.pins().stream().anyMatch(NetworkCheck::isOutput)
                && net.distinctPins().stream().filter(NetworkCheck::isOutput).count() > 1;
    }

    private static boolean isOutput(Terminal terminal) {
        return terminal.pin().functionCode() != 0 && terminal.pin().function().isOutput();
    }

    private static boolean has(Net net, Predicate<PinFunction> function, Pattern name) {
        return net.pins().stream()
                        .anyMatch(terminal -> function.test(terminal.pin().function()))
                || name.matcher(net.name()).matches()
                || net.aliases().stream().anyMatch(name.asMatchPredicate());
    }

    /** Returns a net of each island. Flows that share a tee or continue each other are on one. */
    private static List<String> islands(Network network, DisjointSets sets) {
        List<Net> nets = network.nets();
        Map<String, Integer> places = new HashMap<>();
        for (int i = 0; i < nets.size(); i++) {
            int net = i;
            nets.get(i)
                    .route()
                    .ifPresent(route -> Stream.concat(
                                    Stream.concat(
                                            route.stops().stream().map(Route.Stop::owner), route.branches().stream()),
                                    Stream.of(nets.get(net).name(), route.continuation()))
                            .filter(place -> !place.isEmpty())
                            .forEach(place -> sets.union(net, places.computeIfAbsent(place, added -> net))));
        }
        return IntStream.range(0, nets.size())
                .filter(i -> !nets.get(i).pins().isEmpty())
                .map(sets::find)
                .distinct()
                .mapToObj(i -> nets.get(i).name())
                .toList();
    }

    private static void warn(
            Diagnostics diagnostics, NetworkCode code, Location at, String noun, String what, List<String> items) {
        if (!items.isEmpty()) {
            diagnostics.warn(
                    code, at, Words.count(items.size(), noun) + " " + what + ": " + Words.oneLine(Words.some(items)));
        }
    }
}
