package org.myoloop.simulator.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.myoloop.simulator.anatomy.Direction.ULNAR_DEVIATION;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.myoloop.simulator.anatomy.Joint;

class ProtocolTest {
  private static ProtocolBuilder leadIn(double rampSeconds) {
    return new ProtocolBuilder()
        .fix(0)
        .stay(1)
        .push(Joint.WRIST.limb().direction("flexion"), 0.3, rampSeconds);
  }

  private static Protocol build(ProtocolBuilder builder) {
    return builder.toProtocol("custom", Joint.WRIST.limb());
  }

  @Test
  void onlyTheBuiltInHoldsAreSteadyHolds() {
    assertThat(Arrays.stream(Protocols.values()).filter(p -> p.atDefaultEffort().isSteadyHold()))
        .containsExactly(Protocols.WRIST_HOLD, Protocols.ELBOW_HOLD, Protocols.FOREARM_HOLD);
  }

  @Test
  void aHoldIsSteadyInAnotherDirectionAtAnotherAngleAndForLonger() {
    Protocol hold = Protocols.hold(Joint.WRIST, ULNAR_DEVIATION, 0.5);

    assertThat(hold.against(Load.fixedAt(30)).lasting(3600).isSteadyHold()).isTrue();
  }

  @Test
  void thePhasesDecideAndTheNameDoesNot() {
    Protocol ramps = Protocols.WRIST_RAMPS.atDefaultEffort();

    assertThat(build(leadIn(1).stay(5)).isSteadyHold()).isTrue();
    assertThat(Protocol.of("wrist-hold", Joint.WRIST, ramps.phases()).isSteadyHold()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 2})
  void theLeadInMustLastTwoSeconds(double rampSeconds) {
    assertThat(build(leadIn(rampSeconds).stay(5)).isSteadyHold()).isFalse();
  }

  @Test
  void aChangingEffortIsNotASteadyHold() {
    assertThat(
            build(leadIn(1).push(Joint.WRIST.limb().direction("flexion"), 0.6, 5)).isSteadyHold())
        .isFalse();
  }

  @Test
  void aTrialThatRepeatsItsLeadInIsNotASteadyHold() {
    assertThat(build(leadIn(1).stay(5)).lasting(8).isSteadyHold()).isFalse();
  }

  @Test
  void aConstantAngleOfAFreeJointIsNotASteadyHold() {
    Protocol still = build(new ProtocolBuilder().free(0, Load.NONE).stay(2).stay(5));

    assertThat(still.isSteadyHold()).isFalse();
  }
}
