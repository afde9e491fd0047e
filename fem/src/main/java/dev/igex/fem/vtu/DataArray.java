package dev.igex.fem.vtu;

import dev.igex.reader.IntList;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;

/**
 * An array whose values are computed as it is written.
 *
 * @param name its name
 * @param type VTK's name for the type of its values
 * @param tuples its length
 * @param width values in a tuple
 * @param values makes the function that gives the i-th value
 */
record DataArray(String name, Type type, int tuples, int width, Supplier<IntToDoubleFunction> values) {
    enum Type {
        UINT8("UInt8", 1),
        INT32("Int32", 4),
        FLOAT64("Float64", 8);

        final String word;
        final int bytes;

        Type(String word, int bytes) {
            this.word = word;
            this.bytes = bytes;
        }
    }

    static DataArray ints(String name, int tuples, IntUnaryOperator values) {
        return new DataArray(name, Type.INT32, tuples, 1, () -> values::applyAsInt);
    }

    static DataArray reals(String name, int tuples, int width, Supplier<IntToDoubleFunction> values) {
        return new DataArray(name, Type.FLOAT64, tuples, width, values);
    }

    static DataArray bytes(String name, int tuples, Supplier<IntToDoubleFunction> values) {
        return new DataArray(name, Type.UINT8, tuples, 1, values);
    }

    static DataArray flags(String name, int tuples, IntList members) {
        return bytes(name, tuples, () -> {
            BitSet set = new BitSet();
            members.stream().forEach(set::set);
            return i -> set.get(i) ? 1 : 0;
        });
    }

    long size() {
        return (long) tuples * width * type.bytes;
    }

    void write(OutputStream out) throws IOException {
        ByteBuffer buffer =
                ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN).putLong(size());
        IntToDoubleFunction value = values.get();
        for (int i = 0; i < tuples * width; i++) {
            if (buffer.remaining() < Double.BYTES) {
                out.write(buffer.array(), 0, buffer.position());
                buffer.clear();
            }
            switch (type) {
                case UINT8 -> buffer.put((byte) value.applyAsDouble(i));
                case INT32 -> buffer.putInt((int) value.applyAsDouble(i));
                case FLOAT64 -> buffer.putDouble(value.applyAsDouble(i));
            }
        }
        out.write(buffer.array(), 0, buffer.position());
    }
}
