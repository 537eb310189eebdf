package org.myoloop.cli;

import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.GeneralCodingRules;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.myoloop");

  /** Above all, the estimators may not borrow the simulator's model of a muscle. */
  @Test
  void eachModuleUsesOnlyThoseBelowIt() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("signals")
        .definedBy("org.myoloop.signals..")
        .layer("simulator")
        .definedBy("org.myoloop.simulator..")
        .layer("estimators")
        .definedBy("org.myoloop.estimators..")
        .layer("hil")
        .definedBy("org.myoloop.hil..")
        .layer("features")
        .definedBy("org.myoloop.features..")
        .layer("cli")
        .definedBy("org.myoloop.cli..")
        .whereLayer("signals")
        .mayNotAccessAnyLayer()
        .whereLayer("simulator")
        .mayOnlyAccessLayers("signals")
        .whereLayer("estimators")
        .mayOnlyAccessLayers("signals")
        .whereLayer("hil")
        .mayOnlyAccessLayers("signals", "simulator", "estimators")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(CLASSES);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.myoloop.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void libraryCodeNeverPrints() {
    ArchRuleDefinition.noClasses()
        .that()
        .resideOutsideOfPackage("org.myoloop.cli..")
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .check(CLASSES);
  }
}
