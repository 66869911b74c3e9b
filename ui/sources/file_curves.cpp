#include "ui/sources/file_curves.h"

#include "ui/codecs/curve_codecs.h"
#include "ui/document/files.h"
#include "ui/figures/labels.h"
#include "ui/results/data_files.h"
#include "ui/results/path_result.h"

namespace isct {
namespace {

class FileCurves final : public StudiedCurves {
 public:
  bool are_users_own() const override { return true; }

  std::vector<Goal> goals(const Scene& scene) const override {
    if (ensemble_of(scene) != nullptr || !scene.curve.curve_file.points) return {};
    return {goal_for(SingleCurve{scene.curve.curve_file.points, scene.curve.slit,
                                 scene.curve.curve_file.reading.placing.geometry},
                     1)};
  }

  const CurveTally* tally(const Scene& scene, const Measurements& measurements) const override {
    const Ensemble* ensemble = ensemble_of(scene);
    return ensemble != nullptr ? &ensemble->tally : tally_of_goal<SingleCurve>(scene, measurements);
  }

  Slit slit(const Scene& scene) const override {
    return ensemble_of(scene) != nullptr ? ensemble_of(scene)->slit : scene.curve.slit;
  }

  Description description(const Scene& scene, const CurveTally& /*tally*/) const override {
    const Ensemble* ensemble = ensemble_of(scene);
    if (ensemble == nullptr) {
      return {
          "1 curve of " + printable(scene.curve.curve_file.name),
          "Only the shown curve is measured. Open many curves together for a more precise answer."};
    }
    const std::size_t curves = ensemble->curves();
    const QString where = ensemble->files == 1 ? printable(ensemble->names.front().toStdString())
                                               : count_label(ensemble->files, "file");
    const QString which =
        count_label(curves, ensemble->outlines > 0 ? "outline" : "curve") + " of " + where +
        (ensemble->unplaceable > 0 ? ", with " + count_label(ensemble->unplaceable) + " skipped"
                                   : "");
    if (curves == 1)
      return {which,
              "Only one curve is measured. Open many curves together for a more precise answer."};
    return {which, "These are " + which +
                       ". The scene holds their sums and the shown curve, not the others" +
                       (ensemble->slit == scene.curve.slit
                            ? "."
                            : ": open them again to measure them with the other slits.")};
  }

  void describe(QJsonObject& json, const Scene& scene, const CurveTally& /*tally*/) const override {
    if (const Ensemble* ensemble = ensemble_of(scene)) {
      json["unplaceable"] = count_json(ensemble->unplaceable);
      json["outlines"] = count_json(ensemble->outlines);
      json["too_small"] = count_json(ensemble->tally.too_small);
    }
  }

  Inputs inputs(const Scene& scene) const override {
    const CurveFile& shown = scene.curve.curve_file;
    QJsonObject reading = codec::curve_reading.write(shown.reading).toObject();
    const Ensemble* ensemble = ensemble_of(scene);
    if (ensemble == nullptr) return {{QString::fromStdString(shown.name)}, 1, reading};
    reading["slit"] = codec::slit.write(ensemble->slit);
    reading["skip_unplaceable"] = ensemble->unplaceable > 0;
    return {ensemble->names, ensemble->files, reading};
  }

  QStringList command_words(const Scene& scene) const override {
    QStringList words = source_of(scene.curve).command(scene.curve).mid(1);
    for (QString& word : words) word = for_shell(word);
    // The subcommand measures whole files.
    words.removeIf([](const QString& word) { return word.startsWith("--curve="); });
    const Ensemble* ensemble = ensemble_of(scene);
    if (ensemble == nullptr) return words;
    if (ensemble->unplaceable > 0) words << "--skip-unplaceable";
    return words_for_files(ensemble->names, ensemble->files) + words.mid(1);
  }

 private:
  static const Ensemble* ensemble_of(const Scene& scene) {
    return scene.estimate.ensemble.sums.get();
  }
};

}  // namespace

const StudiedCurves& file_curves() {
  static const FileCurves curves;
  return curves;
}

}  // namespace isct
