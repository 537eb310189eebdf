package org.myoloop.features.bench;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.myoloop.estimators.Estimator;
import org.myoloop.estimators.Example;
import org.myoloop.estimators.Settings;
import org.myoloop.estimators.Trained;
import org.myoloop.estimators.metrics.Score;
import org.myoloop.features.verdict.Plot;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.device.Pace;
import org.myoloop.hil.latency.Delays;
import org.myoloop.hil.latency.Response;
import org.myoloop.hil.latency.Splice;
import org.myoloop.hil.latency.Spread;
import org.myoloop.hil.rig.Rig;
import org.myoloop.hil.rig.Take;
import org.myoloop.signals.InputException;
import org.myoloop.simulator.anatomy.Direction;
import org.myoloop.simulator.anatomy.Joint;
import org.myoloop.simulator.assay.Examination;
import org.myoloop.simulator.muscle.Steps;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.protocol.Script;
import org.myoloop.simulator.setup.Setup;

/** One subject of a scenario, or one set of recordings. One thread at a time may use it. */
public final class Participant {
  private static final int TRAINING_TRIAL = 1;
  private static final double PACED_SECONDS = 2;

  private final Workshop workshop;
  private final Rig rig;
  private final long seed;
  private Optional<Setup> setup;
  private Optional<Trained> trained = Optional.empty();
  private List<Take> lessons = List.of();
  private Optional<Outcome> outcome = Optional.empty();
  private boolean changedSinceTrial;
  private int nextTrial = TRAINING_TRIAL + 1;
  private @Nullable Spread response;
  private @Nullable Delays delays;

  Participant(Workshop workshop, Rig rig, Optional<Joint> joint, long seed) {
    this.workshop = workshop;
    this.rig = rig;
    this.seed = seed;
    this.setup = joint.map(j -> Setup.of(j, seed));
  }

  public long seed() {
    return seed;
  }

  public Setup setup() {
    return setup.orElseThrow(
        () ->
            new InputException(
                "This step needs a virtual subject, not recordings. Begin with: Given a wrist on the \"simulated\" rig"));
  }

  public void change(UnaryOperator<Setup> change) {
    setup = Optional.of(change.apply(setup()));
    changedSinceTrial = true;
    response = null;
  }

  /** Returns a trial to learn from. It neither tires the subject nor uses up a timed change. */
  public Take rehearsal(Protocol protocol) {
    return new Take.Performance(setup().withoutTimedChanges(), protocol, TRAINING_TRIAL);
  }

  void train(Estimator estimator, Settings settings, List<Take> takes, Selection selection) {
    trained = Optional.of(workshop.train(estimator, settings, takes, selection));
    lessons = takes;
    outcome = outcome.map(last -> new Outcome(last.take(), last.recording()));
    response = null;
    delays = null;
  }

  public Trained trained() {
    return trained.orElseThrow(
        () ->
            new InputException(
                "No estimator has been trained. First add: And the \"ols\" estimator trained on \"wrist-ramps\""));
  }

  public void perform(Protocol protocol) {
    int trial = nextTrial++;
    play(new Take.Performance(setup(), protocol, trial));
    setup = Optional.of(setup().afterPerforming(protocol, trial));
  }

  /** Performs until the subject fails. */
  public void exhaust(Protocol protocol) {
    double seconds =
        new Examination(setup())
            .failureSeconds(protocol.lasting(Protocol.LENGTHS.greatest()), nextTrial)
            .orElseThrow(
                () ->
                    new InputException(
                        "The subject is not exhausted after an hour. Ask for a steady, greater effort."));
    perform(protocol.lasting(seconds + Steps.SLOW_SECONDS));
  }

  public void play(Take take) {
    outcome = Optional.of(new Outcome(take, rig.record(take)));
    changedSinceTrial = false;
  }

  /** Returns the latest trial, provided that it was made under the present conditions. */
  public Outcome outcome() {
    if (outcome.isEmpty() || changedSinceTrial) {
      throw new InputException(
          (outcome.isEmpty()
                  ? "There is no trial to measure"
                  : "The conditions have changed since the last trial")
              + (setup.isPresent()
                  ? ". First add: When the subject performs \"…\""
                  : ". First add: When \"….csv\" is replayed"));
    }
    return outcome.get();
  }

  public Score score() {
    if (lessons.contains(outcome().take())) {
      throw new InputException(
          "The estimator was trained on %s, so a test on it shows nothing. Replay another recording."
              .formatted(outcome().take().name()));
    }
    return outcome().score(trained());
  }

  public Spread response() {
    if (response == null) {
      Trained model = trained();
      response =
          Response.measure(
              model, setup.isPresent() ? onset(model) : Splice.within(outcome().example(model)));
    }
    return response;
  }

  /** Has the subject, as they now are, rest for three seconds and then push for three. */
  private Splice onset(Trained model) {
    Joint joint = setup().joint();
    Direction direction = Direction.of(model.target().name().endsWith("deviation") ? 1 : 0, 1);
    Script script =
        new Script()
            .fix(joint.limb().axes().get(0).referenceDeg())
            .stay(3)
            .push(direction, Splice.EFFORT, 1)
            .stay(3);
    Take take =
        new Take.Performance(setup().withoutTimedChanges(), script.toProtocol("onset", joint), 0);
    return Splice.at(Example.of(rig.record(take), model.target().name()), 0.5, 5, 2);
  }

  public Delays delays() {
    if (delays == null) {
      Trained model = trained();
      try (Acquisition acquisition =
          rig.acquire(outcome.map(Outcome::take).orElse(lessons.get(0)), Pace.PACED)) {
        delays = Delays.measure(acquisition, model, PACED_SECONDS);
      }
    }
    return delays;
  }

  List<Plot> plots() {
    return outcome.map(Outcome::plots).orElse(List.of());
  }
}
