package dev.igex.reader.iges.entity;

import dev.igex.reader.Vec3;
import dev.igex.reader.iges.IgesFile;
import dev.igex.reader.iges.Parameters;

/**
 * Where and how a string is drawn: a text display template (312, section 4.3.15), or part of a note.
 *
 * @param width of one character in a template, of the whole string in a note
 * @param height of a character
 * @param rotation in radians
 * @param mirror 0 for none, 1 about the upright axis, 2 about the baseline
 * @param start the lower left corner; an offset in a template of form 1
 */
public record TextBox(double width, double height, double rotation, int mirror, Vec3 start) {
    public static final int TYPE = 312;

    public static TextBox read(IgesFile file, int entity) {
        return read(file.parameters(entity));
    }

    static TextBox read(Parameters p) {
        double width = p.real("box width");
        double height = p.real("box height");
        p.skip(2);
        double rotation = p.real("rotation");
        int mirror = p.integer("mirror flag");
        p.skip(1);
        return new TextBox(width, height, rotation, mirror, p.vector("start"));
    }
}
