# The headers of core that are installed. Any other header is internal, and these must not include it.

# The library's interface: core/isct.h, and the headers that it names.
set(front_door ${PROJECT_SOURCE_DIR}/core/isct.h)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${front_door})
file(STRINGS ${front_door} public_headers REGEX "^#include")
list(TRANSFORM public_headers REPLACE "#include \"core/(.*)\"" "\\1")

# Version 1.0 installed every header that it had. Programs may use them, so they all stay.
set(headers_of_version_1_0
  analysis/assessment.h analysis/boundary_flow.h analysis/box_count.h analysis/cardy.h
  analysis/dimension.h analysis/ensemble.h analysis/flow_kernel.h analysis/increments.h
  analysis/lanes.h analysis/lattice_ensemble.h analysis/point_flow.h analysis/point_kernel.h
  analysis/statistics.h analysis/unzipped_ensemble.h curves/complex_lanes.h curves/crossings.h
  curves/cut.h curves/placing.h curves/unzip_kernels.h curves/unzip_tree.h curves/zipper.h
  drivers/brownian.h drivers/driver.h drivers/formula.h drivers/formula_notation.h drivers/step.h
  drivers/walk.h lattice/hexagons.h lattice/models.h lattice/pivot_walk.h lattice/samplers.h
  maps/batch.h maps/block.h maps/block_tree.h maps/kernels.h maps/loewner_map.h maps/network.h
  maps/slit_map.h maps/walk_tables.h paths/construction.h paths/deep_zoom.h paths/flow_lines.h
  paths/grid.h paths/hull.h paths/hull_plan.h paths/indexed_path.h paths/refinement.h
  paths/regions.h paths/sides.h paths/thinning.h paths/trace.h support/buffer.h support/error.h
  support/geometry.h support/instruction_sets.h support/limits.h support/numbers.h
  support/parallel.h support/progress.h support/random.h support/text.h tables/array_table.h
  tables/bracketed_list.h tables/cells.h tables/column_names.h tables/curve_table.h
  tables/driver_columns.h tables/driver_table.h tables/encoding.h tables/layout.h tables/lines.h
  tables/long_decimal.h tables/npy.h tables/rows.h tables/separator.h tables/spelled_walk.h
  tables/table.h tables/table_writer.h tables/text_table.h)

# Those headers include these, which hold code that has moved out of them.
set(included_headers maps/vector_math.h)

set(installed_headers isct.h ${public_headers} ${headers_of_version_1_0} ${included_headers})
list(REMOVE_DUPLICATES installed_headers)
