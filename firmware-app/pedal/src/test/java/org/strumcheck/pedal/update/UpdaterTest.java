package org.strumcheck.pedal.update;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strumcheck.pedal.store.Database;
import org.strumcheck.pedal.system.Errand;
import org.strumcheck.pedal.testing.FakeAdmin;
import org.strumcheck.pedal.testing.Releases;

class UpdaterTest {
  @TempDir Path folder;
  private final FakeAdmin admin = new FakeAdmin();
  private double now;
  private Updater updater;
  private Path key;
  private byte[] signed;

  @BeforeEach
  void installAKey() throws IOException {
    key = folder.resolve("a.key");
    ReleaseKeys.generate(key, folder.resolve("a.pub"));
    updater =
        new Updater(
            folder,
            folder.resolve("a.pub"),
            new Updater.Running("1.10.0", Database.schema()),
            new Errand(admin, Duration.ZERO),
            () -> now);
    signed = Files.readAllBytes(Releases.of(folder, "2.0", key));
  }

  private void upload(byte[] bytes) throws IOException {
    updater.receive(new ByteArrayInputStream(bytes));
  }

  private void assertRefused(byte[] bytes, String reason) {
    assertThatThrownBy(() -> upload(bytes))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(reason);
    assertThat(folder.resolve("update")).isEmptyDirectory();
    assertThat(updater.confirm()).isFalse();
  }

  private static Map<String, byte[]> entries(Path file) throws IOException {
    Map<String, byte[]> entries = new HashMap<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
      }
    }
    return entries;
  }

  private byte[] with(String name, byte[] content) throws IOException {
    Map<String, byte[]> entries = entries(folder.resolve("2.0.zip"));
    entries.put(name, content);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void onlyTheInstalledKeysReleasesAreTaken() throws IOException {
    ReleaseKeys.generate(folder.resolve("b.key"), folder.resolve("b.pub"));
    assertRefused(Files.readAllBytes(Releases.of(folder, "2.1", null)), "not signed");
    assertRefused(
        Files.readAllBytes(Releases.of(folder, "2.2", folder.resolve("b.key"))), "not signed");
    assertRefused(with(Release.JAR, new byte[9]), "checksum");
    assertRefused(with("../extra", new byte[9]), "not a Strumcheck release");
    upload(signed);
    assertThat(updater.status().version()).isEqualTo("2.0");
  }

  /** The directory gives the signed jar's size, and the local header a size that takes in more. */
  @Test
  void aZipWhoseHeadersDisagreeIsRefused() throws IOException {
    Map<String, byte[]> entries = entries(folder.resolve("2.0.zip"));
    byte[] jar = entries.get(Release.JAR);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      store(zip, Release.MANIFEST, entries.get(Release.MANIFEST));
      store(zip, Release.SIGNATURE, entries.get(Release.SIGNATURE));
      store(zip, Release.JAR, Arrays.copyOf(jar, jar.length + 100));
    }
    ByteBuffer file = ByteBuffer.wrap(bytes.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
    // In the directory, an entry's checksum and sizes start 30 bytes before its name.
    file.position(bytes.toString(US_ASCII).lastIndexOf(Release.JAR) - 30);
    file.putInt((int) crcOf(jar)).putInt(jar.length).putInt(jar.length);
    assertRefused(file.array(), "headers disagree");
    Path saved = Files.write(folder.resolve("two-faced.zip"), file.array());
    assertThatThrownBy(() -> Release.verify(saved, folder.resolve("a.pub")))
        .hasMessageContaining("headers disagree");
  }

  private static void store(ZipOutputStream zip, String name, byte[] content) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setMethod(ZipEntry.STORED);
    entry.setSize(content.length);
    entry.setCrc(crcOf(content));
    zip.putNextEntry(entry);
    zip.write(content);
  }

  private static long crcOf(byte[] content) {
    CRC32 crc = new CRC32();
    crc.update(content);
    return crc.getValue();
  }

  @Test
  void theInstallerGetsOnlyWhatWasVerified() throws IOException {
    byte[] commented = Arrays.copyOf(signed, signed.length + 50);
    // A zip ends with the length of its comment.
    commented[signed.length - 2] = 50;
    upload(commented);
    assertThat(folder.resolve("update/verified.tmp")).hasBinaryContent(signed);
  }

  @ParameterizedTest
  @CsvSource({"1.9.0,true", "1.10.0~rc1,true", "1.10.0,false", "1.11,false", "nightly,false"})
  void anOlderReleaseIsSaidToBeOlder(String version, boolean older) throws IOException {
    upload(Files.readAllBytes(Releases.of(folder, version, key)));
    assertThat(updater.status())
        .isEqualTo(new Updater.Status(Updater.Stage.CONFIRM, version, "", older));
  }

  @Test
  void aReleaseThatCannotOpenTheDatabaseIsRefused() throws IOException {
    Path zip = folder.resolve("old.zip");
    Release.write(Releases.jar(folder, "3.0", Database.schema() - 1), key, zip);
    assertRefused(Files.readAllBytes(zip), "too old to open the pedal's data");
  }

  @Test
  void theBuildStampsTheSchema() throws IOException {
    try (InputStream stamp = Release.class.getResourceAsStream("/" + JarFacts.SCHEMA_STAMP)) {
      assertThat(stamp).hasContent(Database.schema() + "\n");
    }
  }

  @Test
  void anUnreadableKeyLetsNothingIn() throws IOException {
    Files.writeString(folder.resolve("a.pub"), "");
    assertThatThrownBy(() -> upload(signed)).hasMessageContaining("not an Ed25519 public key");
  }

  @Test
  void anEndlessStreamIsCutOff() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 0;
          }

          @Override
          public int read(byte[] bytes, int offset, int count) {
            return count;
          }
        };
    assertThatThrownBy(() -> Release.copy(endless, OutputStream.nullOutputStream()))
        .hasMessageContaining("100 MB");
  }

  @Test
  void aMangledReleaseIsRefusedOrHoldsTheSameJar() throws IOException {
    Random random = new Random(7);
    byte[] jar = Files.readAllBytes(folder.resolve("2.0.jar"));
    int refused = 0;
    for (int round = 0; round < 300; round++) {
      byte[] bytes =
          Arrays.copyOf(signed, round % 4 == 0 ? 1 + random.nextInt(signed.length) : signed.length);
      bytes[random.nextInt(bytes.length)] ^= (byte) (1 + random.nextInt(255));
      try {
        upload(bytes);
        assertThat(entries(folder.resolve("update/verified.tmp")).get(Release.JAR)).isEqualTo(jar);
        updater.cancel();
      } catch (IllegalArgumentException refusal) {
        assertThat(refusal).hasMessageStartingWith("This ");
        refused++;
      }
      assertThat(folder.resolve("update")).isEmptyDirectory();
    }
    assertThat(refused).isGreaterThan(150);
  }

  @Test
  void anUnconfirmedReleaseLapses() throws IOException {
    upload(signed);
    assertThatThrownBy(() -> upload(signed)).hasMessageContaining("under way");
    now += Updater.CONFIRM_SECONDS + 1;
    assertThat(updater.confirm()).isFalse();
    assertThat(folder.resolve("update")).isEmptyDirectory();
  }

  @Test
  void theInstallersRefusalIsReported() throws IOException {
    admin.refuses = true;
    upload(signed);
    updater.confirm();
    await()
        .atMost(Duration.ofMinutes(1))
        .until(() -> updater.status().message().contains("Access denied"));
    assertThat(folder.resolve("update")).isEmptyDirectory();
  }
}
