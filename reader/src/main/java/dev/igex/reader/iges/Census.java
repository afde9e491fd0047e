package dev.igex.reader.iges;

import dev.igex.reader.InputException;
import dev.igex.reader.Inventory;
import dev.igex.reader.internal.Words;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Takes a file's inventory from its directory alone. */
final class Census {
    private static final Set<Integer> NETWORK_FORMS = Set.of(8, 18, 20);

    private Census() {}

    static Inventory take(IgesFile file) {
        Map<Integer, int[]> tallies = new TreeMap<>();
        Set<Inventory.Content> contents = EnumSet.noneOf(Inventory.Content.class);
        int[] tally = {0};
        int last = -1;
        for (int entity = 1; entity < 2 * file.size(); entity += 2) {
            int type = file.type(entity);
            if (type != last) {
                tally = tallies.computeIfAbsent(type, key -> new int[1]);
            }
            last = type;
            tally[0]++;
            if (type == 402 && !contents.contains(Inventory.Content.NETWORK) && isNetwork(file, entity)) {
                contents.add(Inventory.Content.NETWORK);
            }
        }
        List<Inventory.Count> counts = new ArrayList<>();
        tallies.forEach((type, count) -> {
            counts.add(new Inventory.Count(type.toString(), EntityTypes.name(type), count[0]));
            contents.addAll(EntityTypes.contents(type));
        });
        String form = file.physicalForm() == PhysicalForm.ASCII ? "" : ", " + Words.of(file.physicalForm());
        return new Inventory(
                "IGES " + file.global().version() + form, file.global().origin(), counts, contents);
    }

    private static boolean isNetwork(IgesFile file, int associativity) {
        try {
            return NETWORK_FORMS.contains(file.form(associativity));
        } catch (InputException e) {
            // It may be a flow; the job that needs to know reports the damage.
            return true;
        }
    }
}
