package org.strumcheck.pedal.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.strumcheck.pedal.system.Commands;
import org.strumcheck.pedal.testing.Jumble;

class NmcliOutputTest {
  @Property(seed = "1", tries = 200)
  void anyProfileNameStaysAName(@ForAll("name") String name) {
    String shown =
        """
        GENERAL.DEVICE:wlan0
        GENERAL.TYPE:wifi
        GENERAL.STATE:100 (connected)
        GENERAL.CONNECTION:%s
        IP4.ADDRESS[1]:192.0.2.7/24
        """;

    assertThat(Device.parse(shown.formatted(name)))
        .containsExactly(new Device("wlan0", "wifi", 100, name, "192.0.2.7"));
  }

  @Property(seed = "1", tries = 200)
  void anyNetworkNameSurvivesItsEscapes(@ForAll("name") String ending) throws Exception {
    String name = "Home" + ending;
    String row = "70:WPA2:" + name.replace("\\", "\\\\").replace(":", "\\:") + "\n";
    Nmcli nmcli = new Nmcli((command, input, limit) -> new Commands.Result(0, row, ""));

    assertThat(nmcli.scan(new Device("wlan0", "wifi", 30, "", "")).orElseThrow())
        .extracting(Nearby::name)
        .containsExactly(name);
  }

  @Example
  void aWpa3NetworkInPlainSightIsNotCalledMissing() {
    Commands.Result missing =
        new Commands.Result(4, "", "Error: The Wi-Fi network could not be found");
    Nmcli nmcli =
        new Nmcli(
            (command, input, limit) ->
                command.contains("up") ? missing : new Commands.Result(0, "", ""));
    Optional<Nearby> seen = Optional.of(new Nearby("Attic", 70, Nearby.Security.WPA3_ONLY));

    assertThatThrownBy(
            () ->
                nmcli.join(
                    new Device("wlan0", "wifi", 30, "", ""),
                    new Credentials("Attic", "hunter22"),
                    seen))
        .hasMessageContainingAll("only WPA3", "Allow WPA2");
  }

  @Provide
  Arbitrary<String> name() {
    return Jumble.of("GENERAL.DEVICE:", "GENERAL.STATE:", ":", "\\", " ", "é", "30", "/");
  }
}
