#include "core/support/message.h"

#include "core/support/numbers.h"

namespace isct {

std::string Remedy::worded(const std::string& name) const {
  if (const auto* is_on = std::get_if<bool>(&value)) return (*is_on ? "" : "no ") + name;
  if (const auto* number = std::get_if<double>(&value)) return name + ' ' + exact_text(*number);
  if (const auto* word = std::get_if<std::string>(&value)) return name + ' ' + *word;
  return name;
}

Message::Message(std::string words) {
  if (!words.empty()) parts_.emplace_back(std::move(words));
}

template <class Part>
std::vector<Part> Message::parts_of_type() const {
  std::vector<Part> found;
  for (const auto& part : parts_) {
    if (const auto* wanted = std::get_if<Part>(&part)) found.push_back(*wanted);
  }
  return found;
}

std::vector<Detail> Message::details() const { return parts_of_type<Detail>(); }
std::vector<Remedy> Message::remedies() const { return parts_of_type<Remedy>(); }

std::string Message::text(const Wording& wording) const {
  std::string line;
  for (const auto& part : parts_) {
    if (const auto* words = std::get_if<std::string>(&part)) line += *words;
    if (const auto* detail = std::get_if<Detail>(&part)) line += detail->text;
    if (const auto* remedy = std::get_if<Remedy>(&part)) line += wording(*remedy);
  }
  return line;
}

Message& Message::operator+=(const Message& more) {
  if (kind_ == MessageKind::other) kind_ = more.kind_;
  parts_.insert(parts_.end(), more.parts_.begin(), more.parts_.end());
  return *this;
}

Message joined(std::span<const Message> messages, const char* separator) {
  Message all;
  for (const Message& message : messages) all += all.empty() ? message : separator + message;
  return all;
}

std::vector<std::string> texts_of(std::span<const Message> messages,
                                  const Message::Wording& wording) {
  std::vector<std::string> texts;
  texts.reserve(messages.size());
  for (const Message& message : messages) texts.push_back(message.text(wording));
  return texts;
}

}  // namespace isct
