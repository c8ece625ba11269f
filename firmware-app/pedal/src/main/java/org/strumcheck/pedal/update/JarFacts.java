package org.strumcheck.pedal.update;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** What a jar says of itself, read without running any of it. */
final class JarFacts {
  /** The build writes it into the jar. A manifest with one more line would shut out old pedals. */
  static final String SCHEMA_STAMP = "META-INF/strumcheck-schema";

  /** The schema of the only release from before the stamp. */
  private static final int UNSTAMPED_SCHEMA = 6;

  private JarFacts() {}

  static String versionOf(Path jar) throws IOException {
    try (JarFile opened = new JarFile(jar.toFile())) {
      return Optional.ofNullable(opened.getManifest())
          .map(found -> found.getMainAttributes().getValue(Attributes.Name.IMPLEMENTATION_VERSION))
          .orElseThrow(() -> new IOException(jar + " does not state its version"));
    } catch (ZipException e) {
      throw new IOException(jar + " is not a jar", e);
    }
  }

  static int schemaOf(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile(), ISO_8859_1)) {
      return zip.getEntry(SCHEMA_STAMP) == null
          ? UNSTAMPED_SCHEMA
          : Integer.parseInt(new String(Release.small(zip, SCHEMA_STAMP), ISO_8859_1).strip());
    } catch (ZipException | EOFException | NumberFormatException e) {
      throw new IllegalArgumentException("This release does not hold a Strumcheck jar.", e);
    }
  }
}
