package org.strumcheck.pedal.testing;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.zip.ZipEntry;
import org.strumcheck.pedal.store.Database;
import org.strumcheck.pedal.update.Release;

/** Small jars, and releases of them. */
public final class Releases {
  private Releases() {}

  public static Path jar(Path folder, String version) throws IOException {
    return jar(folder, version, Database.schema());
  }

  public static Path jar(Path folder, String version, int schema) throws IOException {
    java.util.jar.Manifest manifest = new java.util.jar.Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.IMPLEMENTATION_VERSION, version);
    Path jar = folder.resolve(version + ".jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      out.putNextEntry(new ZipEntry("META-INF/strumcheck-schema"));
      out.write((schema + "\n").getBytes(US_ASCII));
    }
    return jar;
  }

  public static Path of(Path folder, String version, Path key) throws IOException {
    Path zip = folder.resolve(version + ".zip");
    Release.write(jar(folder, version), key, zip);
    return zip;
  }
}
