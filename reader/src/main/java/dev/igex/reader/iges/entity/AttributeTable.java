package dev.igex.reader.iges.entity;

import dev.igex.reader.ReaderCode;
import dev.igex.reader.iges.DirectoryField;
import dev.igex.reader.iges.IgesFile;
import dev.igex.reader.iges.Parameters;
import dev.igex.reader.iges.Value;
import java.util.ArrayList;
import java.util.List;

/**
 * An attribute table with values: an instance (422), or a definition (322) of form 1 or 2 (IGES 5.3 section 3.6.7).
 *
 * @param definition its columns
 * @param values for each column its values, row after row
 */
public record AttributeTable(Definition definition, List<List<Value>> values) {
    public static final int DEFINITION = 322;
    public static final int INSTANCE = 422;

    /**
     * One attribute.
     *
     * @param number its number in the list
     * @param typeCode the code for its data type
     * @param count values in each row
     */
    public record Column(int number, int typeCode, int count) {}

    /**
     * The columns of a table.
     *
     * @param name the table's name
     * @param list the list that the attribute numbers come from
     * @param columns the attributes
     */
    public record Definition(String name, int list, List<Column> columns) {
        /** Returns the number of values in a row. */
        public long width() {
            return columns.stream().mapToLong(Column::count).sum();
        }
    }

    /** Returns the definition that an instance's structure field points to. */
    public static Definition definitionOf(IgesFile file, int instance) {
        int pointer = Math.abs(file.field(instance, DirectoryField.STRUCTURE));
        if (!file.isOneOf(pointer, DEFINITION)) {
            throw file.damage(
                    instance,
                    ReaderCode.BAD_POINTER,
                    "its structure field points to " + pointer + ", expected an attribute table definition (322)");
        }
        return readDefinition(file, pointer).definition();
    }

    public static AttributeTable read(IgesFile file, int entity) {
        if (file.type(entity) == DEFINITION) {
            return readDefinition(file, entity);
        }
        Definition definition = definitionOf(file, entity);
        Parameters p = file.parameters(entity);
        int rows = file.form(entity) == 1 ? p.count("number of rows") : 1;
        List<List<Value>> values = definition.columns().stream()
                .<List<Value>>map(column -> new ArrayList<>())
                .toList();
        for (int row = 0; row < rows && p.remaining() > 0 && definition.width() > 0; row++) {
            for (int c = 0; c < values.size(); c++) {
                for (int i = Math.min(definition.columns().get(c).count(), p.remaining()); i > 0; i--) {
                    values.get(c).add(p.value());
                }
            }
        }
        return new AttributeTable(definition, values.stream().map(List::copyOf).toList());
    }

    private static AttributeTable readDefinition(IgesFile file, int entity) {
        Parameters p = file.parameters(entity);
        int form = file.form(entity);
        String name = p.string("name");
        int list = p.integer("attribute list");
        List<Column> columns = new ArrayList<>();
        List<List<Value>> values = new ArrayList<>();
        for (int i = p.count("number of attributes"); i > 0; i--) {
            Column column =
                    new Column(p.integer("attribute"), p.integer("data type"), p.integer("number of values", 1));
            if (column.count() < 0) {
                throw p.wrong(ReaderCode.BAD_COUNT, "number of values", "a count");
            }
            Value[] own = new Value[form == 0 ? 0 : p.require("the attribute's values", column.count())];
            for (int k = 0; k < own.length; k++) {
                own[k] = p.value();
                p.skip(form == 2 ? 1 : 0);
            }
            columns.add(column);
            values.add(List.of(own));
        }
        return new AttributeTable(new Definition(name, list, List.copyOf(columns)), List.copyOf(values));
    }
}
