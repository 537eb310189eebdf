package org.myoloop.features.bench;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.myoloop.estimators.Estimator;
import org.myoloop.estimators.Estimators;
import org.myoloop.estimators.ModelFile;
import org.myoloop.estimators.Settings;
import org.myoloop.estimators.Trained;
import org.myoloop.features.verdict.Evidence;
import org.myoloop.features.verdict.Measurement;
import org.myoloop.hil.rig.Rig;
import org.myoloop.hil.rig.Take;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;
import org.myoloop.signals.file.ChannelChoice;
import org.myoloop.simulator.anatomy.Joint;
import org.myoloop.simulator.surface.SingleFibre;

/** Everything that one scenario has set up and found. Cucumber makes one for each scenario. */
public final class Bench {
  private static final Range COHORTS = new Range(1, 10_000, Unit.NONE);

  /** Serves scenarios that are run by JUnit, and not by {@code myoloop run}. */
  private static final class Usual {
    static final Workshop WORKSHOP =
        new Workshop(
            Workshop.USUAL_SEED, Estimators.all(), Workshop.USUAL_ESTIMATOR, Settings.USUAL);
  }

  private final Recordings recordings = new Recordings();
  private final List<Measurement> measurements = new ArrayList<>();
  private Optional<Workshop> workshop = Optional.empty();
  private Optional<Rig> rig = Optional.empty();
  private Optional<Joint> joint = Optional.empty();
  private Optional<String> estimator = Optional.empty();
  private Selection selection = Selection.USUAL;
  private Optional<SingleFibre> fibre = Optional.empty();
  private int cohort = 1;
  private int revision;
  private int measuredRevision;
  private List<Participant> participants = List.of();

  public void use(Workshop shared) {
    workshop = Optional.of(shared);
  }

  public Workshop workshop() {
    return workshop.orElseGet(() -> Usual.WORKSHOP);
  }

  public void begin(URI feature) {
    recordings.lookBeside(feature);
  }

  public Recordings recordings() {
    return recordings;
  }

  /** Sets up a rig for a virtual subject's joint or, with no joint, for recordings. */
  public void setUp(String rigName, Optional<Joint> newJoint) {
    if (rig.isPresent()) {
      throw new InputException("A scenario has one rig. Write another scenario for the second.");
    }
    Rig chosen = workshop().rigs().named(rigName);
    if (chosen.kind() == (newJoint.isPresent() ? Rig.Kind.REPLAYED : Rig.Kind.SIMULATED)) {
      throw new InputException(
          newJoint.isPresent()
              ? "The replay rig plays recordings. Write: Given recordings on the \"replay\" rig"
              : "The simulated rig needs a virtual subject. Put recordings on the \"replay\" or \"serial\" rig.");
    }
    rig = Optional.of(chosen);
    joint = newJoint;
  }

  public boolean isForRecordings() {
    return participants().size() == 1 && joint.isEmpty();
  }

  public void enrol(int subjects) {
    if (!participants.isEmpty()) {
      throw new InputException(
          "The subjects are already at work. Move the cohort to the top of the scenario.");
    }
    cohort = (int) COHORTS.check("The size of the cohort", subjects);
  }

  /** Returns the subjects. Their seeds count up from the run's. */
  public List<Participant> participants() {
    if (participants.isEmpty()) {
      Rig chosen =
          rig.orElseThrow(
              () ->
                  new InputException(
                      "There is no rig yet. Begin with: Given a wrist on the \"simulated\" rig"));
      if (joint.isEmpty() && cohort > 1) {
        throw new InputException(
            "A cohort is of virtual subjects, so it cannot go with recordings. Remove one or the other.");
      }
      participants =
          IntStream.range(0, cohort)
              .mapToObj(i -> new Participant(workshop(), chosen, joint, workshop().seed() + i))
              .toList();
    }
    return participants;
  }

  /** Works on every subject, on all cores, and returns the results in the order of their seeds. */
  public <T> List<T> map(Function<Participant, T> work) {
    return participants().parallelStream().map(work).toList();
  }

  /** Changes every subject, on all cores. */
  public void each(Consumer<Participant> work) {
    revision++;
    participants().parallelStream().forEach(work);
  }

  public void chooseEmg(List<String> names) {
    choose(choice -> choice.withEmg(names), new Selection(names, selection.target()));
  }

  public void chooseTarget(String name) {
    choose(choice -> choice.withTarget(name), new Selection(selection.emg(), Optional.of(name)));
  }

  /**
   * A file's columns are chosen as it is read; a virtual subject's, as the estimator is trained.
   */
  private void choose(UnaryOperator<ChannelChoice> ofFiles, Selection ofSubjects) {
    if (estimator.isPresent()) {
      throw new InputException(
          "The estimator is already trained. Move this step above the training.");
    }
    if (isForRecordings()) {
      recordings.choose(ofFiles);
    } else {
      selection = ofSubjects;
    }
  }

  public void train(Estimator chosen, Settings settings, Function<Participant, List<Take>> takes) {
    judge(chosen);
    each(participant -> participant.train(chosen, settings, takes.apply(participant), selection));
  }

  public void load(String name) {
    Trained model = workshop().load(recordings.find(name));
    judge(model.estimator());
    each(participant -> participant.adopt(model, List.of()));
  }

  public void save(String name) {
    if (participants().size() > 1) {
      throw new InputException(
          "A cohort has a model for each subject. Save from a scenario with one subject.");
    }
    ModelFile.write(participants().get(0).trained(), recordings.place(name));
  }

  private void judge(Estimator chosen) {
    if (estimator.filter(name -> !name.equals(chosen.name())).isPresent()) {
      throw new InputException(
          "A scenario judges one estimator. Write another scenario for %s."
              .formatted(chosen.name()));
    }
    estimator = Optional.of(chosen.name());
  }

  /** Counts the changes so far, so that two measurements can be told to be of the same thing. */
  public int revision() {
    return revision;
  }

  public void mount(SingleFibre newFibre) {
    fibre = Optional.of(newFibre);
    revision++;
  }

  public SingleFibre fibre() {
    return fibre.orElseThrow(
        () -> new InputException("There is no fibre yet. Begin with: Given a fibre …"));
  }

  public void add(Measurement measurement) {
    measurements.add(measurement);
    measuredRevision = revision;
  }

  public Evidence evidence() {
    Optional<Participant> first = participants.stream().findFirst();
    return new Evidence(
        estimator,
        rig.map(r -> new Evidence.RigUsed(r.name(), r.kind().label(), r.description())),
        participants.size(),
        measurements,
        revision == measuredRevision,
        first.map(Participant::plots).orElse(List.of()),
        first.flatMap(Participant::lastConfusion),
        Stream.concat(recordings.notes().stream(), first.stream().flatMap(Participant::notes))
            .toList());
  }
}
