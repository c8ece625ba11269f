package org.strumcheck.pedal.testing;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Text made of a format's own pieces, which gets further into a parser than random letters do. */
public final class Jumble {
  private Jumble() {}

  public static Arbitrary<String> of(String... pieces) {
    return Arbitraries.of(pieces).list().ofMaxSize(12).map(chosen -> String.join("", chosen));
  }
}
