package dev.igex.reader.iges.entity;

import dev.igex.reader.iges.IgesFile;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** What a file says about its levels, in level functions (406 form 3) and layer maps (406 form 24). */
public final class Levels {
    private Levels() {}

    /**
     * One level.
     *
     * @param name the sender's name or description
     * @param layer the physical layer of a board, or 0
     * @param function a keyword such as Signal_T, or empty
     */
    public record Level(String name, int layer, String function) {}

    /** Returns the levels that are described, by number. A damaged description is a warning. */
    public static SortedMap<Integer, Level> read(IgesFile file) {
        SortedMap<Integer, Level> levels = new TreeMap<>();
        file.entities(Property.TYPE).stream()
                .forEach(entity -> file.diagnostics().attempt(() -> {
                    if (file.form(entity) == Property.LEVEL_FUNCTION) {
                        Level level = new Level(Property.read(file, entity).text(1), 0, "");
                        Property.levelsOf(file, entity).stream().forEach(number -> levels.putIfAbsent(number, level));
                    } else if (file.form(entity) == Property.LAYER_MAP) {
                        Property map = Property.read(file, entity);
                        for (int i = 1; i + 2 < map.values().size(); i += 4) {
                            levels.put(map.integer(i), new Level(map.text(i + 1), map.integer(i + 2), map.text(i + 3)));
                        }
                    }
                }));
        return Collections.unmodifiableSortedMap(levels);
    }

    /** Returns the names of the levels that have one. */
    public static Map<Integer, String> names(IgesFile file) {
        Map<Integer, String> names = new TreeMap<>();
        read(file)
                .forEach(
                        (number, level) -> names.put(number, level.name().isEmpty() ? level.function() : level.name()));
        names.values().removeIf(String::isEmpty);
        return names;
    }
}
