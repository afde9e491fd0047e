package dev.igex.reports.check;

import dev.igex.reader.Vec3;
import dev.igex.reader.iges.Field;
import dev.igex.reader.iges.IgesFile;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * An entity that rules are being applied to.
 *
 * @param file its file
 * @param entity its number
 * @param fields its parameters
 * @param subset the entities of the class
 * @param traits judges what a range cannot
 */
record Subject(IgesFile file, int entity, List<Field> fields, EntitySet subset, Traits traits) {
    static boolean isTrailing(Field field) {
        return field.name().equals(Field.BACK_POINTER) || field.name().equals(Field.PROPERTY);
    }

    Subject other(int target) {
        return new Subject(file, target, file.fields(target), subset, traits);
    }

    DoubleStream numbers(String name) {
        return fields.stream()
                .filter(field -> field.name().equals(name))
                .mapToDouble(field -> field.value().number().orElse(0));
    }

    double number(String name) {
        return numbers(name).findFirst().orElse(0);
    }

    Vec3 point(String name) {
        return new Vec3(number(name + ".x"), number(name + ".y"), number(name + ".z"));
    }

    /** Returns the entities that the parameters whose name starts this way point to. */
    IntStream pointers(String prefix) {
        return fields.stream()
                .filter(field -> field.name().startsWith(prefix) && (!prefix.isEmpty() || !isTrailing(field)))
                .mapToInt(Field::pointer)
                .filter(file::contains);
    }
}
