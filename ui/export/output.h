#pragma once

// Writes a scene to a file in the format that the file's ending names.

#include <QStringList>

#include "ui/kinds/products.h"
#include "ui/results/results.h"

namespace isct {

/// The endings that the numbers behind this scene's figure can be written with.
QStringList data_endings(const Scene& scene);
void write_data(const Scene& scene, const Results& results, const QString& ending,
                const ByteSink& sink, const Progress& progress);

/// Throws InputError unless the path has one of these endings and its folder exists, and Failure if
/// it cannot be written.
void check_output(const QString& path, const QStringList& endings);
/// The same with the endings that `write_output` takes for this scene.
void check_output(const QString& path, const Scene& scene);

/// Throws InputError or Failure, and leaves an older file as it was.
void write_output(const Scene& scene, const Results& results, const QString& path,
                  const Progress& progress = {});

}  // namespace isct
