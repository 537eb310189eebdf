package org.myoloop.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.myoloop.features.verdict.Verdict;
import org.myoloop.hil.capture.CaptureDirectory;
import org.myoloop.hil.check.BoardSelfTest;
import org.myoloop.hil.device.Device;
import org.myoloop.hil.link.Port;
import org.myoloop.signals.Range;
import org.myoloop.signals.Unit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code self-test} command, which checks a board with no subject attached. */
@Command(
    name = "self-test",
    description = "Checks a board with nobody attached: its rate, loss, scale and batching.",
    footer = "  myoloop self-test cyton --port /dev/ttyUSB0")
final class SelfTestCommand extends Subcommand {
  @Mixin DeviceOptions device;

  @Option(names = "--port", paramLabel = "PORT", description = "See 'myoloop list ports'.")
  @Nullable String port;

  @Option(names = "--seconds", paramLabel = "S", description = "How long to listen (default: 4).")
  String seconds = "4";

  @Option(
      names = "--capture",
      paramLabel = "DIR",
      description = "Keep the raw bytes, for 'replay'.")
  @Nullable Path folder;

  @Override
  public Integer call() {
    Device chosen = device.device();
    double durationSeconds =
        new Range(3, 3600, Unit.SECOND)
            .check("--seconds", parseQuantity(seconds, Unit.SECOND, "--seconds").orElseThrow());
    CaptureDirectory captures =
        folder == null ? CaptureDirectory.NONE : CaptureDirectory.in(folder);
    Supplier<Port> opener = device.port(port);
    BoardSelfTest.Result result =
        BoardSelfTest.run(chosen, () -> captures.capture(opener.get(), chosen), durationSeconds);
    out().printf("%s on %s%n", result.identity(), port == null ? device.name : port);
    result.notes().forEach(note -> err().println("note: " + note));
    ColumnPrinter table = new ColumnPrinter();
    List<Verdict> verdicts = new ArrayList<>();
    for (BoardSelfTest.Check check : result.checks()) {
      Verdict verdict =
          check
              .passed()
              .map(passed -> passed ? Verdict.PASSED : Verdict.FAILED)
              .orElse(Verdict.INCONCLUSIVE);
      verdicts.add(verdict);
      table.add(
          verdict.label(),
          check.name(),
          check.value(),
          check.limit(),
          verdict == Verdict.PASSED ? "" : check.advice());
    }
    table.print(out());
    return ExitStatus.of(Verdict.ofAll(verdicts));
  }
}
