#include "ui/help/manual.h"

#include <QAction>
#include <QDesktopServices>
#include <QGridLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QRegularExpression>
#include <QScreen>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>
#include <QToolButton>

#include "ui/controls/bound.h"
#include "ui/document/resources.h"
#include "ui/kinds/view.h"

namespace isct {
namespace {

/// The anchor that GitHub gives a heading, which the manual's links use.
QString anchor_of(QString heading) {
  static const QRegularExpression dropped(R"([^\w\- ])",
                                          QRegularExpression::UseUnicodePropertiesOption);
  return heading.remove(dropped).toLower().replace(' ', '-');
}

/// Qt's Markdown reader gives headings no anchors, tables no padding, and images their full size.
class ManualText : public QTextBrowser {
 protected:
  QVariant loadResource(int type, const QUrl& name) override {
    if (type != QTextDocument::ImageResource) return QTextBrowser::loadResource(type, name);
    QImage image(":/docs/images/" + name.fileName());
    const double ratio = devicePixelRatioF();
    if (image.isNull()) return {};
    image =
        image.scaledToWidth(qRound(ratio * std::min(image.width(), 640)), Qt::SmoothTransformation);
    image.setDevicePixelRatio(ratio);
    return image;
  }

  void doSetSource(const QUrl& name, QTextDocument::ResourceType /*type*/) override {
    QTextBrowser::doSetSource(name, QTextDocument::MarkdownResource);
    document()->setDocumentMargin(18);
    for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
      if (auto* table = qobject_cast<QTextTable*>(frame)) stripe(*table);
    }
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
      if (block.blockFormat().headingLevel() > 0) mark_heading(block);
    }
    scrollToAnchor(name.fragment());
  }

 private:
  void stripe(QTextTable& table) const {
    QTextTableFormat format = table.format();
    format.setBorder(0);
    format.setBorderCollapse(true);
    format.setCellSpacing(0);
    format.setCellPadding(4);
    format.setBottomMargin(10);
    table.setFormat(format);
    QTextTableCellFormat shaded;
    shaded.setBackground(palette().alternateBase());
    for (int row = 0; row < table.rows(); row += 2) {
      for (int column = 0; column < table.columns(); ++column)
        table.cellAt(row, column).setFormat(shaded);
    }
  }

  static void mark_heading(const QTextBlock& block) {
    QTextCursor cursor(block);
    QTextBlockFormat room;
    room.setTopMargin(16);
    room.setBottomMargin(6);
    cursor.mergeBlockFormat(room);
    cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
    QTextCharFormat anchor;
    anchor.setAnchor(true);
    anchor.setAnchorNames({anchor_of(block.text())});
    cursor.mergeCharFormat(anchor);
  }
};

}  // namespace

Manual::Manual(QWidget* window)
    : QWidget(window, Qt::Window),
      pages_(new QListWidget),
      text_(new ManualText),
      sought_(new QLineEdit) {
  setWindowTitle("ISCT Explorer manual");
  pages_->setObjectName("manual.pages");
  text_->setObjectName("manual.text");
  text_->setOpenLinks(false);
  sought_->setObjectName("manual.find");
  sought_->setPlaceholderText("Find in the manual (Ctrl+F)");
  list_pages();
  pages_->setFixedWidth(pages_->sizeHintForColumn(0) + 24);
  QToolButton* back = tool_button(Icon::previous, "Back (Alt+Left)", [this] { text_->backward(); });
  back->defaultAction()->setShortcut(QKeySequence::Back);
  addAction("Find", QKeySequence::Find, this, [this] { sought_->setFocus(); });
  addAction("Close", QKeySequence(Qt::Key_Escape), this, &QWidget::close);

  auto* layout = new QGridLayout(this);
  layout->addWidget(pages_, 0, 0, 2, 1);
  layout->addWidget(row_of({back, sought_}), 0, 1);
  layout->addWidget(text_, 1, 1);
  resize(QSize(1000, 720).boundedTo(screen()->availableSize() * 0.9));

  connect(pages_, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
    text_->setSource(item->data(Qt::UserRole).toUrl());
  });
  connect(text_, &QTextBrowser::sourceChanged, this, [this](const QUrl& shown) {
    const QSignalBlocker quiet(pages_);
    for (int row = 0; row < pages_->count(); ++row) {
      if (pages_->item(row)->data(Qt::UserRole).toUrl().path() == shown.path())
        pages_->setCurrentRow(row);
    }
  });
  connect(text_, &QTextBrowser::anchorClicked, this, &Manual::follow_link);
  connect(sought_, &QLineEdit::returnPressed, this, &Manual::find_next);
}

/// The pages come in the order of the README's table of them.
void Manual::list_pages() {
  static const QRegularExpression link(R"(\[([^\]]+)\]\((docs/[a-z-]+\.md)\))");
  const QString table = text_of_resource(":/README.md").section("## Manual", 1);
  for (const QRegularExpressionMatch& match : link.globalMatch(table))
    (new QListWidgetItem(match.captured(1), pages_))
        ->setData(Qt::UserRole, QUrl("qrc:/" + match.captured(2)));
}

void Manual::open_at(const QString& place) {
  show();
  raise();
  activateWindow();
  text_->setSource(QUrl("qrc:/docs/" + place));
  text_->setFocus();
}

void Manual::follow_link(const QUrl& link) {
  const QUrl whole = text_->source().resolved(link);
  if (whole.scheme() == u"qrc") return text_->setSource(whole);
  QDesktopServices::openUrl(whole);
}

/// At the end of a page the search goes on in the next page that has the text.
void Manual::find_next() {
  const QString sought = sought_->text();
  if (sought.isEmpty() || text_->find(sought)) return;
  const int present = pages_->currentRow();
  for (int ahead = 1; ahead <= pages_->count(); ++ahead) {
    const int row = (present + ahead) % pages_->count();
    const QString path = ':' + pages_->item(row)->data(Qt::UserRole).toUrl().path();
    if (!text_of_resource(path).contains(sought, Qt::CaseInsensitive)) continue;
    pages_->setCurrentRow(row);
    text_->moveCursor(QTextCursor::Start);
    if (text_->find(sought)) return;
  }
}

QString manual_page_for(const Scene& scene) { return kind_of(scene.view).manual_page(scene); }

}  // namespace isct
