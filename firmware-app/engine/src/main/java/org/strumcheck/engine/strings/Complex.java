package org.strumcheck.engine.strings;

/** Just the arithmetic that {@link LastingMode} needs. */
record Complex(double real, double imaginary) {
  static final Complex ZERO = new Complex(0, 0);

  static Complex polar(double size, double angle) {
    return new Complex(size * Math.cos(angle), size * Math.sin(angle));
  }

  Complex plus(Complex other) {
    return new Complex(real + other.real, imaginary + other.imaginary);
  }

  Complex minus(Complex other) {
    return plus(other.times(-1));
  }

  Complex times(double factor) {
    return new Complex(real * factor, imaginary * factor);
  }

  Complex times(Complex other) {
    return new Complex(
        real * other.real - imaginary * other.imaginary,
        real * other.imaginary + imaginary * other.real);
  }

  Complex conjugate() {
    return new Complex(real, -imaginary);
  }

  Complex toThe(double exponent) {
    return polar(Math.pow(Math.sqrt(power()), exponent), angle() * exponent);
  }

  double power() {
    return real * real + imaginary * imaginary;
  }

  double angle() {
    return Math.atan2(imaginary, real);
  }
}
