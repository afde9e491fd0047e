package dev.igex.reader.iges.entity;

import dev.igex.reader.IntList;
import dev.igex.reader.iges.DirectoryField;
import dev.igex.reader.iges.IgesFile;
import dev.igex.reader.iges.Parameters;

/**
 * A finite element (136, section 3.21).
 *
 * @param number the directory subscript
 * @param topology the topology number
 * @param nodes its nodes in IGES order; zero is an absent one
 * @param typeName the sender's name for its type (ETYP)
 * @param properties its properties
 */
public record FiniteElement(int number, int topology, IntList nodes, String typeName, IntList properties) {
    public static final int TYPE = 136;

    public static FiniteElement read(IgesFile file, int entity) {
        Parameters p = file.parameters(entity);
        return new FiniteElement(
                file.field(entity, DirectoryField.SUBSCRIPT),
                p.integer("topology"),
                p.pointers("node", p.count("number of nodes"), Node.TYPE),
                p.string("element type"),
                p.attachments().properties());
    }
}
