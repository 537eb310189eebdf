package org.myoloop.signals.format.mat;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A variable of a MAT file, independent of the file version. */
sealed interface MatVariable {
  /** A real vector or matrix, split into vectors along its longer dimension. */
  record NumericArray(List<double[]> vectors, boolean isInt16) implements MatVariable {
    /** Builds the array from a function of row and column. */
    static NumericArray of(
        int rows, int columns, ToDoubleBiFunction<Integer, Integer> element, boolean areCounts) {
      return new NumericArray(
          IntStream.range(0, Math.min(rows, columns))
              .mapToObj(
                  s ->
                      IntStream.range(0, Math.max(rows, columns))
                          .mapToDouble(
                              i ->
                                  rows >= columns
                                      ? element.applyAsDouble(i, s)
                                      : element.applyAsDouble(s, i))
                          .toArray())
              .toList(),
          areCounts);
    }

    int length() {
      return vectors.isEmpty() ? 0 : vectors.get(0).length;
    }
  }

  /** The rows of a character array, or a cell array of them. */
  record Text(List<String> lines) implements MatVariable {
    /** Builds the text from a function of row and column that gives each character's code. */
    static Text of(int rows, int columns, ToDoubleBiFunction<Integer, Integer> code) {
      return new Text(
          IntStream.range(0, columns == 0 ? 0 : rows)
              .mapToObj(
                  row ->
                      IntStream.range(0, columns)
                          .mapToObj(
                              column -> Character.toString((char) code.applyAsDouble(row, column)))
                          .collect(Collectors.joining())
                          .replace('\0', ' ')
                          .strip())
              .toList());
    }
  }

  /** A struct or a cell array, or the file itself. */
  record Group(Map<String, MatVariable> members) implements MatVariable {
    /** Returns a cell array as {@link Text} if every cell is text, and otherwise as a group. */
    static MatVariable ofCells(List<MatVariable> cells) {
      if (cells.stream().allMatch(Text.class::isInstance)) {
        return new Text(
            cells.stream().map(cell -> String.join("", ((Text) cell).lines())).toList());
      }
      Map<String, MatVariable> members = new LinkedHashMap<>();
      cells.forEach(cell -> members.put(Integer.toString(members.size() + 1), cell));
      return new Group(members);
    }

    /** Returns the first member of this type whose name matches the pattern, ignoring case. */
    <T extends MatVariable> Optional<T> find(String namePattern, Class<T> type) {
      return members.entrySet().stream()
          .filter(member -> member.getKey().matches("(?i)" + namePattern))
          .map(Map.Entry::getValue)
          .filter(type::isInstance)
          .map(type::cast)
          .findFirst();
    }

    double[] numbers(String namePattern) {
      return find(namePattern, NumericArray.class)
          .filter(series -> series.length() > 0)
          .map(series -> series.vectors().get(0))
          .orElse(new double[0]);
    }

    double number(String namePattern, double fallback) {
      return Arrays.stream(numbers(namePattern)).findFirst().orElse(fallback);
    }

    /** Returns a line of a text, unless it is absent or blank. */
    Optional<String> line(String namePattern, int index) {
      return lines(namePattern).stream().skip(index).findFirst().filter(line -> !line.isBlank());
    }

    List<String> lines(String namePattern) {
      return find(namePattern, Text.class).map(Text::lines).orElse(List.of());
    }
  }

  /** An object, such as a table, or an array that is complex or has more than two dimensions. */
  record Unsupported() implements MatVariable {}
}
