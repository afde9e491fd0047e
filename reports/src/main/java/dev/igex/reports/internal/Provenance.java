package dev.igex.reports.internal;

import dev.igex.reader.Diagnostics;
import dev.igex.reader.Document;
import dev.igex.reader.Inventory;
import dev.igex.reader.Location;
import dev.igex.reader.ReaderCode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Says where a report's data came from, and what was found on the way. */
public final class Provenance {
    private Provenance() {}

    /** Returns a document's name, format, origin and unit, by label. */
    public static List<Map.Entry<String, String>> facts(Document document) {
        Inventory inventory = document.inventory();
        List<Map.Entry<String, String>> facts = new ArrayList<>(
                List.of(Map.entry("File", document.fileName()), Map.entry("Format", inventory.format())));
        inventory.origin().forEach((label, value) -> facts.add(Map.entry(capital(label), value)));
        facts.add(Map.entry("Unit", document.unit().symbol()));
        return facts;
    }

    /** Returns the findings, with files by their bare names so that a report does not depend on where it was made. */
    public static List<Map.Entry<String, String>> findings(Diagnostics diagnostics) {
        return diagnostics.list().stream()
                .filter(found -> !ReaderCode.isRepair(found.code()))
                .map(found -> {
                    String place = place(found.location());
                    return Map.entry(
                            capital(found.severity().word()), (place.isEmpty() ? "" : place + ": ") + found.message());
                })
                .toList();
    }

    /** Returns a location without its folders. */
    public static String place(Location location) {
        return new Location(location.file().replaceFirst(".*[/\\\\]", ""), location.entity(), location.line())
                .toString();
    }

    /** Returns text with its first letter in upper case. */
    public static String capital(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
