package org.myoloop.features.bench;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.myoloop.estimators.Example;
import org.myoloop.estimators.Trained;
import org.myoloop.estimators.metrics.Confusion;
import org.myoloop.estimators.metrics.Score;
import org.myoloop.features.verdict.Plot;
import org.myoloop.hil.rig.Delivery;
import org.myoloop.hil.rig.Take;
import org.myoloop.signals.Channel;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Role;
import org.myoloop.simulator.assay.Hold;

/** A trial as the rig delivered it, and the estimate made from it. Not thread-safe. */
public final class Outcome {
  private final Take take;
  private final Delivery delivery;
  private final Recording recording;
  private Optional<Plot> comparison = Optional.empty();
  private Optional<Confusion> confusion = Optional.empty();
  private @Nullable Score score;

  Outcome(Take take, Delivery delivery) {
    this.take = take;
    this.delivery = delivery;
    this.recording = delivery.recording();
  }

  Take take() {
    return take;
  }

  public Delivery delivery() {
    return delivery;
  }

  public Take.Performance performance() {
    if (take instanceof Take.Performance performance) {
      return performance;
    }
    throw new InputException("This is measured on a virtual subject, not on a recording.");
  }

  Hold hold() {
    return new Hold(
        performance().setup(), performance().protocol(), performance().trial(), recording);
  }

  Example example(Trained trained) {
    return Example.of(recording, trained.target().name()).withPlateaus(take.plateaus());
  }

  Score score(Trained trained) {
    if (score == null) {
      Example example = example(trained);
      double[] estimate = trained.estimate(example);
      Map<String, double[]> curves = new LinkedHashMap<>();
      curves.put("truth", example.truth().samples(0));
      curves.put("estimate", estimate);
      comparison = Optional.of(Plot.of(example.target().name(), example.target(), curves));
      score = Score.of(trained, List.of(example), List.of(estimate));
    }
    return score;
  }

  Confusion confusion(Trained trained) {
    score(trained);
    confusion = confusion.or(() -> Optional.of(Confusion.of(trained, List.of(example(trained)))));
    return confusion.orElseThrow();
  }

  /** Returns the confusion matrix, if a criterion has asked for one. */
  Optional<Confusion> confusion() {
    return confusion;
  }

  /** Returns the strongest EMG in use, and the estimate against the truth, or the truth alone. */
  List<Plot> plots(Predicate<Channel> isUsed) {
    Optional<Channel> emg =
        recording.channels(Role.EMG).stream()
            .filter(isUsed)
            .max(Comparator.comparingDouble(c -> StatUtils.variance(recording.samples(c.name()))));
    Optional<Channel> truth =
        recording.channels().stream().filter(c -> c.role() != Role.EMG).findFirst();
    return Stream.of(emg.map(this::plot), comparison.or(() -> truth.map(this::plot)))
        .flatMap(Optional::stream)
        .toList();
  }

  private Plot plot(Channel channel) {
    return Plot.of(channel.name(), channel, Map.of("measured", recording.samples(channel.name())));
  }
}
