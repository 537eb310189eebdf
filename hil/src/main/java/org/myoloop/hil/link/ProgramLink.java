package org.myoloop.hil.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.myoloop.estimators.external.ProgramCommand;
import org.myoloop.estimators.external.ProgramProcess;

/** A program whose output stands in for a port. It is sent nothing. */
public final class ProgramLink implements Link {
  private final ProgramCommand command;
  private final ProgramProcess program;
  private ByteBuffer unread = ByteBuffer.allocate(0);

  private ProgramLink(ProgramCommand command) {
    this.command = command;
    this.program = ProgramProcess.start(command, Map.of());
  }

  /** Starts the program. Closing the port ends it. */
  public static Port start(ProgramCommand command) {
    return new LivePort(new ProgramLink(command), 0);
  }

  @Override
  public String name() {
    return "'" + command.text() + "'";
  }

  @Override
  public int read(byte[] into) {
    if (!unread.hasRemaining()) {
      Optional<ProgramProcess.Line> line = program.nextLine(READ_TIMEOUT);
      if (line.isEmpty() && program.hasOutputEnded()) {
        throw endError();
      }
      unread = ByteBuffer.wrap(line.map(each -> each.text() + "\n").orElse("").getBytes(UTF_8));
    }
    int count = Math.min(into.length, unread.remaining());
    unread.get(into, 0, count);
    return count;
  }

  private RigException endError() {
    OptionalInt status = program.exitStatus();
    List<String> errors = program.lastErrorLines();
    return new RigException(
        "%s %s%s. It must print samples until it is stopped."
            .formatted(
                name(),
                status.isPresent() ? "ended with status " + status.getAsInt() : "closed its output",
                errors.isEmpty() ? "" : ", saying: '" + errors.get(errors.size() - 1) + "'"));
  }

  @Override
  public void write(byte[] bytes) {}

  @Override
  public void close() {
    program.close();
  }
}
