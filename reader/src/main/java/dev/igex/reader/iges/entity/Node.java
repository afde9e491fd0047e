package dev.igex.reader.iges.entity;

import dev.igex.reader.IntList;
import dev.igex.reader.Vec3;
import dev.igex.reader.iges.DirectoryField;
import dev.igex.reader.iges.IgesFile;
import dev.igex.reader.iges.Parameters;

/**
 * A node (134, section 3.20).
 *
 * @param number the directory subscript
 * @param coordinates in the definition system; angles are in degrees
 * @param definitionSystem the matrix whose form says what the coordinates mean, or 0
 * @param displacementSystem the matrix that orients loads, constraints and results, or 0
 * @param properties its properties
 */
public record Node(int number, Vec3 coordinates, int definitionSystem, int displacementSystem, IntList properties) {
    public static final int TYPE = 134;

    public static Node read(IgesFile file, int entity) {
        Parameters p = file.parameters(entity);
        p.require("the coordinates", 2);
        return new Node(
                file.field(entity, DirectoryField.SUBSCRIPT),
                p.vector("coordinate"),
                file.matrix(entity),
                p.optionalPointer("displacement system", Matrix.TYPE),
                p.attachments().properties());
    }
}
