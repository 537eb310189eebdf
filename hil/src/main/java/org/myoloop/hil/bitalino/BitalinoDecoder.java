package org.myoloop.hil.bitalino;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.myoloop.hil.device.CountedPackets;
import org.myoloop.hil.device.Decoder;
import org.myoloop.hil.device.FrameSink;
import org.myoloop.hil.device.Input;
import org.myoloop.hil.link.Chunk;
import org.myoloop.hil.link.Port;

/**
 * Decodes BITalino frames. They have no start marker, and random bytes pass their 4-bit CRC one
 * time in 16.
 */
final class BitalinoDecoder implements Decoder, CountedPackets.Layout {
  private static final int MODULUS = 16;

  private final List<Input> inputs;
  private final int size;
  private final CountedPackets packets;
  private final byte[] versionReply;
  private int replyBytesMatched;
  private boolean hasFrames;
  private long nextFrame;

  /** The version reply is the one that the device gave, with its line end. */
  BitalinoDecoder(List<Input> inputs, String versionReply) {
    this.versionReply = versionReply.getBytes(US_ASCII);
    this.inputs = inputs;
    this.size = BitalinoFormat.frameBytes(inputs.size());
    this.packets = new CountedPackets(this, this::read);
  }

  private void read(byte[] packet, long number, FrameSink sink) {
    long packed =
        ByteBuffer.wrap(Arrays.copyOf(packet, Long.BYTES)).order(ByteOrder.LITTLE_ENDIAN).getLong();
    double[] values = new double[inputs.size()];
    int bitsLeft = Byte.SIZE * size - BitalinoFormat.HEADER_BITS;
    for (int c = 0; c < values.length; c++) {
      int bits = BitalinoFormat.channelBits(c);
      bitsLeft -= bits;
      values[c] = inputs.get(c).value((int) (packed >>> bitsLeft) & ((1 << bits) - 1));
    }
    sink.lost(number - nextFrame);
    sink.frame(values);
    nextFrame = number + 1;
  }

  /**
   * The firmware answers every greeting, so on a slow link more version replies come before the
   * first frame.
   */
  @Override
  public void accept(Chunk chunk, FrameSink sink) {
    int from = 0;
    while (!hasFrames && from < chunk.length()) {
      if (chunk.at(from) == versionReply[replyBytesMatched]) {
        replyBytesMatched = (replyBytesMatched + 1) % versionReply.length;
        from++;
      } else {
        hasFrames = true;
        packets.accept(new Chunk(versionReply, replyBytesMatched, chunk.nanos()), sink);
      }
    }
    packets.accept(chunk.from(from), sink);
  }

  @Override
  public void finish(FrameSink sink) {
    packets.finish(sink);
  }

  @Override
  public long counterFrames() {
    return MODULUS;
  }

  @Override
  public void stop(Port port) {
    port.send(new byte[] {(byte) 0xFF});
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int modulus() {
    return MODULUS;
  }

  /** Random bytes pass as a following packet, by CRC and counter, one time in 256. */
  @Override
  public int witnesses() {
    return 3;
  }

  @Override
  public OptionalInt header() {
    return OptionalInt.empty();
  }

  @Override
  public boolean isPacket(byte[] bytes, int at) {
    return BitalinoFormat.crc(bytes, at, size) == (bytes[at + size - 1] & 0x0F);
  }

  @Override
  public int counter(byte[] bytes, int at) {
    return (bytes[at + size - 1] >> 4) & 0x0F;
  }
}
