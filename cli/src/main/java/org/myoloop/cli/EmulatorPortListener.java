package org.myoloop.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.myoloop.hil.capture.CaptureWriter;
import org.myoloop.hil.emulation.RealTimeEmulation;
import org.myoloop.hil.link.Pty;
import org.myoloop.hil.link.RigException;
import org.myoloop.signals.InputException;
import org.myoloop.signals.file.TextFiles;

/**
 * Handles the port events of {@code emulate}: it maintains the symbolic link, writes the capture
 * and informs the user.
 */
final class EmulatorPortListener implements RealTimeEmulation.Listener, AutoCloseable {
  private final Optional<Path> link;
  private final Optional<CaptureWriter> capture;
  private final Subcommand command;
  private String announcedName = "";
  private boolean isUnplugged;

  /**
   * A pty may get a new name when it is recreated, so a port that will be replugged always gets a
   * symbolic link.
   */
  EmulatorPortListener(
      Optional<Path> requestedLink,
      boolean replugs,
      Optional<CaptureWriter> capture,
      Subcommand command) {
    this.link =
        requestedLink
            .or(
                () ->
                    Optional.of(
                            Path.of(
                                System.getProperty("java.io.tmpdir"),
                                "myoloop-" + UUID.randomUUID()))
                        .filter(path -> replugs))
            .map(Path::toAbsolutePath);
    this.capture = capture;
    this.command = command;
    if (link.filter(path -> Files.exists(path)).isPresent()) {
      throw new InputException(
          "%s exists already. Remove it, or give --symlink another path.".formatted(link.get()));
    }
    Runtime.getRuntime().addShutdownHook(new Thread(this::unlink));
  }

  static Optional<Pty> openPty(int baud) {
    return Optional.of(
        Pty.open(baud)
            .orElseThrow(
                () ->
                    new RigException(
                        "This system gives no pseudo-terminal. Emulate on Linux or macOS.")));
  }

  @Override
  public void plugged(String path) {
    unlink();
    try {
      if (link.isPresent()) {
        Files.createSymbolicLink(link.get(), Path.of(path));
      }
    } catch (IOException e) {
      throw TextFiles.accessError("make the link", link.get(), e);
    }
    String name = link.map(Path::toString).orElse(path);
    if (!name.equals(announcedName)) {
      command.out().println(name);
    }
    if (isUnplugged) {
      command.err().println("Plugged back in.");
    }
    announcedName = name;
    isUnplugged = false;
  }

  @Override
  public void unplugged(long nanos) {
    unlink();
    capture.ifPresent(file -> file.unplugged(nanos));
    command.err().println("Unplugged.");
    isUnplugged = true;
  }

  @Override
  public void opened(long nanos) {
    capture.ifPresent(file -> file.opened(nanos));
  }

  @Override
  public void fromHost(byte[] bytes, long nanos) {
    capture.ifPresent(file -> file.fromHost(bytes, nanos));
  }

  @Override
  public void toHost(byte[] bytes, long nanos) {
    capture.ifPresent(file -> file.toHost(bytes, nanos));
  }

  @Override
  public void warn(String message) {
    command.warn(message);
  }

  private void unlink() {
    try {
      if (link.filter(Files::isSymbolicLink).isPresent()) {
        Files.deleteIfExists(link.get());
      }
    } catch (IOException e) {
      throw TextFiles.accessError("remove", link.get(), e);
    }
  }

  @Override
  public void close() {
    capture.ifPresent(CaptureWriter::close);
    unlink();
  }
}
