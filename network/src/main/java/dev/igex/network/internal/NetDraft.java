package dev.igex.network.internal;

import dev.igex.network.Join;
import dev.igex.network.Net;
import dev.igex.network.NetworkCode;
import dev.igex.network.Pin;
import dev.igex.network.Route;
import dev.igex.network.Terminal;
import dev.igex.reader.Diagnostics;
import dev.igex.reader.Location;
import dev.igex.reader.internal.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A net while its members are being collected. */
final class NetDraft {

    private final Supplier<String> fallback;
    private List<String> names = List.of();

    // Most nets of a large board have neither, and so get no lists of their own.
    private List<Pin> points = List.of();
    private List<Join> joins = List.of();

    /** Starts a net that is called by the fallback if the file names it nothing. */
    NetDraft(Supplier<String> fallback) {
        this.fallback = fallback;
    }

    /** Adds the names of one flow, and returns false if none of them is a name that the net had. */
    boolean addNames(List<String> more) {
        if (names.isEmpty() && more.size() == 1 && !more.get(0).isEmpty()) {
            names = more;
            return true;
        }
        boolean agrees =
                names.isEmpty() || more.stream().allMatch(String::isEmpty) || !Collections.disjoint(names, more);
        names = Stream.concat(names.stream(), more.stream())
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        return agrees;
    }

    void add(Pin point) {
        points = with(points, point);
    }

    void add(Join join) {
        joins = with(joins, join);
    }

    private static <T> List<T> with(List<T> list, T item) {
        List<T> grown = list.isEmpty() ? new ArrayList<>() : list;
        grown.add(item);
        return grown;
    }

    String name() {
        return names.isEmpty() ? fallback.get() : names.get(0);
    }

    Net build(String name, List<Terminal> pins, Optional<Route> route) {
        int firstAlias = !names.isEmpty() && name.equals(names.get(0)) ? 1 : 0;
        return new Net(
                name,
                !names.isEmpty(),
                firstAlias == names.size() ? List.of() : List.copyOf(names.subList(firstAlias, names.size())),
                pins,
                List.copyOf(points),
                List.copyOf(joins),
                route);
    }

    /** Gives each net a name of its own, since formats and people take equal names for one net. */
    static List<String> uniqueNames(List<NetDraft> drafts, Diagnostics diagnostics, Location location) {
        Set<String> taken = new HashSet<>(2 * drafts.size());
        List<String> names = new ArrayList<>(drafts.size());
        List<Integer> repeats = new ArrayList<>();
        drafts.forEach(draft -> {
            String name = draft.name();
            if (!taken.add(name)) {
                repeats.add(names.size());
            }
            names.add(name);
        });
        Map<String, Integer> counts = new HashMap<>();
        for (int i : repeats) {
            String wanted = names.get(i);
            do {
                names.set(i, wanted + "_" + (counts.merge(wanted, 1, Integer::sum) + 1));
            } while (!taken.add(names.get(i)));
            diagnostics.warn(
                    NetworkCode.REPEATED_NET_NAME,
                    location,
                    "separate nets are called " + Words.quote(wanted) + "; called one " + Words.quote(names.get(i)));
        }
        return names;
    }
}
