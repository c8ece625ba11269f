package org.strumcheck.pedal.panel.oled;

/**
 * The OLED's controller chip. Nothing on the bus tells the two apart reliably, so it is a setting.
 */
public enum DisplayType {
  SSD1306,
  SH1106,
  NONE
}
