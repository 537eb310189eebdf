package org.myoloop.simulator.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.myoloop.signals.InputException;
import org.myoloop.simulator.anatomy.Joint;

class TargetProfileFileTest {
  @TempDir Path folder;

  private Protocol read(Joint joint, String rows) throws IOException {
    return TargetProfileFile.read(
        Files.writeString(folder.resolve("target.csv"), rows.replace(" / ", "\n") + "\n"),
        joint.limb());
  }

  private static ProtocolCursor at(Protocol protocol, double seconds) {
    ProtocolCursor cursor = new ProtocolCursor(protocol);
    cursor.advanceTo(seconds);
    return cursor;
  }

  @ParameterizedTest
  @CsvSource({
    "effort_pct, 0",
    "Target (%), 0",
    "forearm_effort_pct, 0",
    "flexion_extension_pct, 0",
    "radial_deviation_effort_pct, 1",
    "Rotation (%), 2",
    "grip_effort_pct, 3"
  })
  void aHeadingNamesItsAxis(String heading, int axis) throws IOException {
    assertThat(read(Joint.FOREARM, "time_s," + heading + " / 0,0 / 2,40").phases().get(0).targets())
        .containsExactly(new Phase.Target(axis, 0, 0.4));
  }

  @Test
  void aColumnOfRemarksIsPassedOver() throws IOException {
    assertThat(read(Joint.WRIST, "time_s,effort_pct,Remarks / 0,0,ready / 2,40,push").seconds())
        .isEqualTo(2);
  }

  @Test
  void eachColumnIsJoinedThroughItsOwnPoints() throws IOException {
    Protocol protocol =
        read(
            Joint.FOREARM, "time_s,grip_effort_pct,flexion_effort_pct / 0,0,0 / 1,,-20 / 4,40,-20");

    assertThat(at(protocol, 0.5).target(3)).isCloseTo(0.05, within(1e-12));
    assertThat(at(protocol, 0.5).target(0)).isCloseTo(-0.1, within(1e-12));
    assertThat(at(protocol, 3).target(3)).isCloseTo(0.3, within(1e-12));
    assertThat(at(protocol, 3).hasTarget(1)).isFalse();
  }

  @Test
  void aGestureLastsUntilTheNextRow() throws IOException {
    Protocol protocol =
        read(
            Joint.FOREARM,
            "time_s,gesture,effort_pct / 0,rest, / 1,Close,30 / 2,close,30 / 3,supination,50 / 5,, / 6,,");

    assertThat(protocol.seconds()).isEqualTo(6);
    assertThat(DoubleStream.of(0.5, 2.9, 3, 5.5).mapToObj(t -> at(protocol, t).phase().gesture()))
        .containsExactly("rest", "close", "supination", "");
    assertThat(at(protocol, 2.1).target(3)).isEqualTo(0.3);
    assertThat(at(protocol, 3.25).target(3)).isEqualTo(0.15);
    assertThat(at(protocol, 3.25).target(2)).isEqualTo(-0.25);
    assertThat(protocol.phases()).noneMatch(Phase::byFeel);
    assertThat(read(Joint.WRIST, "time_s,gesture / 0,ulnar / 2,").phases()).allMatch(Phase::byFeel);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      time_s,grip_effort_pct / 0,0 / 1,40 | 'grip_effort_pct' names no axis of the wrist
      time_s,ulnar_deviation_pct / 0,0 / 1,40 | names the negative direction
      time_s,flexion_deviation_pct / 0,0 / 1,40 | names several axes
      time_s,effort_pct,flexion_pct / 0,0,0 / 1,4,4 | two columns are for flexion
      time_s,effort_pct,deviation_deg / 0,0,0 / 1,4,4 | a unit of one kind
      time_s,effort_pct,motion / 0,0,rest / 1,4,flexion | head it 'gesture'
      time_s,gesture / 0,close / 1,rest | No gesture of the wrist is named 'close'
      time_s,gesture,effort_pct / 0,radial, / 1,rest,0 / 2,rest,0 | radial at 0 s has no effort
      time_s,gesture,angle_deg / 0,radial,1 / 1,rest,0 | only effort_pct
      """)
  void aProfileThatCouldBeMisreadIsRefused(String rows, String message) {
    assertThatThrownBy(() -> read(Joint.WRIST, rows))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("target.csv")
        .hasMessageContaining(message);
  }
}
