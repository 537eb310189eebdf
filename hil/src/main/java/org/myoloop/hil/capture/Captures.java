package org.myoloop.hil.capture;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.link.Port;
import org.myoloop.signals.file.SafeFile;

/** Where a run keeps a capture of each port that it opens, if it keeps any. Thread-safe. */
public final class Captures {
  public static final Captures NONE = new Captures(Optional.empty());

  private final Optional<Path> folder;
  private int count;

  private Captures(Optional<Path> folder) {
    this.folder = folder;
  }

  public static Captures in(Path folder) {
    SafeFile.makeFolder(folder);
    return new Captures(Optional.of(folder));
  }

  /** Returns a port that is captured to a new file, numbered after any that are there. */
  public synchronized Port watch(Port port, Device device) {
    if (folder.isEmpty()) {
      return port;
    }
    Path file;
    do {
      file =
          folder
              .get()
              .resolve(String.format(Locale.ROOT, "%03d-%s.capture", ++count, device.name()));
    } while (Files.exists(file));
    return new CapturingPort(port, device, file);
  }
}
