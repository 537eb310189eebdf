package org.myoloop.hil.device;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.myoloop.hil.ScriptedPort.hex;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.myoloop.hil.ScriptedPort;
import org.myoloop.hil.link.RigException;
import org.myoloop.signals.Recording;

class DecodersTest {
  private static final Map<String, byte[]> HANDSHAKE_REPLIES =
      Map.of(
          "cyton srb2=yes", "OpenBCI V3\n$$$".getBytes(US_ASCII),
          "bitalino ports=1", "BITalino_v5.2\n".getBytes(US_ASCII),
          "spikerbox", hex("FFFF010180FF 4857543A4D5553434C4553533B FFFF010181FF"),
          "text rate=20000Hz", "\n1\n1\n1\n".getBytes(US_ASCII));

  @Provide
  Arbitrary<byte[]> streams() {
    Arbitrary<Byte> markerBytes =
        Arbitraries.of(0x00, 0x01, 0x0A, 0x2C, 0x31, 0x80, 0x81, 0xA0, 0xC0, 0xFF)
            .map(Integer::byteValue);
    return Arbitraries.oneOf(Arbitraries.bytes(), markerBytes, markerBytes)
        .array(byte[].class)
        .ofMaxSize(3000)
        .withSizeDistribution(RandomDistribution.uniform());
  }

  private static String outcome(String device, int piece, byte[] bytes) {
    try {
      Recording read =
          new ScriptedPort()
              .bytes(Objects.requireNonNull(HANDSHAKE_REPLIES.get(device)))
              .inPiecesOf(piece, bytes)
              .readBy(device);
      return Arrays.toString(read.samples(0));
    } catch (RigException e) {
      return e.getMessage();
    }
  }

  @Property(seed = "5", tries = 200)
  void samplesDoNotDependOnChunkBoundaries(
      @ForAll("streams") byte[] bytes, @ForAll @IntRange(min = 1, max = 70) int piece) {
    for (String device : HANDSHAKE_REPLIES.keySet()) {
      assertThat(outcome(device, piece, bytes)).isEqualTo(outcome(device, 4096, bytes));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0x31, 0xA0, 0xFF})
  void memoryStaysBoundedWhenNoFrameEverEnds(int filler) {
    byte[] piece = new byte[1 << 12];
    Arrays.fill(piece, (byte) filler);
    for (String device : HANDSHAKE_REPLIES.keySet()) {
      ScriptedPort script =
          new ScriptedPort().bytes(Objects.requireNonNull(HANDSHAKE_REPLIES.get(device)));
      IntStream.range(0, 512).forEach(i -> script.bytes(piece));
      try (Acquisition driver = Device.parse(device).connect(script)) {
        Recording.drain(new Timed(driver, 60));

        assertThat(MemoryFootprint.bytes(driver, script)).as(device).isLessThan(1 << 17);
      }
    }
  }
}
