package org.strumcheck.pedal.drill;

/** What the footswitches do just now, in a word or two each; empty where they do nothing. */
public record Feet(Label left, Label right) {

  /** One switch. */
  public record Label(String tap, String hold) {}
}
