// What the library tells a user, as data. Each front end has its own names for the choices that a
// message suggests: a flag on the command line, a control in the window, an argument in Python.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <variant>
#include <vector>

namespace isct {

/// The errors and notes that a program may want to tell apart.
enum class MessageKind {
  other,
  unplaceable,    ///< a curve does not fit into its domain
  disorder,       ///< its points are not in order along one curve
  jumps,          ///< it looks like several curves that were joined
  cut,            ///< it was cut where it leaves its domain
  crossing,       ///< it crosses itself, or could not be checked for that
  closed_loop,    ///< it ends where it starts
  ends_on_edge,   ///< it ends on the boundary, although it is bound for another point
  long_side,      ///< one of its sides is too long for its course to be known
  skipped_curves  ///< some curves of an ensemble were left out
};

/// A choice that the user can make, with the value that is suggested for it if there is one.
struct Remedy {
  std::string option;  ///< in lower case with hyphens, such as "domain-size"
  std::variant<std::monostate, bool, double, std::string> value{};

  /// With a name for the option: "NAME", "NAME 90", or "no NAME" for the value false.
  std::string worded(const std::string& name) const;
  std::string as_flag() const { return worded("--" + option); }

  bool operator==(const Remedy&) const = default;
};

/// A number, a name or a place in a file, as it stands in a message.
struct Detail {
  std::string text;

  bool operator==(const Detail&) const = default;
};

/// One line for the user, which is put together from words, details and remedies with `+`.
class Message {
 public:
  using Wording = std::function<std::string(const Remedy&)>;

  Message() = default;
  Message(std::string words);
  Message(const char* words) : Message(std::string(words)) {}
  Message(Detail detail) : parts_{std::move(detail)} {}
  Message(Remedy remedy) : parts_{std::move(remedy)} {}
  Message(MessageKind kind, Message message) : kind_(kind), parts_(std::move(message.parts_)) {}

  MessageKind kind() const { return kind_; }
  std::vector<Detail> details() const;
  std::vector<Remedy> remedies() const;
  bool empty() const { return parts_.empty(); }

  std::string text(const Wording& wording = &Remedy::as_flag) const;

  /// The result has the first kind that is not `other`.
  Message& operator+=(const Message& more);
  bool operator==(const Message&) const = default;

 private:
  template <class Part>
  std::vector<Part> parts_of_type() const;

  MessageKind kind_ = MessageKind::other;
  std::vector<std::variant<std::string, Detail, Remedy>> parts_;
};

inline Message operator+(Message first, const Message& second) { return first += second; }

Message joined(std::span<const Message> messages, const char* separator);
std::vector<std::string> texts_of(std::span<const Message> messages,
                                  const Message::Wording& wording = &Remedy::as_flag);

}  // namespace isct
