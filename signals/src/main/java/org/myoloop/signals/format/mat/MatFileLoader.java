package org.myoloop.signals.format.mat;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.Reference;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.myoloop.signals.format.model.FileContentsBuilder;
import org.myoloop.signals.format.parse.BinaryFile;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Struct;

/**
 * Loads the variables of a MAT file: version 5 to 7 through MFL, and 7.3, which is HDF5, through
 * jHDF. Not thread-safe.
 */
final class MatFileLoader {
  private static final int HEADER_BYTES = 128;
  private static final int MAX_DEPTH = 12;

  private final FileContentsBuilder builder;
  private double elementsLoaded;

  private MatFileLoader(FileContentsBuilder builder) {
    this.builder = builder;
  }

  static MatVariable.Group loadVersion5(FileContentsBuilder builder) throws IOException {
    checkNotTruncated(builder);
    MatFileLoader loader = new MatFileLoader(builder);
    Map<String, MatVariable> members = new LinkedHashMap<>();
    try (Source source = Sources.openStreamingFile(builder.file().toFile());
        MatFile file =
            Mat5.newReader(source)
                .disableSubsystemProcessing()
                .setEntryFilter(header -> loader.checkFits(header.getDimensions()))
                .readMat()) {
      file.getEntries()
          .forEach(entry -> members.put(entry.getName(), loader.load(entry.getValue(), 0)));
    }
    return new MatVariable.Group(members);
  }

  /**
   * Checks that no variable runs past the end of the file. Each begins with its type and its
   * length.
   */
  private static void checkNotTruncated(FileContentsBuilder builder) throws IOException {
    try (BinaryFile file = new BinaryFile(builder)) {
      ByteOrder order =
          file.read(0, HEADER_BYTES, "its header").get(HEADER_BYTES - 1) == 'M'
              ? ByteOrder.LITTLE_ENDIAN
              : ByteOrder.BIG_ENDIAN;
      for (long at = HEADER_BYTES, variable = 1; at < file.size(); variable++) {
        at +=
            8
                + Integer.toUnsignedLong(
                    file.read(at, 8, "variable " + variable).order(order).getInt(4));
        if (at > file.size()) {
          throw builder.truncationError(file.size(), "within variable " + variable);
        }
      }
    }
  }

  private boolean checkFits(int[] dimensions) {
    builder.checkSize(0, elementsLoaded + elementCount(dimensions));
    return true;
  }

  private static double elementCount(int[] dimensions) {
    return Arrays.stream(dimensions).asDoubleStream().reduce(1, (a, b) -> a * b);
  }

  /**
   * Counts an array against the size limit, and returns whether its shape and depth are supported.
   */
  private boolean reserve(int[] dimensions, int depth) {
    checkFits(dimensions);
    elementsLoaded += elementCount(dimensions);
    return dimensions.length <= 2 && depth < MAX_DEPTH;
  }

  private MatVariable load(us.hebi.matlab.mat.types.Array array, int depth) {
    if (!reserve(array.getDimensions(), depth)) {
      return new MatVariable.Unsupported();
    }
    if (array instanceof Char text) {
      return new MatVariable.Text(
          IntStream.range(0, text.getNumRows()).mapToObj(row -> text.getRow(row).strip()).toList());
    }
    if (array instanceof Matrix matrix && !matrix.isComplex()) {
      return MatVariable.NumericArray.of(
          matrix.getNumRows(),
          matrix.getNumCols(),
          matrix::getDouble,
          matrix.getType() == MatlabType.Int16);
    }
    if (array instanceof Cell cells) {
      return MatVariable.Group.ofCells(
          IntStream.range(0, cells.getNumElements())
              .mapToObj(i -> load(cells.get(i), depth + 1))
              .toList());
    }
    if (array instanceof Struct struct && struct.getType() == MatlabType.Structure) {
      List<MatVariable> elements = new ArrayList<>();
      for (int i = 0; i < struct.getNumElements(); i++) {
        Map<String, MatVariable> members = new LinkedHashMap<>();
        for (String field : struct.getFieldNames()) {
          members.put(field, load(struct.get(field, i), depth + 1));
        }
        elements.add(new MatVariable.Group(members));
      }
      return elements.size() == 1 ? elements.get(0) : MatVariable.Group.ofCells(elements);
    }
    return new MatVariable.Unsupported();
  }

  static MatVariable.Group loadVersion73(FileContentsBuilder builder) throws IOException {
    try (HdfFile file = new HdfFile(builder.file())) {
      if (file.getHdfBackingStorage().getSuperblock().getEndOfFileAddress() > file.size()) {
        throw builder.truncationError(file.size(), "short of the length that it declares");
      }
      return new MatFileLoader(builder).loadGroup(file, 0);
    }
  }

  private MatVariable.Group loadGroup(io.jhdf.api.Group group, int depth) {
    Map<String, MatVariable> members = new LinkedHashMap<>();
    // MATLAB keeps the contents of cells and objects under names that begin with a hash.
    group
        .getChildren()
        .forEach(
            (name, node) -> {
              if (!name.startsWith("#")) {
                members.put(name, loadNode(node, depth + 1));
              }
            });
    return new MatVariable.Group(members);
  }

  /**
   * Loads an HDF5 node. HDF5 stores the dimensions in reverse order. Links are not followed, since
   * they could lead to another file.
   */
  private MatVariable loadNode(Node node, int depth) {
    if (node instanceof io.jhdf.api.Group group
        && !node.isLink()
        && reserve(new int[] {1}, depth)) {
      return loadGroup(group, depth);
    }
    if (!(node instanceof Dataset dataset)
        || node.isLink()
        || !reserve(dataset.getDimensions(), depth)
        || node.getAttribute("MATLAB_object_decode") != null) {
      return new MatVariable.Unsupported();
    }
    if (node.getAttribute("MATLAB_empty") != null || dataset.isEmpty()) {
      return new MatVariable.Text(List.of());
    }
    Object flat = dataset.getDataFlat();
    int length = java.lang.reflect.Array.getLength(flat);
    int rows =
        dataset.getDimensions().length == 0
            ? 1
            : dataset.getDimensions()[dataset.getDimensions().length - 1];
    if (dataset.getDataType() instanceof Reference && flat instanceof long[] addresses) {
      return MatVariable.Group.ofCells(
          Arrays.stream(addresses)
              .mapToObj(address -> loadNode(node.getHdfFile().getNodeByAddress(address), depth + 1))
              .toList());
    }
    if (!flat.getClass().getComponentType().isPrimitive()) {
      return new MatVariable.Unsupported();
    }
    String matlabClass =
        Optional.ofNullable(node.getAttribute("MATLAB_class"))
            .map(attribute -> String.valueOf(attribute.getData()))
            .orElse("");
    ToDoubleBiFunction<Integer, Integer> element =
        (row, column) -> java.lang.reflect.Array.getDouble(flat, column * rows + row);
    if (matlabClass.equals("char")) {
      return MatVariable.Text.of(rows, length / rows, element);
    }
    return MatVariable.NumericArray.of(rows, length / rows, element, matlabClass.equals("int16"));
  }
}
