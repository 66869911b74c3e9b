// Ensembles whose κ is known, or that are known not to be SLE.
#pragma once

#include <filesystem>

#include "core/analysis/curve_tally.h"

namespace isct {

struct KnownEnsemble {
  std::string family;           ///< the ensembles of one family share a row in the table of rates
  std::string name;             ///< its parameters within the family
  std::optional<double> kappa;  ///< nothing if it is not SLE
  std::function<CurveTally(std::uint64_t seed)> measure;
  std::size_t repeats = 1;  ///< with successive seeds
  bool is_lattice = false;

  /// If a folder is given, the sums are kept there and read back the next time.
  CurveTally tally(std::uint64_t seed, const std::filesystem::path& folder) const;
};

/// Those that the table of biases is made from.
std::vector<KnownEnsemble> calibrating_ensembles();

/// Those that the rates are measured on. Those of one family are together, and those that are
/// not SLE come last.
std::vector<KnownEnsemble> checking_ensembles();

}  // namespace isct
