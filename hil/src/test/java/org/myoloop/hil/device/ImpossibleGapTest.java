package org.myoloop.hil.device;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.myoloop.hil.TimedCapture;

/** A Cyton's counter jumps by 200, with and without the 0.8 s that so many packets would take. */
class ImpossibleGapTest {
  private static TimedCapture.Replayed jumpAt(int packet, double pauseSeconds) {
    TimedCapture capture = new TimedCapture().at(1, "OpenBCI V3\n$$$");
    for (int n = 0; n < 1000; n++) {
      byte[] bytes = new byte[33];
      bytes[0] = (byte) 0xA0;
      bytes[1] = (byte) (n < packet ? n : n + 200);
      bytes[32] = (byte) 0xC0;
      capture.at(1.01 + n / 250.0 + (n < packet ? 0 : pauseSeconds), bytes);
    }
    return capture.readBy("cyton srb2=yes");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 30, 500})
  void aGapThatTheClockRulesOutIsNotInserted(int packet) {
    Health health = jumpAt(packet, 0).health();

    assertThat(health.frames()).isBetween(999L, 1000L);
    assertThat(health.lostFrames()).isZero();
    assertThat(health.doubts()).singleElement().asString().contains("no gap was inserted");
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 500})
  void aGapThatTookItsTimeIsMarked(int packet) {
    Health health = jumpAt(packet, 0.8).health();

    assertThat(health.frames()).isEqualTo(1200);
    assertThat(health.doubts()).isEmpty();
  }

  @Test
  void aShorterPauseIsStillReportedAsALoss() {
    assertThat(jumpAt(500, 0.1).health().unaccountedFrames()).isBetween(24L, 28L);
  }
}
