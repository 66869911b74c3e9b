#include "core/tables/table_writer.h"

#include <array>
#include <bit>
#include <cmath>

#include "core/analysis/field_tally.h"
#include "core/drivers/dyson.h"
#include "core/fields/edge_drivers.h"
#include "core/fields/level_lines.h"
#include "core/support/error.h"
#include "core/support/numbers.h"
#include "core/tables/long_decimal.h"

namespace isct {
namespace {

/// Calls `append(text, row)` for each row in order, and hands the text on in large pieces.
template <class Append>
void write_rows(std::size_t rows, const Append& append, const ByteSink& sink,
                const Progress& progress) {
  constexpr std::size_t piece = 8192;
  std::string text;
  for (std::size_t begin = 0; begin < rows; begin += piece) {
    progress.advance(static_cast<double>(begin) / static_cast<double>(rows));
    text.clear();
    for (std::size_t row = begin; row < std::min(rows, begin + piece); ++row) append(text, row);
    sink(text);
  }
}

void append_point(std::string& text, Complex z) {
  text.append(",").append(exact_text(z.real() + 0.0));
  text.append(",").append(exact_text(z.imag() + 0.0)).append("\n");
}

/// NPY 1.0: a magic string, the header's length, and a header padded to a multiple of 64 bytes.
std::string npy_header_for(std::size_t rows, std::size_t columns) {
  using namespace std::string_literals;
  std::string header = "\x93NUMPY\x01\x00\x76\x00{'descr': '"s;
  header += std::endian::native == std::endian::little ? '<' : '>';
  header += "f8', 'fortran_order': False, 'shape': (" + std::to_string(rows) + ", " +
            std::to_string(columns) + "), }";
  header.resize(127, ' ');
  return header + '\n';
}

bool needs_long_digits(const Driver& driver) {
  if (driver.walk()) return false;
  for (std::size_t n = 0; n < driver.size(); ++n) {
    if (driver.step(n).dt < 1e-8 * std::abs(driver.time(n))) return true;
  }
  return false;
}

}  // namespace

void write_path_csv(const Driver& driver, std::span<const Complex> points, const ByteSink& sink,
                    const Progress& progress) {
  write_curve_csv(driver, points, {}, sink, progress);
}

void write_curve_csv(const Driver& driver, std::span<const Complex> points,
                     std::span<const std::uint32_t> numbers, const ByteSink& sink,
                     const Progress& progress) {
  const bool long_digits = needs_long_digits(driver);
  LongSum t(driver.time(0));
  LongSum u(driver.position(0));
  const auto append_row = [&](std::string& text, std::size_t n) {
    text.append(std::to_string(numbers.empty() ? n : numbers[n])).append(",");
    if (long_digits) {
      const Step next = driver.step(std::min(n, driver.size() - 1));
      const double dt = std::min(next.dt, driver.step(n == 0 ? 0 : n - 1).dt);
      text.append(t.text(dt)).append(",").append(u.text(std::sqrt(dt)));
      t.add(next.dt);
      u.add(next.du);
    } else {
      text.append(exact_text(driver.time(n))).append(",").append(exact_text(driver.position(n)));
    }
    append_point(text, points[n]);
  };
  sink("n,t,u,x,y\n");
  write_rows(points.size(), append_row, sink, progress);
}

void write_path_npy(const Driver& driver, std::span<const Complex> points, const ByteSink& sink,
                    const Progress& progress) {
  write_curve_npy(driver, points, {}, sink, progress);
}

void write_curve_npy(const Driver& driver, std::span<const Complex> points,
                     std::span<const std::uint32_t> numbers, const ByteSink& sink,
                     const Progress& progress) {
  sink(npy_header_for(points.size(), 5));
  const auto append_row = [&](std::string& bytes, std::size_t n) {
    const std::array row = {static_cast<double>(numbers.empty() ? n : numbers[n]), driver.time(n),
                            driver.position(n), points[n].real() + 0.0, points[n].imag()};
    bytes.append(reinterpret_cast<const char*>(row.data()), sizeof(row));
  };
  write_rows(points.size(), append_row, sink, progress);
}

void write_several_csv(std::span<const CurveRow> rows, const ByteSink& sink,
                       const Progress& progress) {
  const auto append_row = [&](std::string& text, std::size_t n) {
    const auto& [curve, step, t, u, z] = rows[n];
    text += std::to_string(step) + ',' + exact_text(t) + ',' + exact_text(u);
    append_point(text, z);
    text.insert(text.size() - 1, ',' + std::to_string(curve));
  };
  sink("n,t,u,x,y,curve\n");
  write_rows(rows.size(), append_row, sink, progress);
}

void write_several_npy(std::span<const CurveRow> rows, const ByteSink& sink,
                       const Progress& progress) {
  sink(npy_header_for(rows.size(), 6));
  const auto append_row = [&](std::string& bytes, std::size_t n) {
    const auto& [curve, step, t, u, z] = rows[n];
    const std::array row = {static_cast<double>(step), t, u, z.real(), z.imag(),
                            static_cast<double>(curve)};
    bytes.append(reinterpret_cast<const char*>(row.data()), sizeof(row));
  };
  write_rows(rows.size(), append_row, sink, progress);
}

void write_lines_csv(const Lines& lines, const ByteSink& sink, const Progress& progress) {
  std::size_t line = 0;
  const auto append_row = [&](std::string& text, std::size_t n) {
    while (n >= lines.starts[line]) ++line;
    text += std::to_string(line);
    append_point(text, lines.points[n]);
  };
  sink("curve,x,y\n");
  write_rows(lines.points.size(), append_row, sink, progress);
}

void write_edge_lines_csv(const TestedField& field, const ByteSink& sink,
                          const Progress& progress) {
  const std::size_t frames = field.frames->count();
  std::size_t curves = 0;
  for (std::size_t i = 0; i < frames; ++i) {
    progress.advance(static_cast<double>(i) / static_cast<double>(frames));
    const Field frame = field.frame(i).field;
    for (const auto& [line, driver] :
         driven_edge_lines(frame, field.level_of(frame), field.edge, progress.silent())) {
      const std::string numbers = std::to_string(++curves) + ',' + std::to_string(i + 1);
      std::string text = curves == 1 ? "curve,frame,x,y,t,u,column,row\n" : "";
      for (std::size_t n = 0; n < driver.size(); ++n) {
        text += numbers;
        for (const Complex z : {line.points[n], driver[n]})
          text += ',' + exact_text(z.real() + 0.0) + ',' + exact_text(z.imag() + 0.0);
        append_point(text, line.plane.to_frame(line.points[n]));
      }
      sink(text);
    }
  }
  if (curves == 0) {
    throw InputError(field.edge == EdgeRule::own
                         ? "no edge changes sign exactly once with room for a line"
                         : "no edge has room for a line without missing values near it");
  }
}

void write_field_npy(const Field& field, const ByteSink& sink) {
  sink(npy_header_for(field.height, field.width));
  sink({reinterpret_cast<const char*>(field.values.data()), field.values.size() * sizeof(double)});
}

void write_network_csv(const Network& network, const ByteSink& sink, const Progress& progress) {
  const auto append_row = [&](std::string& text, std::size_t row) {
    text += Network::walk_to(row + 1).spelled(letters);
    append_point(text, network[row + 1]);
  };
  sink("walk,x,y\n");
  write_rows(network.size(), append_row, sink, progress);
}

}  // namespace isct
