package org.myoloop.estimators.metrics;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.myoloop.estimators.Effort;
import org.myoloop.estimators.Example;
import org.myoloop.estimators.Trained;
import org.myoloop.signals.InputException;

/**
 * Counts how often each true class was given as each class. A share with nothing to count is NaN.
 *
 * @param counts indexed by true class, then by the class given; an extra last column counts
 *     rejections and invalid outputs
 * @param rest the class that means no movement, if one does
 * @param efforts the effort of each class; empty for named classes
 * @param unscored the efforts that were cued but are not among the classes
 * @param untrained the named classes that the test has but training lacked; they count as wrong
 */
public record ConfusionMatrix(
    List<String> classes,
    List<List<Integer>> counts,
    Optional<String> rest,
    List<Effort> efforts,
    List<Effort> unscored,
    List<String> untrained) {

  /** Runs a classifier on trials, and counts its decisions. */
  public static ConfusionMatrix of(Trained trained, List<Example> trials) {
    return ofOutputs(trained, TrialOutputs.run(trained, trials));
  }

  /** Counts decisions that were already made. */
  public static ConfusionMatrix ofOutputs(Trained trained, List<TrialOutputs> trials) {
    return trained.classNames().isEmpty()
        ? ConfusionCounter.ofEfforts(trained, trials)
        : ConfusionCounter.ofLabels(trained.classNames(), trials);
  }

  /** Adds the counts of two tests, matching their classes by name. */
  public ConfusionMatrix plus(ConfusionMatrix other) {
    List<String> all = union(classes, other.classes);
    return new ConfusionMatrix(
        all,
        all.stream()
            .map(
                truth ->
                    IntStream.rangeClosed(0, all.size())
                        .mapToObj(column -> all.stream().skip(column).findFirst())
                        .map(given -> count(truth, given) + other.count(truth, given))
                        .toList())
            .toList(),
        rest.or(other::rest),
        union(efforts, other.efforts),
        union(unscored, other.unscored),
        union(untrained, other.untrained));
  }

  private static <T> List<T> union(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }

  private int count(String truth, Optional<String> given) {
    int column = given.map(classes::indexOf).orElse(classes.size());
    return classes.contains(truth) && column >= 0
        ? counts.get(classes.indexOf(truth)).get(column)
        : 0;
  }

  /** Returns the classes' names and the counts. */
  public ObjectNode toJson() {
    ObjectMapper json = new ObjectMapper();
    ObjectNode node = json.createObjectNode();
    classes.forEach(node.putArray("classes")::add);
    node.set(
        "counts",
        json.valueToTree(counts.stream().map(row -> row.subList(0, classes.size())).toList()));
    return node.set(
        "noClass", json.valueToTree(counts.stream().map(row -> row.get(classes.size())).toList()));
  }

  /** Returns the trained classes that the test lacks. */
  public List<String> untested() {
    Set<String> tested = recalls().keySet();
    return classes.stream().filter(name -> !tested.contains(name)).toList();
  }

  /** Returns what a reader must know of classes that were not trained, or not tested. */
  public Stream<String> notes() {
    List<String> untested = untested();
    return Stream.of(
            Stream.of(
                    "Accuracy is among %d classes; %d other cued efforts were not scored."
                        .formatted(classes.size(), unscored.size()))
                .filter(note -> !unscored.isEmpty()),
            untrained.stream()
                .map(
                    "Class '%s' is in the test but was not in the training, so it always counts as wrong."
                        ::formatted),
            Stream.of(
                    "The test lacks these trained classes, so no figure shows whether they are recognised: %s."
                        .formatted(String.join(", ", untested)))
                .filter(note -> !untested.isEmpty()))
        .flatMap(notes -> notes);
  }

  /** Returns the share of right decisions. A rejection is not right. */
  public double accuracy() {
    return share((truth, given) -> truth.equals(given), (truth, given) -> true);
  }

  /** Returns the mean recall of the classes that the test has. */
  public double balancedAccuracy() {
    return recalls().values().stream()
        .mapToDouble(Double::doubleValue)
        .average()
        .orElse(Double.NaN);
  }

  /** Returns, for each class that the test has, the share of its decisions that were right. */
  public Map<String, Double> recalls() {
    Map<String, Double> recalls = new LinkedHashMap<>();
    for (int k = 0; k < classes.size(); k++) {
      int number = k;
      recalls.put(
          classes.get(k),
          share((truth, given) -> given == number, (truth, given) -> truth == number));
    }
    recalls.values().removeIf(recall -> recall.isNaN());
    return recalls;
  }

  /**
   * Returns the share of wrong decisions among those that would move a device. It is NaN if no
   * class means rest.
   */
  public double activeError() {
    return share(
        (truth, given) -> !truth.equals(given),
        (truth, given) -> rest.isPresent() && isMovement(given));
  }

  /** Returns the share of the decisions at rest that would move a device. */
  public double falseActivationsAtRest() {
    return share(
        (truth, given) -> isMovement(given),
        (truth, given) -> rest.isPresent() && !isMovement(truth));
  }

  /** Returns the share of decisions that gave no class. */
  public double rejectionRate() {
    return share((truth, given) -> given == classes.size(), (truth, given) -> true);
  }

  private boolean isMovement(int number) {
    return number < classes.size() && !rest.equals(Optional.of(classes.get(number)));
  }

  /**
   * Returns the accuracy when an adjacent level in the same direction also counts as correct. Rest
   * is adjacent to the lowest level of each direction.
   */
  public double accuracyForgivingNeighbours() {
    if (efforts.isEmpty()) {
      throw new InputException("Named classes have no neighbours to forgive. Use the accuracy.");
    }
    return share(
        (truth, given) ->
            given < efforts.size() && areNeighbours(efforts.get(truth), efforts.get(given)),
        (truth, given) -> true);
  }

  private boolean areNeighbours(Effort first, Effort second) {
    return first.equals(second)
        || nextLowerLevel(first).equals(second)
        || nextLowerLevel(second).equals(first);
  }

  private Effort nextLowerLevel(Effort effort) {
    return efforts.stream()
        .filter(other -> other.way() == effort.way() && other.percent() < effort.percent())
        .max(Comparator.naturalOrder())
        .orElse(Effort.REST);
  }

  /** Each test takes the numbers of the true class and of the class given. */
  private double share(BiPredicate<Integer, Integer> counted, BiPredicate<Integer, Integer> among) {
    return total(among.and(counted)) / total(among);
  }

  private double total(BiPredicate<Integer, Integer> counted) {
    double total = 0;
    for (int truth = 0; truth < classes.size(); truth++) {
      for (int given = 0; given <= classes.size(); given++) {
        total += counted.test(truth, given) ? counts.get(truth).get(given) : 0;
      }
    }
    return total;
  }
}
