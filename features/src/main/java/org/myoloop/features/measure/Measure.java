package org.myoloop.features.measure;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.myoloop.features.bench.Bench;
import org.myoloop.features.bench.Participant;
import org.myoloop.signals.Unit;

/**
 * Something that a criterion can name.
 *
 * @param takesSite whether it may be followed by {@code of "FCR"}
 * @param parts measures that are reported with it
 */
record Measure(
    String name,
    boolean takesSite,
    List<String> parts,
    BiFunction<Bench, Optional<String>, List<Reading>> take) {
  /** Returns a measure of each subject. */
  static Measure of(String name, Function<Participant, Reading> read) {
    return new Measure(name, false, List.of(), (bench, site) -> bench.map(read));
  }

  static Measure of(String name, Unit unit, ToDoubleFunction<Participant> read) {
    return of(name, participant -> new Reading(read.applyAsDouble(participant), unit));
  }

  /** Returns a measure of an electrode or a muscle. */
  static Measure ofSite(
      String name, Unit unit, ToDoubleBiFunction<Participant, Optional<String>> read) {
    return new Measure(
        name,
        true,
        List.of(),
        (bench, site) -> bench.map(p -> new Reading(read.applyAsDouble(p, site), unit)));
  }

  Measure withParts(String... names) {
    return new Measure(name, takesSite, List.of(names), take);
  }
}
