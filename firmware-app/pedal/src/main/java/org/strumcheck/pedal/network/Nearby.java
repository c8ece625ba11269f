package org.strumcheck.pedal.network;

/**
 * A network that a scan found.
 *
 * @param signal 0 to 100
 */
public record Nearby(String name, int signal, Security security) {

  /** Refuses what is sure to fail, while the phone can still be told. */
  void check(Credentials offered) {
    if (security == Security.UNSUPPORTED) {
      throw new IllegalArgumentException(
          name + " needs WEP, Enhanced Open or a user name, which the pedal lacks");
    }
    if (offered.password().isEmpty() != (security == Security.OPEN)) {
      throw new IllegalArgumentException(
          name + (security == Security.OPEN ? " takes no password" : " needs a password"));
    }
  }

  /** What it asks of those who join. */
  public enum Security {
    OPEN,
    PASSWORD,
    WPA3_ONLY,
    /** WEP, Enhanced Open alone, or a user name besides the password. */
    UNSUPPORTED;

    static Security of(String column) {
      // OWE-TM is the plainly open half of an Enhanced Open network.
      if (column.contains("802.1X") || column.contains("WEP") || column.equals("OWE")) {
        return UNSUPPORTED;
      }
      if (column.contains("WPA1") || column.contains("WPA2")) {
        return PASSWORD;
      }
      return column.contains("WPA3") ? WPA3_ONLY : OPEN;
    }
  }
}
