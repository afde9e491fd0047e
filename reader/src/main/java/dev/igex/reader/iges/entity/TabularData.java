package dev.igex.reader.iges.entity;

import dev.igex.reader.IntList;
import dev.igex.reader.ReaderCode;
import dev.igex.reader.RealList;
import dev.igex.reader.iges.IgesFile;
import dev.igex.reader.iges.Parameters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A table (406 form 11, section 4.3.7.3.11).
 *
 * @param propertyType what it tabulates (PTYPE)
 * @param width the number of dependent variables
 * @param variables the independent variables; none for a constant
 * @param values a row of {@code width} values for each sample, the first variable varying fastest
 * @param properties its own properties
 */
public record TabularData(int propertyType, int width, List<Variable> variables, RealList values, IntList properties) {
    public static final int FORM = 11;

    /**
     * An independent variable.
     *
     * @param type 1 temperature, 2 pressure, 3 humidity, 4 strain rate, 5 velocity, 6 acceleration, 7 time, 8 strain
     * @param samples its values
     */
    public record Variable(int type, RealList samples) {}

    public static TabularData read(IgesFile file, int entity) {
        Parameters p = file.parameters(entity);
        int stated = p.integer("number of values");
        int propertyType = p.integer("property type");
        int width = p.integer("number of dependent variables");
        if (width < 1) {
            throw p.wrong(ReaderCode.BAD_COUNT, "number of dependent variables", "at least 1");
        }
        int[] types = new int[p.count("number of independent variables")];
        Arrays.setAll(types, i -> p.integer("variable type"));
        int[] samples = new int[types.length];
        long size = width;
        for (int i = 0; i < samples.length; i++) {
            samples[i] = p.count("number of samples");
            if (samples[i] == 0) {
                throw p.wrong(ReaderCode.BAD_COUNT, "number of samples", "at least 1");
            }
            size = Math.min(Integer.MAX_VALUE, size * samples[i]);
        }
        List<Variable> variables = new ArrayList<>();
        for (int i = 0; i < types.length; i++) {
            variables.add(new Variable(types[i], p.reals("sample", samples[i])));
        }
        long needed = p.index() - 2 + size;
        if (stated < needed && p.remaining() > size) {
            // Otherwise the trailing pointers of a short table would be read as its values.
            throw p.damage(
                    ReaderCode.BAD_COUNT, "the table states " + stated + " values, but its shape needs " + needed);
        }
        RealList values = p.reals("the table's values", size);
        if (stated > needed + 1 && p.remaining() >= stated - needed) {
            throw p.damage(ReaderCode.BAD_COUNT, "the table has " + stated + " values, but its shape holds " + needed);
        }
        return new TabularData(
                propertyType,
                width,
                List.copyOf(variables),
                values,
                p.attachments().properties());
    }
}
