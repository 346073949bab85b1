package org.litinversion.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The arrows between the modules. */
class ArchitectureTest {
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.litinversion");

  private static final String METHOD =
      "api kernel org.ejml org.apache.commons.math3 jakarta.inject org.slf4j";

  @ParameterizedTest
  @CsvSource({
    "api, api",
    "io, api com.fasterxml.jackson",
    "pipeline, api kernel com.google.inject jakarta.inject org.slf4j",
    "kernel, " + METHOD,
    "auto, " + METHOD,
    "banach, " + METHOD,
    "basis, " + METHOD,
    "fridman, " + METHOD,
    "maxent, " + METHOD,
    "tikhonov, " + METHOD,
    "wavelet, " + METHOD
  })
  void aModuleUsesOnlyWhatItMay(String module, String allowed) {
    String[] packages =
        Stream.concat(
                Stream.of(
                    ("java.lang java.util java.io java.nio java.math org.jspecify " + allowed)
                        .split(" ", -1)),
                Stream.of(module))
            .map(name -> (name.contains(".") ? name : "org.litinversion." + name) + "..")
            .toArray(String[]::new);
    classes()
        .that()
        .resideInAPackage("org.litinversion." + module + "..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(packages)
        .check(ALL);
  }

  @Test
  void theLibrariesPrintNothingAndKeepNoGlobalState() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..app..")
        .and()
        .doNotHaveSimpleName("Survey") // A command of its own.
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .orShould()
        .dependOnClassesThat()
        .resideInAnyPackage("ch.qos.logback..", "org.litinversion.app..")
        .check(ALL);
    fields().that().areStatic().should().beFinal().check(ALL);
  }
}
