package org.strumcheck.pedal.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.assertj.core.api.AbstractThrowableAssert;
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
    joiningByWpa3("The Wi-Fi network could not be found")
        .hasMessageContainingAll("only WPA3", "Allow WPA2");
  }

  @Example
  void aRefusalUnderWpa3MayBeTheRadiosFault() {
    joiningByWpa3("Secrets were required").hasMessageContainingAll("Wrong password", "allow WPA2");
  }

  private static AbstractThrowableAssert<?, ?> joiningByWpa3(String error) {
    Commands.Result failure = new Commands.Result(4, "", "Error: " + error);
    Nmcli nmcli =
        new Nmcli(
            (command, input, limit) ->
                command.contains("up") ? failure : new Commands.Result(0, "", ""));
    Optional<Nearby> seen = Optional.of(new Nearby("Attic", 70, Nearby.Security.WPA3_ONLY));

    return assertThatThrownBy(
        () ->
            nmcli.join(
                new Device("wlan0", "wifi", 30, "", ""),
                new Credentials("Attic", "hunter22"),
                seen));
  }

  @Provide
  Arbitrary<String> name() {
    return Jumble.of("GENERAL.DEVICE:", "GENERAL.STATE:", ":", "\\", " ", "é", "30", "/");
  }
}
