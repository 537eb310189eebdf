package org.myoloop.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.myoloop.features.watch.WatchPage;
import org.myoloop.hil.link.RigException;
import org.myoloop.hil.physical.HumanOperator;
import org.myoloop.hil.physical.LiveView;

/**
 * Shows cues and prompts to the operator on the terminal, and on the live page if there is one.
 * Without a keyboard, it prints each new cue on a line, and asks only on the page.
 */
final class TerminalOperator implements HumanOperator {
  private static final int HALF_BAR_CHARS = 12;
  private static final String CLEAR_LINE = "\r\u001B[K";

  /** With no keyboard, a run goes on by itself after these times unless the page says otherwise. */
  private static final Duration READY_PATIENCE = Duration.ofSeconds(10);

  private static final Duration REVIEW_PATIENCE = Duration.ofSeconds(5);
  private static final Duration POLL_INTERVAL = Duration.ofMillis(50);

  private final Optional<BufferedReader> keyboard;
  private final Optional<WatchPage> page;
  private final PrintWriter screen;
  private final boolean armed;
  private String lastCue = "";

  TerminalOperator(
      Optional<BufferedReader> keyboard,
      PrintWriter screen,
      boolean armed,
      Optional<WatchPage> page) {
    this.page = page;
    this.keyboard = keyboard;
    this.screen = screen;
    this.armed = armed;
  }

  /** Returns the console's input; empty if input or output is a pipe or a file. */
  // On a JDK whose console is never null, the input ends at once, which counts as "no".
  @SuppressWarnings("SystemConsoleNull")
  static Optional<BufferedReader> keyboard() {
    return Optional.ofNullable(System.console())
        .map(console -> new BufferedReader(console.reader()));
  }

  @Override
  public boolean isPresent() {
    return keyboard.isPresent() || page.isPresent();
  }

  @Override
  public boolean isArmed() {
    return armed;
  }

  @Override
  public LiveView view() {
    return page.isPresent() ? page.get() : LiveView.NONE;
  }

  @Override
  public void tell(String news) {
    screen.println(news);
    page.ifPresent(shown -> shown.tell(news));
  }

  @Override
  public boolean confirm(String instruction) {
    return ask(
            new WatchPage.Question(
                instruction + ".", "Done", "It cannot be done", Optional.empty()),
            "Done?")
        .orElse(false);
  }

  @Override
  public boolean awaitReady(String instruction) {
    return !isPresent()
        || ask(
                new WatchPage.Question(
                    instruction + ".", "Start", "Leave this trial out", unattended(READY_PATIENCE)),
                "Done?")
            .orElse(false);
  }

  @Override
  public boolean wantsRepeat(String outcome) {
    return !ask(
            new WatchPage.Question(
                outcome, "Go on", "Repeat the trial", unattended(REVIEW_PATIENCE)),
            "Go on? If not, the trial is repeated.")
        .orElse(true);
  }

  @Override
  public boolean resumes(String news) {
    return ask(
            new WatchPage.Question(
                news
                    + ". It resumes if the person and the electrodes are as they were at its start.",
                "Resume",
                "Begin a new sitting",
                unattended(READY_PATIENCE)),
            "Resume it?")
        .orElse(true);
  }

  private Optional<Duration> unattended(Duration patience) {
    return Optional.of(patience).filter(any -> keyboard.isEmpty());
  }

  /**
   * Returns the first answer from the keyboard or the page; empty if nobody can answer, or if they
   * stop the run.
   */
  private Optional<Boolean> ask(WatchPage.Question question, String prompt) {
    CompletableFuture<Boolean> clicked =
        page.map(shown -> shown.ask(question)).orElseGet(CompletableFuture::new);
    String line = "%s %s [y/n] ".formatted(question.text(), prompt);
    try {
      if (keyboard.isEmpty()) {
        screen.println(
            question.text()
                + (page.isPresent() && question.patience().isEmpty()
                    ? " Answer on the page."
                    : ""));
      } else {
        discardTypedAhead(keyboard.get());
        screen.append(line).flush();
      }
      while (isPresent() && !clicked.isDone() && view().request().isEmpty()) {
        if (keyboard.isEmpty() || (page.isPresent() && !keyboard.get().ready())) {
          LockSupport.parkNanos(POLL_INTERVAL.toNanos());
          continue;
        }
        String typed = keyboard.get().readLine();
        // A stray Enter must not confirm a disturbance, so the answer has to be typed.
        if (typed == null || typed.strip().matches("(?i)y|yes|n|no")) {
          return Optional.ofNullable(typed).map(answer -> answer.strip().matches("(?i)y.*"));
        }
        screen.append(line).flush();
      }
      keyboard.ifPresent(any -> screen.println());
      return clicked.isDone() ? Optional.of(clicked.join()) : Optional.empty();
    } catch (IOException e) {
      throw new RigException("The terminal cannot be read: " + e.getMessage(), e);
    } finally {
      clicked.cancel(false);
    }
  }

  private static void discardTypedAhead(BufferedReader keys) throws IOException {
    while (keys.ready() && keys.read() >= 0) {
      // What was typed before the question is no answer to it.
    }
  }

  @Override
  public void show(Display display) {
    if (keyboard.isPresent() && Double.isNaN(display.target())) {
      screen
          .printf(Locale.ROOT, "%s%5.1f s  %s", CLEAR_LINE, display.seconds(), display.cue())
          .flush();
    } else if (keyboard.isPresent()) {
      screen
          .printf(
              Locale.ROOT,
              "%s%5.1f s [%s] %6.1f of %6.1f %s  %s",
              CLEAR_LINE,
              display.seconds(),
              bar(display),
              display.unit().fromSi(display.measured()),
              display.unit().fromSi(display.target()),
              display.unit().symbol(),
              display.cue())
          .flush();
    } else if (!display.cue().equals(lastCue)) {
      screen.printf(Locale.ROOT, "%5.1f s  %s%n", display.seconds(), display.cue());
    }
    lastCue = display.cue();
  }

  /** Draws the measured value as a bar from the middle, and the target as a mark. */
  private static String bar(Display display) {
    char[] cells = " ".repeat(2 * HALF_BAR_CHARS + 1).toCharArray();
    int measured = cell(display.measured(), display);
    Arrays.fill(
        cells, Math.min(HALF_BAR_CHARS, measured), Math.max(HALF_BAR_CHARS, measured) + 1, '=');
    cells[cell(display.target(), display)] = '|';
    return new String(cells);
  }

  private static int cell(double value, Display display) {
    return HALF_BAR_CHARS
        + (int) Math.round(HALF_BAR_CHARS * Math.max(-1, Math.min(1, value / display.fullScale())));
  }

  @Override
  public void endTrial() {
    if (keyboard.isPresent()) {
      screen.println();
    }
    lastCue = "";
  }
}
