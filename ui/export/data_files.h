#pragma once

// The numbers behind a scene's figure. docs/command-line.md lists the columns and keys.

#include "core/tables/table_writer.h"
#include "ui/export/results.h"

namespace isct {

void write_csv(const Scene& scene, const Results& results, const ByteSink& sink,
               const Progress& progress = {});

QByteArray summary_json(const Scene& scene, const Results& results);

}  // namespace isct
