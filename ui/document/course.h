// The lessons that come with the program.
#pragma once

#include <array>

#include "ui/document/lesson.h"

namespace isct {

inline const QString course_title = "Schramm-Loewner evolution, from a coin toss";
std::vector<Lesson> built_in_lessons();

/// Successive lessons for one kind of reader.
struct Track {
  const char* title;
  std::size_t first;  ///< counted from 0
  std::size_t count;
};

inline constexpr std::array<Track, 4> tracks = {{{"SLE in one lecture", 0, 4},
                                                 {"A graduate course", 4, 10},
                                                 {"From data to κ", 14, 3},
                                                 {"The 2010 paper", 17, 3}}};

/// The track that starts with a lesson, or null.
const Track* track_starting_at(std::size_t lesson);

/// Both are counted from 0.
struct CoursePlace {
  std::size_t lesson;
  std::size_t step;
};

/// A step of the course of the scene formats 1 to 3, whose users have stored places and changes.
struct EarlierStep {
  QString lesson_title;
  CoursePlace place;
  CoursePlace now;
  bool is_gone;  ///< then `now` is the start of a lesson on the same subject
};
std::vector<EarlierStep> earlier_steps();

}  // namespace isct
