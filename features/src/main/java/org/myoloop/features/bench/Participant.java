package org.myoloop.features.bench;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.myoloop.estimators.Estimator;
import org.myoloop.estimators.Example;
import org.myoloop.estimators.Settings;
import org.myoloop.estimators.Trained;
import org.myoloop.estimators.metrics.Confusion;
import org.myoloop.estimators.metrics.Score;
import org.myoloop.features.verdict.Plot;
import org.myoloop.hil.emulation.Fault;
import org.myoloop.hil.rig.Delivery;
import org.myoloop.hil.rig.Rig;
import org.myoloop.hil.rig.Take;
import org.myoloop.signals.Channel;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Role;
import org.myoloop.simulator.anatomy.Direction;
import org.myoloop.simulator.anatomy.Joint;
import org.myoloop.simulator.assay.Examination;
import org.myoloop.simulator.assay.Hold;
import org.myoloop.simulator.muscle.Steps;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.setup.Disturbance;
import org.myoloop.simulator.setup.Setup;

/** One subject of a scenario, or one set of recordings. One thread at a time may use it. */
public final class Participant {
  private static final int TRAINING_TRIAL = 1;
  private static final double LONGEST_HOLD_SECONDS = 3600;

  private final Workshop workshop;
  private final Rig soundRig;
  private final Set<String> notes = new LinkedHashSet<>();
  private Rig rig;
  private double lossAllowed = Delivery.USUAL_LOSS_ALLOWED;
  private String identity = "";
  private final long seed;
  private Optional<Setup> setup;
  private Optional<Trained> trained = Optional.empty();
  private List<Take> lessons = List.of();
  private Optional<Outcome> outcome = Optional.empty();
  private boolean changedSinceTrial;
  private int nextTrial = TRAINING_TRIAL + 1;
  private double referenceNm = Double.NaN;
  private @Nullable Latency latency;

  Participant(Workshop workshop, Rig rig, Optional<Joint> joint, long seed) {
    this.workshop = workshop;
    this.soundRig = rig;
    this.rig = rig;
    this.seed = seed;
    this.setup = joint.map(j -> Setup.of(j, seed));
  }

  public long seed() {
    return seed;
  }

  /** Returns the virtual subject, for what can be known of none but a virtual one. */
  public Setup setup() {
    if (rig.person().isPresent()) {
      throw new InputException(
          "This step needs a virtual subject, and the rig has a person. Leave it out, or use the \"simulated\" rig.");
    }
    return plan();
  }

  public Joint joint() {
    return plan().joint();
  }

  /** Returns the virtual subject or, for a person, what they are asked to be like. */
  private Setup plan() {
    return setup.orElseThrow(
        () ->
            new InputException(
                "This step needs a virtual subject, not recordings. Begin with: Given a wrist on the \"simulated\" rig"));
  }

  /**
   * Returns the setup for a measurement that makes its own trial, in which no timed change can
   * come.
   */
  public Setup steadySetup() {
    if (!setup().equals(setup().withoutTimedChanges())) {
      throw new InputException(
          "A timed change is still to come, so this would be measured without it. Have the subject perform first, or leave out the time.");
    }
    return setup();
  }

  /** Changes a virtual subject, or has the operator do to a person what the step says. */
  void change(UnaryOperator<Setup> change, String step) {
    Setup changed = change.apply(plan());
    boolean actuates = actuatorChanges(changed) > actuatorChanges(plan());
    rig.person()
        .ifPresent(
            person -> {
              if (actuates) {
                person.requireArmed("An actuator");
              } else {
                person.arrange(step);
                notes.add("The operator confirmed that %s.".formatted(step));
              }
            });
    setup = Optional.of(changed);
    noteChange();
  }

  private static long actuatorChanges(Setup setup) {
    return setup.changes().stream()
        .filter(change -> change.setting() == Disturbance.ACTUATOR)
        .count();
  }

  /** Puts a fault on the link for every later trial, but not for training. */
  void add(Fault fault) {
    rig = rig.with(fault, seed);
    noteChange();
  }

  private void noteChange() {
    changedSinceTrial = true;
    latency = null;
  }

  public void allowLoss(double share) {
    lossAllowed = share;
  }

  /** Runs a trial, and notes whatever it lost. */
  private Delivery record(Take take) {
    return accept(rig.record(take));
  }

  Recording recordOnSoundLink(Take take) {
    return accept(soundRig.record(take)).recording();
  }

  private Delivery accept(Delivery delivery) {
    identity = delivery.identity();
    delivery.requireSound(lossAllowed).anomaly().ifPresent(notes::add);
    return delivery;
  }

  Rig rig() {
    return rig;
  }

  String identity() {
    return identity;
  }

  /** Returns a trial to learn from. It neither tires the subject nor uses up a timed change. */
  public Take rehearsal(Protocol protocol) {
    return new Take.Performance(plan().withoutTimedChanges(), protocol, TRAINING_TRIAL);
  }

  void train(Estimator estimator, Settings settings, List<Take> takes, Selection selection) {
    adopt(
        workshop.train(estimator, settings, takes, selection, soundRig, this::recordOnSoundLink),
        takes);
  }

  /** Puts a model to work, given the trials that it is known to have learned from. */
  void adopt(Trained model, List<Take> takes) {
    trained = Optional.of(model);
    lessons = takes;
    outcome = outcome.map(last -> new Outcome(last.take(), last.delivery()));
    latency = null;
  }

