package dev.igex.fem;

import dev.igex.reader.Vec3;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * What equal elements share.
 *
 * @param behaviour how they carry load
 * @param typeName the sender's name for their type
 * @param material what they are made of, if the file says
 * @param tables their other properties, in the model's units
 */
public record Section(
        Behaviour behaviour, String typeName, Optional<Material> material, Map<PropertyType, Table> tables) {
    /** Makes an immutable section whose tables are in the order of their types. */
    public Section {
        tables = Collections.unmodifiableMap(new TreeMap<>(tables));
    }

    /** Returns a property of the section or of its material. */
    public Optional<Table> get(PropertyType type) {
        return type.ofMaterial() ? material.flatMap(own -> own.get(type)) : Optional.ofNullable(tables.get(type));
    }

    /** Returns a property's first value, or 0 if it is not given. */
    public double value(PropertyType type) {
        return get(type).map(table -> table.cold(0)).orElse(0.0);
    }

    /** Returns the thickness of all plies together, or 0 if it is not given. */
    public double thickness() {
        return get(PropertyType.THICKNESS)
                .map(table -> IntStream.range(0, table.width())
                        .mapToDouble(table::cold)
                        .sum())
                .orElse(0.0);
    }

    /** Returns the material direction as a unit vector, if one is given. */
    public Optional<Vec3> direction() {
        return get(PropertyType.MATERIAL_DIRECTION)
                .map(table -> table.coldVector(0).unit())
                .filter(direction -> direction.length() > 0);
    }
}
