package dev.igex.network.spice;

import static dev.igex.network.PinFunction.ANODE;
import static dev.igex.network.PinFunction.BASE;
import static dev.igex.network.PinFunction.CASE;
import static dev.igex.network.PinFunction.CATHODE;
import static dev.igex.network.PinFunction.COLLECTOR;
import static dev.igex.network.PinFunction.DRAIN;
import static dev.igex.network.PinFunction.EMITTER;
import static dev.igex.network.PinFunction.GATE;
import static dev.igex.network.PinFunction.GROUND;
import static dev.igex.network.PinFunction.NO_CONNECTION;
import static dev.igex.network.PinFunction.SHIELD;
import static dev.igex.network.PinFunction.SOURCE;
import static dev.igex.network.PinFunction.UNSPECIFIED;

import dev.igex.network.Component;
import dev.igex.network.NetworkCode;
import dev.igex.network.Pin;
import dev.igex.network.PinFunction;
import dev.igex.network.Quantity;
import dev.igex.reader.Diagnostics;
import dev.igex.reader.Location;
import dev.igex.reader.internal.Names;
import dev.igex.reader.internal.NaturalOrder;
import dev.igex.reader.internal.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides what each part is to SPICE, and collects the placeholders for those that have no model. */
final class Devices {
    /**
     * An element line without its name and nodes.
     *
     * @param letter the kind of element
     * @param order for each of SPICE's terminals, the index of the part's pin
     * @param tail the value or model
     */
    record Device(char letter, List<Integer> order, String tail) {}

    private static final Map<String, String> PASSIVES =
            Map.of("R", "R", "C", "C", "L", "L", "V", "V", "I", "I", "BT", "V", "BAT", "V");
    private static final Map<String, String> UNITS = Map.of("R", "", "C", "F", "L", "H", "V", "V", "I", "A");
    private static final List<String> SUFFIXES = List.of("f", "p", "n", "u", "m", "", "k", "Meg", "G", "T");

    /** The terminals of each kind of semiconductor in SPICE's order. A MOSFET's bulk is tied to its source. */
    private static final Map<Character, List<PinFunction>> TERMINALS = new TreeMap<>(Map.of(
            'D',
            List.of(ANODE, CATHODE),
            'Q',
            List.of(COLLECTOR, BASE, EMITTER),
            'M',
            List.of(DRAIN, GATE, SOURCE, SOURCE)));

    private final UserModels user;
    private final Names names;
    private final Diagnostics diagnostics;
    private final Map<List<String>, String> placeholders = new HashMap<>();
    private final List<String> definitions = new ArrayList<>();

    Devices(UserModels user, Names names, Diagnostics diagnostics) {
        this.user = user;
        this.names = names;
        this.diagnostics = diagnostics;
    }

    /** Returns the lines that define the placeholders. */
    List<String> definitions() {
        return definitions;
    }

    Device of(Component part, List<Pin> pins) {
        String prefix = part.ref()
                .substring(part.ref().lastIndexOf('/') + 1)
                .replaceFirst("[^A-Za-z].*", "")
                .toUpperCase(Locale.ROOT);
        Optional<UserModels.Model> model = user.find(part);
        if (model.isPresent() && model.get().type().isEmpty()) {
            if (model.get().ports().size() == pins.size()) {
                return subcircuit(part, pins, model.get());
            }
            warn(
                    NetworkCode.TERMINAL_ORDER,
                    part,
                    "has " + Words.count(pins.size(), "pin") + ", so it cannot use the subcircuit "
                            + model.get().name() + " with "
                            + model.get().ports().size());
        }
        return passive(part, pins, prefix)
                .or(() -> semiconductor(
                        part, pins, prefix, model.filter(found -> !found.type().isEmpty())))
                .orElseGet(() ->
                        new Device('X', inOrder(pins), emptySubcircuit(part.name(), pins.size(), part.location())));
    }

    private static List<Integer> inOrder(List<Pin> pins) {
        return IntStream.range(0, pins.size()).boxed().toList();
    }

    /** Ports go by the pins' names or numbers where they all match, else by function, else by the pins' numbers in order. */
    private Device subcircuit(Component part, List<Pin> pins, UserModels.Model model) {
        for (Function<Pin, String> key : List.<Function<Pin, String>>of(Pin::name, Pin::number)) {
            List<String> keys = pins.stream()
                    .map(pin -> key.apply(pin).toUpperCase(Locale.ROOT))
                    .toList();
            List<Integer> order = model.ports().stream()
                    .map(port -> keys.indexOf(port.toUpperCase(Locale.ROOT)))
                    .toList();
            boolean byFunction = TERMINALS.values().stream()
                    .anyMatch(terminals -> byFunction(pins, terminals).isPresent());
            if (!order.contains(-1) && !(byFunction && model.ports().stream().allMatch(port -> port.matches("\\d+")))) {
                return new Device('X', order, model.name());
            }
        }
        Optional<List<Integer>> usual = TERMINALS.values().stream()
                .flatMap(terminals -> byFunction(pins, terminals).stream())
                .map(order -> order.stream().distinct().toList())
                .filter(order -> order.size() == pins.size())
                .findFirst();
        if (usual.isEmpty()) {
            warn(
                    NetworkCode.TERMINAL_ORDER,
                    part,
                    "is connected to the ports of " + model.name() + " in the order of its pin numbers");
        }
        return new Device('X', usual.orElseGet(() -> byNumber(pins)), model.name());
    }

    private static List<Integer> byNumber(List<Pin> pins) {
        return inOrder(pins).stream()
                .sorted(Comparator.comparing(i -> pins.get(i).number(), NaturalOrder::compare))
                .toList();
    }

