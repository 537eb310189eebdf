package org.myoloop.cli;

import java.io.PrintWriter;
import java.util.Optional;
import org.myoloop.features.watch.WatchPage;
import picocli.CommandLine.Option;

/** The option that serves the live page. */
final class WatchOption implements AutoCloseable {
  @Option(
      names = "--watch",
      description =
          "Serve a live page of the cues, the signals and the link, on this machine only.")
  boolean isWanted;

  private Optional<WatchPage> page = Optional.empty();

  /** Starts the page if it is wanted, and returns the operator's interface with it. */
  TerminalOperator operator(PrintWriter terminal, boolean armed) {
    if (isWanted && page.isEmpty()) {
      page = Optional.of(new WatchPage());
      terminal.println("Watch at " + page.get().address());
    }
    return new TerminalOperator(TerminalOperator.keyboard(), terminal, armed, page);
  }

  @Override
  public void close() {
    page.ifPresent(WatchPage::close);
  }
}
