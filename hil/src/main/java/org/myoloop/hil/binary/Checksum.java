package org.myoloop.hil.binary;

import java.util.Locale;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * The checks that a frame may end with. The CRCs have their names and parameters from the RevEng
 * catalogue.
 */
@SuppressWarnings("ImmutableEnumChecker") // Each function holds nothing but constants.
enum Checksum {
  NONE(0, bytes -> 0),
  SUM8(1, Checksum::sum),
  /** The two's complement of the sum, so that all bytes add up to zero. */
  SUM8_NEGATED(1, bytes -> -sum(bytes)),
  SUM8_INVERTED(1, bytes -> ~sum(bytes)),
  XOR8(1, bytes -> unsigned(bytes).reduce(0, (a, b) -> a ^ b)),
  SUM16(2, Checksum::sum),
  FLETCHER16(2, Checksum::fletcher16),
  CRC8(1, new Crc(8, 0x07, 0, false, 0)),
  CRC8_MAXIM(1, new Crc(8, 0x31, 0, true, 0)),
  CRC16_CCITT_FALSE(2, new Crc(16, 0x1021, 0xFFFF, false, 0)),
  CRC16_XMODEM(2, new Crc(16, 0x1021, 0, false, 0)),
  CRC16_KERMIT(2, new Crc(16, 0x1021, 0, true, 0)),
  CRC16_X25(2, new Crc(16, 0x1021, 0xFFFF, true, 0xFFFF)),
  CRC16_MODBUS(2, new Crc(16, 0x8005, 0xFFFF, true, 0)),
  CRC16_ARC(2, new Crc(16, 0x8005, 0, true, 0)),
  CRC32(4, new Crc(32, 0x04C11DB7L, 0xFFFFFFFFL, true, 0xFFFFFFFFL));

  /** A CRC in the parameters of Williams's model, where input and output are reflected alike. */
  private record Crc(int width, long polynomial, long initial, boolean reflected, long finalXor)
      implements ToLongFunction<byte[]> {
    @Override
    public long applyAsLong(byte[] bytes) {
      long register = initial;
      for (byte value : bytes) {
        register ^=
            (reflected ? reflect(value, Byte.SIZE) : Byte.toUnsignedLong(value))
                << (width - Byte.SIZE);
        for (int bit = 0; bit < Byte.SIZE; bit++) {
          register = (register << 1) ^ (((register >> (width - 1)) & 1) * polynomial);
        }
      }
      return (reflected ? reflect(register, width) : register) ^ finalXor;
    }

    private static long reflect(long value, int bits) {
      return Long.reverse(value) >>> (Long.SIZE - bits);
    }
  }

  final int size;
  private final ToLongFunction<byte[]> function;

  Checksum(int size, ToLongFunction<byte[]> function) {
    this.size = size;
    this.function = function;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  long of(byte[] bytes) {
    return function.applyAsLong(bytes) & ((1L << (Byte.SIZE * size)) - 1);
  }

  /** Tells whether damage passes so seldom that a frame needs no neighbour to vouch for it. */
  boolean isStrong() {
    return function instanceof Crc && size >= 2;
  }

  private static IntStream unsigned(byte[] bytes) {
    return IntStream.range(0, bytes.length).map(i -> Byte.toUnsignedInt(bytes[i]));
  }

  private static long sum(byte[] bytes) {
    return unsigned(bytes).sum();
  }

  private static long fletcher16(byte[] bytes) {
    long low = 0;
    long high = 0;
    for (byte value : bytes) {
      low = (low + Byte.toUnsignedInt(value)) % 255;
      high = (high + low) % 255;
    }
    return (high << Byte.SIZE) | low;
  }
}
