package org.strumcheck.pedal.panel;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.strumcheck.pedal.store.Setting;
import org.strumcheck.pedal.store.Settings;

/** Some optional hardware, as its {@link PartRunner} sees it. One thread makes every call. */
interface Part extends Closeable {

  /** The settings that {@link #open} reads. When one changes, the part is opened anew. */
  List<? extends Setting<?>> wiring();

  void open(Settings settings) throws IOException;

  void update(PanelState state, double now) throws IOException;

  /** What to tell the player, with {@code %s} for the cause. */
  String complaint();
}
