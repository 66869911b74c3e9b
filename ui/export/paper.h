#pragma once

// The twelve figures of Sato and Katori 2010, each as a scene.

#include <QStringList>

#include "ui/results/results.h"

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

/// The paths of all that `write_paper` writes.
QStringList paper_files(const QString& folder, const QString& ending);

/// Makes the folder if there is none, and checks that the files in it can be written. Throws
/// InputError or Failure.
void prepare_paper_folder(const QString& folder, const QString& ending);

/// Writes each figure with its data, and report.md, which sets each measured number beside the
/// exact one.
void write_paper(const std::vector<PaperFigure>& figures, const QString& folder,
                 const QString& ending, const Progress& progress = {});

}  // namespace isct
