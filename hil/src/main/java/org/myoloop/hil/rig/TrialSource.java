package org.myoloop.hil.rig;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.myoloop.estimators.Labels;
import org.myoloop.estimators.Plateau;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Recording;
import org.myoloop.signals.SampleSource;
import org.myoloop.simulator.Simulation;
import org.myoloop.simulator.anatomy.Axis;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.setup.Instrument;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.setup.Trait;

/** The signals of one trial, before they pass through a rig. */
public sealed interface TrialSource {
  /** Returns its name in reports and messages. */
  String name();

  /** Returns the signals as they reach the rig, from their beginning. */
  SampleSource open();

  /** Returns the size, in SI units, that a channel's converter must be able to read. */
  double fullScale(Channel channel);

  /** Returns the steady efforts that the subject was asked for, where those are known. */
  default List<Plateau> plateaus() {
    return List.of();
  }

  /** Returns the named classes that the subject held, such as gestures, if there are any. */
  default Labels labels() {
    return Labels.NONE;
  }

  /** Returns the names of its targets, if several were chosen when it was read. */
  default List<String> targets() {
    return List.of();
  }

  /** Throws if the trial cues steady efforts that are not classes of effort. */
  default void requireClassesOfEffort() {}

  /** Returns the same trial in its protocol's fixed sequence, if it has a protocol. */
  default TrialSource withFixedCues() {
    return this;
  }

  /** Tells whether another source may hold the same samples, as a copy of a file does. */
  default boolean mayRecur() {
    return false;
  }

  /**
   * A subject's performance of a protocol.
   *
   * @param trial picks its cues and its noise
   * @param conditions what a person went through before it; the setup tells that of a virtual
   *     subject
   */
  record Performance(Setup setup, Protocol protocol, int trial, List<TrialCondition> conditions)
      implements TrialSource {
    public Performance {
      conditions = List.copyOf(conditions);
    }

    public Performance(Setup setup, Protocol protocol, int trial) {
      this(setup, protocol, trial, List.of());
    }

    @Override
    public String name() {
      return protocol.name();
    }

    @Override
    public Simulation open() {
      return Simulation.of(setup, protocol, trial);
    }

    @Override
    public List<Plateau> plateaus() {
      return PlateauFinder.of(cues());
    }

    @Override
    public Labels labels() {
      return GestureLabels.of(cues());
    }

    @Override
    public void requireClassesOfEffort() {
      PlateauFinder.requireClasses(protocol);
    }

    /** Returns the protocol as it is cued in this trial. */
    public Protocol cues() {
      return setup.cues(protocol, trial);
    }

    @Override
    public Performance withFixedCues() {
      return new Performance(
          setup.holding(Instrument.CUE_VARIATION, 0), protocol, trial, conditions);
    }

    /** The sensors' ranges are wide enough for the strongest subject that can be set. */
    @Override
    public double fullScale(Channel channel) {
      return switch (channel.role()) {
        case EMG -> setup.value(Instrument.INPUT_RANGE);
        case TORQUE ->
            overAxes(axis -> setup.limb().maxTorqueNm(axis) * Trait.LIMB_SIZE.range().greatest());
        case FORCE -> overAxes(axis -> 1000 * setup.limb().maxTorqueNm(axis) / axis.leverMm());
        case OTHER -> 1000;
        case ANGLE -> Math.PI;
        case VELOCITY -> 50;
        case ACCELERATION -> 1000;
      };
    }

    private double overAxes(ToDoubleFunction<Axis> ofAverageSubject) {
      return Trait.STRENGTH.range().greatest()
          * setup.limb().axes().stream().mapToDouble(ofAverageSubject).max().orElseThrow();
    }
  }

  /** A recording, played again. */
  record Playback(String name, Recording recording, Labels labels, List<String> targets)
      implements TrialSource {
    public Playback(String name, Recording recording) {
      this(name, recording, Labels.NONE, List.of());
    }

    @Override
    public boolean mayRecur() {
      return true;
    }

    @Override
    public SampleSource open() {
      return recording.play();
    }

    @Override
    public double fullScale(Channel channel) {
      double greatest =
          Arrays.stream(recording.samples(channel.name())).map(Math::abs).max().orElse(0);
      return greatest > 0 ? greatest : 1;
    }
  }
}
