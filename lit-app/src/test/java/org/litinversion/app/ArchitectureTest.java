package org.litinversion.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.litinversion.api.Problem;
import org.litinversion.api.Transform;
import org.litinversion.kernel.Parallel;

/** The arrows between the modules, and between the packages in them. */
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
    "io, api com.fasterxml.jackson com.ezylang",
    "pipeline, api kernel spectra org.apache.commons.math3 com.google.inject jakarta.inject"
        + " org.slf4j",
    "report, api kernel pipeline io java.awt java.text javax.imageio org.jfree"
        + " de.erichseifert",
    "app, api kernel pipeline io report validation java.net org.slf4j ch.qos.logback picocli.",
    "kernel, " + METHOD,
    "spectra, " + METHOD,
    "auto, spectra " + METHOD,
    "banach, " + METHOD,
    "basis, " + METHOD,
    "fridman, " + METHOD,
    "maxent, " + METHOD,
    "rational, spectra " + METHOD,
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
            .map(
                name ->
                    (name.contains(".") ? name : "org.litinversion." + name).replaceAll("\\.$", "")
                        + "..")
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
  void thePackagesFormNoCycle() {
    SlicesRuleDefinition.slices()
        .matching("org.litinversion.(**)")
        .should()
        .beFreeOfCycles()
        .check(ALL);
  }

  @ParameterizedTest
  @CsvSource({
    "org.jfree.., report.internal.charts",
    "com.fasterxml.., io io.internal.json",
    "com.google.inject.., pipeline pipeline.internal.wiring",
    "picocli.., app.internal..",
    "org.litinversion.validation.., validation.. app.internal.paper app.internal.commands",
    "org.litinversion.pipeline.internal.., pipeline..",
    "org.litinversion.io.internal.., io..",
    "org.litinversion.spectra.internal.continuation, spectra.internal.continuation auto.. rational",
    "org.litinversion.validation.internal.., validation..",
    "org.litinversion.kernel.internal.iteration, kernel kernel.internal.iteration",
    "org.litinversion.kernel.internal.data, kernel kernel.internal.data auto.. maxent"
        + " pipeline.internal..",
    "org.litinversion.kernel.internal.errors, kernel.. spectra.. auto auto.internal.inference"
        + " auto.internal.windows auto.internal.decay pipeline.internal.diagnosis"
        + " pipeline.internal.bounds"
  })
  void onlyItsOwnRoomsUseAPackage(String used, String rooms) {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            Stream.of(rooms.split(" ", -1))
                .map(room -> "org.litinversion." + room)
                .toArray(String[]::new))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(used)
        .check(ALL);
  }

  /** The exceptions are those that choose by the kind of data, or that are about a table. */
  @ParameterizedTest
  @CsvSource({
    "auto.., Decision|Cost|windows\\.\\w+",
    "tikhonov, none",
    "maxent, none",
    "kernel.mesh, none",
    "kernel.scan, none",
    "kernel.internal.options, none",
    "pipeline.internal.bounds, LanczosBounds",
    "pipeline.internal.integrals, none",
    "pipeline.internal.audit, Auditor|Balance",
    "pipeline.internal.rows, BackTransform|CheckedRows"
  })
  void fitsBoundsAndChecksWorkFromTheDescriptionOfTheData(String room, String exceptions) {
    noClasses()
        .that()
        .resideInAPackage("org.litinversion." + room)
        .and()
        .haveNameNotMatching(".*\\.(" + exceptions + ")")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Transform.class)
        .orShould()
        .callMethod(Problem.class, "transform")
        .check(ALL);
  }

  @Test
  void thePipelinesInsideTakesItsThreadsFromItsCaller() {
    noClasses()
        .that()
        .resideInAPackage("org.litinversion.pipeline.internal..")
        .should()
        .callMethod(Parallel.class, "common")
        .check(ALL);
  }

  @Test
  void noPublicSignatureShowsAnInternalType() {
    List<String> leaks =
        ALL.stream()
            .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC) && !isInternal(type))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .filter(
                member ->
                    member.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isInternal))
            .map(JavaMember::getFullName)
            .toList();
    assertThat(leaks).isEmpty();
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().contains(".internal");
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
