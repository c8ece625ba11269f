package org.strumcheck.pedal.drill.setup;

import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.drill.framework.DrillView;
import org.strumcheck.pedal.network.NetworkStatus;

/**
 * How a phone finds the pedal.
 *
 * @param password the hotspot's, while it is open; for the OLED alone
 * @param code whether to show the QR code, where there is one
 */
public record NetworkView(NetworkStatus status, @Nullable String password, boolean code)
    implements DrillView {

  @Override
  public NetworkView withoutSecrets() {
    return new NetworkView(status, null, false);
  }

  @Override
  public String toString() {
    return status.toString();
  }
}
