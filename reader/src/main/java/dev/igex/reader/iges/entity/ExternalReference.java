package dev.igex.reader.iges.entity;

import dev.igex.reader.iges.IgesFile;
import dev.igex.reader.iges.Parameters;
import dev.igex.reader.iges.Value;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * An external reference (416, section 4.3.12).
 *
 * @param form 0 for a definition, 1 for a whole file, 2 for a logical link, 3 or 4 for a definition in a library
 * @param file Global parameter 4 of the other file, or the library's name; empty in form 3
 * @param name the symbolic name there; empty in form 1
 */
public record ExternalReference(int form, String file, String name) {
    public static final int TYPE = 416;
    public static final int WHOLE_FILE = 1;
    public static final int LOGICAL = 2;
    public static final int NATIVE = 3;

    public static ExternalReference read(IgesFile file, int entity) {
        int form = file.form(entity);
        Parameters p = file.parameters(entity);
        // The example in Appendix C has a stray count before the two strings, and writers may have copied it.
        if (file.parameters(entity).value() instanceof Value.Whole && p.remaining() > 2) {
            p.skip(1);
        }
        return new ExternalReference(
                form, form == NATIVE ? "" : p.string("file"), form == WHOLE_FILE ? "" : p.string("name"));
    }

    /** Returns the entities that a file's indexes (402 forms 2 and 12) offer to other files, by symbolic name. */
    public static Map<String, Integer> index(IgesFile file) {
        Map<String, Integer> index = new LinkedHashMap<>();
        file.forEach(file.entities(Group.TYPE), entity -> {
            if (file.form(entity) == 2 || file.form(entity) == 12) {
                Parameters p = file.parameters(entity);
                for (int i = p.count("number of entries"); i > 0; i--) {
                    index.putIfAbsent(p.string("name"), p.pointer("entity"));
                }
            }
        });
        return Collections.unmodifiableMap(index);
    }

    /** Returns the target in words. */
    public String target() {
        return name.isEmpty() ? file : file.isEmpty() ? name : name + " in " + file;
    }
}
