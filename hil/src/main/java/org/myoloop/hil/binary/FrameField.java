package org.myoloop.hil.binary;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.myoloop.hil.device.Input;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Role;
import org.myoloop.signals.Unit;

/**
 * One number in a frame.
 *
 * @param offset where it begins, in bytes from the start of the frame
 * @param bits how many of its bits an integer uses; the others are zero, or repeat its sign
 */
record FrameField(String name, Encoding encoding, int offset, int size, int bits, ByteOrder order) {
  static final String COUNTER = "counter";
  static final String SKIP = "skip";

  /**
   * The emulator's converter has no more bits than this, so its counts are exact in an int and in a
   * float.
   */
  private static final int MAX_EMULATED_BITS = 24;

  private static final int FLOAT_STEPS_PER_UNIT = 1024;
  private static final int MAX_REPEATS = 256;
  private static final Pattern SYNTAX =
      Pattern.compile(
          "([A-Za-z]\\w{0,40}):(?:([ui])(8|16|24|32)|f32)(le|be)?(?:/(\\d{1,2}))?(?:\\*(\\d{1,3}))?");

  enum Encoding {
    UNSIGNED,
    SIGNED,
    FLOAT
  }

  /**
   * Reads a list such as {@code counter:u8 emg:u16/10*6 force:i24be}, whose first field is at an
   * offset.
   */
  static List<FrameField> parseAll(String list, int firstOffset, ByteOrder defaultOrder) {
    List<FrameField> fields = new ArrayList<>();
    int offset = firstOffset;
    for (String word : list.strip().replaceAll("\\s*([:*/])\\s*", "$1").split("[\\s,]+", -1)) {
      Matcher parts = SYNTAX.matcher(word);
      if (!parts.matches()) {
        throw notAField(word);
      }
      Encoding encoding =
          parts.group(2) == null
              ? Encoding.FLOAT
              : parts.group(2).equals("u") ? Encoding.UNSIGNED : Encoding.SIGNED;
      int width = encoding == Encoding.FLOAT ? Float.SIZE : Integer.parseInt(parts.group(3));
      int bits = parts.group(5) == null ? width : Integer.parseInt(parts.group(5));
      int repeats = parts.group(6) == null ? 1 : Integer.parseInt(parts.group(6));
      if (bits < 1
          || bits > width
          || (encoding == Encoding.FLOAT && bits < width)
          || repeats < 1
          || repeats > MAX_REPEATS) {
        throw notAField(word);
      }
      ByteOrder order =
          parts.group(4) == null
              ? defaultOrder
              : parts.group(4).equals("le") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
      for (int i = 1; i <= repeats; i++, offset += width / Byte.SIZE) {
        boolean isNumbered =
            parts.group(6) != null && !List.of(COUNTER, SKIP).contains(parts.group(1));
        fields.add(
            new FrameField(
                parts.group(1) + (isNumbered ? "_" + i : ""),
                encoding,
                offset,
                width / Byte.SIZE,
                bits,
                order));
      }
    }
    return fields;
  }

  private static InputException notAField(String word) {
    return new InputException(
        "'%s' is not a field. Write NAME:TYPE, as in force:i24. The types are u8 to u32, i8 to i32 and f32; be or le, /BITS and *COUNT may follow, as in emg:u16be/10*6."
            .formatted(word));
  }

  boolean isChannel() {
    return !name.equals(COUNTER) && !name.equals(SKIP);
  }

  /** Returns the field's bytes as an unsigned integer. */
  long raw(byte[] bytes, int frameAt) {
    long raw = 0;
    for (int i = 0; i < size; i++) {
      raw |= Byte.toUnsignedLong(bytes[frameAt + offset + i]) << shift(i);
    }
    return raw;
  }

  void putRaw(long raw, byte[] frame) {
    for (int i = 0; i < size; i++) {
      frame[offset + i] = (byte) (raw >> shift(i));
    }
  }

  private int shift(int index) {
    return Byte.SIZE * (order.equals(ByteOrder.LITTLE_ENDIAN) ? index : size - 1 - index);
  }

  /** Returns the value; NaN for a float that is not finite. */
  double read(byte[] bytes, int frameAt) {
    long raw = raw(bytes, frameAt);
    int unusedBits = Long.SIZE - Byte.SIZE * size;
    return switch (encoding) {
      case UNSIGNED -> (double) raw;
      case SIGNED -> (double) ((raw << unusedBits) >> unusedBits);
      case FLOAT ->
          Float.isFinite(Float.intBitsToFloat((int) raw))
              ? Float.intBitsToFloat((int) raw)
              : Double.NaN;
    };
  }

  void write(double value, byte[] frame) {
    putRaw(
        encoding == Encoding.FLOAT ? Float.floatToIntBits((float) value) : Math.round(value),
        frame);
  }

  /** Tells whether the value keeps to the field's bits. */
  boolean isInRange(byte[] bytes, int frameAt) {
    double value = read(bytes, frameAt);
    return encoding == Encoding.FLOAT
        || (value >= least() && value < least() + Math.scalb(1.0, bits));
  }

  private double least() {
    return encoding == Encoding.UNSIGNED ? 0 : -Math.scalb(1.0, bits - 1);
  }

  /** Returns the input behind the field. A name that begins with emg marks an electrode. */
  Input input() {
    Role role = name.toLowerCase(Locale.ROOT).startsWith(Role.EMG.label()) ? Role.EMG : Role.OTHER;
    int emulatedBits = Math.min(bits, MAX_EMULATED_BITS);
    double step =
        encoding == Encoding.FLOAT
            ? 1.0 / FLOAT_STEPS_PER_UNIT
            : Math.scalb(1.0, bits - emulatedBits);
    double least = encoding == Encoding.FLOAT ? -Math.scalb(step, emulatedBits - 1) : least();
    return new Input(name, role, Unit.NONE, least, least + step * ((1 << emulatedBits) - 1), step);
  }
}
