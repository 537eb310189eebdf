package org.myoloop.hil.rig;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.myoloop.estimators.Example;
import org.myoloop.estimators.Trained;
import org.myoloop.hil.latency.RestAndEffortEmg;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Recording;
import org.myoloop.simulator.anatomy.AxisDirection;
import org.myoloop.simulator.anatomy.LimbAnatomy;
import org.myoloop.simulator.assessment.TaskFailure;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.protocol.ProtocolBuilder;
import org.myoloop.simulator.setup.Population;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.setup.Variation;
import org.myoloop.simulator.surface.LimbSection;

/** A simulated subject, who performs any protocol on demand. */
record VirtualSubject(Setup setup) implements Subject {
  @Override
  public Setup virtualSetup() {
    return setup;
  }

  @Override
  public Subject changed(UnaryOperator<Setup> change, String instruction) {
    return new VirtualSubject(change.apply(setup));
  }

  @Override
  public Subject after(TrialSource.Performance trial) {
    return new VirtualSubject(setup.afterPerforming(trial.protocol(), trial.trial()));
  }

  @Override
  public Protocol untilExhausted(Protocol protocol, int trialNumber) {
    return TaskFailure.untilFailure(setup, protocol, trialNumber)
        .orElseThrow(
            () ->
                new InputException(
                    "The subject is not exhausted after an hour. Ask for a steady, greater effort."));
  }

  /**
   * A classifier may be for any direction of the joint. Another model is for those of its target's
   * axis.
   */
  @Override
  public List<RestAndEffortEmg> restAndEfforts(
      Trained model, Supplier<Example> latestTrial, Function<TrialSource, Recording> recorder) {
    LimbAnatomy limb = setup.limb();
    return limb.directions().stream()
        .filter(
            way ->
                model.classes().isEmpty()
                    ? way.axis() == limb.axisOf(model.target())
                    : EffortWays.named(way).isPresent())
        .map(
            way ->
                RestAndEffortEmg.at(
                        EffortWays.namedOrBySign(way),
                        Example.of(recorder.apply(restThenPush(way)), model.target().name()),
                        0.5,
                        5,
                        2)
                    .labelled(way.label()))
        .toList();
  }

  @Override
  public List<LimbSection> sections(TrialSource trial) {
    return trial instanceof TrialSource.Performance performed
        ? Stream.of(
                LimbSection.asPlanned(performed.setup()),
                LimbSection.at(performed.setup(), performed.protocol().seconds()))
            .distinct()
            .toList()
        : List.of();
  }

  private TrialSource restThenPush(AxisDirection direction) {
    Protocol protocol =
        new ProtocolBuilder()
            .fix(setup.limb().axes().get(0).referenceDeg())
            .stay(3)
            .push(direction, RestAndEffortEmg.EFFORT, 1)
            .stay(3)
            .toProtocol("onset", setup.limb());
    // A drift of load sharing within the effort would be timed as a late onset or an early release.
    // Every onset is cut from this one effort, so a chance draw of its shares would bias them all.
    Setup steady = steadySetup();
    Population ofUsualShares =
        steady
            .population()
            .with(Variation.SHARING_SPREAD_WITHIN_CONTRACTIONS, 0)
            .with(Variation.SHARING_SPREAD_BETWEEN_CONTRACTIONS, 0);
    return new TrialSource.Performance(steady.withPopulation(ofUsualShares), protocol, 0);
  }
}
