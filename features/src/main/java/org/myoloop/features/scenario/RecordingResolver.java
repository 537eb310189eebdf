package org.myoloop.features.scenario;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.myoloop.estimators.Estimator;
import org.myoloop.estimators.Labels;
import org.myoloop.estimators.Output;
import org.myoloop.estimators.Trained;
import org.myoloop.estimators.labelled.LabelledRecording;
import org.myoloop.features.plan.PlanAction;
import org.myoloop.features.plan.ProtocolOptions;
import org.myoloop.hil.rig.Subject;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.signals.Channel;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Quantity;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Unit;
import org.myoloop.signals.file.TextFiles;
import org.myoloop.signals.format.ChannelChoice;
import org.myoloop.signals.format.RecordingFile;
import org.myoloop.signals.format.SignalFlaw;
import org.myoloop.signals.format.SignalQuality;
import org.myoloop.simulator.anatomy.LimbAnatomy;
import org.myoloop.simulator.protocol.Protocol;

/**
 * The inputs of a scenario that replays recordings. Channels are selected as each file is read. Not
 * thread-safe.
 */
final class RecordingResolver implements TrialSourceResolver {
  private final ScenarioFiles files;
  private final Map<Path, TrialSource> byRealPath = new HashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private ChannelChoice choice = ChannelChoice.BY_NAME;
  private boolean labelsExpected;
  private boolean labelsRequired;
  private Optional<String> rest = Optional.empty();

  RecordingResolver(ScenarioFiles files) {
    this.files = files;
  }

  @Override
  public Optional<LimbAnatomy> limb() {
    return Optional.empty();
  }

  @Override
  public Optional<PlanAction> selectEmg(List<String> channels) {
    choose(choice.withEmg(channels));
    return Optional.empty();
  }

  @Override
  public Optional<PlanAction> selectTargets(List<String> channels) {
    choose(choice.withTarget(String.join(",", channels)));
    return Optional.empty();
  }

  @Override
  public void expectTargetsOf(Estimator estimator) {
    labelsExpected = estimator.learnsNamedClasses();
    labelsRequired = estimator.gives() == Output.NAMED_CLASS;
  }

  @Override
  public void expectTargetsOf(Trained model) {
    labelsExpected = !model.classNames().isEmpty();
    labelsRequired = labelsExpected;
    if (model.targets().size() > 1 && choice.target().isEmpty()) {
      selectTargets(model.targets().stream().map(Channel::name).toList());
    }
  }

  @Override
  public void nameRest(String label) {
    requireNoneRead();
    rest = Optional.of(label);
  }

  @Override
  public void assumeRate(Quantity rate) {
    choose(choice.withRate(rate.siAs(Unit.HERTZ, "The rate")));
  }

  private void choose(ChannelChoice changed) {
    requireNoneRead();
    choice = changed;
  }

  private void requireNoneRead() {
    if (!byRealPath.isEmpty()) {
      throw new InputException(
          "A recording has already been read. Move this step above the training.");
    }
  }

  @Override
  public Function<Subject, List<TrialSource>> trainingSources(
      List<String> names, ProtocolOptions options) {
    if (!options.equals(ProtocolOptions.NONE)) {
      throw new InputException("A recording is used as it is. Leave out the words after its name.");
    }
    List<TrialSource> sources = names.stream().map(this::recording).toList();
    return subject -> sources;
  }

  @Override
  public Protocol protocol(String name, ProtocolOptions options) {
    throw new InputException(
        "This step needs a virtual subject, not recordings. Begin with: Given a wrist on the \"simulated\" rig");
  }

  /** Returns the same source for the same file, however its path is spelt. */
  @Override
  public TrialSource recording(String name) {
    Path path = files.find(name);
    try {
      return byRealPath.computeIfAbsent(path.toRealPath(), real -> read(name, path));
    } catch (IOException e) {
      throw TextFiles.accessError("read", path, e);
    }
  }

  private TrialSource read(String name, Path path) {
    Optional<LabelledRecording> labelled =
        labelsExpected ? LabelledRecording.read(path, choice, warnings::add) : Optional.empty();
    if (labelled.isPresent()) {
      Recording emg = labelled.get().emg().whole();
      checkChannels(name, emg);
      Labels labels = labelled.get().labels();
      return new TrialSource.Playback(
          name, emg, rest.map(labels::withRest).orElse(labels), List.of());
    }
    if (labelsRequired) {
      throw new InputException(
          "%s has no column of labels named %s. Above the training, add one that it has: Given the target is \"label\""
              .formatted(name, choice.target().orElse("gesture")));
    }
    RecordingFile file = RecordingFile.read(path, choice.rateHz());
    warnings.addAll(file.warnings());
    Recording recording = file.align(choice, warnings::add);
    checkChannels(name, recording);
    List<String> targets = file.targetNames(choice);
    return new TrialSource.Playback(
        name, recording, Labels.NONE, targets.size() > 1 ? targets : List.of());
  }

  private void checkChannels(String name, Recording recording) {
    SignalFlaw.warnings(
            SignalQuality.flaws(recording).stream().filter(SignalFlaw::isSevere).toList())
        .forEach(warning -> warnings.add(name + ": " + warning));
  }

  @Override
  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
