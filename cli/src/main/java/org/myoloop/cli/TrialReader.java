package org.myoloop.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.myoloop.estimators.Estimator;
import org.myoloop.estimators.Example;
import org.myoloop.estimators.Labels;
import org.myoloop.estimators.Output;
import org.myoloop.estimators.Trained;
import org.myoloop.estimators.labelled.LabelledRecording;
import org.myoloop.signals.Channel;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Recording;
import org.myoloop.signals.format.ChannelChoice;
import org.myoloop.signals.format.RecordingFile;

/**
 * Reads recordings as trials for an estimator or a saved model. It reads each file once. Not
 * thread-safe.
 */
final class TrialReader {
  private final RecordingOptions options;
  private final Consumer<String> warnings;
  private final Map<Map.Entry<Path, ChannelChoice>, LazyTrial> quantities = new HashMap<>();
  private final Map<Path, Optional<LazyTrial>> labelled = new HashMap<>();

  TrialReader(RecordingOptions options, Consumer<String> warnings) {
    if (options.labelFromName != null && options.target != null) {
      throw new InputException(
          "Labels come from --target or from --label-from-name. Leave one out.");
    }
    this.options = options;
    this.warnings = warnings;
  }

  /** A classifier takes labels where a file has them, and any other estimator takes a quantity. */
  RecordedTrial forTraining(Path file, Estimator estimator) {
    if (options.labelFromName != null || estimator.gives() == Output.NAMED_CLASS) {
      return new RecordedTrial(file, requireLabelled(file).example());
    }
    Optional<Example> ofLabels =
        estimator.learnsNamedClasses() ? labelled(file).map(LazyTrial::example) : Optional.empty();
    return new RecordedTrial(file, ofLabels.orElseGet(() -> ofQuantities(file, estimator.gives())));
  }

  LazyTrial forModel(Path file, Trained model) {
    if (!model.classNames().isEmpty()) {
      return requireLabelled(file);
    }
    List<String> targets = model.targets().stream().map(Channel::name).toList();
    ChannelChoice choice =
        options.target == null && targets.size() > 1
            ? options.choice().withTarget(String.join(",", targets))
            : options.choice();
    return aligned(file, choice).withTargets(targets);
  }

  private Example ofQuantities(Path file, Output output) {
    Recording recording = aligned(file, options.choice()).recording();
    return options.target == null
        ? Example.of(recording, output.defaultTarget(recording).name())
        : ofChosenTargets(file);
  }

  /** Returns a file's trial with the targets that the options or its own names choose. */
  Example ofChosenTargets(Path file) {
    return aligned(file, options.choice()).example();
  }

  private LazyTrial aligned(Path path, ChannelChoice choice) {
    if (options.rest != null || options.steady != null) {
      throw new InputException(
          "--rest and --steady are for labels, and %s is read for a quantity. Leave them out."
              .formatted(path));
    }
    return quantities.computeIfAbsent(
        Map.entry(path, choice),
        any -> {
          RecordingFile file = RecordingFile.read(path, choice.rateHz());
          file.warnings().forEach(warnings);
          return new LazyTrial(
              file.alignLazily(choice, warnings), file.targetNames(choice), Labels.NONE);
        });
  }

  private LazyTrial requireLabelled(Path file) {
    return labelled(file)
        .orElseThrow(
            () ->
                new InputException(
                    "%s: %s. Name a column of labels with --target, or take them from the file names with --label-from-name."
                        .formatted(
                            file,
                            options.target == null
                                ? "it has no column named gesture"
                                : "'%s' is not a column of labels, which has no unit and keeps each value for a while"
                                    .formatted(options.target))));
  }

  private Optional<LazyTrial> labelled(Path file) {
    return labelled.computeIfAbsent(
        file,
        any ->
            readLabelled(file)
                .map(
                    read ->
                        new LazyTrial(
                            read.emg(), List.of(), options.adjusted(read.labels(), file))));
  }

  private Optional<LabelledRecording> readLabelled(Path file) {
    if (options.labelFromName == null) {
      return LabelledRecording.read(file, options.choice(), warnings);
    }
    PathPattern pattern = PathPattern.parse("--label-from-name", options.labelFromName);
    if (pattern.pattern().matcher("").groupCount() > 1) {
      warnings.accept(
          "--label-from-name has several groups, and the first that matches is taken for the class.");
    }
    String label = pattern.nameIn(file);
    return Optional.of(LabelledRecording.readAs(label, file, options.choice(), warnings));
  }
}
