#include "core/fields/level_lines.h"

#include <atomic>

#include "core/fields/squares.h"
#include "core/support/error.h"
#include "core/support/parallel.h"

namespace isct {
namespace {

using squares::Code;
using squares::Place;

/// Following the lines is sequential, so it only notes the squares that they enter. The squares'
/// codes before that, and the points after it, are found on all threads.
class LineTracer {
 public:
  LineTracer(const Heights& heights, const Progress& progress)
      : heights_(heights),
        pitch_(static_cast<Square>(heights.width() + 1)),
        codes_((heights.width() + 1) * (heights.height() + 1), squares::no_square),
        progress_(progress) {
    if (codes_.size() > UINT32_MAX / 4) throw InputError("the field has too many cells");
    std::atomic<std::size_t> crossed_squares = 0;
    const auto find_codes = [&](std::size_t begin, std::size_t end) {
      for (std::size_t y = begin; y < end; ++y) crossed_squares += find_codes_of_row(y);
    };
    parallel_chunks(rows(), 32, find_codes, progress.silent());
    // A square has at most two points. Memory that stays unwritten costs nothing.
    entries_.reserve(2 * crossed_squares);
  }

  Lines trace_all() && {
    for (std::size_t y = 0; y < rows(); ++y) {
      progress_.throw_if_cancelled();
      for (Square square = first_of(y); square + 2 < first_of(y + 1); ++square)
        trace_open_lines_from(square);
    }
    // Every closed line heads north somewhere.
    for (std::size_t y = 0; y < rows(); ++y) {
      progress_.advance(static_cast<double>(y) / static_cast<double>(rows()));
      for (Square square = first_of(y); square < first_of(y + 1); ++square) {
        if (starts_line(codes_[square])) trace(square, Place::north);
      }
    }
    lines_.points.resize(entries_.size());
    const auto find_points = [&](std::size_t begin, std::size_t end) {
      for (std::size_t i = begin; i < end; ++i)
        lines_.points[i] = squares::entry_point(heights_, place_of(entries_[i]));
    };
    parallel_chunks(entries_.size(), 1 << 14, find_points, progress_.silent());
    return std::move(lines_);
  }

 private:
  /// Squares are numbered by rows, with a border of squares that do not exist.
  using Square = std::uint32_t;
  /// Four times a square, and the heading with which a line enters it.
  using Entry = std::uint32_t;

  /// A further bit of a code: the line that enters this square heading north has been traced.
  static constexpr Code is_traced = 64;

  static bool starts_line(Code code) {
    return (code & (is_traced | squares::no_square | 0b0011)) == 0b0010;
  }

  std::size_t rows() const { return heights_.height() - 1; }
  Square first_of(std::size_t row) const { return static_cast<Square>(row + 1) * pitch_ + 1; }
  Place place_of(Entry entry) const {
    return {std::ptrdiff_t{entry / 4 % pitch_} - 1, std::ptrdiff_t{entry / 4 / pitch_} - 1,
            static_cast<int>(entry % 4)};
  }

  /// Returns how many of the squares a line crosses.
  std::size_t find_codes_of_row(std::size_t y) {
    Code* codes = &codes_[first_of(y)];
    const std::size_t columns = pitch_ - 2;
    std::size_t crossed = 0;
    // Saddles come at random, so they are listed without a branch, and settled afterwards.
    Buffer<std::size_t> saddles(columns + 1);
    std::size_t count = 0;
    for (std::size_t x = 0; x < columns; ++x) {
      const Code code = codes[x] = squares::corners_of(heights_, x, y);
      crossed += code % 16 != 0 && code != 15 ? 1 : 0;
      saddles[count] = x;
      count += squares::is_saddle(code) ? 1 : 0;
    }
    for (const std::size_t x : std::span(saddles).first(count))
      codes[x] = squares::with_saddle(codes[x], heights_, x, y);
    return crossed;
  }

  void trace_open_lines_from(Square square) {
    const std::array behind = {codes_[square - 1], codes_[square - pitch_], codes_[square + 1],
                               codes_[square + pitch_]};
    if (((behind[0] | behind[1] | behind[2] | behind[3]) & squares::no_square) == 0) return;
    for (int heading = 0; heading < 4; ++heading) {
      if (behind[heading] == squares::no_square && squares::is_entered(codes_[square], heading))
        trace(square, heading);
    }
  }

  void trace(Square square, unsigned heading) {
    const std::array<Square, 4> onward = {1, pitch_, 0 - Square{1}, 0 - pitch_};
    Code* codes = codes_.data();
    const Entry start = 4 * square + heading;
    entries_.push_back(start);
    for (Entry entry = 0; entry != start && codes[square] != squares::no_square;) {
      const Code code = codes[square];
      codes[square] = code | (heading == Place::north ? is_traced : Code{0});
      heading = squares::exits[code % is_traced][heading];
      square += onward[heading];
      entries_.push_back(entry = 4 * square + heading);
    }
    lines_.starts.push_back(entries_.size());
  }

  const Heights& heights_;
  Square pitch_;
  std::vector<Code> codes_;
  const Progress& progress_;
  Buffer<Entry> entries_;
  Lines lines_;
};

}  // namespace

Lines level_lines(const Heights& heights, const Progress& progress) {
  if (heights.width() < 2 || heights.height() < 2) return {};
  return LineTracer(heights, progress).trace_all();
}

}  // namespace isct
