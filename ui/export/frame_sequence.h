#pragma once

#include <QImage>
#include <QStringList>

namespace isct {

/// The numbered files that stand for "name.png" in an animation: name-0001.png and so on. Frames
/// count from 1.
class FrameSequence {
 public:
  FrameSequence(const QString& path, std::size_t frames);

  QString path_of(std::size_t frame) const;

  /// The files that are numbered like these frames already, whoever wrote them.
  QStringList existing() const;

  /// Throws unless each existing file can be overwritten, or is a frame of isct's to be removed.
  void check() const;

  /// Removes the frames of an earlier animation that these do not overwrite.
  void remove_leftovers() const;

 private:
  bool contains(const QString& file) const;

  QString path_;
  std::size_t frames_;
};

/// Marks an image as isct's own frame of this number. No file without the mark is ever removed.
void mark_as_frame(QImage& image, std::size_t frame);

}  // namespace isct
