package org.strumcheck.pedal.web;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Holds the page's types against the records that the pedal sends. */
class PageTypesTest {
  private static final Path TYPES = Path.of("../../web-ui/src/records.generated.ts");
  private static final String HEADER =
      """
      // The pedal's records as JSON. Do not edit: PageTypesTest rewrites this file with
      //   mvn -pl firmware-app/pedal -am test -Dtest=PageTypesTest \\
      //     -Dsurefire.failIfNoSpecifiedTests=false -Dsnapshots=update

      """;

  /**
   * The page's name for each record that a route sends, and how that record's class name ends. Some
   * are private, so they cannot be named as classes. What they hold is found from them.
   */
  private static final Map<String, String> REPLIES =
      Map.ofEntries(
          entry("Adapted", ".AdaptationStore$Kept"),
          entry("AudioUsage", ".TakeAudioStore$Usage"),
          entry("DiagnosticsReport", "Routes$Diagnostics"),
          entry("InputDevice", ".InputDevice"),
          entry("Lesson", ".Lesson"),
          entry("LibraryEntry", ".LibraryStore$Entry"),
          entry("NetworkReport", ".Wifi$Report"),
          entry("PairingOverview", "Routes$Overview"),
          entry("PractisedDays", ".PractisedDays"),
          entry("ProgressReport", ".Progress"),
          entry("RecordingReport", ".RecordingReport"),
          entry("ReadSheet", ".SheetJson"),
          entry("SelfTestReport", ".SelfTest$Report"),
          entry("SongShelves", "Routes$Shelves"),
          entry("Song", ".SongJson"),
          entry("State", ".StateJson"),
          entry("TaughtShape", ".TaughtRoutes$TaughtShape"),
          entry("UpdateStatus", "Routes$Update"));

  private final List<Class<?>> records =
      new ClassFileImporter()
              .withImportOption(new ImportOption.DoNotIncludeTests())
              .importPackages("org.strumcheck.pedal")
              .stream()
              .filter(JavaClass::isRecord)
              .<Class<?>>map(JavaClass::reflect)
              .toList();

  @Test
  void thePagesTypesMatchTheRecords() throws IOException {
    Map<Class<?>, String> replies = new HashMap<>();
    REPLIES.forEach((name, ending) -> replies.put(recordEndingIn(ending), name));
    String types = HEADER + new TypeScriptTypes(replies, records).source();
    if ("update".equals(System.getProperty("snapshots"))) {
      Files.writeString(TYPES, types);
    }
    assertThat(TYPES)
        .as("The page's types. Rewrite them with -Dsnapshots=update, then run npm run check")
        .hasContent(types);
  }

  private Class<?> recordEndingIn(String ending) {
    List<Class<?>> found = records.stream().filter(r -> r.getName().endsWith(ending)).toList();
    assertThat(found).as("records whose name ends in %s", ending).hasSize(1);
    return found.get(0);
  }
}
