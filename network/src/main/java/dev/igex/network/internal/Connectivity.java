package dev.igex.network.internal;

import dev.igex.network.Component;
import dev.igex.network.Net;
import dev.igex.network.Pin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Says which net each pin is in, which the model holds the other way round. */
public final class Connectivity {
    /**
     * A pin and the index of its net, or -1.
     *
     * @param pin the pin
     * @param net the net
     */
    public record Lead(Pin pin, int net) {}

    private final IdentityHashMap<Pin, Integer> nets;

    /** Indexes some nets. A pin on several fluid flows counts as on the first. */
    public Connectivity(List<Net> all) {
        nets = new IdentityHashMap<>(
                all.stream().mapToInt(net -> net.pins().size()).sum());
        for (int i = 0; i < all.size(); i++) {
            Integer index = i;
            all.get(i).pins().forEach(terminal -> nets.putIfAbsent(terminal.pin(), index));
        }
    }

    /** Returns the index of a pin's net, or -1. */
    public int netOf(Pin pin) {
        return nets.getOrDefault(pin, -1);
    }

    /** Returns a part's pins, with the pads or units that share a number as one unless their nets differ. */
    public List<Lead> leads(Component component) {
        List<Lead> leads = new ArrayList<>(component.pins().size());
        Map<String, Integer> byNumber = new HashMap<>();
        for (Pin pin : component.pins()) {
            int net = netOf(pin);
            Integer earlier = byNumber.putIfAbsent(pin.number(), leads.size());
            if (earlier != null && leads.get(earlier).net() < 0) {
                leads.set(earlier, new Lead(pin, net));
            } else if (earlier == null || (net >= 0 && net != leads.get(earlier).net())) {
                leads.add(new Lead(pin, net));
            }
        }
        return leads;
    }
}
