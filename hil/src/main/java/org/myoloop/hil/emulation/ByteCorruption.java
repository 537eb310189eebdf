package org.myoloop.hil.emulation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.myoloop.simulator.random.RandomStream;

/**
 * Applies the faults that drop, corrupt, repeat or insert data to the bytes that a device sends.
 */
final class ByteCorruption {
  private static final Pattern PRINTED_NUMBER = Pattern.compile("(?<![\\w.])-?\\d[\\d.]*+");

  private ByteCorruption() {}

  static byte[] applyFrameFaults(byte[] frame, List<FaultSchedule.ScheduledFault> faults) {
    byte[] bytes = frame;
    for (FaultSchedule.ScheduledFault scheduled : faults) {
      byte[] before = bytes;
      bytes =
          switch (scheduled.fault.kind()) {
            case DROP_FRAMES -> scheduled.affectsNext() ? new byte[0] : before;
            case CORRUPT_FRAMES ->
                before.length > 0 && scheduled.affectsNext()
                    ? flipRandomBit(before, scheduled)
                    : before;
            case BAD_VALUES -> withBadValue(before, scheduled);
            case REPEAT_FRAMES -> scheduled.affectsNext() ? concat(before, before) : before;
            case INSERT_FRAMES ->
                scheduled.affectsNext()
                    ? concat(noise(before.length, scheduled.random), before)
                    : before;
            default -> before;
          };
    }
    return bytes;
  }

  static byte[] applyByteFaults(byte[] sent, List<FaultSchedule.ScheduledFault> faults) {
    byte[] bytes = sent;
    for (FaultSchedule.ScheduledFault scheduled : faults) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      for (byte value : bytes) {
        byte[] one = {value};
        out.writeBytes(
            switch (scheduled.fault.kind()) {
              case DROP_BYTES -> scheduled.affectsNext() ? new byte[0] : one;
              case CORRUPT_BYTES -> scheduled.affectsNext() ? flipRandomBit(one, scheduled) : one;
              case REPEAT_BYTES -> scheduled.affectsNext() ? concat(one, one) : one;
              case INSERT_BYTES ->
                  scheduled.affectsNext() ? concat(noise(1, scheduled.random), one) : one;
              default -> one;
            });
      }
      bytes = out.toByteArray();
    }
    return bytes;
  }

  private static byte[] withBadValue(byte[] frame, FaultSchedule.ScheduledFault scheduled) {
    String line = new String(frame, ISO_8859_1);
    List<MatchResult> numbers = PRINTED_NUMBER.matcher(line).results().toList();
    if (!line.matches("[ -~\\s]*\\n") || numbers.isEmpty() || !scheduled.affectsNext()) {
      return frame;
    }
    MatchResult number = numbers.get(scheduled.randomIndex(numbers.size()));
    return (line.substring(0, number.start()) + "ovf" + line.substring(number.end()))
        .getBytes(ISO_8859_1);
  }

  static byte[] noise(int count, RandomStream random) {
    byte[] bytes = new byte[count];
    for (int i = 0; i < count; i++) {
      bytes[i] = (byte) (int) random.uniform(0, 256);
    }
    return bytes;
  }

  private static byte[] flipRandomBit(byte[] bytes, FaultSchedule.ScheduledFault scheduled) {
    byte[] copy = bytes.clone();
    int at = scheduled.randomIndex(copy.length);
    copy[at] = (byte) (copy[at] ^ (1 << scheduled.randomIndex(Byte.SIZE)));
    return copy;
  }

  private static byte[] concat(byte[] first, byte[] second) {
    return ByteBuffer.allocate(first.length + second.length).put(first).put(second).array();
  }
}