  /** Has the subject hold a torque each way, and gives the model that EMG as its reference. */
  public void normalise(double torqueNm) {
    referenceNm = torqueNm;
    adopt(trained().normalisedBy(referenceHold()), lessons);
  }

  /** Repeats the reference hold as things now are. */
  public void recalibrate() {
    if (Double.isNaN(referenceNm)) {
      throw new InputException(
          "There is no reference hold to repeat. Add, after the training: And the EMG is normalised by a hold of 6 N·m");
    }
    adopt(trained().recalibratedBy(referenceHold()), lessons);
  }

  private Recording referenceHold() {
    return record(
            new Take.Performance(
                steadySetup(),
                new Examination(setup().rested()).referenceHold(referenceNm),
                nextTrial++))
        .recording();
  }

  public Trained trained() {
    return trained.orElseThrow(
        () ->
            new InputException(
                "No estimator has been trained. First add: And the \"ols\" estimator trained on \"wrist-ramps\""));
  }

  public void perform(Protocol protocol) {
    int trial = nextTrial++;
    play(new Take.Performance(plan(), protocol, trial));
    setup = Optional.of(plan().afterPerforming(protocol, trial));
  }

  /** Performs until the subject fails. */
  public void exhaust(Protocol protocol) {
    if (protocol.phases().stream()
        .allMatch(phase -> phase.to() == 0 || Math.abs(phase.to()) == 1)) {
      throw new InputException(
          "No one fails at rest, and a maximal effort has no target to miss. Ask for an effort between 0 and 100 %.");
    }
    if (rig.person().isPresent()) {
      Take.Performance take =
          new Take.Performance(plan(), protocol.lasting(LONGEST_HOLD_SECONDS), nextTrial++);
      conclude(take, accept(rig.person().get().exhaust(take)));
      return;
    }
    double seconds =
        Examination.failureSeconds(
                setup(), protocol.lasting(Protocol.LENGTHS.greatest()), nextTrial)
            .orElseThrow(
                () ->
                    new InputException(
                        "The subject is not exhausted after an hour. Ask for a steady, greater effort."));
    perform(protocol.lasting(seconds + Steps.SLOW_SECONDS));
  }

  public void play(Take take) {
    conclude(take, record(take));
  }

  private void conclude(Take take, Delivery delivery) {
    outcome = Optional.of(new Outcome(take, delivery));
    changedSinceTrial = false;
    latency = null;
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

  /** Returns the latest trial as a hold, of which a virtual subject's hidden state is known. */
  public Hold hold() {
    setup();
    return outcome().hold();
  }

  public Score score() {
    return freshOutcome().score(trained());
  }

  public Confusion confusion() {
    return freshOutcome().confusion(trained());
  }

  private Outcome freshOutcome() {
    Function<Take, Example> sent =
        take -> Example.of(workshop.rigs().signals(take), trained().target().name());
    for (Take lesson : lessons) {
      if (lesson instanceof Take.Playback
          && sent.apply(outcome().take()).repeats(sent.apply(lesson))) {
        throw new InputException(
            "The estimator was trained on %s, so a test on the same data shows nothing. Replay another recording."
                .formatted(lesson.name()));
      }
    }
    return outcome();
  }

  /** Returns the torque or the force of the rested subject's greatest flexion. */
  public double mvc() {
    Examination examination = new Examination(setup().rested());
    Channel target = trained().target();
    if (target.role() == Role.ANGLE) {
      throw new InputException("An angle has no MVC. Use the RMSE or the fit.");
    }
    double torqueNm = examination.strengthNm(Direction.of(targetAxis(), 1));
    return target.role() == Role.FORCE ? torqueNm / examination.leverMetres() : torqueNm;
  }

  int targetAxis() {
    return trained().target().name().endsWith("deviation") ? 1 : 0;
  }

  boolean isVirtual() {
    return setup.isPresent() && rig.person().isEmpty();
  }

  /** Returns the latest trial or, before any, the first that trained. */
  Take latestTake() {
    return outcome.isEmpty() && !lessons.isEmpty()
        ? lessons.get(0)
        : outcome.orElseGet(this::outcome).take();
  }

  public Latency latency() {
    if (latency == null) {
      latency = new Latency(this);
    }
    return latency;
  }

  Optional<Confusion> lastConfusion() {
    return outcome.flatMap(Outcome::confusion);
  }

  /** Returns what limits the meaning of this subject's figures. */
  Stream<String> notes() {
    Optional<String> offline =
        trained
            .filter(Trained::isOffline)
            .map(
                model ->
                    "With these settings %s looks ahead: it is offline, and could not run live."
                        .formatted(model.estimator().name()));
    Optional<String> unscored =
        lastConfusion()
            .filter(confusion -> !confusion.unscored().isEmpty())
            .map(
                c ->
                    "Accuracy is among %d classes; %d other cued efforts were not scored."
                        .formatted(c.classes().size(), c.unscored().size()));
    return Stream.of(notes.stream(), offline.stream(), unscored.stream()).flatMap(some -> some);
  }

  List<Plot> plots() {
    Predicate<Channel> isUsed =
        channel ->
            trained
                .map(
                    model ->
                        model.inputs().stream()
                            .anyMatch(input -> input.name().equals(channel.name())))
                .orElse(true);
    return outcome.map(last -> last.plots(isUsed)).orElse(List.of());
  }
}
