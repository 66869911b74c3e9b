#include "ui/jobs/wording.h"

#include <map>

#include "core/support/error.h"

namespace isct {
namespace {

std::string as_control(const Remedy& remedy) {
  static const std::map<std::string, std::string> controls = {
      {"array", "the list of arrays"},
      {"aspect", "Prepare > Cells"},
      {"channel", "Prepare > Field"},
      {"fill-holes", "Prepare > Fill small holes"},
      {"flatten", "Prepare > Remove"},
      {"frame-axis", "Prepare > Frames"},
      {"missing", "Prepare > Missing"},
      {"vorticity", "“Vorticity”"},
      {"centre", "“Centre”"},
      {"columns", "the lists of columns"},
      {"curve-column", "“Curve column”"},
      {"cut", "“Cut”"},
      {"domain", "the command line's --in-domain"},
      {"domain-size", "“Domain size”"},
      {"edge", "“own edges”"},
      {"either-end", "“Reverse only…”"},
      {"ends", "an end on the axis"},
      {"field", "File > Open a field"},
      {"geometry", "the geometry"},
      {"mirror", "“Mirror”"},
      {"reverse", "“Reverse”"},
      {"skip-unplaceable", "“Skip curves”"},
      {"split", "“Split”"},
      {"subdivide", "“Subdivide”"},
      {"target", "“Target”"},
      {"turn", "“Turn”"}};
  const auto found = controls.find(remedy.option);
  if (found == controls.end()) return remedy.as_flag();
  // These phrases need no value.
  if (remedy.option == "edge" || remedy.option == "ends" || remedy.option == "columns")
    return found->second;
  return remedy.worded(found->second);
}

}  // namespace

QString window_text(const Message& message) {
  return QString::fromStdString(message.text(as_control));
}

QString window_text(const std::exception& error) {
  if (const auto* refusal = dynamic_cast<const InputError*>(&error))
    return window_text(refusal->message());
  if (dynamic_cast<const std::bad_alloc*>(&error) != nullptr)
    return "there is not enough memory for this";
  return QString::fromUtf8(error.what());
}

}  // namespace isct
