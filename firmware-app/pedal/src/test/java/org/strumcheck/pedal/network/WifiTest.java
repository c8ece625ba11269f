package org.strumcheck.pedal.network;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.network.NetworkStatus.Mode;
import org.strumcheck.pedal.panel.WiringSettings;
import org.strumcheck.pedal.store.Database;
import org.strumcheck.pedal.store.SettingsStore;
import org.strumcheck.pedal.testing.FakeNmcli;

class WifiTest {
  private static final Credentials HOME = new Credentials("Café: a\\b", " pass\\word 1 ");

  @TempDir Path folder;
  private final FakeNmcli nmcli = new FakeNmcli();
  private final Problems problems = new Problems();
  private Database database;
  private SettingsStore settings;
  private Wifi wifi;
  private double now;
  private boolean watched;
  private int introductions;

  @BeforeEach
  void open() {
    database = new Database(folder);
    settings = new SettingsStore(database, List.of(WiringSettings.GROUP), problems);
    nmcli.routers.put(HOME.name(), HOME.password());
    reboot();
  }

  @AfterEach
  void close() {
    settings.close();
    database.close();
  }

  private void reboot() {
    nmcli.profiles.clear();
    nmcli.active = "";
    wifi = new Wifi(folder, nmcli, database, settings, new Activity(() -> now), problems);
    wifi.attach(() -> watched, () -> introductions++);
  }

  private NetworkStatus after(double seconds) {
    now += seconds;
    wifi.step();
    wifi.step();
    return wifi.status();
  }

  private void joinHome() {
    after(0);
    wifi.join(HOME);
    assertThat(after(2).mode()).isEqualTo(Mode.JOINED);
  }

  @Test
  void withNoKnownNetworkItOpensItsOwnHotspotForGood() {
    assertThat(after(0).address()).isEqualTo("10.42.0.1");
    assertThat(nmcli.profiles.get(FakeNmcli.HOTSPOT))
        .containsSequence("wifi-sec.proto", "rsn")
        .containsSequence("ipv4.method", "shared");
    String password = nmcli.hotspotPassword;
    assertThat(password).hasSize(10).isEqualTo(wifi.hotspotPassword());
    assertThat(wifi.report().nearby())
        .containsExactly(new Nearby(HOME.name(), 80, Nearby.Security.PASSWORD));
    assertThat(after(100_000).mode()).isEqualTo(Mode.HOTSPOT);
    assertThat(nmcli.scans).isOne();
    reboot();
    after(0);
    assertThat(nmcli.hotspotPassword).isEqualTo(password);
  }

  @Test
  void theWayInShowsItselfAtEachStartUntilAPhoneHasFoundThePage() {
    after(0);
    reboot();
    after(0);
    assertThat(introductions).isEqualTo(2);
    watched = true;
    after(0);
    watched = false;
    reboot();
    after(0);
    assertThat(introductions).isEqualTo(2);
  }

  @Test
  void aLateRadioIsPickedUpAndSwitchedOn() {
    nmcli.hasRadio = false;
    nmcli.switchedOn = false;
    assertThat(after(0).mode()).isEqualTo(Mode.NO_WIFI);
    assertThat(wifi.status().address()).isEqualTo("192.0.2.9");
    nmcli.hasRadio = true;
    assertThat(after(4).mode()).isEqualTo(Mode.HOTSPOT);
  }

  @Test
  void homeIsJoinedAgainAfterARebootUntilForgotten() {
    joinHome();
    reboot();
    assertThat(after(0).name()).isEqualTo(HOME.name());
    assertThat(wifi.status().address()).isEqualTo("192.0.2.57");
    assertThat(nmcli.calls.toString()).doesNotContain("pass\\word", nmcli.hotspotPassword);
    wifi.forget();
    assertThat(after(2).mode()).isEqualTo(Mode.HOTSPOT);
    reboot();
    assertThat(after(0).mode()).isEqualTo(Mode.HOTSPOT);
  }

