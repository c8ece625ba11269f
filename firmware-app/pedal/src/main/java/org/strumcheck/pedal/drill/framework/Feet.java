package org.strumcheck.pedal.drill.framework;

/** What the footswitches do just now, in a word or two each; empty where they do nothing. */
public record Feet(Label left, Label right) {

  /** One switch. */
  public record Label(String tap, String hold) {}

  /** A drill's two taps. The holds are the same in every drill. */
  public static Feet taps(String left, String right) {
    return new Feet(new Label(left, "Menu"), new Label(right, "Tune"));
  }
}
