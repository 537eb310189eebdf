package org.myoloop.signals.format.mat;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.myoloop.signals.format.model.FileContentsBuilder;
import org.myoloop.signals.format.parse.BinaryFile;

/**
 * Loads a MAT file of level 4. Each matrix has five integers (type, rows, columns, whether it is
 * complex, length of the name), its name, and its elements by column. The type's decimal digits
 * give the byte order, 0, the kind of element and the kind of matrix (MathWorks, MAT-File Format).
 */
final class MatLevel4Loader {
  private static final int HEADER_BYTES = 20;

  /** The sizes of a double, a float, an int32, an int16, a uint16 and a uint8, by their digit. */
  private static final List<Integer> ELEMENT_BYTES = List.of(8, 4, 4, 2, 2, 1);

  private static final int INT16 = 3;
  private static final int TEXT = 1;
  private static final int SPARSE = 2;

  private record Header(
      ByteOrder order,
      int elementKind,
      int matrixKind,
      int rows,
      int columns,
      boolean isComplex,
      int nameBytes) {
    static Optional<Header> parse(ByteBuffer bytes) {
      ByteOrder order = bytes.getShort(2) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
      int type = bytes.order(order).getInt(0) - (order.equals(ByteOrder.BIG_ENDIAN) ? 1000 : 0);
      Header header =
          new Header(
              order,
              type / 10,
              type % 10,
              bytes.getInt(4),
              bytes.getInt(8),
              bytes.getInt(12) == 1,
              bytes.getInt(16));
      return Optional.of(header)
          .filter(
              h ->
                  type >= 0
                      && h.elementKind < ELEMENT_BYTES.size()
                      && h.matrixKind <= SPARSE
                      && h.rows >= 0
                      && h.columns >= 0
                      && bytes.getInt(12) >>> 1 == 0
                      && h.nameBytes > 1
                      && h.nameBytes <= 128);
    }

    long dataBytes() {
      return (long) rows * columns * ELEMENT_BYTES.get(elementKind) * (isComplex ? 2 : 1);
    }

    double element(ByteBuffer data, int row, int column) {
      int at = (column * rows + row) * ELEMENT_BYTES.get(elementKind);
      return switch (elementKind) {
        case 0 -> data.getDouble(at);
        case 1 -> data.getFloat(at);
        case 2 -> data.getInt(at);
        case INT16 -> data.getShort(at);
        case 4 -> data.getChar(at);
        default -> Byte.toUnsignedInt(data.get(at));
      };
    }
  }

  private MatLevel4Loader() {}

  static boolean recognises(String head) {
    return head.length() > HEADER_BYTES
        && Character.isLetter(head.charAt(HEADER_BYTES))
        && Header.parse(ByteBuffer.wrap(head.getBytes(ISO_8859_1))).isPresent();
  }

  static MatVariable.Group load(FileContentsBuilder builder) throws IOException {
    Map<String, MatVariable> members = new LinkedHashMap<>();
    double elements = 0;
    try (BinaryFile file = new BinaryFile(builder)) {
      for (long at = 0, count = 1; at < file.size(); count++) {
        String part = "variable " + count;
        Header header =
            Header.parse(file.read(at, HEADER_BYTES, part))
                .orElseThrow(
                    () ->
                        builder.error(
                            "the header of %s is damaged. Copy or export it again"
                                .formatted(part)));
        elements += (double) header.rows() * header.columns();
        builder.checkSize(0, elements);
        ByteBuffer body =
            file.read(at + HEADER_BYTES, header.nameBytes() + header.dataBytes(), part);
        members.put(
            BinaryFile.readText(body, header.nameBytes()),
            variable(header, body.slice().order(header.order())));
        at += HEADER_BYTES + body.limit();
      }
    }
    return new MatVariable.Group(members);
  }

  private static MatVariable variable(Header header, ByteBuffer data) {
    if (header.isComplex() || header.matrixKind() == SPARSE) {
      return new MatVariable.Unsupported();
    }
    ToDoubleBiFunction<Integer, Integer> element =
        (row, column) -> header.element(data, row, column);
    return header.matrixKind() == TEXT
        ? MatVariable.Text.of(header.rows(), header.columns(), element)
        : MatVariable.NumericArray.of(
            header.rows(), header.columns(), element, header.elementKind() == INT16);
  }
}