    private Optional<Device> passive(Component part, List<Pin> pins, String prefix) {
        String name = part.name().toUpperCase(Locale.ROOT);
        String kind = name.startsWith("RESISTOR")
                ? "R"
                : name.startsWith("CAPACITOR") ? "C" : name.startsWith("INDUCTOR") ? "L" : PASSIVES.get(prefix);
        if (kind == null || pins.size() != 2) {
            return Optional.empty();
        }
        // The positive terminal of a source comes first.
        List<Integer> order = byNumber(pins).stream()
                .sorted(Comparator.comparingInt(i -> pins.get(i).function().isSupply()
                                || pins.get(i).name().equals("+")
                        ? 0
                        : pins.get(i).function() == GROUND || pins.get(i).name().equals("-") ? 2 : 1))
                .toList();
        return Quantity.parse(part.value())
                .filter(value -> value.unit().isEmpty() || value.unit().equals(UNITS.get(kind)))
                .map(value -> {
                    if (kind.equals("C") && value.magnitude().doubleValue() >= 1) {
                        warn(
                                NetworkCode.NO_MODEL,
                                part,
                                "has the value " + Words.quote(part.value())
                                        + ", which is written as that many farads");
                    }
                    return new Device(kind.charAt(0), order, number(value.magnitude()));
                });
    }

    /** To SPICE, M is milli in either case, and mega is Meg. */
    private static String number(BigDecimal value) {
        int group = value.signum() == 0 ? 0 : Math.floorDiv(value.precision() - value.scale() - 1, 3);
        return group < -5 || group > 4
                ? value.toString()
                : value.scaleByPowerOfTen(-3 * group).stripTrailingZeros().toPlainString() + SUFFIXES.get(group + 5);
    }

    private Optional<Device> semiconductor(
            Component part, List<Pin> pins, String prefix, Optional<UserModels.Model> model) {
        for (Map.Entry<Character, List<PinFunction>> kind : TERMINALS.entrySet()) {
            Optional<List<Integer>> order = byFunction(pins, kind.getValue());
            if (order.isPresent()) {
                return Optional.of(modelled(kind.getKey(), order.get(), part, model));
            }
        }
        if (pins.size() != 2 || !Set.of("D", "CR", "LED").contains(prefix)) {
            return Optional.empty();
        }
        warn(NetworkCode.TERMINAL_ORDER, part, "does not say which pin is the anode; took its first");
        return Optional.of(modelled('D', byNumber(pins), part, model));
    }

    /** Finds each terminal by its pin's function code, or else by a name such as K or BASE. All pins must be used, a case aside. */
    private static Optional<List<Integer>> byFunction(List<Pin> pins, List<PinFunction> terminals) {
        List<Integer> order = terminals.stream()
                .map(wanted -> inOrder(pins).stream()
                        .filter(i -> is(pins.get(i), wanted))
                        .findFirst()
                        .orElse(-1))
                .toList();
        boolean whole = !order.contains(-1)
                && inOrder(pins).stream()
                        .allMatch(i -> order.contains(i)
                                || Set.of(CASE, SHIELD, NO_CONNECTION)
                                        .contains(pins.get(i).function()));
        return whole ? Optional.of(order) : Optional.empty();
    }

    private static boolean is(Pin pin, PinFunction wanted) {
        return pin.function() == wanted
                || (pin.function() == UNSPECIFIED
                        && Stream.of(pin.name(), pin.number())
                                .anyMatch(name -> name.equalsIgnoreCase(wanted.name())
                                        || name.equalsIgnoreCase(
                                                wanted == CATHODE
                                                        ? "K"
                                                        : wanted.name().substring(0, 1))));
    }

    private Device modelled(char letter, List<Integer> order, Component part, Optional<UserModels.Model> model) {
        if (model.isPresent()) {
            boolean junction = model.get().type().endsWith("JF");
            return new Device(
                    junction ? 'J' : letter,
                    junction || model.get().type().equals("VDMOS")
                            ? order.stream().distinct().toList()
                            : order,
                    model.get().name());
        }
        boolean positive =
                (part.name() + " " + part.value()).toUpperCase(Locale.ROOT).matches("(?s).*(PNP|PMOS|P[-_ ]?CH).*");
        String type = letter == 'D' ? "D" : letter == 'Q' ? (positive ? "PNP" : "NPN") : positive ? "PMOS" : "NMOS";
        String title = part.value().isEmpty() ? part.name() : part.value();
        return new Device(letter, order, placeholders.computeIfAbsent(List.of(title, type), added -> {
            String name = names.invent(title);
            Collections.addAll(
                    definitions,
                    "* PLACEHOLDER: SPICE's default " + type + ", not the real " + Names.ascii(title),
                    ".model " + name + " " + type);
            diagnostics.warn(
                    NetworkCode.NO_MODEL,
                    part.location(),
                    Words.quote(title) + " has no model; it is SPICE's default " + type);
            return name;
        }));
    }

    String emptySubcircuit(String title, int ports, Location location) {
        return placeholders.computeIfAbsent(List.of(title, Integer.toString(ports)), added -> {
            String name = names.invent(title);
            Collections.addAll(
                    definitions,
                    "* PLACEHOLDER: " + Names.ascii(title) + " is empty, and conducts nothing",
                    ".subckt " + name
                            + IntStream.rangeClosed(1, ports)
                                    .mapToObj(port -> " " + port)
                                    .collect(Collectors.joining()),
                    ".ends");
            diagnostics.warn(
                    NetworkCode.NO_MODEL,
                    location,
                    Words.quote(title) + " has no model or no usable value; it is an empty subcircuit");
            return name;
        });
    }

    private void warn(NetworkCode code, Component part, String message) {
        diagnostics.warn(code, part.location(), Words.quote(part.ref()) + " " + message);
    }
}
