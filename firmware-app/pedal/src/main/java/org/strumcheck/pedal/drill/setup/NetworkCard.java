package org.strumcheck.pedal.drill.setup;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.drill.framework.Cover;
import org.strumcheck.pedal.drill.framework.Drill;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.Feet;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.Screen;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.network.NetworkStatus;
import org.strumcheck.pedal.network.Wifi;

/** Covers the drill with the way to the page, until a stomp or a strum. */
public final class NetworkCard implements Drill {
  public static final String TITLE = "Wi-Fi and address";
  public static final Screen<NetworkView> SCREEN = new NetworkScreen();

  private final DrillContext context;
  private final Wifi wifi;
  private final Runnable close;
  private boolean flipped;

  private NetworkCard(DrillContext context, Wifi wifi, Runnable close) {
    this.context = context;
    this.wifi = wifi;
    this.close = close;
  }

  public static Cover of(Wifi wifi) {
    return new Cover("network", (context, covered, close) -> new NetworkCard(context, wifi, close));
  }

  @Override
  public void heard(Event event) {
    if (event instanceof Stroke && !context.input().demo()) {
      close.run();
    }
  }

  @Override
  public void stomped(Stomp stomp) {
    if (stomp.foot() == Stomp.Foot.LEFT) {
      flipped = !flipped;
    } else {
      close.run();
    }
  }

  @Override
  public @Nullable Target target() {
    return null;
  }

  /** The code comes first, unless there is something to explain. */
  @Override
  public NetworkView view() {
    NetworkStatus status = wifi.status();
    return status.mode() == NetworkStatus.Mode.HOTSPOT
        ? new NetworkView(status, wifi.hotspotPassword(), (status.notice() == null) != flipped)
        : new NetworkView(status, null, false);
  }

  @Override
  public Set<Led> leds() {
    return Set.of();
  }

  @Override
  public Feet feet() {
    NetworkView view = view();
    return Feet.taps(view.password() == null ? "" : view.code() ? "Text" : "QR", "Close");
  }
}
