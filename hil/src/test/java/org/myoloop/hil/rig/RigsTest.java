package org.myoloop.hil.rig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.myoloop.estimators.Example;
import org.myoloop.estimators.Model;
import org.myoloop.estimators.Settings;
import org.myoloop.estimators.Trained;
import org.myoloop.hil.Planted;
import org.myoloop.hil.capture.Captures;
import org.myoloop.hil.emulation.Emulation;
import org.myoloop.hil.latency.Delays;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Recording;
import org.myoloop.simulator.anatomy.Joint;
import org.myoloop.simulator.protocol.Protocols;
import org.myoloop.simulator.setup.Setup;

class RigsTest {
  private static final Take TAKE =
      new Take.Performance(Setup.of(Joint.WRIST, 1), Protocols.WRIST_RAMPS.usual().lasting(3), 1);

  private final Rigs rigs = new Rigs();

  private void assertWithinHalfAStep(Recording received) {
    Recording sent = rigs.signals(TAKE);
    assertThat(received.channels()).isEqualTo(sent.channels());
    for (Channel channel : sent.channels()) {
      assertThat(
              MathArrays.distanceInf(
                  received.samples(channel.name()), sent.samples(channel.name())))
          .isLessThanOrEqualTo(0.501 * TAKE.fullScale(channel) / 32767);
    }
  }

  @Test
  void theSerialRigDeliversTheSimulatorsSamples() {
    assertWithinHalfAStep(rigs.named("serial").record(TAKE).recording());
  }

  @Test
  void withNoPtysTheLinkIsInMemoryAndSaysSo() {
    Rig rig =
        new Rigs(
                Captures.NONE,
                device ->
                    new Emulation(device, baud -> Optional.empty(), new Emulation.Listener() {}))
            .named("serial");

    assertWithinHalfAStep(rig.record(TAKE).recording());
    assertThat(rig.description()).contains("in-memory link");
  }

  private Delays delaysOfAModelThatTakes(IntToDoubleFunction millisAtFrame) {
    AtomicLong nanos = new AtomicLong(123_456_789);
    AtomicInteger frames = new AtomicInteger();
    Example example = Example.of(rigs.signals(TAKE), "torque_flexion");
    Model model =
        inputs ->
            (block, estimates) ->
                nanos.addAndGet(
                    Math.round(1e6 * millisAtFrame.applyAsDouble(frames.getAndIncrement())));
    Trained trained = Trained.on(List.of(example), new Planted(model), Settings.USUAL);
    return Delays.measure(
        new DirectAcquisition(rigs.signals(TAKE).play(), nanos::get), trained::start, 2);
  }

  @Test
  void aStallCountsAgainstEverySampleThatItHeldUp() {
    Delays delays = delaysOfAModelThatTakes(frame -> frame == 500 ? 100 : 0);

    // The 100 samples behind the stall wait 100, 99 … 1 ms, and the top 1 % of 2000 is 20 of them.
    assertThat(delays.compute().worst()).isCloseTo(0.100, within(1e-4));
    assertThat(delays.compute().percentile99()).isCloseTo(0.080, within(1e-4));
    assertThat(delays.compute().median()).isZero();
    assertThat(delays.link().worst()).isZero();
  }

  @Test
  void aModelSlowerThanItsSamplesFallsEverFurtherBehind() {
    assertThat(delaysOfAModelThatTakes(frame -> 1.5).compute().worst())
        .isCloseTo(1.001, within(1e-3));
  }
}
