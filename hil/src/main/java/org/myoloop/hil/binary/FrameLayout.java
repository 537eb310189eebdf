package org.myoloop.hil.binary;

import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.myoloop.hil.device.CountedPackets;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Names;

/**
 * A frame of fixed size: sync bytes, fields, a checksum and a footer, in that order. Any but the
 * fields may be absent. Immutable.
 */
final class FrameLayout implements CountedPackets.Layout {
  /** A longer counter is read by its low bits, which take days to wrap. */
  private static final int MAX_COUNTER_BITS = 30;

  private final byte[] sync;
  private final List<FrameField> fields;
  private final List<FrameField> channels;
  private final Optional<FrameField> counter;
  private final Check check;
  private final FrameField checkField;
  private final byte[] footer;
  private final int wrap;

  /**
   * How a frame's checksum is made: of its fields, and of its sync bytes if it covers those too.
   */
  record Check(Checksum checksum, boolean coversSync, ByteOrder order) {}

  /** The counter returns to zero at {@code wrap} or, if that is zero, when its bits run out. */
  FrameLayout(byte[] sync, List<FrameField> fields, Check check, byte[] footer, int wrap) {
    this.sync = sync.clone();
    this.fields = List.copyOf(fields);
    this.channels = fields.stream().filter(FrameField::isChannel).toList();
    this.counter =
        fields.stream().filter(field -> field.name().equals(FrameField.COUNTER)).findFirst();
    this.check = check;
    this.checkField =
        new FrameField(
            "checksum",
            FrameField.Encoding.UNSIGNED,
            sync.length + fields.stream().mapToInt(FrameField::size).sum(),
            check.checksum().size,
            Byte.SIZE * check.checksum().size,
            check.order());
    this.footer = footer.clone();
    this.wrap = wrap;
    if (sync.length + footer.length == 0 || channels.isEmpty()) {
      throw new InputException(
          "A frame needs sync bytes or a footer by which to be found, and a field that is neither counter nor skip. Add what is missing.");
    }
    List<String> names =
        fields.stream()
            .map(FrameField::name)
            .filter(name -> !name.equals(FrameField.SKIP))
            .toList();
    names.forEach(name -> Names.find("field", name, names, String::valueOf));
    if (counter
            .filter(field -> field.encoding() != FrameField.Encoding.UNSIGNED || field.bits() < 2)
            .isPresent()
        || (wrap > 0
            && counter.filter(field -> wrap >= 4 && wrap <= 1L << field.bits()).isEmpty())) {
      throw new InputException(
          "A counter is an unsigned field, such as counter:u8, and any wrap is from 4 to what its bits can hold. Mend one of them.");
    }
  }

  FrameLayout with(Check other) {
    return new FrameLayout(sync, fields, other, footer, wrap);
  }

  List<FrameField> channels() {
    return channels;
  }

  boolean hasCounter() {
    return counter.isPresent();
  }

  Check check() {
    return check;
  }

  /** Returns the sync bytes or, if there are none, the footer. */
  byte[] marker() {
    return (sync.length > 0 ? sync : footer).clone();
  }

  @Override
  public int size() {
    return checkField.offset() + checkField.size() + footer.length;
  }

  @Override
  public int modulus() {
    return wrap > 0
        ? wrap
        : 1 << counter.map(field -> Math.min(field.bits(), MAX_COUNTER_BITS)).orElse(0);
  }

  /** With one marker byte, the values imitate a frame's start too often for one witness. */
  @Override
  public int witnesses() {
    return sync.length + footer.length > 1 ? 1 : 2;
  }

  @Override
  public OptionalInt header() {
    return sync.length > 0 ? OptionalInt.of(Byte.toUnsignedInt(sync[0])) : OptionalInt.empty();
  }

  @Override
  public boolean isPacket(byte[] bytes, int at) {
    return hasMarkers(bytes, at) && passesChecksum(bytes, at) && outOfRange(bytes, at).isEmpty();
  }

  boolean hasMarkers(byte[] bytes, int at) {
    return Arrays.equals(bytes, at, at + sync.length, sync, 0, sync.length)
        && Arrays.equals(bytes, at + size() - footer.length, at + size(), footer, 0, footer.length);
  }

  boolean passesChecksum(byte[] bytes, int at) {
    return checkField.raw(bytes, at) == checksum(bytes, at);
  }

  private long checksum(byte[] bytes, int at) {
    return check
        .checksum()
        .of(
            Arrays.copyOfRange(
                bytes, at + (check.coversSync() ? 0 : sync.length), at + checkField.offset()));
  }

  /** Returns the first field whose value it cannot have. */
  Optional<FrameField> outOfRange(byte[] bytes, int at) {
    return fields.stream()
        .filter(
            field ->
                !field.isInRange(bytes, at)
                    || (wrap > 0
                        && field.name().equals(FrameField.COUNTER)
                        && field.raw(bytes, at) >= wrap))
        .findFirst();
  }

  @Override
  public int counter(byte[] bytes, int at) {
    return counter.map(field -> (int) (field.raw(bytes, at) % modulus())).orElse(0);
  }

  double[] values(byte[] frame) {
    return channels.stream().mapToDouble(field -> field.read(frame, 0)).toArray();
  }

  /** Returns the frame with this number, which holds a value for each channel. */
  byte[] encode(long number, double[] values) {
    byte[] frame = Arrays.copyOf(sync, size());
    counter.ifPresent(
        field -> field.putRaw(number % (wrap > 0 ? wrap : 1L << field.bits()), frame));
    IntStream.range(0, values.length).forEach(c -> channels.get(c).write(values[c], frame));
    checkField.putRaw(checksum(frame, 0), frame);
    System.arraycopy(footer, 0, frame, size() - footer.length, footer.length);
    return frame;
  }
}
