package org.myoloop.hil.rig;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.myoloop.estimators.Example;
import org.myoloop.estimators.Trained;
import org.myoloop.hil.latency.RestAndEffortEmg;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Recording;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.surface.LimbSection;

/**
 * Whose signals a rig delivers: a virtual subject, a person, or recordings. Whatever differs
 * between those lives behind this interface, and a method that makes no sense for one refuses with
 * directions. Immutable.
 */
public interface Subject {
  /** Returns the joint, the electrodes and the disturbances that the scenario has asked for. */
  Setup setup();

  /** Returns the same, provided that it is simulated, so that its hidden state can be known. */
  Setup virtualSetup();

  /**
   * Returns the limb as it was planned and then, if it differs, as a trial left it. Nothing is
   * known of a real one.
   */
  default List<LimbSection> sections(TrialSource trial) {
    return List.of();
  }

  /**
   * Returns the subject after a change to their setup.
   *
   * @param instruction the change in words, for an operator who must make it by hand
   */
  Subject changed(UnaryOperator<Setup> change, String instruction);

  /** Returns the subject's performance of a protocol under their present conditions. */
  default TrialSource.Performance performance(Protocol protocol, int trialNumber) {
    return new TrialSource.Performance(setup(), protocol, trialNumber);
  }

  /** Returns their performances for a training, which uses up no timed change. */
  default List<TrialSource> training(List<Protocol> protocols, int trialNumber) {
    return protocols.stream()
        .<TrialSource>map(
            protocol ->
                new TrialSource.Performance(setup().withoutTimedChanges(), protocol, trialNumber))
        .toList();
  }

  /** Returns the subject as a trial leaves them: more tired, with its timed changes complete. */
  Subject after(TrialSource.Performance trial);

  /** Returns a protocol at the length that it takes to exhaust the subject. */
  Protocol untilExhausted(Protocol protocol, int trialNumber);

  /**
   * Returns the EMG on which a model's response is timed, for each direction. By default it is cut
   * from the latest trial.
   *
   * @param recorder records a further trial, for a subject who can perform one at no cost
   */
  default List<RestAndEffortEmg> restAndEfforts(
      Trained model, Supplier<Example> latestTrial, Function<TrialSource, Recording> recorder) {
    Example trial = latestTrial.get();
    return RestAndEffortEmg.findIn(
        model.classes().isEmpty() ? trial.withPlateaus(List.of()) : trial);
  }

  /** Returns the virtual setup, for a measurement whose own trial would miss any timed change. */
  default Setup steadySetup() {
    Setup setup = virtualSetup();
    if (!setup.equals(setup.withoutTimedChanges())) {
      throw new InputException(
          "A timed change is still to come, so this would be measured without it. Have the subject perform first, or leave out the time.");
    }
    return setup;
  }

  /** Returns the names of the electrodes that come off the skin, in alphabetical order. */
  default List<String> liftedElectrodes() {
    return setup().lifts().keySet().stream().sorted().toList();
  }

  /** Returns an example of the step that makes a trial, for error messages. */
  default String trialStepExample() {
    return "When the subject performs \"…\"";
  }
}
