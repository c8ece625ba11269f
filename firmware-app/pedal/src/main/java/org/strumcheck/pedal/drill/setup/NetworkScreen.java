package org.strumcheck.pedal.drill.setup;

import java.util.ArrayList;
import java.util.List;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Font;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.drill.framework.Screen;
import org.strumcheck.pedal.network.NetworkStatus;

/** The network and the page's addresses: in words, or beside a QR code that needs every row. */
final class NetworkScreen implements Screen<NetworkView> {
  private static final int LINE_HEIGHT = 9;
  private static final int LINES = HEIGHT / LINE_HEIGHT;
  private static final int LEFT = WifiCode.SIDE + 3;

  @Override
  public Class<NetworkView> viewType() {
    return NetworkView.class;
  }

  @Override
  public boolean needsInput() {
    return false;
  }

  @Override
  public boolean hidesFooter(NetworkView view) {
    return view.code();
  }

  @Override
  public void draw(NetworkView view, Canvas canvas) {
    NetworkStatus status = view.status();
    if (view.code() && view.password() != null) {
      WifiCode.draw(status.name(), view.password(), canvas);
      List<String> lines = besideCode(status, view.password());
      write(lines.subList(0, 3), LEFT, 0, canvas);
      write(lines.subList(3, lines.size()), LEFT, 3 * LINE_HEIGHT + 1, canvas);
      canvas.invert(LEFT - 1, 2 * LINE_HEIGHT - 1, Frame.WIDTH, LINE_HEIGHT + 1);
    } else {
      write(inWords(view), 0, 0, canvas);
    }
  }

  private static List<String> besideCode(NetworkStatus status, String password) {
    String[] name = status.name().split("(?=-)", 2);
    return List.of(
        name[0],
        name.length > 1 ? name[1] : "",
        password,
        status.address(),
        status.host().replace(".local", ""),
        ".local",
        "•Text  •Close");
  }

  private static List<String> inWords(NetworkView view) {
    NetworkStatus status = view.status();
    List<String> lines = new ArrayList<>();
    lines.add(
        switch (status.mode()) {
          case STARTING -> "Wi-Fi is starting…";
          case NO_WIFI -> "No Wi-Fi yet";
          case HOTSPOT -> "Join " + status.name();
          case JOINING -> "Joining " + status.name();
          case JOINED -> "On " + status.name();
        });
    if (status.mode() == NetworkStatus.Mode.HOTSPOT) {
      String password = view.password();
      lines.addAll(broken("Password " + (password == null ? "on the pedal" : password)));
    }
    if (!status.address().isEmpty()) {
      lines.add("http://" + status.address());
      lines.add("http://" + status.host());
    }
    if (status.notice() != null) {
      lines.addAll(Font.SMALL.wrapped(status.notice(), Frame.WIDTH));
    }
    return lines.subList(0, Math.min(lines.size(), LINES));
  }

  /** Breaks anywhere and drops nothing, as a password needs. */
  private static List<String> broken(String text) {
    int length = text.length();
    while (Font.SMALL.width(text.substring(0, length)) > Frame.WIDTH) {
      length--;
    }
    List<String> lines = new ArrayList<>(List.of(text.substring(0, length)));
    if (length < text.length()) {
      lines.addAll(broken(text.substring(length)));
    }
    return lines;
  }

  private static void write(List<String> lines, int left, int top, Canvas canvas) {
    for (int line = 0; line < lines.size(); line++) {
      String text = Font.SMALL.clipped(lines.get(line), Frame.WIDTH - left);
      canvas.write(Font.SMALL, text, left, top + line * LINE_HEIGHT);
    }
  }
}
