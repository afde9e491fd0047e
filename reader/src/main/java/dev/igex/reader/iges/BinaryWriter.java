package dev.igex.reader.iges;

import static dev.igex.reader.iges.BinaryForm.ALL_PRESENT;
import static dev.igex.reader.iges.BinaryForm.DEFAULT;
import static dev.igex.reader.iges.BinaryForm.DOUBLE_INTEGER;
import static dev.igex.reader.iges.BinaryForm.DOUBLE_REAL;
import static dev.igex.reader.iges.BinaryForm.FIELDS;
import static dev.igex.reader.iges.BinaryForm.FLAG_LENGTH;
import static dev.igex.reader.iges.BinaryForm.HEADER;
import static dev.igex.reader.iges.BinaryForm.LONGEST_RUN;
import static dev.igex.reader.iges.BinaryForm.NEGATED;
import static dev.igex.reader.iges.BinaryForm.POINTER;
import static dev.igex.reader.iges.BinaryForm.RUN_SHIFT;
import static dev.igex.reader.iges.BinaryForm.SECTIONS;
import static dev.igex.reader.iges.BinaryForm.SINGLE_INTEGER;
import static dev.igex.reader.iges.BinaryForm.STRING;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.igex.reader.InputException;
import dev.igex.reader.Limits;
import dev.igex.reader.Location;
import dev.igex.reader.ReaderCode;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;

/** Writes the binary form, with integers of 32 and 64 bits and reals that hold a double exactly. */
final class BinaryWriter {
    private static final byte[] BITS = {32, 64, 8, 23, 11, 52};
    private static final int FRACTION_BITS = 52;

    /** IEEE's significand lies between 1 and 2 with a bias of 1023; this one between a half and 1 with a bias of 1024. */
    private static final long EXPONENT_SHIFT = 2L << FRACTION_BITS;

    /** Every entry must have one length: a count, 13 numbers, two defaults and a label of eight bytes. */
    private static final int ENTRY_LENGTH = 4 + 13 * 5 + 2 + 13;

    private final CleanCopy content;

    BinaryWriter(CleanCopy content) {
        this.content = content;
    }

