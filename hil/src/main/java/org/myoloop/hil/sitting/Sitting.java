package org.myoloop.hil.sitting;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Names;
import org.myoloop.signals.file.AtomicFile;
import org.myoloop.signals.file.TextFiles;

/**
 * The folder of one sitting: a copy of its rig file, and every attempt at a trial. No samples are
 * ever overwritten or deleted. Not thread-safe.
 */
public final class Sitting {
  /** The name of the copy of the rig file. */
  public static final String RIG_FILE = "rig.toml";

  private static final String SUMMARY_FILE = "sitting.json";
  private static final int FORMAT_VERSION = 1;

  /**
   * After longer than this, the person or the electrodes have probably changed, so a sitting
   * resumes only if it is named.
   */
  private static final Duration MAX_INTERRUPTION = Duration.ofHours(2);

  private static final DateTimeFormatter FOLDER_NAME =
      DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);
  private static final Pattern SAMPLES_NAME = Pattern.compile("(\\d{1,6})-.*\\.csv");

  /**
   * What the folder says of the sitting as a whole.
   *
   * @param signature what in the rig file decides the meaning of its samples
   * @param lastActive when a trial last began, in ISO 8601
   * @param changesInForce the disturbances that the operator has made and not undone
   * @param ended whether its last run reached its end with no trial cut short
   */
  record Summary(
      int formatVersion,
      String rig,
      List<String> signature,
      String lastActive,
      List<String> changesInForce,
      boolean ended) {}

  /** A trial that was performed to its end, with the file of its samples. */
  public record Attempt(int number, Path samples, SavedTrial trial) {}

  private final Path folder;
  private final Path rigFile;
  private final SittingChoice choice;
  private final List<Attempt> attempts = new ArrayList<>();
  private final Set<Integer> superseded = new HashSet<>();
  private Summary summary;

  private Sitting(Path folder, Path rigFile, Summary ofRig, SittingChoice choice) {
    this.folder = folder;
    this.rigFile = rigFile;
    this.choice = choice;
    this.summary = summaryIn(folder).orElse(ofRig);
    if (!summary.signature().equals(ofRig.signature())) {
      throw new InputException(
          "The trials in %s were made with other devices, channels, delays or strengths than %s has. Leave out --rig to use them alone, or name a new folder."
              .formatted(folder, rigFile));
    }
    numberedFiles()
        .forEach(
            (number, samples) -> {
              if (Files.exists(SavedTrial.besides(samples))) {
                attempts.add(new Attempt(number, samples, SavedTrial.readBeside(samples)));
              }
            });
    for (int number : choice.repeats()) {
      Attempt named =
          Names.find(
              "saved trial",
              Integer.toString(number),
              attempts,
              attempt -> Integer.toString(attempt.number()));
      attemptsAt(named.trial().key()).forEach(attempt -> superseded.add(attempt.number()));
    }
  }

  /**
   * Opens the sitting that was named, or else resumes one that was interrupted, or else begins one.
   * Its folder is made with its first trial.
   *
   * @param resumes asks whether an interrupted sitting is to go on
   */
  public static Sitting open(
      SittingChoice choice,
      Path rigFile,
      String rigDescription,
      List<String> signature,
      Predicate<Path> resumes) {
    Instant now = choice.clock().instant();
    Path folder =
        choice
            .folder()
            .or(() -> interrupted(choice.parent(), signature, now).filter(resumes))
            .orElseGet(
                () ->
                    Stream.iterate(now, at -> at.plusSeconds(1))
                        .map(at -> choice.parent().resolve(FOLDER_NAME.format(at)))
                        .filter(path -> !Files.exists(path))
                        .findFirst()
                        .orElseThrow());
    return new Sitting(
        folder,
        rigFile,
        new Summary(FORMAT_VERSION, rigDescription, signature, now.toString(), List.of(), false),
        choice);
  }

  /**
   * Only the latest can resume. One that ended is never used unasked, since today's person may be
   * another.
   */
  private static Optional<Path> interrupted(Path parent, List<String> signature, Instant now) {
    return filesIn(parent).stream()
        .filter(each -> Files.exists(each.resolve(SUMMARY_FILE)))
        .max(Comparator.naturalOrder())
        .filter(
            latest ->
                filesIn(latest).stream()
                    .anyMatch(file -> file.toString().endsWith(SavedTrial.SUFFIX)))
        .filter(
            latest ->
                summaryIn(latest)
                    .filter(
                        found ->
                            !found.ended()
                                && found.signature().equals(signature)
                                && found
                                        .lastActive()
                                        .compareTo(now.minus(MAX_INTERRUPTION).toString())
                                    > 0)
                    .isPresent());
  }

  private static Optional<Summary> summaryIn(Path folder) {
    return Optional.of(folder.resolve(SUMMARY_FILE))
        .filter(Files::exists)
        .map(file -> SittingJson.read(file, Summary.class, FORMAT_VERSION));
  }

  private static List<Path> filesIn(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    } catch (IOException e) {
      throw TextFiles.accessError("read", folder, e);
    }
  }

  private SortedMap<Integer, Path> numberedFiles() {
    SortedMap<Integer, Path> files = new TreeMap<>();
    for (Path file : filesIn(folder)) {
      Matcher name = SAMPLES_NAME.matcher(String.valueOf(file.getFileName()));
      if (name.matches()) {
        files.put(Integer.parseInt(name.group(1)), file);
      }
    }
    return files;
  }

  public Path folder() {
    return folder;
  }

  /** Returns the rig as it was described when the sitting began. */
  public String rigDescription() {
    return summary.rig();
  }

  public boolean mayPerform() {
    return choice.mayPerform();
  }

  public Instant now() {
    return choice.clock().instant();
  }

  /** Returns every attempt, oldest first. */
  public List<Attempt> attempts() {
    return List.copyOf(attempts);
  }

  public List<Attempt> attemptsAt(TrialKey key) {
    return attempts.stream().filter(attempt -> attempt.trial().key().equals(key)).toList();
  }

  /** Returns the latest attempt at a trial, unless that is to be repeated. */
  public Optional<Attempt> latest(TrialKey key) {
    return attemptsAt(key).stream()
        .reduce((earlier, later) -> later)
        .filter(attempt -> !superseded.contains(attempt.number()));
  }

  /** Returns a new file for a trial's samples, and marks the sitting as under way. */
  public Path beginTrial(TrialKey key) {
    if (!Files.exists(folder.resolve(RIG_FILE))) {
      AtomicFile.write(folder.resolve(RIG_FILE), out -> out.write(TextFiles.read(rigFile)));
    }
    writeSummary(summary.changesInForce(), false);
    SortedMap<Integer, Path> files = numberedFiles();
    return folder.resolve(
        String.format(
            Locale.ROOT,
            "%02d-%s.csv",
            files.isEmpty() ? 1 : files.lastKey() + 1,
            key.protocol().replaceFirst("(?i)\\.csv$", "").replaceAll("[^\\w-]+", "-")));
  }

  /**
   * Saves the description of a trial whose samples are in the file that {@link #beginTrial} gave.
   */
  public Attempt add(Path samples, SavedTrial trial) {
    trial.writeBeside(samples);
    Attempt attempt = new Attempt(numberedFiles().lastKey(), samples, trial);
    attempts.add(attempt);
    return attempt;
  }

  /**
   * Records that the operator wants an attempt repeated, so that it is not used even if that never
   * happens.
   */
  public void reject(Attempt attempt) {
    Attempt rejected =
        new Attempt(
            attempt.number(),
            attempt.samples(),
            attempt.trial().withFault("The operator asked for it to be repeated."));
    rejected.trial().writeBeside(attempt.samples());
    attempts.set(attempts.indexOf(attempt), rejected);
  }

  /** Marks the sitting as ended, so that a later run does not take it for its own. */
  public void end() {
    if (choice.mayPerform() && !summary.ended() && Files.exists(folder.resolve(SUMMARY_FILE))) {
      writeSummary(summary.changesInForce(), true);
    }
  }

  public List<String> changesInForce() {
    return summary.changesInForce();
  }

  public void setChangesInForce(List<String> changes) {
    writeSummary(changes, false);
  }

  private void writeSummary(List<String> changesInForce, boolean ended) {
    summary =
        new Summary(
            FORMAT_VERSION,
            summary.rig(),
            summary.signature(),
            now().toString(),
            changesInForce,
            ended);
    SittingJson.write(summary, folder.resolve(SUMMARY_FILE));
  }
}
