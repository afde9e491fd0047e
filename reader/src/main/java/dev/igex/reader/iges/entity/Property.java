package dev.igex.reader.iges.entity;

import dev.igex.reader.IntList;
import dev.igex.reader.ReaderCode;
import dev.igex.reader.iges.DirectoryField;
import dev.igex.reader.iges.IgesFile;
import dev.igex.reader.iges.Parameters;
import dev.igex.reader.iges.Value;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A property (406, section 4.3.7) of any form.
 *
 * @param form what the values mean
 * @param values the values after their count
 */
public record Property(int form, List<Value> values) {
    public static final int TYPE = 406;
    public static final int LEVELS = 1;
    public static final int LEVEL_FUNCTION = 3;
    public static final int LINE_WIDENING = 5;
    public static final int DRILLED_HOLE = 6;
    public static final int REFERENCE = 7;
    public static final int PIN_NUMBER = 8;
    public static final int PART_NUMBER = 9;
    public static final int NOMINAL_SIZE = 13;
    public static final int LINE_SPECIFICATION = 14;
    public static final int NAME = 15;
    public static final int LAYER_MAP = 24;
    public static final int BOARD_HOLE = 26;
    public static final int GENERIC_DATA = 27;

    public static Property read(IgesFile file, int entity) {
        Parameters p = file.parameters(entity);
        int count = p.integer("number of values");
        if (count < 0) {
            throw p.wrong(ReaderCode.BAD_COUNT, "number of values", "a count");
        }
        int form = file.form(entity);
        // Generic data has a count of its own, which writers get right more often.
        Value[] values = new Value[form == GENERIC_DATA ? p.remaining() : Math.min(count, p.remaining())];
        for (int i = 0; i < values.length; i++) {
            values[i] = p.value();
            if (values[i] instanceof Value.Verbatim) {
                throw p.wrong(ReaderCode.BAD_PARAMETER, "value", "a number or a Hollerith string");
            }
        }
        Property property = new Property(form, List.of(values));
        if (form == GENERIC_DATA && (property.real(1) < 0 || 2 * property.real(1) > Math.max(0, values.length - 1))) {
            throw p.damage(ReaderCode.BAD_COUNT, "the record is too short for " + property.text(1) + " values");
        }
        return property;
    }

    /** Returns the first of some properties that has this form. */
    public static Optional<Property> find(IgesFile file, IntList properties, int form) {
        for (int i = 0; i < properties.size(); i++) {
            if (file.is(properties.get(i), TYPE, form)) {
                return Optional.of(read(file, properties.get(i)));
            }
        }
        return Optional.empty();
    }

    /** Returns an entity's name: its name property, else its label with any subscript, else nothing. */
    public static String nameOf(IgesFile file, int entity, IntList properties) {
        return find(file, properties, NAME)
                .map(name -> name.text(0))
                .filter(name -> !name.isEmpty())
                .orElseGet(() -> {
                    String label = file.label(entity);
                    int subscript = file.field(entity, DirectoryField.SUBSCRIPT);
                    return label.isEmpty() || subscript == 0 ? label : label + "_" + subscript;
                });
    }

    /** Returns the levels that an entity is on: one, or the list that its level field points to. */
    public static IntList levelsOf(IgesFile file, int entity) {
        int level = file.field(entity, DirectoryField.LEVEL);
        if (level >= 0) {
            return IntList.of(level);
        }
        if (!file.is(-level, TYPE, LEVELS)) {
            throw file.damage(
                    entity,
                    ReaderCode.BAD_POINTER,
                    "its level field points to " + -level + ", expected a list of levels (406 form 1)");
        }
        Property list = read(file, -level);
        return IntList.of(
                IntStream.range(0, list.values().size()).map(list::integer).toArray());
    }

    /** Returns the values of generic data, without their name and type codes. */
    public List<Value> genericValues() {
        return IntStream.range(0, integer(1))
                .map(i -> 3 + 2 * i)
                .filter(i -> i < values.size())
                .mapToObj(values::get)
                .toList();
    }

    /** Returns a value as text, or nothing past the last. */
    public String text(int index) {
        return index < values.size() ? values.get(index).text().strip() : "";
    }

    /** Returns a value as a number, or 0. */
    public double real(int index) {
        return index < values.size() ? values.get(index).number().orElse(0) : 0;
    }

    /** Returns a value as an integer, or 0. */
    public int integer(int index) {
        return (int) real(index);
    }
}
