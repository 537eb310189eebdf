package org.myoloop.signals.format.mat;

import java.util.List;
import org.myoloop.signals.format.model.FileContentsBuilder;

/**
 * How one program lays out its MAT export. To add one, write its class and list it in {@link #all}.
 */
interface MatDialect {
  static List<MatDialect> all() {
    return List.of(new BiopacMatDialect(), new LabChartMatDialect(), new OtBioMatDialect());
  }

  boolean recognises(MatVariable.Group file);

  void read(MatVariable.Group file, FileContentsBuilder builder);
}
