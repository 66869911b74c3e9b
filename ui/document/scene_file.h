#pragma once

#include <QByteArray>
#include <QJsonDocument>
#include <QJsonObject>

#include "ui/document/embedding.h"
#include "ui/scene/scene.h"

namespace isct {

/// The number that scene and lesson files are written with.
inline constexpr int file_format = 3;

inline constexpr std::size_t most_scene_bytes = std::size_t{256} << 20;

/// The bytes of an .isct file.
QByteArray scene_bytes(const Scene& scene,
                       QJsonDocument::JsonFormat format = QJsonDocument::Indented);

/// Reads an .isct file, or a PNG or SVG that carries a scene. Throws InputError.
Scene scene_from_bytes(const QByteArray& bytes);
Scene open_scene(const QString& path);

/// Parses a scene or lesson file and checks its format number. Throws InputError.
QJsonObject versioned_json(const QByteArray& bytes);
bool is_lesson(const QJsonObject& json);

/// The settings that are not at their defaults.
QJsonObject changed_settings(const Scene& scene);

/// `scene` with the settings that are named in `settings` replaced. Throws InputError.
Scene with_settings(Scene scene, const QJsonObject& settings);

}  // namespace isct
