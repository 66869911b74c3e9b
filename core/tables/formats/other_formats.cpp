#include "core/tables/formats/other_formats.h"

#include <algorithm>

#include "core/support/error.h"

namespace isct {
namespace {

using namespace std::string_view_literals;

struct OtherFormat {
  std::string_view signature;
  const char* name;
  const char* remedy;
  const char* remedy_for_field;  ///< null if the format cannot hold a field
  std::size_t offset = 0;        ///< of the signature
};

constexpr char from_spreadsheet[] = "save the sheet as CSV";
constexpr char from_python[] =
    "load it in Python, and save the curves with numpy.savez('curves.npz', *curves)";
constexpr char from_r[] = "load it in R, and save the points with write.csv";
constexpr char from_gis[] = "convert it to GeoJSON with QGIS or ogr2ogr";
constexpr char from_picture[] = "trace the curve in it first, and save the points as CSV";
constexpr char as_field[] = "to test its level lines, open it as a field";
constexpr char from_archive[] = "unpack it first";

constexpr char field_from_matlab[] =
    "in Python, use numpy.save('field.npy', scipy.io.loadmat(file)[name])";
// h5py gives the indices of a MATLAB array in reverse.
constexpr char field_from_new_matlab[] =
    "in Python, use numpy.save('field.npy', h5py.File(file)[name][:].T)";
constexpr char field_from_hdf5[] =
    "in Python, use numpy.save('field.npy', h5py.File(file)[name][:]), or for NetCDF, whose "
    "missing "
    "values h5py would not see, numpy.save('field.npy', xarray.open_dataset(file)[name].values)";
constexpr char field_from_netcdf[] =
    "in Python, use numpy.save('field.npy', xarray.open_dataset(file)[name].values)";
constexpr char field_from_fits[] =
    "in Python, use numpy.save('field.npy', astropy.io.fits.getdata(file))";
constexpr char field_from_python[] = "load it in Python, and save the array with numpy.save";
constexpr char field_from_r[] = "load it in R, and save the matrix with write.csv";
constexpr char field_from_picture[] =
    "convert it to PNG or TIFF, from the original data if you can, since lossy compression changes "
    "the lines";
constexpr char field_from_surfer[] = "save it as a Surfer 6 text grid";
constexpr char field_from_gis[] = "convert it to TIFF with gdal_translate";

constexpr OtherFormat other_formats[] = {
    {"\xD0\xCF\x11\xE0", "an Excel workbook or another Office file", from_spreadsheet,
     from_spreadsheet},
    {"MATLAB 5.0", "a MATLAB .mat file", "in MATLAB, save the points with writematrix",
     field_from_matlab},
    {"MATLAB 7.3", "a MATLAB .mat file", "in MATLAB, save the points with writematrix",
     field_from_new_matlab},
    {"\x89HDF", "an HDF5 or NetCDF-4 file", from_python, field_from_hdf5},
    {"CDF\x01", "a NetCDF file", from_python, field_from_netcdf},
    {"CDF\x02", "a NetCDF file", from_python, field_from_netcdf},
    {"PAR1\x15", "a Parquet file", "load it in pandas, and save it with to_csv", field_from_python},
    {"ARROW1", "a Feather or Arrow file", "load it in pandas, and save it with to_csv",
     field_from_python},
    {"\x80\x02", "a Python pickle", from_python, field_from_python},
    {"\x80\x03", "a Python pickle", from_python, field_from_python},
    {"\x80\x04", "a Python pickle", from_python, field_from_python},
    {"\x80\x05", "a Python pickle", from_python, field_from_python},
    {"SIMPLE  =", "a FITS file", from_python, field_from_fits},
    {"X\n\0\0\0"sv, "an R data file", from_r, field_from_r},
    {"RDX2\n", "an R data file", from_r, field_from_r},
    {"RDX3\n", "an R data file", from_r, field_from_r},
    {"\0\0\x27\x0A"sv, "a shapefile", from_gis, nullptr},
    {"SQLite format 3", "a GeoPackage or SQLite database", from_gis, field_from_gis},
    {"Iout\0"sv, "an ImageJ selection", "in ImageJ, use File > Save As > XY Coordinates", nullptr},
    {"\x89PNG", "a PNG picture", as_field, nullptr},
    {"\xFF\xD8\xFF", "a JPEG picture", from_picture, field_from_picture},
    {"II*\0"sv, "a TIFF picture", as_field, nullptr},
    {"MM\0*"sv, "a TIFF picture", as_field, nullptr},
    {"GIF8", "a GIF picture", from_picture, field_from_picture},
    {"WEBPVP8", "a WebP picture", from_picture, field_from_picture, 8},
    {"DICM", "a DICOM image", from_picture, field_from_python, 128},
    {"DSBB", "a binary Surfer grid", from_gis, field_from_surfer},
    {"DSRB", "a binary Surfer grid", from_gis, field_from_surfer},
    {"GRIB", "a GRIB file", from_python, field_from_netcdf},
    {"\x0E\x03\x13\x01", "an HDF4 file", from_python, field_from_gis},
    {"%PDF-", "a PDF document", from_picture, nullptr},
    {"1AY&SY", "a bzip2 archive", from_archive, from_archive, 4},
    {"\xFD\x37zXZ", "an xz archive", from_archive, from_archive},
    {"\x28\xB5\x2F\xFD", "a Zstandard archive", from_archive, from_archive},
    {"7z\xBC\xAF", "a 7-Zip archive", from_archive, from_archive},
    {"ustar\0"sv, "a tar archive", from_archive, from_archive, 257},
    {"ustar  \0"sv, "a tar archive", from_archive, from_archive, 257},
};

const OtherFormat* other_format_of(std::string_view bytes) {
  const auto found = std::ranges::find_if(other_formats, [&](const OtherFormat& format) {
    return bytes.substr(std::min(format.offset, bytes.size())).starts_with(format.signature);
  });
  return found == std::end(other_formats) ? nullptr : found;
}

[[noreturn]] void refuse_format(const char* name, const char* remedy) {
  throw InputError(std::string("it is ") + name + ", which isct cannot read as a table; " + remedy +
                   (remedy == +as_field ? " (" + Remedy{"field"} + ")" : ""));
}

}  // namespace

void refuse_other_format(std::string_view bytes) {
  if (const OtherFormat* format = other_format_of(bytes))
    refuse_format(format->name, format->remedy);
  if (!bytes.starts_with('<')) return;
  const auto has = [start = bytes.substr(0, 1000)](const char* tag) {
    return start.find(tag) != std::string_view::npos;
  };
  if (has("<kml") || has("<gpx")) refuse_format("a KML or GPX file", from_gis);
  if (has("<svg")) refuse_format("an SVG drawing", "save the points of its curve as CSV");
  if (has("<?xml")) refuse_format("an XML document", "save the points as CSV");
}

void refuse_other_field_format(std::string_view bytes) {
  const OtherFormat* format = other_format_of(bytes);
  // A table's header could begin like these, so they are not in the list.
  const bool is_bitmap = bytes.starts_with("BM") && bytes.substr(0, 10).ends_with("\0\0\0\0"sv);
  if (is_bitmap || (bytes.size() > 2 && bytes[0] == 'P' && bytes[1] >= '1' && bytes[1] <= '6' &&
                    bytes[2] == '\n'))
    throw InputError(
        "it is a BMP or Netpbm picture, which isct cannot read; convert it to PNG or TIFF");
  if (format == nullptr) return;
  const std::string remedy = format->remedy_for_field != nullptr
                                 ? format->remedy_for_field
                                 : "save the values as .npy, TIFF, PNG or a text matrix";
  const bool gives_array = remedy.find("numpy.save") != std::string::npos;
  throw InputError(
      std::string("it is ") + format->name + ", which isct cannot read as a field; " + remedy +
      (gives_array
           ? "; if time is its last index, open that file with " + Remedy{"frame-axis", -1.0}
           : ""));
}

void refuse_other_archive(const std::vector<ArchivedFile>& members) {
  const auto has = [&](std::string_view ending) {
    return std::ranges::any_of(members, [&](const auto& m) { return m.name.ends_with(ending); });
  };
  if (has("xl/workbook.xml")) refuse_format("an Excel workbook (.xlsx)", from_spreadsheet);
  if (has("content.xml")) refuse_format("an OpenDocument file (.ods)", from_spreadsheet);
  if (has(".shp") || has(".kml")) refuse_format("a zipped shapefile or KML file", from_gis);
  refuse_format("a zip archive with no NumPy arrays", from_archive);
}

}  // namespace isct
