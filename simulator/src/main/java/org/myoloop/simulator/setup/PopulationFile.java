package org.myoloop.simulator.setup;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Names;

/** The contents of a population's TOML file, which need give only what differs from its base. */
record PopulationFile(
    int formatVersion,
    @Nullable String basedOn,
    @Nullable Map<String, TraitEntry> traits,
    @Nullable Map<String, Double> variation) {
  private static final int FORMAT_VERSION = 1;

  record TraitEntry(@Nullable Double median, @Nullable Double spread) {}

  Population alone(String name) {
    return merged(name, new EnumMap<>(Trait.class), new EnumMap<>(Variation.class));
  }

  Population over(Population base, String name) {
    return merged(name, new EnumMap<>(base.traits()), new EnumMap<>(base.variations()));
  }

  private Population merged(
      String name, Map<Trait, Population.Spread> spreads, Map<Variation, Double> values) {
    if (formatVersion != FORMAT_VERSION) {
      throw new InputException(
          "This release reads populations that begin with format_version = %d."
              .formatted(FORMAT_VERSION));
    }
    if (traits != null) {
      traits.forEach(
          (key, entry) -> {
            Trait trait =
                Names.find("trait", key.replace('_', '-'), List.of(Trait.values()), Trait::key);
            Population.Spread base =
                spreads.getOrDefault(trait, new Population.Spread(Double.NaN, Double.NaN));
            spreads.put(
                trait,
                new Population.Spread(
                    Objects.requireNonNullElse(entry.median(), base.median()),
                    Objects.requireNonNullElse(entry.spread(), base.spread())));
          });
    }
    if (variation != null) {
      variation.forEach(
          (key, value) ->
              values.put(
                  Names.find(
                      "variation",
                      key.replace('-', '_'),
                      List.of(Variation.values()),
                      Variation::key),
                  Objects.requireNonNullElse(value, Double.NaN)));
    }
    return new Population(name, spreads, values);
  }
}
