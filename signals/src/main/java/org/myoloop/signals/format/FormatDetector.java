package org.myoloop.signals.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.myoloop.signals.InputException;
import org.myoloop.signals.file.TextFiles;
import org.myoloop.signals.format.c3d.C3dReader;
import org.myoloop.signals.format.edf.EdfReader;
import org.myoloop.signals.format.mat.MatReader;
import org.myoloop.signals.format.model.FileContents;
import org.myoloop.signals.format.model.FileContentsBuilder;
import org.myoloop.signals.format.model.SizeLimits;
import org.myoloop.signals.format.text.DelimitedRows;
import org.myoloop.signals.format.text.XlsxReader;
import org.myoloop.signals.format.wav.WavReader;
import org.myoloop.signals.format.wfdb.WfdbReader;

/**
 * Detects a file's format from its first bytes or, where it has no signature, from its name, and
 * calls the matching reader.
 */
final class FormatDetector {
  private static final int SNIFFED_BYTES = 256;

  private FormatDetector() {}

  static FileContents read(FileContentsBuilder builder) {
    Path file = builder.file();
    TextFiles.requireFile(file);
    try (InputStream bytes = new BufferedInputStream(new FileInputStream(file.toFile()))) {
      bytes.mark(SNIFFED_BYTES);
      String head = new String(bytes.readNBytes(SNIFFED_BYTES), ISO_8859_1);
      bytes.reset();
      if (!readBinary(head, builder)) {
        DelimitedRows.read(bytes, builder);
      }
    } catch (JsonProcessingException e) {
      throw builder.error(
          "its header is not valid JSON (%s). Export it again".formatted(e.getOriginalMessage()));
    } catch (IOException e) {
      throw TextFiles.accessError("read", file, e);
    } catch (UncheckedIOException e) {
      throw TextFiles.accessError("read", file, new IOException(e.getMessage(), e));
    } catch (OutOfMemoryError e) {
      throw SizeLimits.outOfMemoryError(file);
    }
    return builder.build();
  }

  private interface Reader {
    void read(FileContentsBuilder builder) throws IOException;
  }

  /** Reads the file if it has the signature of a binary format, and returns whether it had. */
  private static boolean readBinary(String head, FileContentsBuilder builder) throws IOException {
    Optional<Path> wfdbHeader = WfdbReader.headerOf(builder.file(), head);
    if (wfdbHeader.isPresent()) {
      read("WFDB", contents -> WfdbReader.read(wfdbHeader.get(), contents), builder);
    } else if (head.startsWith("\u00FFBIOSEMI")
        || (head.startsWith("0       ") && head.chars().noneMatch(c -> c == '\n' || c == '\r'))) {
      read("EDF", EdfReader::read, builder);
    } else if (head.matches("(?s)[\\x02-\\x08]P.*")) {
      read("C3D", C3dReader::read, builder);
    } else if (head.matches("(?s)RIFF....WAVE.*")) {
      read("WAV", WavReader::read, builder);
    } else if (head.startsWith("MATLAB 7.3") || head.startsWith("\u0089HDF")) {
      read("MAT 7.3", MatReader::readVersion73, builder);
    } else if (head.startsWith("MATLAB 5.0")
        || head.matches("(?s).{124}(\\x00\\x01IM|\\x01\\x00MI).*")) {
      read("MAT", MatReader::readVersion5, builder);
    } else if (head.startsWith("PK\u0003\u0004")) {
      read("xlsx", XlsxReader::read, builder);
    } else if (MatReader.isLevel4(head)) {
      read("MAT level 4", MatReader::readLevel4, builder);
    } else {
      UnreadFormat.of(builder.file(), head)
          .ifPresent(
              format -> {
                throw builder.error(format.refusal());
              });
      return false;
    }
    return true;
  }

  /**
   * Runs a reader and reports any failure as a damaged file. Corrupt offsets can point anywhere,
   * and each library throws a different exception for them.
   */
  private static void read(String format, Reader reader, FileContentsBuilder builder)
      throws IOException {
    try {
      reader.read(builder);
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException | StackOverflowError e) {
      throw new InputException(
          "%s cannot be read as %s: it is damaged, or is cut short at byte %d, where it ends. Copy or export it again."
              .formatted(builder.file(), format, Files.size(builder.file())),
          e);
    }
  }
}
