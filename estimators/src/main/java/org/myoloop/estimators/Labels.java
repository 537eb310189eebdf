package org.myoloop.estimators;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Names;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Role;
import org.myoloop.signals.Unit;

/**
 * The named classes of one trial.
 *
 * @param classes the name of each class, by its number; in training, those of all the trials
 * @param holds in order of time
 * @param namedRest the class that means no movement, if the user named it
 */
@API(status = API.Status.STABLE, since = "0.2")
public record Labels(List<String> classes, List<Hold> holds, Optional<String> namedRest) {
  /** The labels of a trial whose target is a quantity. */
  public static final Labels NONE = new Labels(List.of(), List.of(), Optional.empty());

  /** The truth at a frame that is in no hold. */
  public static final int UNLABELLED = -1;

  private static final Pattern REST =
      Pattern.compile("(?i)rest(ing)?|relax(ed)?|idle|none|no[ _-]?(motion|movement)");

  /** Numbers come first and in order of size, so that class 10 follows class 9. */
  private static final Comparator<String> ORDER =
      Comparator.<String>comparingDouble(
              name ->
                  name.matches("-?\\d+(\\.\\d+)?")
                      ? Double.parseDouble(name)
                      : Double.POSITIVE_INFINITY)
          .thenComparing(Comparator.naturalOrder());

  public Labels {
    classes = List.copyOf(classes);
    holds = List.copyOf(holds);
    for (Hold hold : holds) {
      if (!classes.contains(hold.label())) {
        throw new IllegalArgumentException("%s is not among %s".formatted(hold.label(), classes));
      }
    }
  }

  /** Returns the labels of these holds, with their classes in sorted order. */
  public static Labels of(List<Hold> holds) {
    return new Labels(sorted(holds.stream().map(Hold::label)), holds, Optional.empty());
  }

  /** Returns steady efforts as classes with names such as "flexion 20 %". */
  public static Labels ofPlateaus(List<Plateau> plateaus) {
    return of(
        plateaus.stream()
            .map(p -> new Hold(p.effort().toString(), Double.NaN, p.fromSeconds(), p.toSeconds()))
            .toList());
  }

  /** Returns each name once, in the order in which classes are numbered. */
  @API(status = API.Status.INTERNAL)
  public static List<String> sorted(Stream<String> names) {
    return names.distinct().sorted(ORDER).toList();
  }

  public boolean isEmpty() {
    return holds.isEmpty();
  }

  /** Returns a copy in which this class means no movement. */
  public Labels withRest(String name) {
    return new Labels(classes, holds, Optional.of(name));
  }

  /**
   * Returns the class that means no movement: the one that was named, or one with a name like
   * "rest".
   */
  public Optional<String> restAmong(List<String> names) {
    return namedRest
        .map(rest -> Names.find("class for rest", rest, names, name -> name))
        .or(() -> names.stream().filter(REST.asMatchPredicate()).findFirst());
  }

  /** Returns the labels from a time on, with their times as they are. */
  Labels from(double seconds) {
    return new Labels(
        classes,
        holds.stream()
            .filter(hold -> hold.toSeconds() > seconds)
            .map(
                hold ->
                    new Hold(
                        hold.label(),
                        hold.cueSeconds() >= seconds ? hold.cueSeconds() : Double.NaN,
                        Math.max(seconds, hold.fromSeconds()),
                        hold.toSeconds()))
            .toList(),
        namedRest);
  }

  /** Returns the labels between two times, with their times counted from the first. */
  @API(status = API.Status.INTERNAL)
  public Labels within(double startSeconds, double endSeconds) {
    return new Labels(
        classes,
        holds.stream().flatMap(hold -> hold.within(startSeconds, endSeconds).stream()).toList(),
        namedRest);
  }

  /** Returns a channel that holds the number of the class at each frame of a trial. */
  Recording truthOf(Recording inputs) {
    double[] numbers = new double[inputs.frames()];
    Arrays.fill(numbers, UNLABELLED);
    for (Hold hold : holds) {
      Arrays.fill(
          numbers,
          Math.min(numbers.length, inputs.framesIn(hold.fromSeconds())),
          Math.min(numbers.length, inputs.framesIn(hold.toSeconds())),
          classes.indexOf(hold.label()));
    }
    return Recording.of(
        List.of(new Channel("class", Role.OTHER, Unit.NONE, inputs.rateHz())), List.of(numbers));
  }
}
