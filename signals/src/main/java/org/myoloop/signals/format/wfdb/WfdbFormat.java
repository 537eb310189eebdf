package org.myoloop.signals.format.wfdb;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;

/**
 * The ways in which a WFDB signal file stores a sample, from signal(5). In each, the least value
 * marks a missing sample.
 */
enum WfdbFormat {
  INT16(16, 16),
  INT24(24, 24),
  INT32(32, 32),
  BIG_ENDIAN_INT16(61, 16),
  OFFSET_8(80, 8),
  OFFSET_16(160, 16),
  PACKED_12(212, 12);

  private final int code;
  private final int bits;

  WfdbFormat(int code, int bits) {
    this.code = code;
    this.bits = bits;
  }

  static Optional<WfdbFormat> withCode(int code) {
    return Arrays.stream(values()).filter(format -> format.code == code).findFirst();
  }

  int bits() {
    return bits;
  }

  int missingValue() {
    return -1 << (bits - 1);
  }

  /** Returns the sample at an index of little-endian bytes. */
  int sample(ByteBuffer bytes, int index) {
    int at = (int) ((long) index * bits / Byte.SIZE);
    return switch (this) {
      case INT16 -> bytes.getShort(at);
      case INT24 -> bytes.getChar(at) | bytes.get(at + 2) << 16;
      case INT32 -> bytes.getInt(at);
      case BIG_ENDIAN_INT16 -> Short.reverseBytes(bytes.getShort(at));
      case OFFSET_8 -> Byte.toUnsignedInt(bytes.get(at)) - 128;
      case OFFSET_16 -> bytes.getChar(at) - 32_768;
      // The middle byte of three holds the top four bits of both samples.
      case PACKED_12 ->
          index % 2 == 0
              ? (bytes.getChar(at) << 20) >> 20
              : (bytes.get(at) >> 4) << 8 | Byte.toUnsignedInt(bytes.get(at + 1));
    };
  }
}
