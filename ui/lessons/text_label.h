#pragma once

#include <QLabel>

namespace isct {

/// A paragraph of plain text, in which formulas may stand between dollar signs. Its text is never
/// taken for markup.
class TextLabel : public QLabel {
 public:
  explicit TextLabel(const char* name, bool is_bold = false);

  /// It hides while it has no text.
  void show_text(const QString& text);

  int heightForWidth(int width) const override;

 protected:
  void paintEvent(QPaintEvent* event) override;

 private:
  QFont font_in_pixels() const;
};

}  // namespace isct
