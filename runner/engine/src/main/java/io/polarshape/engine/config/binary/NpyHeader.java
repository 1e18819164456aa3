package io.polarshape.engine.config.binary;

import com.google.common.math.LongMath;
import io.polarshape.engine.InputException;
import io.polarshape.engine.Suggestions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The start of a NumPy array file, in versions 1 to 3 of {@code numpy.lib.format}.
 *
 * @param kind NumPy's letter: f, c, i, u or b
 * @param itemBytes of one value; for a complex one, of both parts
 * @param byColumns whether the array is in Fortran order, as a transposed one is saved
 * @param bytes where the values start
 */
public record NpyHeader(char kind, int itemBytes, ByteOrder order, boolean byColumns, List<Long> shape, int bytes) {
    private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y'};
    private static final int ALIGNMENT = 64;
    private static final int MAX_TEXT_BYTES = 1 << 16;
    private static final Pattern TYPE = Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]?([^'\"]*)");
    private static final Pattern KNOWN_TYPE = Pattern.compile("([<>|=]?)(f[248]|c8|c16|[iu][1248]|b1)");
    private static final Pattern FORTRAN = Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*True");
    private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\d,L ]*)\\)");
    private static final Pattern SIZE = Pattern.compile("\\d{1,18}");

    /** The header of a vector of float64 or complex128. */
    public static byte[] write(long count, boolean complex) {
        return write(complex ? "<c16" : "<f8", "(" + count + ",)");
    }

    /** The header of a matrix of uint8. */
    public static byte[] writeBytes(long rows, int columns) {
        return write("|u1", "(" + rows + ", " + columns + ")");
    }

    private static byte[] write(String type, String shape) {
        String text = "{'descr': '" + type + "', 'fortran_order': False, 'shape': " + shape + ", }";
        int before = MAGIC.length + 4;
        text += " ".repeat(Math.floorMod(-(before + text.length() + 1), ALIGNMENT)) + "\n";
        return ByteBuffer.allocate(before + text.length())
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(MAGIC)
                .put(new byte[] {1, 0})
                .putShort((short) text.length())
                .put(text.getBytes(StandardCharsets.US_ASCII))
                .array();
    }

    public static NpyHeader read(InputStream in, Path file) throws IOException {
        byte[] start = in.readNBytes(MAGIC.length + 2);
        if (start.length < MAGIC.length + 2 || !Arrays.equals(start, 0, MAGIC.length, MAGIC, 0, MAGIC.length)) {
            throw new InputException(file + ": this is not a NumPy array file; write it with numpy.save, not with savez"
                    + " or tofile. Raw float32 goes into a .f32 file");
        }
        int version = start[MAGIC.length];
        if (version < 1 || version > 3) {
            throw new InputException(file + ": version " + version + " of NumPy's format is unknown; use 1, 2 or 3");
        }
        int sizeBytes = version == 1 ? Short.BYTES : Integer.BYTES;
        int size = ByteBuffer.wrap(Arrays.copyOf(in.readNBytes(sizeBytes), Integer.BYTES))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getInt();
        String text =
                new String(in.readNBytes(size < 0 || size > MAX_TEXT_BYTES ? 0 : size), StandardCharsets.ISO_8859_1);
        Matcher type = TYPE.matcher(text);
        Matcher shape = SHAPE.matcher(text);
        if (text.length() != size || !type.find() || !shape.find()) {
            throw new InputException(file + ": the array's header is damaged or cut short; save the array again");
        }
        Matcher known = KNOWN_TYPE.matcher(type.group(1));
        if (!known.matches()) {
            throw new InputException(file + ": cannot read an array of type " + Suggestions.quote(type.group(1))
                    + "; convert it with astype(float) or astype(complex)");
        }
        return new NpyHeader(
                known.group(2).charAt(0),
                Integer.parseInt(known.group(2).substring(1)),
                known.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                FORTRAN.matcher(text).find(),
                SIZE.matcher(shape.group(1))
                        .results()
                        .map(digits -> Long.valueOf(digits.group()))
                        .toList(),
                start.length + sizeBytes + size);
    }

    /** The shape without its axes of size 1. */
    public List<Long> axes() {
        return shape.stream().filter(size -> size != 1).toList();
    }

    public String shapeText() {
        return shape.stream().map(String::valueOf).collect(Collectors.joining(", ", "(", ")"));
    }

    public long values() {
        return shape.stream().reduce(1L, LongMath::saturatedMultiply);
    }

    public boolean isComplex() {
        return kind == 'c';
    }

    /** How one number is stored: a real value, or a part of a complex one. */
    public NumberType numbers() {
        return isComplex()
                ? new NumberType('f', itemBytes / 2, order)
                : new NumberType(kind == 'b' ? 'u' : kind, itemBytes, order);
    }
}
