package org.strumcheck.pedal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.pedal.audio.InputChoice;
import org.strumcheck.pedal.testing.Api;
import org.strumcheck.pedal.testing.FakeNmcli;
import org.strumcheck.pedal.testing.Phone;

/** The whole pedal as an appliance, with a fake NetworkManager. */
class NetworkApiTest {
  @TempDir Path folder;
  private final FakeNmcli nmcli = new FakeNmcli();
  private Pedal pedal;
  private Api api;

  @BeforeEach
  void start() throws IOException {
    nmcli.routers.put("Attic", "password1");
    pedal = new Pedal(new Pedal.Options(folder, "127.0.0.1", 0, InputChoice.DEMO, null, nmcli));
    api = new Api(pedal.address());
    api.awaitState("/drill", "network");
  }

  @AfterEach
  void stop() {
    pedal.close();
  }

  /** Asks this test's own pedal, under the name that a phone would have looked up. */
  private String fetch(String name, String path) throws IOException {
    try (Socket socket = new Socket(pedal.address().getHost(), pedal.address().getPort())) {
      String request = "GET " + path + " HTTP/1.0\r\nHost: " + name + "\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(ISO_8859_1));
      return new String(socket.getInputStream().readAllBytes(), ISO_8859_1);
    }
  }

  @Test
  void portalProbesLeadToThePage() throws IOException {
    for (Map.Entry<String, String> probe :
        Map.of(
                "connectivitycheck.gstatic.com", "/generate_204",
                "captive.apple.com", "/hotspot-detect.html",
                "www.msftconnecttest.com", "/connecttest.txt",
                "elsewhere.example", "/api/state")
            .entrySet()) {
      assertThat(fetch(probe.getKey(), probe.getValue()))
          .contains(" 302 ", "Location: http://10.42.0.1:" + pedal.address().getPort() + "/")
          .doesNotContain("drill");
    }
    assertThat(fetch("10.42.0.1", "/")).contains(" 200 ");
  }

  @Test
  void noPasswordLeavesInAReply() throws Exception {
    assertThat(api.get("/api/state").toString()).doesNotContain(nmcli.hotspotPassword);
    String home = "{\"name\": \"Attic\", \"password\": \"password1\"}";
    assertThat(api.send("PUT", "/api/network/home", home).statusCode()).isEqualTo(202);
    await()
        .atMost(Duration.ofMinutes(1))
        .until(() -> api.get("/api/network").path("home").asText().equals("Attic"));
    for (String path : new String[] {"/api/network", "/api/state", "/api/settings"}) {
      assertThat(api.get(path).toString()).doesNotContain("password1", nmcli.hotspotPassword);
    }
  }

  @Test
  void theMenuLeadsBackToTheAddress() throws Exception {
    api.send("POST", "/api/drill/menu", "{}");
    api.awaitState("/drill", "menu");
    api.send("POST", "/api/drill/choose", "{\"label\": \"Wi-Fi and address\"}");
    api.awaitState("/view/status/address", "10.42.0.1");
  }

  @Test
  void aPhoneChoosesACountryAndLearnsOfAWrongPassword() throws Exception {
    nmcli.routers.put("<b>Next door</b>", "");
    api.send("POST", "/api/network/scan", "{}");
    try (Phone phone = new Phone(pedal.address())) {
      phone.tap("#set-up-wifi");
      phone.awaitText("#nearby", "<b>Next door</b>");
      phone.find("#country option[value='DE']").click();
      phone.tap("#nearby li:last-child button");
      phone.find("#wifi-password").sendKeys("not the one");
      phone.tap("#join");
      phone.awaitText("#network-notice", "Wrong password for Attic.");
      phone.script("scrollTo(0, 0)");
      phone.photograph("wifi");
      phone.find("#wifi-password").sendKeys("password1");
      phone.tap("#join");
      phone.awaitText("#home", "Forget Attic");
      phone.script("scrollTo(0, 9999)");
      phone.photograph("wifi-home");
      phone.openTab("settings");
      phone.awaitText("#open-network", "On Attic");
      assertThat(folder.resolve("country")).hasContent("DE");
      assertThat(phone.console()).isEmpty();
    }
  }
}
