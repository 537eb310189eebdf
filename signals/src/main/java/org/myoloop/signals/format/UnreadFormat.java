package org.myoloop.signals.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A binary format that is known but not read.
 *
 * @param extensions a pattern for the ending of its files' names
 * @param signature a pattern for its first bytes, as Latin-1, if it has one
 * @param remedy the export to make
 */
record UnreadFormat(String name, String extensions, Optional<String> signature, String remedy) {
  private static final List<UnreadFormat> ALL =
      List.of(
          new UnreadFormat(
              "a Biopac .acq",
              "acq",
              Optional.empty(),
              "In AcqKnowledge, save it as MATLAB (.mat) or EDF"),
          new UnreadFormat(
              "a Delsys .hpf",
              "s?hpf",
              Optional.of("\\x00\\x10\\x00{6}.{8}datx"),
              "Export it as CSV or MAT with the Delsys File Utility or Trigno Discover"),
          new UnreadFormat(
              "an XDF",
              "xdfz?",
              Optional.of("XDF:"),
              "Load it with pyxdf or load_xdf, and save the EMG stream with its times as CSV or MAT"),
          new UnreadFormat(
              "a LabChart",
              "adicht|adidat",
              Optional.empty(),
              "In LabChart, export it as MATLAB or text"),
          new UnreadFormat(
              "a Spike2",
              "smrx?",
              Optional.of("..\\(C\\) CED 87"),
              "In Spike2, export it as MATLAB data"),
          new UnreadFormat(
              "an OT BioLab", "otb[+4]?", Optional.empty(), "In OT BioLab, export it as .mat"),
          new UnreadFormat("a TDMS", "tdms", Optional.of("TDSm"), "Save it as .lvm or CSV"));

  /** Finds the format of a file from its first bytes or, if they are not text, from its name. */
  static Optional<UnreadFormat> of(Path file, String head) {
    boolean isBinary = head.chars().anyMatch(c -> c < '\t');
    return ALL.stream()
        .filter(
            format ->
                format.signature.filter(start -> head.matches("(?s)" + start + ".*")).isPresent()
                    || (isBinary
                        && file.toString().matches("(?is).*\\.(" + format.extensions + ")")))
        .findFirst();
  }

  String refusal() {
    return "it is %s file, which is not read. %s".formatted(name, remedy);
  }
}
