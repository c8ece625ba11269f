package org.strumcheck.pedal.network;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NearbyTest {
  @ParameterizedTest
  @CsvSource({
    "'', OPEN",
    "OWE-TM, OPEN",
    "WPA1 WPA2, PASSWORD",
    "WPA2 WPA3, PASSWORD",
    "WPA3, WPA3_ONLY",
    "OWE, UNSUPPORTED",
    "WEP, UNSUPPORTED",
    "WPA2 802.1X, UNSUPPORTED"
  })
  void readsEachKindOfSecurityThatNmcliPrints(String column, Nearby.Security security) {
    assertThat(Nearby.Security.of(column)).isEqualTo(security);
  }
}
