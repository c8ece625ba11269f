package org.strumcheck.engine.paper;

/** The features and the classifier with which Barbancho and others tell down from up. */
public enum DirectionMethod {
  CENTROID_FISHER,
  CENTROID_SVM,
  MFCC_FISHER,
  MFCC_SVM
}
