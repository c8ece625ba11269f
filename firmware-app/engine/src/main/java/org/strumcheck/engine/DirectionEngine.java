package org.strumcheck.engine;

/** The method that tells down from up. */
public enum DirectionEngine {
  /** Networks that hear the order of the pitches and the spread of the energy. The default. */
  LEARNT,
  /** Barbancho and others: spectral centroids, Fisher's discriminant. */
  CENTROID_FISHER,
  /** Barbancho and others: spectral centroids, a linear SVM. */
  CENTROID_SVM,
  /** Their baseline: MFCCs, Fisher's discriminant. */
  MFCC_FISHER,
  /** Their baseline: MFCCs, a linear SVM. */
  MFCC_SVM
}
