#pragma once

// The twelve figures of Sato and Katori 2010, each as a scene.

#include <QString>

#include "ui/export/results.h"

namespace isct {

struct PaperFigure {
  QString name;  ///< "fig01"
  QString title;
  Scene scene;
  Results results{};
};

/// Takes the seed and the style from `base`. `quick` uses small sizes in place of the paper's.
std::vector<PaperFigure> compute_paper(const Scene& base, bool quick,
                                       const Progress& progress = {});

/// Makes the folder if there is none. Throws InputError or Failure.
void prepare_paper_folder(const QString& folder);

/// Writes a figure and its data. Needs the GUI thread.
void write_paper_figure(const PaperFigure& figure, const QString& folder, const QString& ending);

/// Writes report.md, which sets each measured number beside the exact one.
void write_paper_report(const std::vector<PaperFigure>& figures, const QString& folder);

}  // namespace isct
