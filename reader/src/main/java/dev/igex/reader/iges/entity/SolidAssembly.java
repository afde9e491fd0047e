package dev.igex.reader.iges.entity;

import dev.igex.reader.IntList;
import dev.igex.reader.iges.IgesFile;
import dev.igex.reader.iges.Parameters;
import java.util.Arrays;

/**
 * A solid assembly (184), or a solid instance (430) as an assembly of one (IGES 5.3 sections 4.48 and 4.142).
 *
 * @param items its solids, instances and assemblies
 * @param matrices one for each item; zero is the identity
 * @param properties its properties
 */
public record SolidAssembly(IntList items, IntList matrices, IntList properties) {
    public static final int TYPE = 184;
    public static final int INSTANCE = 430;

    public static SolidAssembly read(IgesFile file, int entity) {
        Parameters p = file.parameters(entity);
        if (file.type(entity) == INSTANCE) {
            return new SolidAssembly(
                    IntList.of(p.pointer("solid")),
                    IntList.of(0),
                    p.attachments().properties());
        }
        int[] items = new int[p.count("number of items")];
        Arrays.setAll(items, i -> p.pointer("item"));
        int[] matrices = new int[items.length];
        Arrays.setAll(matrices, i -> p.optionalPointer("matrix", Matrix.TYPE));
        return new SolidAssembly(
                IntList.of(items), IntList.of(matrices), p.attachments().properties());
    }
}
