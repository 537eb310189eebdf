package org.myoloop.simulator.anatomy;

import java.nio.file.Path;
import java.util.List;
import org.myoloop.signals.InputException;
import org.myoloop.signals.file.Toml;

/** A user-defined list of electrodes, read from a TOML file. */
public record ElectrodeLayout(int formatVersion, List<Electrode> electrodes) {
  private static final int FORMAT_VERSION = 1;

  public ElectrodeLayout {
    if (formatVersion != FORMAT_VERSION) {
      throw new InputException(
          "This release reads layouts that begin with format_version = %d."
              .formatted(FORMAT_VERSION));
    }
    if (electrodes == null) {
      throw new InputException("There are no electrodes. Begin each with [[electrodes]].");
    }
    electrodes = List.copyOf(electrodes);
  }

  public static ElectrodeLayout read(Path file) {
    return Toml.readFile(file, ElectrodeLayout.class);
  }
}
