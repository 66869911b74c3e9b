#include "ui/document/course.h"

#include <QDir>

namespace isct {

std::vector<Lesson> built_in_lessons() {
  std::vector<Lesson> lessons;
  for (const QFileInfo& file : QDir(":/lessons").entryInfoList(QDir::Files, QDir::Name))
    lessons.push_back(open_lesson(file.filePath()));
  return lessons;
}

const Track* track_starting_at(std::size_t lesson) {
  const auto found = std::ranges::find(tracks, lesson, &Track::first);
  return found == tracks.end() ? nullptr : &*found;
}

std::vector<EarlierStep> earlier_steps() {
  // Each step's lesson and step now, counted from 1. The step 0 means that it is gone.
  const std::vector<std::pair<QString, std::vector<std::array<std::size_t, 2>>>> lessons = {
      {"Why SLE?", {{1, 1}, {1, 2}, {1, 3}, {1, 4}, {1, 5}}},
      {"One slit", {{2, 1}, {2, 2}, {2, 0}, {2, 0}, {2, 0}}},
      {"Toss a coin, apply a map", {{2, 3}, {2, 4}, {2, 0}, {2, 5}, {2, 6}}},
      {"All walks at once", {{18, 1}, {18, 2}, {18, 3}, {18, 4}, {18, 5}}},
      {"Loewner's equation", {{3, 3}, {5, 1}, {3, 4}, {5, 4}}},
      {"From walk to curve", {{3, 0}, {3, 1}, {3, 2}, {3, 0}, {3, 5}}},
      {"The three phases of κ", {{4, 1}, {4, 2}, {7, 3}, {4, 3}, {7, 4}}},
      {"Conformal invariance", {{6, 1}, {6, 2}, {6, 3}, {6, 4}, {6, 5}, {6, 6}}},
      {"Models on a lattice", {{10, 0}, {10, 1}, {10, 2}, {10, 3}, {13, 5}}},
      {"Measuring a dimension", {{19, 1}, {19, 2}, {19, 3}, {19, 4}, {19, 5}, {19, 6}, {9, 3}}},
      {"Cardy's formula", {{11, 1}, {11, 2}, {20, 1}, {20, 2}, {20, 3}}},
      {"Locality at κ = 6", {{11, 3}, {11, 4}, {11, 5}, {11, 6}, {11, 7}}},
      {"Restriction, and left passage", {{12, 1}, {12, 2}, {8, 1}, {8, 4}, {12, 3}}},
      {"The free field and its lines", {{14, 1}, {14, 2}, {14, 3}, {14, 4}}},
      {"From a curve to its driver", {{15, 1}, {15, 2}, {15, 3}, {15, 4}, {15, 5}}},
      {"Is it SLE?", {{16, 1}, {16, 2}, {16, 3}, {16, 4}, {16, 5}, {16, 6}, {16, 7}}},
      {"From a field to κ", {{17, 1}, {17, 2}, {17, 3}, {17, 4}}}};
  std::vector<EarlierStep> steps;
  for (std::size_t i = 0; i < lessons.size(); ++i) {
    std::size_t number = 0;
    for (const auto& [lesson, step] : lessons[i].second)
      steps.push_back(
          {lessons[i].first, {i, number++}, {lesson - 1, step - (step > 0 ? 1 : 0)}, step == 0});
  }
  return steps;
}

}  // namespace isct
