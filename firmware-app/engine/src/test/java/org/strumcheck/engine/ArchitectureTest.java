package org.strumcheck.engine;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Date;
import java.util.Timer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The arrows: music, then dsp and events, then the analyses, then the Listener that joins them. */
class ArchitectureTest {
  private static final String ENGINE = "org.strumcheck.engine";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ENGINE);

  @ParameterizedTest
  @ValueSource(strings = {"music", "dsp", "event"})
  void aFoundationKnowsOnlyItselfAndMusic(String name) {
    String own = ENGINE + "." + name + "..";
    classes()
        .that()
        .resideInAPackage(own)
        .should()
        .onlyDependOnClassesThat(
            resideOutsideOfPackage(ENGINE + "..").or(resideInAnyPackage(own, ENGINE + ".music..")))
        .check(CLASSES);
  }

  @Test
  void nothingBelowKnowsTheRootPackage() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ENGINE)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(ENGINE)
        .check(CLASSES);
  }

  @Test
  void packagesFormNoCycleTheRootIncluded() {
    slices().matching("org.strumcheck.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void thePapersKnowNothingOfTheTracker() {
    noClasses()
        .that()
        .resideInAPackage(ENGINE + ".paper..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(ENGINE + ".stroke..")
        .check(CLASSES);
  }

  @Test
  void thereAreNoThreadsClocksDevicesOrWeb() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.util.concurrent..",
            "java.time..",
            "java.net..",
            "javax.sound..",
            "com.pi4j..",
            "io.javalin..")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(Thread.class, Timer.class, Date.class)
        .orShould()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .check(CLASSES);
  }
}
