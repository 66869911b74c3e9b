# The headers of core that are installed. Any other header is internal, and these must not include it.

# The library's interface: core/isct.h, and the headers that it names.
set(front_door ${PROJECT_SOURCE_DIR}/core/isct.h)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${front_door})
file(STRINGS ${front_door} public_headers REGEX "^#include")
list(TRANSFORM public_headers REPLACE "#include \"core/(.*)\"" "\\1")

# The two lists below have been released, so they stay. Nothing is added to them: a new header is
# installed only by naming it in core/isct.h.

# The public headers include these.
set(included_headers
  analysis/increments.h analysis/statistics.h curves/cut.h drivers/brownian.h drivers/step.h
  lattice/hexagons.h maps/batch.h maps/block.h maps/block_tree.h maps/network.h maps/walk_tables.h
  paths/thinning.h support/buffer.h support/geometry.h support/progress.h tables/table.h)

# These cannot be reached from core/isct.h, and each says that it is internal.
set(internal_headers
  analysis/boundary_flow.h analysis/box_count.h analysis/ensemble.h analysis/flow_kernel.h
  analysis/lanes.h analysis/point_flow.h analysis/point_kernel.h curves/complex_lanes.h
  curves/crossings.h curves/unzip_kernels.h curves/unzip_tree.h drivers/formula_notation.h
  lattice/pivot_walk.h lattice/samplers.h maps/kernels.h maps/loewner_map.h maps/slit_map.h
  maps/vector_math.h paths/construction.h paths/deep_zoom.h paths/flow_lines.h paths/grid.h
  paths/hull.h paths/hull_plan.h paths/indexed_path.h paths/regions.h paths/sides.h
  support/instruction_sets.h support/limits.h support/numbers.h support/random.h support/text.h
  tables/array_table.h tables/bracketed_list.h tables/cells.h tables/column_names.h
  tables/driver_columns.h tables/encoding.h tables/layout.h tables/lines.h tables/long_decimal.h
  tables/npy.h tables/rows.h tables/separator.h tables/spelled_walk.h tables/table_writer.h
  tables/text_table.h)

set(installed_headers isct.h ${public_headers} ${included_headers} ${internal_headers})
