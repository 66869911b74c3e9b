#pragma once

#include <QByteArray>
#include <QJsonDocument>
#include <QJsonObject>

#include "ui/document/embedding.h"
#include "ui/scene/scene.h"

namespace isct {

/// The number that scene and lesson files are written with.
inline constexpr int file_format = 4;

inline constexpr std::size_t most_scene_bytes = std::size_t{256} << 20;

/// The bytes of an .isct file.
QByteArray scene_bytes(const Scene& scene,
                       QJsonDocument::JsonFormat format = QJsonDocument::Indented);

/// Reads an .isct file, or a PNG or SVG that carries a scene. Throws InputError.
Scene scene_from_bytes(const QByteArray& bytes);
Scene open_scene(const QString& path);

/// Parses a scene or lesson file and checks its format number. Throws InputError.
QJsonObject versioned_json(const QByteArray& bytes);
/// What the format of such a file means by leaving settings out. Every scene in the file must be
/// read on top of this one.
Scene defaults_of(const QJsonObject& file);
bool is_lesson(const QJsonObject& json);

/// The settings that are not at their defaults.
QJsonObject changed_settings(const Scene& scene);

/// `scene` with the settings that are named in `settings` replaced. A format number among them is
/// passed over. Throws InputError.
Scene with_settings(Scene scene, QJsonObject settings);

}  // namespace isct
