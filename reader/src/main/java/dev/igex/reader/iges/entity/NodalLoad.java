package dev.igex.reader.iges.entity;

import dev.igex.reader.IntList;
import dev.igex.reader.ReaderCode;
import dev.igex.reader.iges.IgesFile;
import dev.igex.reader.iges.Parameters;

/**
 * The loads or constraints on a node (418, section 4.3.13).
 *
 * @param constraint whether they are constraints
 * @param node the node
 * @param cases for each case a note or a table, or zero
 * @param properties its properties, among them the tables that go with the notes
 */
public record NodalLoad(boolean constraint, int node, IntList cases, IntList properties) {
    public static final int TYPE = 418;

    public static NodalLoad read(IgesFile file, int entity) {
        Parameters p = file.parameters(entity);
        int count = p.count("number of cases");
        int kind = p.integer("type");
        if (kind != 1 && kind != 2) {
            throw p.wrong(ReaderCode.BAD_PARAMETER, "type", "1 for loads or 2 for constraints");
        }
        return new NodalLoad(
                kind == 2,
                p.pointer("node", Node.TYPE),
                p.pointers("case", count, GeneralNote.TYPE, Property.TYPE),
                p.attachments().properties());
    }
}
