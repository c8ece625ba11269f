package org.strumcheck.pedal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strumcheck.pedal.store.Database;
import org.strumcheck.pedal.store.SettingsStore;

class ArchitectureTest {
  private static final String PEDAL = "org.strumcheck.pedal";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(PEDAL);

  @Test
  void dataFlowsOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("base")
        .definedBy(PEDAL + ".base..")
        .layer("song")
        .definedBy(PEDAL + ".song..")
        .layer("follow")
        .definedBy(PEDAL + ".follow..")
        .layer("audio")
        .definedBy(PEDAL + ".audio..")
        .layer("jam")
        .definedBy(PEDAL + ".jam..")
        .layer("store")
        .definedBy(PEDAL + ".store..")
        .layer("network")
        .definedBy(PEDAL + ".network..")
        .layer("system")
        .definedBy(PEDAL + ".system..")
        .layer("door")
        .definedBy(PEDAL + ".door..")
        .layer("update")
        .definedBy(PEDAL + ".update..")
        .layer("drill")
        .definedBy(PEDAL + ".drill..")
        .layer("panel")
        .definedBy(PEDAL + ".panel..")
        .layer("web")
        .definedBy(PEDAL + ".web..")
        .layer("wiring")
        .definedBy(PEDAL)
        .layer("cli")
        .definedBy(PEDAL + ".cli..")
        .whereLayer("base")
        .mayNotAccessAnyLayer()
        .whereLayer("follow")
        .mayNotAccessAnyLayer()
        .whereLayer("song")
        .mayOnlyAccessLayers("base")
        .whereLayer("audio")
        .mayOnlyAccessLayers("base")
        .whereLayer("jam")
        .mayOnlyAccessLayers("song", "audio")
        .whereLayer("store")
        .mayOnlyAccessLayers("base")
        .whereLayer("network")
        .mayOnlyAccessLayers("system", "base", "store")
        .whereLayer("system")
        .mayOnlyAccessLayers("base")
        .whereLayer("door")
        .mayOnlyAccessLayers("base", "store")
        .whereLayer("update")
        .mayOnlyAccessLayers("base", "system")
        .whereLayer("drill")
        .mayOnlyAccessLayers("base", "song", "follow", "audio", "jam", "store", "network")
        .whereLayer("panel")
        .mayOnlyAccessLayers("base", "audio", "jam", "store", "network", "drill")
        .whereLayer("web")
        .mayOnlyBeAccessedByLayers("wiring")
        .whereLayer("wiring")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(CLASSES);
    slices().matching(PEDAL + ".(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "com.pi4j, panel",
    "com.google.zxing, panel",
    "io.javalin, web",
    "com.sun.jna, system",
    "java.sql, store",
    "javax.sound, audio",
    "picocli, cli"
  })
  void eachLibraryStaysInItsPackage(String library, String owner) {
    noClasses()
        .that()
        .resideOutsideOfPackage(PEDAL + "." + owner + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library + "..")
        .check(CLASSES);
  }

  @Test
  void theDaemonNeedsNoGraphicsStack() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.awt..", "javax.imageio..")
        .check(CLASSES);
  }

  @Test
  void drillsNeverWaitForTheDatabase() {
    noClasses()
        .that()
        .resideInAPackage(PEDAL + ".drill..")
        .should()
        .dependOnClassesThat()
        .areAssignableTo(Database.class)
        .orShould()
        .callMethod(SettingsStore.class, "change", Map.class)
        .check(CLASSES);
  }
}
