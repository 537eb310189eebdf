package org.myoloop.hil.rig;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.myoloop.estimators.Estimator;
import org.myoloop.estimators.Trained;
import org.myoloop.hil.emulation.LinkFault;
import org.myoloop.hil.latency.HostWatched;
import org.myoloop.hil.latency.StreamLatency;
import org.myoloop.signals.InputException;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.steering.SteeringProtocol;

/**
 * Where samples come from. Other code may ask what a rig can do, but only a report asks which kind
 * it is.
 */
public interface Rig extends AutoCloseable {
  /** The length of the stream on which link latency is timed. */
  double TIMED_STREAM_SECONDS = 1.5;

  /** The origin of a rig's samples, which every report states. */
  enum Kind {
    SIMULATED,
    EMULATED,
    REPLAYED,
    OUTSIDE_PORT;

    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /** Returns the name that scenarios use. */
  String name();

  Kind kind();

  /** Returns a phrase that says how the samples travel. */
  String description();

  /** Returns a subject for each setup, to perform protocols on this rig. */
  default List<Subject> performers(List<Setup> setups) {
    return setups.stream().<Subject>map(VirtualSubject::new).toList();
  }

  /** Returns the subject of recordings that are played through this rig. */
  default Subject recordedSubject() {
    return new AbsentSubject();
  }

  /** Runs a whole trial. */
  AcquiredTrial record(TrialSource source);

  /** Runs a whole trial, during which anyone who watches may be shown a model's estimates. */
  default AcquiredTrial record(TrialSource source, Optional<Trained> shown) {
    return record(source);
  }

  /** Runs a trial whose protocol came from {@link Subject#untilExhausted}. */
  default AcquiredTrial recordToExhaustion(TrialSource.Performance source) {
    return record(source);
  }

  /** Runs a virtual subject's trial with its loop closed, until the plant's signals end. */
  default AcquiredTrial recordInLoop(TrialSource.Performance trial, Plant plant, ClosedLoop loop) {
    throw new InputException(
        "A loop round a virtual subject needs the \"simulated\" rig or the built-in \"serial\" one. Use one of those.");
  }

  /**
   * Has the subject take a target test, whose {@link SteeringProtocol#atRest} is the trial's
   * protocol.
   */
  default SteeredTrial steer(TrialSource.Performance trial, Steering steering) {
    return SteeredTrial.byVirtualUser(this, trial, steering);
  }

  /**
   * Times the link while a model reads a trial that is paced by the wall clock. Only a rig with a
   * link can.
   */
  default StreamLatency measureLatency(TrialSource source, Trained model) {
    throw new IllegalStateException("the %s rig has no link to time".formatted(name()));
  }

  /**
   * Returns the link's delays during a trial, with the host's stalls. A starved host gets further
   * attempts.
   */
  default HostWatched<StreamLatency> timeLink(TrialSource source, Trained model) {
    return HostWatched.retrying(() -> measureLatency(source, model), delays -> delays.link().max());
  }

  /** Tells whether samples cross a link, which can delay or lose them. */
  default boolean hasLink() {
    return true;
  }

  /** Tells whether the channels come out as they went in, so that training may bypass the rig. */
  default boolean preservesSignals() {
    return true;
  }

  /** Tells whether a person performs, so that no trial may be made up for a measure's own use. */
  default boolean hasPerson() {
    return false;
  }

  /** Tells whether the rig can serve only one trial at a time. */
  default boolean isExclusive() {
    return false;
  }

  /** Returns any estimators that run on the rig's own board. */
  default List<Estimator> estimators() {
    return List.of();
  }

  /** Returns the rig with a further fault on its link. */
  default Rig withFault(LinkFault fault, long seed) {
    throw new InputException(
        "A link fault needs one of the built-in emulated devices, and this rig is %s. Use the \"serial\" rig with no rig file, or 'emulate --fault'."
            .formatted(description()));
  }

  @Override
  default void close() {}
}
