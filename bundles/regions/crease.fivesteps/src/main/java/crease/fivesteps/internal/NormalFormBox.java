package crease.fivesteps.internal;

import crease.model.NormalForm;

/** Balls round the parameters of one normal form with mu = 1, or of several. */
record NormalFormBox(Ball tauL, Ball deltaL, Ball tauR, Ball deltaR) {
  NormalFormBox() {
    this(new Ball(), new Ball(), new Ball(), new Ball());
  }

  /** Sets the balls to enclose the parameters of one normal form. */
  NormalFormBox round(NormalForm form) {
    tauL.rounded(form.tauL().toDouble());
    deltaL.rounded(form.deltaL().toDouble());
    tauR.rounded(form.tauR().toDouble());
    deltaR.rounded(form.deltaR().toDouble());
    return this;
  }
}
