package org.myoloop.features.bench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.myoloop.estimators.Settings;
import org.myoloop.simulator.protocol.Protocols;

/**
 * How a yardstick's training differs from the scenario's own. Whatever is empty is the same.
 *
 * @param settings added to the scenario's or, for another estimator, to its usual ones
 */
public record Rival(String estimator, Settings settings, List<String> emg, String protocol) {
  static final Rival NONE = new Rival("", Settings.USUAL, List.of(), "");

  /** Reads an estimator's name, settings such as {@code low-pass=3Hz}, or both. */
  public static Rival parse(String spec) {
    return new Rival(Settings.nameIn(spec), Settings.in(spec), List.of(), "");
  }

  public static Rival on(List<String> emg) {
    return new Rival("", Settings.USUAL, emg, "");
  }

  public static Rival trainedOn(String protocol) {
    return new Rival("", Settings.USUAL, List.of(), protocol);
  }

  Lesson takeOver(Lesson own, Workshop workshop) {
    Map<String, String> all =
        new HashMap<>(estimator.isEmpty() ? own.settings().given() : Map.of());
    all.putAll(settings.given());
    return new Lesson(
        estimator.isEmpty() ? own.estimator() : workshop.estimator(estimator),
        new Settings(all),
        protocol.isEmpty()
            ? own.takes()
            : participant -> List.of(participant.rehearsal(Protocols.named(protocol).usual())),
        protocol.isEmpty() ? own.share() : Share.WHOLE);
  }

  Selection takeOver(Selection own) {
    return emg.isEmpty() ? own : new Selection(emg, own.target());
  }
}
