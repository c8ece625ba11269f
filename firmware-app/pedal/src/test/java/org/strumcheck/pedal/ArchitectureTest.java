package org.strumcheck.pedal;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strumcheck.pedal.store.Database;
import org.strumcheck.pedal.store.SettingsStore;

class ArchitectureTest {
  private static final String PEDAL = "org.strumcheck.pedal";
  private static final String ROOT = "root";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(PEDAL);

  /** Each package, and the others that it may use. One that ends in two dots has its children. */
  private static final Map<String, String> LAYERS =
      Map.ofEntries(
          entry("base", ""),
          entry("json", "base"),
          entry("song", "base"),
          entry("follow", ""),
          entry("canvas", ""),
          entry("audio", "base"),
          entry("audio.file", "base audio"),
          entry("audio.midi", "base"),
          entry("audio.timing", "base"),
          entry("audio.demo", ""),
          entry("audio.live", "base audio audio.file audio.timing audio.demo"),
          entry("jam", "song audio.file audio.timing"),
          entry("store", "base"),
          entry("system", "base"),
          entry("pairing", "base store"),
          entry("update", "base system"),
          entry("network", "base store system"),
          entry(
              "drill..",
              "base song follow canvas audio.live audio.midi audio.timing jam store network"),
          entry("panel..", "base canvas audio.live store drill.."),
          entry("selftest", "base audio audio.live audio.timing store system network panel.."),
          entry(
              "web",
              "base selftest json song audio audio.file audio.live audio.midi canvas jam store system pairing update network drill.. panel.."),
          entry(
              ROOT,
              "base selftest audio audio.file audio.live audio.midi audio.timing store system pairing update network drill.. panel.. web"),
          entry(
              "cli",
              "base selftest json song audio audio.file audio.live audio.timing jam store system update network drill.. panel.. web root"));

  @Test
  void everyPackageIsInALayerAndDataFlowsOneWay() {
    LayeredArchitecture layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String layer : LAYERS.keySet()) {
      layers = layers.layer(layer).definedBy(layer.equals(ROOT) ? PEDAL : PEDAL + "." + layer);
    }
    for (Map.Entry<String, String> layer : LAYERS.entrySet()) {
      layers =
          layer.getValue().isEmpty()
              ? layers.whereLayer(layer.getKey()).mayNotAccessAnyLayer()
              : layers.whereLayer(layer.getKey()).mayOnlyAccessLayers(layer.getValue().split(" "));
    }
    layers.ensureAllClassesAreContainedInArchitecture().check(CLASSES);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.strumcheck.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theFrameworkKnowsNoDrill() {
    String framework = PEDAL + ".drill.framework";
    noClasses()
        .that()
        .resideInAPackage(framework)
        .should()
        .dependOnClassesThat(
            resideInAPackage(PEDAL + ".drill..").and(resideOutsideOfPackage(framework)))
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "com.pi4j, panel",
    "com.google.zxing, drill.setup",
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
