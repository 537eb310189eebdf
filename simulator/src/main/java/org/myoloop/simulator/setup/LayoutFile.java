package org.myoloop.simulator.setup;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Names;
import org.myoloop.simulator.anatomy.Electrode;
import org.myoloop.simulator.electrode.ContactLattice;
import org.myoloop.simulator.electrode.ElectrodeArray;
import org.myoloop.simulator.electrode.Montage;

/** The contents of an electrode layout's TOML file. Version 1 had only the pairs. */
record LayoutFile(
    int formatVersion,
    @Nullable List<Electrode> electrodes,
    @Nullable List<ArrayEntry> rings,
    @Nullable List<ArrayEntry> grids,
    @Nullable Map<String, String> instrument) {
  private static final int FORMAT_VERSION = 2;

  /** A ring or a grid. A number that is left out is zero or null. */
  record ArrayEntry(
      @Nullable String name,
      @Nullable String muscle,
      @Nullable String montage,
      @Nullable Double rows,
      @Nullable Double columns,
      @Nullable Double spacingMm,
      @Nullable Double columnSpacingMm,
      double contactWidthMm,
      double contactLengthMm,
      double aroundDeg,
      double acrossMm,
      double alongMm,
      double rotationDeg) {

    /** A ring is bipolar unless it says otherwise, and has one row of channels. */
    ElectrodeArray ring() {
      if (columnSpacingMm != null) {
        throw new InputException(
            "A ring spreads its columns evenly round the limb. Remove column_spacing_mm, or make it a grid.");
      }
      Montage chosen = montage == null ? Montage.BIPOLAR : Montage.named(montage);
      return array(
          chosen,
          rows == null ? chosen.weights().size() : count("rows", rows),
          OptionalDouble.empty());
    }

    /** A grid is monopolar unless it says otherwise, and is spaced alike both ways. */
    ElectrodeArray grid() {
      return array(
          montage == null ? Montage.MONOPOLAR : Montage.named(montage),
          count("rows", rows),
          OptionalDouble.of(Objects.requireNonNullElse(columnSpacingMm, rowSpacingMm())));
    }

    private ElectrodeArray array(Montage chosen, int rowCount, OptionalDouble columnSpacing) {
      return new ElectrodeArray(
          Objects.requireNonNullElse(name, "").strip(),
          new ElectrodeArray.Site(
              Optional.ofNullable(muscle), aroundDeg, acrossMm, alongMm, rotationDeg),
          new ContactLattice(
              rowCount,
              count("columns", columns),
              rowSpacingMm(),
              columnSpacing,
              contactWidthMm,
              contactLengthMm),
          chosen);
    }

    private double rowSpacingMm() {
      if (spacingMm == null) {
        throw new InputException(
            "Each ring and grid needs the distance between its rows. Add spacing_mm = 20, for example.");
      }
      return spacingMm;
    }

    private static int count(String key, @Nullable Double value) {
      if (value == null || value != Math.rint(value)) {
        throw new InputException(
            "A ring or grid needs a whole number of %1$s. Write %1$s = 8, for example."
                .formatted(key));
      }
      return (int) ElectrodeLayout.CHANNEL_COUNTS.check("The number of " + key, value);
    }
  }

  ElectrodeLayout layout() {
    if (formatVersion != 1 && formatVersion != FORMAT_VERSION) {
      throw new InputException(
          "This release reads layouts that begin with format_version = 1 or %d."
              .formatted(FORMAT_VERSION));
    }
    List<ElectrodeArray> arrays =
        Stream.of(
                entries(electrodes).map(ElectrodeArray::of),
                entries(rings).map(ArrayEntry::ring),
                entries(grids).map(ArrayEntry::grid))
            .flatMap(each -> each)
            .toList();
    if (arrays.isEmpty()) {
      throw new InputException(
          "There are no electrodes. Begin each with [[electrodes]], [[rings]] or [[grids]].");
    }
    Map<Instrument, Double> settings = new EnumMap<>(Instrument.class);
    if (instrument != null) {
      instrument.forEach(
          (key, text) -> {
            Instrument setting = instrumentSetting(key);
            settings.put(setting, setting.parse(text));
          });
    }
    return new ElectrodeLayout(arrays, settings);
  }

  /** The spacing belongs to each array, and the cues to the protocol. */
  private static Instrument instrumentSetting(String key) {
    return Names.find(
        "setting of the instrument",
        key.replace('-', '_'),
        EnumSet.complementOf(EnumSet.of(Instrument.SPACING, Instrument.CUE_VARIATION)),
        setting -> setting.key().replace('-', '_'));
  }

  private static <T> Stream<T> entries(@Nullable List<T> list) {
    return Stream.ofNullable(list).flatMap(List::stream);
  }
}
