package org.strumcheck.pedal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PresetCommandTest {
  private static final String KEY = "ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAI" + "A".repeat(43);

  @TempDir Path folder;
  private Path out;
  private String errors;

  private int run(byte[] bytes) throws IOException {
    Path file = Files.write(folder.resolve("strumcheck.txt"), bytes);
    out = Files.createTempDirectory(folder, "out");
    StringWriter text = new StringWriter();
    PrintWriter writer = new PrintWriter(text);
    int status = Main.execute(writer, writer, "preset", file.toString(), "--out", out.toString());
    errors = text.toString();
    return status;
  }

  private JsonNode preset() throws IOException {
    return new ObjectMapper().readTree(out.resolve("preset.json").toFile());
  }

  @Test
  void theTemplateSetsNothingAndItsPinsAreValid() throws IOException {
    String template = Files.readString(Path.of("../../image-build/strumcheck.txt"));
    assertThat(run(template.getBytes(UTF_8))).isZero();
    assertThat(out.toFile().list()).containsExactly("preset.json");
    assertThat(preset().toString()).isEqualTo("{\"version\":1,\"settings\":{},\"mistakes\":[]}");
    assertThat(run(template.replace("# pin_", "pin_").getBytes(UTF_8))).isZero();
    assertThat(preset().get("settings")).hasSize(7);
  }

  @Test
  void eachThingGoesToItsFile() throws IOException {
    String text = "Country: de\nHostname = Amp.local\npin_left=6\npin_right=GPIO 5\nssh_key=";
    assertThat(run((text + KEY + " me@laptop").getBytes(UTF_8))).as(errors).isZero();
    assertThat(out.resolve("country")).hasContent("DE");
    assertThat(out.resolve("hostname")).hasContent("amp");
    assertThat(out.resolve("authorized_keys")).hasContent(KEY);
    assertThat(preset().at("/settings/pin.right").asText()).isEqualTo("5");
    assertThat(Files.getPosixFilePermissions(out.resolve("preset.json")))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  @Test
  void badLinesAreNumberedNeverEchoedAndCostOnlyThemselves() throws IOException {
    String text =
        """
        wifi_name = Attic
        wifi_password = hunter2
        hunter2=hunter2
        hunter2
        country = FR
        pin_red = 17
        pin_up = 12
        hotspot_password = hunter2é
        ssh_key = ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIAAA
        host_name = my pedal
        country = DE
        """;
    assertThat(run(text.getBytes(ISO_8859_1))).isOne();
    assertThat(errors.lines().map(line -> line.replaceAll(".*: line (\\d+):.*", "$1")))
        .containsExactly("2", "3", "4", "6", "8", "9", "10", "11");
    assertThat(errors + preset()).doesNotContain("hunter2");
    assertThat(preset().has("wifi")).isFalse();
    assertThat(preset().get("settings").toString()).isEqualTo("{\"pin.up\":\"12\"}");
    assertThat(out.resolve("country")).hasContent("FR");
  }

  @ParameterizedTest
  @ValueSource(strings = {"psk", "password", "Passphrase", "wifi_psk", "wpa-psk"})
  void readsThePasswordUnderItsOtherNames(String name) throws IOException {
    assertThat(run(("ssid=\"Attic\"\n" + name + " = \"hunter22\"").getBytes(UTF_8))).isZero();
    assertThat(preset().at("/wifi/password").asText()).isEqualTo("hunter22");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "psk = short",
        "wifi_pasword = hunter22",
        "wifi_password hunter22",
        "pw=é",
        "password = raspberry\nwifi_password = hunter22",
        "wifi_name = Cellar\nwifi_password = hunter22"
      })
  void aNetworkWhosePasswordWasRefusedIsNotSavedAsAnOpenOne(String line) throws IOException {
    assertThat(run(("wifi_name = Attic\n" + line).getBytes(ISO_8859_1))).isOne();
    assertThat(preset().has("wifi")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"password = hunter22", "ssid = Cellar\npsk = raspberry"})
  void aLineThatCastsNoDoubtOnThePasswordCostsOnlyItself(String lines) throws IOException {
    assertThat(run(("ssid = Attic\npsk = hunter22\n" + lines).getBytes(UTF_8))).isOne();
    assertThat(preset().at("/wifi/name").asText()).isEqualTo("Attic");
    assertThat(preset().at("/wifi/password").asText()).isEqualTo("hunter22");
  }

  @Test
  void aCommentMayFollowAValueThatCannotHoldOne() throws IOException {
    String text = "version = 1 # keep\ncountry = \"DE\" # home\nssid = No #1\npsk = hunter #22";
    assertThat(run(text.getBytes(UTF_8))).isZero();
    assertThat(out.resolve("country")).hasContent("DE");
    assertThat(preset().at("/wifi/name").asText()).isEqualTo("No #1");
    assertThat(preset().at("/wifi/password").asText()).isEqualTo("hunter #22");
  }

  @Test
  void aBadPinDoesNotCostAnOpenNetwork() throws IOException {
    assertThat(run("wifi_name = Cafe\npin_red = 99".getBytes(UTF_8))).isOne();
    assertThat(preset().at("/wifi/name").asText()).isEqualTo("Cafe");
  }

  @Test
  void richTextIsNamed() throws IOException {
    assertThat(run("{\\rtf1\\ansi country = DE}".getBytes(UTF_8))).isOne();
    assertThat(errors).contains("rich text", "Make Plain Text");
  }

  @Test
  void anyNameAndPasswordReadTheSameHoweverTheyWereSaved() throws IOException {
    Random random = new Random(7);
    for (int round = 0; round < 100; round++) {
      String name = printable(random, 1 + random.nextInt(28)) + "é";
      String password = printable(random, 8 + random.nextInt(56));
      boolean curls = random.nextBoolean();
      String text =
          (random.nextBoolean() ? "\uFEFF" : "")
              + "wifi_name = %s%s%s\nwifi_password=%s\n"
                  .formatted(curls ? "“" : "\"", name, curls ? "”" : "\"", quoted(password, curls))
                  .replace("\n", List.of("\n", "\r\n", "\r").get(random.nextInt(3)));
      int status = run(text.getBytes(List.of(UTF_8, UTF_16LE, UTF_16BE).get(random.nextInt(3))));
      assertThat(status).as(errors).isZero();
      assertThat(preset().at("/wifi/name").asText()).isEqualTo(name);
      assertThat(preset().at("/wifi/password").asText()).isEqualTo(password);
    }
  }

  @Test
  void aFileBeyondTheLimitIsRefusedWhole() throws IOException {
    assertThat(run("nonsense\n".repeat(12_000).getBytes(UTF_8))).isOne();
    assertThat(errors).hasLineCount(1).contains("limit of 100000 characters");
  }

  @Test
  void anyJumbleIsReadOrItsLinesAreNamed() throws IOException {
    String keys =
        "wifi_name wifi_password country host_name ssh_key pin_red pin_up display version";
    List<String> names = List.of(keys.split(" ", -1));
    List<String> values = List.of("", "\"", "5", "17", "gpio", "-1", "99999999999", "none", KEY);
    Random random = new Random(7);
    for (int round = 0; round < 100; round++) {
      StringBuilder text = new StringBuilder();
      for (int line = 0; line < 6; line++) {
        text.append(names.get(random.nextInt(names.size()))).append('=');
        text.append(values.get(random.nextInt(values.size())));
        text.append(printable(random, random.nextInt(2))).append('\n');
      }
      int status = run(text.toString().getBytes(UTF_8));
      assertThat(status).as("%s", text).isEqualTo(errors.isEmpty() ? 0 : 1);
      assertThat(errors.lines())
          .as("%s", text)
          .allMatch(line -> line.matches(".*: line [1-6]: .+"));
      assertThat(preset().get("mistakes")).hasSize((int) errors.lines().count());
    }
  }

  private static String quoted(String text, boolean curls) {
    return curls ? "“" + text.replace('"', '”').replace('\'', '’') + "”" : '"' + text + '"';
  }

  private static String printable(Random random, int length) {
    return random.ints(length, 32, 127).mapToObj(Character::toString).collect(Collectors.joining());
  }
}
