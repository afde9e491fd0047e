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
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A net while its members are being collected. */
final class NetDraft {
    final List<String> names = new ArrayList<>(1);
    final List<Terminal> pins = new ArrayList<>(4);
    final List<Pin> points = new ArrayList<>(0);
    final List<Join> joins = new ArrayList<>(0);

    private final String fallback;

    /** Starts a net that is called by the fallback if the file names it nothing. */
    NetDraft(String fallback) {
        this.fallback = fallback;
    }

    /** Adds the names of one flow, and returns false if none of them is a name that the net had. */
    boolean addNames(List<String> more) {
        boolean agrees =
                names.isEmpty() || more.stream().allMatch(String::isEmpty) || !Collections.disjoint(names, more);
        for (String name : more) {
            if (!name.isEmpty() && !names.contains(name)) {
                names.add(name);
            }
        }
        return agrees;
    }

    String name() {
        return names.isEmpty() ? fallback : names.get(0);
    }

    Net build(String name, Optional<Route> route) {
        return new Net(
                name,
                !names.isEmpty(),
                names.isEmpty()
                        ? List.of()
                        : List.copyOf(names.subList(name.equals(names.get(0)) ? 1 : 0, names.size())),
                List.copyOf(pins),
                List.copyOf(points),
                List.copyOf(joins),
                route);
    }

    /** Gives each net a name of its own, since formats and people take equal names for one net. */
    static List<String> uniqueNames(List<NetDraft> drafts, Diagnostics diagnostics, Location location) {
        Set<String> taken = new HashSet<>();
        String[] names = new String[drafts.size()];
        Arrays.setAll(
                names, i -> taken.add(drafts.get(i).name()) ? drafts.get(i).name() : "");
        Map<String, Integer> counts = new HashMap<>();
        for (int i = 0; i < names.length; i++) {
            String wanted = drafts.get(i).name();
            if (names[i].isEmpty()) {
                do {
                    names[i] = wanted + "_" + (counts.merge(wanted, 1, Integer::sum) + 1);
                } while (!taken.add(names[i]));
                diagnostics.warn(
                        NetworkCode.REPEATED_NET_NAME,
                        location,
                        "separate nets are called " + Words.quote(wanted) + "; called one " + Words.quote(names[i]));
            }
        }
        return List.of(names);
    }
}
