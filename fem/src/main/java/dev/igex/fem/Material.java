package dev.igex.fem;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A material.
 *
 * @param name its name in the file, or one made up from its place in the model
 * @param tables its properties, in the model's units
 */
public record Material(String name, Map<PropertyType, Table> tables) {
    /** Makes an immutable material whose tables are in the order of their types. */
    public Material {
        tables = Collections.unmodifiableMap(new TreeMap<>(tables));
    }

    /** Returns a property. */
    public Optional<Table> get(PropertyType type) {
        return Optional.ofNullable(tables.get(type));
    }
}