  @Test
  void aBackupHoldsNoPassword() throws IOException {
    joinHome();
    byte[] backup = database.backup();
    int start = new String(backup, ISO_8859_1).indexOf('\n') + 1;
    try (InputStream in =
        new GZIPInputStream(new ByteArrayInputStream(backup, start, backup.length - start))) {
      assertThat(new String(in.readAllBytes(), ISO_8859_1))
          .contains("secret_network")
          .doesNotContain(HOME.password(), wifi.hotspotPassword());
    }
  }

  @Test
  void aWrongPasswordFallsBackSaysWhyAndKeepsTheOldOne() {
    joinHome();
    wifi.join(new Credentials(HOME.name(), "not the one"));
    assertThat(after(2).mode()).isEqualTo(Mode.HOTSPOT);
    assertThat(wifi.status().notice()).isEqualTo("Wrong password for " + HOME.name() + ".");
    assertThat(after(301).mode()).isEqualTo(Mode.JOINED);
  }

  @Test
  void aLostNetworkIsTriedAgainOnlyWhenNoPhoneIsOnTheHotspot() {
    joinHome();
    nmcli.routers.clear();
    nmcli.active = "";
    assertThat(after(4).notice()).isEqualTo(HOME.name() + " was not found.");
    nmcli.routers.put(HOME.name(), HOME.password());
    watched = true;
    assertThat(after(1000).mode()).isEqualTo(Mode.HOTSPOT);
    watched = false;
    assertThat(after(121).mode()).isEqualTo(Mode.JOINED);
    assertThat(wifi.status().notice()).isNull();
  }

  @Test
  void nothingScansOrJoinsWhileSomeonePlays() {
    joinHome();
    int scans = nmcli.scans;
    nmcli.active = "";
    wifi.scan();
    for (int i = 0; i < 100; i++) {
      wifi.activity().played();
      assertThat(after(5).mode()).isEqualTo(Mode.HOTSPOT);
    }
    assertThat(wifi.status().notice()).startsWith("Lost ");
    assertThat(nmcli.scans).isEqualTo(scans);
    after(10);
    assertThat(nmcli.scans).isGreaterThan(scans);
  }

  @Test
  void aNetworkThatTheSystemKnowsGetsItsChance() {
    nmcli.hasOtherProfile = true;
    assertThat(after(0).mode()).isEqualTo(Mode.STARTING);
    nmcli.active = "preconfigured";
    assertThat(after(10).mode()).isEqualTo(Mode.JOINED);
    nmcli.active = "";
    after(4);
    assertThat(after(46).mode()).isEqualTo(Mode.HOTSPOT);
  }

  @Test
  void whatCannotWorkIsRefusedWhileThePhoneStillListens() throws IOException {
    after(0);
    assertThatThrownBy(() -> wifi.join(new Credentials(HOME.name(), "")))
        .hasMessageEndingWith("needs a password");
    assertThatThrownBy(() -> wifi.setCountry("ZZ")).hasMessageContaining("two letters");
    wifi.setCountry("uk");
    assertThat(folder.resolve("country")).hasContent("GB");
    assertThat(nmcli.calls)
        .contains(List.of("systemctl", "start", "strumcheck-admin@country.service"));
  }

  @Test
  void aPresetIsAppliedOnceAndRemoved() throws IOException {
    nmcli.routers.put("Attic", "password1");
    String text = "wifi_name=Attic\nwifi_password=password1\nhotspot_password=my own one\n";
    new BootFile(text + "pin_red=12\noops", WiringSettings.GROUP).writeInto(folder);
    reboot();
    assertThat(after(0).name()).isEqualTo("Attic");
    assertThat(wifi.hotspotPassword()).isEqualTo("my own one");
    assertThat(settings.all().stream().filter(settings.current()::isChosen))
        .map(setting -> setting.key() + "=" + settings.current().text(setting))
        .containsExactly("pin.red=12");
    assertThat(problems.current().get("preset")).contains("line 5");
    assertThat(folder.resolve("preset.json")).doesNotExist();
  }

  @Test
  void aDamagedPresetIsReportedWithoutItsContents() throws IOException {
    Files.writeString(folder.resolve("preset.json"), "{\"hotspotPassword\": hunter22}");
    reboot();
    assertThat(problems.current().get("preset")).contains("damaged").doesNotContain("hunter22");
    assertThat(after(0).mode()).isEqualTo(Mode.HOTSPOT);
  }
}
