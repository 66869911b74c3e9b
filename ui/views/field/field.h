// The Field view: a frame of the user's field with its level lines, or the free field with its flow
// lines.
#pragma once

#include "ui/kinds/view.h"
#include "ui/results/picture.h"

namespace isct {

std::vector<Setting> field_settings();

/// The rules for settings that only one of the two kinds of field has.
QString unused_on_free_field(const Usage& usage);
QString unused_on_own_field(const Usage& usage);

/// "terrain.tif", or "40 files".
QString origin_label(const FieldOrigin& origin);
/// What was done to the frames, as phrases for a caption.
QStringList steps_label(const FieldSettings& field, double aspect, std::size_t filled);
/// What to do about a scene that lacks the values of its field, as a clause.
QString reopening_advice(const FieldOrigin& origin);
/// The words that name the files to a subcommand, quoted for a shell.
QStringList origin_words(const FieldOrigin& origin);

const StudiedCurves* field_curves(const Scene& scene);

Ranges field_ranges(const Scene& scene, const Picture& picture);
Panes frame_field(Canvas& canvas, const Scene& scene, const Picture& picture, const Ranges& ranges);
void paint_field(Canvas& canvas, const Scene& scene, const Picture& picture, const Panes& layout);
Page* make_field_page(Document& document);

}  // namespace isct
