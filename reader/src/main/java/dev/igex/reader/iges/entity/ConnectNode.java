package dev.igex.reader.iges.entity;

import dev.igex.reader.IntList;
import dev.igex.reader.iges.Attachments;
import dev.igex.reader.iges.IgesFile;
import dev.igex.reader.iges.Parameters;
import dev.igex.reader.iges.Value;
import java.util.Arrays;
import java.util.List;

/**
 * A connect node (402 form 11, section 4.3.3.3.14.4), which stood for a pin before IGES 3.0.
 *
 * @param points the defining point, then the instanced ones
 * @param data values whose meaning the sender chose
 * @param attachments its trailing pointers
 */
public record ConnectNode(IntList points, List<Value> data, Attachments attachments) {
    public static final int TYPE = 402;
    public static final int FORM = 11;

    public static ConnectNode read(IgesFile file, int entity) {
        Parameters p = file.parameters(entity);
        int count = p.count("number of points");
        Value[] data = new Value[p.count("number of values")];
        IntList points = p.pointers("point", count);
        Arrays.setAll(data, i -> p.value());
        return new ConnectNode(points, List.of(data), p.attachments());
    }
}
