package org.myoloop.simulator.setup;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Names;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;
import org.myoloop.signals.file.Toml;
import org.myoloop.simulator.anatomy.Electrode;
import org.myoloop.simulator.electrode.ElectrodeArray;

/**
 * All the electrodes on a limb, and the settings of the instrument that they come with.
 *
 * @param instrument values in SI units that replace the defaults
 */
public record ElectrodeLayout(List<ElectrodeArray> arrays, Map<Instrument, Double> instrument) {
  /** The names of the built-in layouts. */
  public static final List<String> BUILT_IN = List.of("armband", "myo", "grid");

  static final Range CHANNEL_COUNTS = new Range(1, 256, Unit.NONE);

  public ElectrodeLayout {
    arrays = List.copyOf(arrays);
    instrument = Map.copyOf(instrument);
    List<String> names = channelNames(arrays);
    CHANNEL_COUNTS.check("The number of electrodes", names.size());
    if (Set.copyOf(names).size() < names.size()) {
      names.forEach(name -> Names.find("electrode", name, names, each -> each));
    }
  }

  static ElectrodeLayout ofPairs(List<Electrode> pairs) {
    return new ElectrodeLayout(pairs.stream().map(ElectrodeArray::of).toList(), Map.of());
  }

  /**
   * Returns the built-in layout of this name, or reads the file of this name.
   *
   * @param locate finds a file by its name
   */
  public static ElectrodeLayout named(String name, Function<String, Path> locate) {
    if (BUILT_IN.contains(name)) {
      return Toml.readResource(name + ".toml", LayoutFile.class).layout();
    }
    if (name.matches("\\w*") && !Files.exists(Path.of(name))) {
      throw Names.unknown("array", name, BUILT_IN);
    }
    return read(locate.apply(name));
  }

  public static ElectrodeLayout read(Path file) {
    LayoutFile contents = Toml.readFile(file, LayoutFile.class);
    try {
      return contents.layout();
    } catch (InputException e) {
      throw new InputException("%s: %s".formatted(file, e.getMessage()), e);
    }
  }

  /** Returns the name of every channel, in the order of a recording's columns. */
  public List<String> channelNames() {
    return channelNames(arrays);
  }

  private static List<String> channelNames(List<ElectrodeArray> arrays) {
    return arrays.stream().flatMap(array -> array.channelNames().stream()).toList();
  }

  /** Returns the index of the named channel. */
  public int channel(String name) {
    List<String> names = channelNames();
    return names.indexOf(Names.find("electrode", name, names, each -> each));
  }

  ElectrodeLayout withSpacingMm(double spacingMm) {
    return new ElectrodeLayout(
        arrays.stream().map(array -> array.withSpacingMm(spacingMm)).toList(), instrument);
  }
}
