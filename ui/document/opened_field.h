// Opens the user's fields. All throw InputError, with the file's name.
#pragma once

#include "core/tables/field_files.h"
#include "ui/document/curve_files.h"

namespace isct {

/// The patterns of the files that may hold a field, for a file dialog or a folder.
inline const QStringList field_file_patterns = {"*.npy", "*.npz", "*.tif*", "*.csv", "*.tsv",
                                                "*.txt", "*.dat", "*.asc",  "*.gz",  "*.png",
                                                "*.xyz", "*.grd", "*.vec"};

/// Replaces each folder by its files with the commonest of those endings. They are sorted as a
/// person would sort them, with frame2 before frame10.
FileList field_files_among(const QStringList& paths);

struct OpenedField {
  FieldOrigin origin;
  FieldValues values;
  Preparation preparation{};
  FieldContents contents{};
  std::vector<Message> notes{};  ///< what was interpreted, and what is in doubt

  /// Makes the scene's Field view show it. If the scene was about files of the same names, it keeps
  /// its frame, level and zoom.
  void put_into(Scene& scene) const;
};

/// It reads the first frame, so that a faulty file is refused at once. Throws AmbiguousField if the
/// reading must say more.
OpenedField open_field(const FileList& files, const FieldReading& reading,
                       const Preparation& preparation, const Progress& progress = {});

/// The files that these values come from. There are none for a frame that a scene has kept.
FileList files_of(const FieldValues& values);

/// Whether a file is better taken as a field than as curves, a driver or a scene.
bool looks_like_field(const QString& path);

}  // namespace isct