    void write(OutputStream stream) throws IOException {
        byte[] start = encode(
                List.of(new Value.Text(
                        content.start().stream().map(line -> line + "\r").collect(Collectors.joining()))),
                new BitSet());
        byte[] global = encode(content.global().values(), new BitSet());
        int[] positions = new int[content.size() + 1];
        for (int i = 0; i < content.size(); i++) {
            long end = (long) positions[i] + Integer.BYTES + record(2 * i + 1).length;
            if (end > Limits.FILE_BYTES) {
                throw new InputException(
                        ReaderCode.LIMIT,
                        Location.NOWHERE,
                        "the binary form would be past the limit of " + Limits.FILE_BYTES + " bytes");
            }
            positions[i + 1] = (int) end;
        }
        int[] lengths = {
            FLAG_LENGTH - HEADER,
            start.length,
            global.length,
            content.size() * ENTRY_LENGTH,
            positions[content.size()],
            5 * HEADER
        };
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(stream));
        head(out, 0, lengths[0]);
        out.write(BITS);
        for (int i = 0; i < lengths.length; i++) {
            head(out, i, lengths[i] + HEADER);
        }
        out.write(new byte[31]);
        out.writeBytes("B      1");
        head(out, 1, lengths[1]);
        out.write(start);
        head(out, 2, lengths[2]);
        out.write(global);
        head(out, 3, lengths[3]);
        for (int i = 0; i < content.size(); i++) {
            entry(out, content.entity(2 * i + 1).entry(), positions[i] + 1);
        }
        head(out, 4, lengths[4]);
        for (int i = 0; i < content.size(); i++) {
            byte[] record = record(2 * i + 1);
            out.writeInt(record.length);
            out.write(record);
        }
        head(out, 5, lengths[5]);
        for (int i = 0; i < 5; i++) {
            head(out, i, lengths[i] + HEADER);
        }
        out.write('E');
        out.flush();
    }

    private static void head(DataOutputStream out, int section, int length) throws IOException {
        out.write(SECTIONS.charAt(section));
        out.writeInt(length);
    }

    private static int position(long pointer) {
        return Long.signum(pointer) * ((int) (Math.abs(pointer) / 2) * ENTRY_LENGTH + 1);
    }

    private void entry(DataOutputStream out, DirectoryEntry entry, int record) throws IOException {
        out.writeInt(ENTRY_LENGTH - Integer.BYTES);
        single(out, SINGLE_INTEGER, entry.type());
        single(out, POINTER, record);
        for (DirectoryField field : FIELDS) {
            int value = entry.get(field);
            boolean pointer = content.contains(
                    NEGATED.contains(field) ? -value : field.compareTo(DirectoryField.STATUS) < 0 ? value : 0);
            single(out, pointer ? POINTER : SINGLE_INTEGER, pointer ? position(value) : value);
        }
        out.write(new byte[] {(byte) (ALL_PRESENT | DEFAULT), (byte) (ALL_PRESENT | DEFAULT)});
        byte[] label = AsciiWriter.label(entry).getBytes(UTF_8);
        single(out, STRING, 8);
        out.writeBytes(" ".repeat(8 - label.length));
        out.write(label);
        single(out, SINGLE_INTEGER, entry.get(DirectoryField.SUBSCRIPT));
    }

    private static void single(DataOutputStream out, int format, int value) throws IOException {
        out.write(ALL_PRESENT | format);
        out.writeInt(value);
    }

    private byte[] record(int entity) throws IOException {
        RawEntity raw = content.entity(entity);
        content.warnOfBinaryLosses(entity, raw);
        List<Value> values = new ArrayList<>(List.of(new Value.Whole(raw.entry().type()), new Value.Whole(entity)));
        values.addAll(raw.parameters());
        BitSet pointers = new BitSet();
        pointers.set(1);
        content.pointerIndexes(entity).forEach(index -> pointers.set(index + 1));
        return encode(values, pointers);
    }

    private static int format(Value value, boolean pointer) {
        if (value instanceof Value.Whole whole) {
            return pointer ? POINTER : whole.value() == (int) whole.value() ? SINGLE_INTEGER : DOUBLE_INTEGER;
        }
        return value instanceof Value.Real ? DOUBLE_REAL : value.text().isEmpty() ? DEFAULT : STRING;
    }

    private static byte[] encode(List<Value> values, BitSet pointers) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        for (int from = 0, to; from < values.size(); from = to) {
            int format = format(values.get(from), pointers.get(from));
            to = from + 1;
            while (to < values.size()
                    && to - from < LONGEST_RUN
                    && format(values.get(to), pointers.get(to)) == format) {
                to++;
            }
            out.write(ALL_PRESENT | (to - from - 1) << RUN_SHIFT | format);
            for (Value value : values.subList(from, to)) {
                put(out, format, value);
            }
        }
        return bytes.toByteArray();
    }

    private static void put(DataOutputStream out, int format, Value value) throws IOException {
        if (value instanceof Value.Whole whole) {
            if (format == DOUBLE_INTEGER) {
                out.writeLong(whole.value());
            } else {
                out.writeInt(format == POINTER ? position(whole.value()) : (int) whole.value());
            }
        } else if (value instanceof Value.Real real) {
            int exponent = Math.getExponent(real.value());
            if (real.value() != 0 && (exponent < Double.MIN_EXPONENT || exponent >= Double.MAX_EXPONENT)) {
                throw new InputException(
                        ReaderCode.LIMIT,
                        Location.NOWHERE,
                        "the real " + real.text() + " is past the limit of the binary form");
            }
            out.writeLong(real.value() == 0 ? 0 : Double.doubleToLongBits(real.value()) + EXPONENT_SHIFT);
        } else if (format == STRING) {
            byte[] text = value.text().getBytes(UTF_8);
            out.writeInt(text.length);
            out.write(text);
        }
    }
}
