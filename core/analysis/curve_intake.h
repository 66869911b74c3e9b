// Takes in the curves of an ensemble one after another, and keeps what the user should know of
// them.
#pragma once

#include "core/analysis/unzipped_ensemble.h"

namespace isct {

/// What to do with a curve that cannot be placed.
enum class Unplaceable { refuse, skip };

/// Whether a curve is closed, and the placing asks for nothing that would give it a driver.
bool is_outline(const Polyline& points, const Placing& placing);

/// An outline as it can be shown: in the half-plane, from its lowest point on.
Polyline stood_on_axis(const Polyline& points, const Placing& placing);

class CurveIntake {
 public:
  CurveIntake(Unplaceable unplaceable, Slit slit, const Progress& progress)
      : unplaceable_(unplaceable), slit_(slit), stream_(slit, progress) {}

  /// Places a curve and sums it. `source` names its file or array, and `fraction` is the share of
  /// all input that has been read. It returns the placed curve, or nothing if that is skipped.
  /// Throws InputError if it is refused. If the first curve is an outline, all are taken as
  /// outlines.
  std::optional<Polyline> add(const std::string& source, const Polyline& points,
                              const Placing& placing, const PlaceOf& place_of, double fraction);
  void add_note(const std::string& source, const Message& note);

  /// Throws InputError if no curve could be measured.
  CurveTally tally();
  Slit slit() const { return slit_; }
  std::size_t placed() const { return placed_; }
  std::size_t skipped() const { return skipped_; }
  /// The first note of each kind, with the number of the others, and then what was skipped.
  std::vector<Message> notes();

 private:
  struct Alike {
    MessageKind kind;
    std::string words;  ///< without numbers; they tell apart the notes that have no kind
    Message first;
    std::size_t others = 0;
  };

  Unplaceable unplaceable_;
  Slit slit_;
  CurveStream stream_;
  std::size_t placed_ = 0;
  std::size_t skipped_ = 0;
  std::optional<CurveTally> outlines_;
  Message first_refusal_;
  std::vector<Alike> notes_;
};

}  // namespace isct
