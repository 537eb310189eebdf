package org.myoloop.simulator.protocol;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.myoloop.simulator.random.RandomStream;

/**
 * Consecutive efforts of a protocol whose order, size and timing differ from trial to trial, so
 * that no estimator can learn the trial by heart. Each effort starts from the same baseline: rest,
 * or an angle.
 *
 * @param boundaries the index of each effort's first phase, and then the index after the last
 *     effort
 */
record EffortRandomiser(List<Integer> boundaries, Spread spread) {
  /**
   * How far the efforts of a series may vary.
   *
   * @param minSize the smallest factor on an effort's distance from the baseline
   * @param logTiming each effort, and each of its phases, is stretched by e^u, with u uniform
   *     within this much either way
   */
  record Spread(double minSize, double maxSize, double logTiming) {
    static final Spread PUSHES = new Spread(0.7, 1.3, 0.2);

    /** The sizes of steps are a classifier's classes, so they stay as they are. */
    static final Spread STEPS = new Spread(1, 1, 0.15);

    static final Spread ORDER_ONLY = new Spread(1, 1, 0);

    /** A movement only shrinks, so that it stays within the joint's range. */
    static final Spread MOVEMENTS = new Spread(0.7, 1, 0.25);
  }

  EffortRandomiser {
    boundaries = List.copyOf(boundaries);
  }

  /**
   * Replaces this series' phases by varied ones of the same total length. An amount of 1 is the
   * full spread.
   */
  void vary(List<Phase> phases, RandomStream random, double amount) {
    int first = boundaries.get(0);
    int end = boundaries.get(boundaries.size() - 1);
    double baseline = phases.get(first).working().from();
    List<Phase> varied = new ArrayList<>();
    for (List<Phase> effort : blockRandomised(efforts(phases), baseline, random)) {
      varied.addAll(resized(effort, baseline, random, amount));
    }
    double stretch = seconds(phases.subList(first, end)) / seconds(varied);
    for (int i = first; i < end; i++) {
      Phase p = varied.get(i - first);
      phases.set(i, p.lasting(stretch * p.seconds()));
    }
    for (int i = Math.max(1, first); i <= Math.min(end, phases.size() - 1); i++) {
      phases.set(i, joined(phases.get(i - 1), phases.get(i)));
    }
  }

  private List<List<Phase>> efforts(List<Phase> phases) {
    return IntStream.range(1, boundaries.size())
        .mapToObj(i -> List.copyOf(phases.subList(boundaries.get(i - 1), boundaries.get(i))))
        .toList();
  }

  /**
   * Shuffles efforts in blocks that hold each direction once, so that a trial which is cut short
   * stays balanced.
   */
  private static List<List<Phase>> blockRandomised(
      List<List<Phase>> efforts, double baseline, RandomStream random) {
    List<List<List<Phase>>> blocks = new ArrayList<>();
    Map<String, Integer> counts = new HashMap<>();
    for (List<Phase> effort : random.shuffled(efforts)) {
      int block = counts.merge(kind(effort.get(0), baseline), 1, Integer::sum) - 1;
      if (block == blocks.size()) {
        blocks.add(new ArrayList<>());
      }
      blocks.get(block).add(effort);
    }
    return blocks.stream().flatMap(block -> random.shuffled(block).stream()).toList();
  }

  /** Names an effort by its gesture or, if it has none, by the directions in which it begins. */
  private static String kind(Phase first, double baseline) {
    return first.gesture().isEmpty()
        ? first.targets().stream()
            .map(t -> (t.to() < baseline ? "-" : "+") + t.axis())
            .collect(Collectors.joining())
        : first.gesture();
  }

  /** A maximal effort stays maximal, and a rest under another load keeps its target. */
  private List<Phase> resized(
      List<Phase> effort, double baseline, RandomStream random, double amount) {
    Load load = effort.get(0).load();
    double peak =
        effort.stream()
            .flatMap(phase -> phase.targets().stream())
            .mapToDouble(target -> Math.abs(target.to()))
            .max()
            .orElseThrow();
    double drawn = 1 + amount * (random.uniform(spread.minSize(), spread.maxSize()) - 1);
    double size = !load.isFixed() ? drawn : peak == 1 ? 1 : Math.min(drawn, 1 / peak);
    double tempo = timingFactor(random, amount);
    List<Phase> resized = new ArrayList<>();
    for (Phase p : effort) {
      double factor = p.load().equals(load) ? size : 1;
      resized.add(
          p.lasting(p.seconds() * tempo * timingFactor(random, amount))
              .withTargets(t -> t.mapped(target -> scaled(target, baseline, factor))));
    }
    return resized;
  }

  private static double scaled(double target, double baseline, double factor) {
    return factor == 1 ? target : baseline + factor * (target - baseline);
  }

  private double timingFactor(RandomStream random, double amount) {
    return Math.exp(amount * random.uniform(-spread.logTiming(), spread.logTiming()));
  }

  /** Starts a changing target from where the previous phase now ends. */
  private static Phase joined(Phase previous, Phase p) {
    return p.load().equals(previous.load()) && !p.isSteady()
        ? p.withTargets(
            t ->
                new Phase.Target(
                    t.axis(),
                    previous
                        .about(t.axis())
                        .map(Phase.Target::to)
                        .orElse(p.load().isFixed() ? 0 : t.from()),
                    t.to()))
        : p;
  }

  private static double seconds(List<Phase> phases) {
    return phases.stream().mapToDouble(Phase::seconds).sum();
  }
}
