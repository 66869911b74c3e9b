#include "ui/scene/field_settings.h"

namespace isct {

std::optional<Field> FieldValues::read(std::size_t number) const {
  if (!frames || kept_number.value_or(number) != number) return std::nullopt;
  return frames->read(kept_number ? 0 : number - 1);
}

bool FieldValues::operator==(const FieldValues& other) const {
  if (frames == other.frames) return true;
  if (!kept_number || kept_number != other.kept_number) return false;
  const Field one = frames->read(0);
  const Field another = other.frames->read(0);
  const auto is_same = [](double a, double b) {
    return a == b || (std::isnan(a) && std::isnan(b));
  };
  return one.width == another.width && one.aspect == another.aspect &&
         std::ranges::equal(one.values, another.values, is_same);
}

bool FieldSums::operator==(const FieldSums& other) const {
  return level == other.level && edge == other.edge && preparation == other.preparation &&
         (tally == other.tally || (tally && other.tally && *tally == *other.tally));
}

}  // namespace isct
