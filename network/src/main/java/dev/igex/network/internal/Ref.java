package dev.igex.network.internal;

import dev.igex.reader.Location;
import org.jspecify.annotations.Nullable;

/**
 * An entity in one of a design's files.
 *
 * @param sheet the file
 * @param entity its directory number, or 0 for the file as a whole
 */
record Ref(Sheet sheet, int entity) {
    Location location() {
        return entity == 0 ? Location.of(sheet.file.name()) : sheet.file.location(entity);
    }

    /** Returns the name for an entity that has none. */
    String label() {
        return sheet.number == 0 ? "D" + entity : "D" + entity + "_" + (sheet.number + 1);
    }

    @Override
    public int hashCode() {
        return 31 * sheet.number + entity;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Ref ref && ref.sheet == sheet && ref.entity == entity;
    }
}
