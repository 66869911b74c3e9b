#include "core/fields/level_lines.h"

#include <atomic>

#include "core/fields/squares.h"
#include "core/support/parallel.h"

namespace isct {
namespace {

using squares::Code;
using squares::Place;

class LineTracer {
 public:
  LineTracer(const Heights& heights, const Progress& progress)
      : heights_(heights),
        columns_(static_cast<std::ptrdiff_t>(heights.width()) - 1),
        rows_(static_cast<std::ptrdiff_t>(heights.height()) - 1),
        codes_((columns_ + 2) * (rows_ + 2), squares::no_square),
        progress_(progress) {
    std::atomic<std::size_t> crossed_squares = 0;
    const auto find_codes = [&](std::ptrdiff_t begin, std::ptrdiff_t end) {
      std::size_t crossed = 0;
      for (std::ptrdiff_t y = begin; y < end; ++y) {
        for (std::ptrdiff_t x = 0; x < columns_; ++x) {
          const Code own = code(x, y) = squares::code_of(heights, x, y);
          crossed += own % 16 % 15 != 0 ? 1 : 0;
        }
      }
      crossed_squares += crossed;
    };
    parallel_chunks(rows_, 32, find_codes, progress.silent());
    // A square has at most two points. Memory that stays unwritten costs nothing.
    lines_.points.reserve(2 * crossed_squares);
  }

  Lines trace_all() && {
    for (std::ptrdiff_t y = 0; y < rows_; ++y) {
      progress_.throw_if_cancelled();
      for (std::ptrdiff_t x = 0; x < columns_; ++x) trace_open_lines_from(x, y);
    }
    // Every closed line heads north somewhere.
    for (std::ptrdiff_t y = 0; y < rows_; ++y) {
      progress_.advance(static_cast<double>(y) / static_cast<double>(rows_));
      for (std::ptrdiff_t x = 0; x < columns_; ++x) {
        if (code(x, y) < squares::no_square && squares::is_entered(code(x, y), Place::north))
          trace({x, y, Place::north});
      }
    }
    return std::move(lines_);
  }

 private:
  /// A further bit of a code: the line that enters this square heading north has been traced.
  static constexpr Code is_traced = 64;

  /// The codes have a border of squares that do not exist.
  Code& code(std::ptrdiff_t x, std::ptrdiff_t y) {
    return codes_[(y + 1) * (columns_ + 2) + x + 1];
  }

  void trace_open_lines_from(std::ptrdiff_t x, std::ptrdiff_t y) {
    const std::array behind = {code(x - 1, y), code(x, y - 1), code(x + 1, y), code(x, y + 1)};
    if (((behind[0] | behind[1] | behind[2] | behind[3]) & squares::no_square) == 0) return;
    for (int heading = 0; heading < 4; ++heading) {
      if (behind[heading] == squares::no_square && squares::is_entered(code(x, y), heading))
        trace({x, y, heading});
    }
  }

  void trace(const Place& start) {
    Place place = start;
    lines_.points.push_back(squares::entry_point(heights_, place));
    do {
      Code& here = code(place.x, place.y);
      if (here == squares::no_square) break;
      here |= place.heading == Place::north ? is_traced : Code{0};
      place.advance(squares::exits[here % is_traced][place.heading]);
      lines_.points.push_back(squares::entry_point(heights_, place));
    } while (place != start);
    lines_.starts.push_back(lines_.points.size());
  }

  const Heights& heights_;
  std::ptrdiff_t columns_;  // of squares
  std::ptrdiff_t rows_;
  std::vector<Code> codes_;
  const Progress& progress_;
  Lines lines_;
};

}  // namespace

Lines level_lines(const Heights& heights, const Progress& progress) {
  return LineTracer(heights, progress).trace_all();
}

}  // namespace isct
