// The types that the scripts share with web/bindings. This file has no code.

/** @typedef {number[] | Float64Array} Numbers */
/** @typedef {Numbers} Point x and y */
/** @typedef {Numbers} Box left, bottom, right and top */
/** @typedef {Numbers} Lines a row of x and y, with a pair of NaN after each line */
/** @typedef {number} Flag 0 or 1 */

/**
 * @typedef {object} HeldPath A traced path that the module holds.
 * @property {number} path its number
 * @property {number} steps
 * @property {number} [wholeSteps] those of a walk before a preview merged them
 * @property {Point} tip
 * @property {Box} bounds
 * @property {Box} frame what an unzoomed pane shows
 * @property {Box} [besideFrame]
 * @property {Box} driverRange
 * @property {number} floor
 * @property {Flag} isEndless
 * @property {Flag} isPreview
 * @property {string} notice
 * @property {Point} [middle] the centre of its domain, if it has one
 * @property {Point} [start]
 * @property {Point} [target]
 */

/**
 * @typedef {object} Moment A path after some steps.
 * @property {number} step
 * @property {number} fraction of the run of playback's clock
 * @property {number} share the same within the stretch that is in view
 * @property {number} time
 * @property {number} position the driver's value
 * @property {Point} point
 * @property {Point} plotted where it is on the driver's plot
 */

/**
 * @typedef {Moment & {isWhole: Flag, isDeep: Flag, isPlaying: Flag, first: number, length: number,
 *   driverRange: Box, colourPlaces: Numbers, tips: Numbers}} Stretch See core/paths/stretch.h.
 */

/**
 * @typedef {{points: Numbers, isFinal: Flag, increments?: Numbers, drift?: Point,
 *   notice?: string}} Traced
 */

/**
 * @typedef {object} Following See core/paths/followed_point.h.
 * @property {Box} frame
 * @property {Box} [axisRange]
 * @property {number} resolution
 * @property {Numbers[]} [swallowed] for each point, the step, which may be infinite, and the time
 */

/**
 * @typedef {object} Slits See core/paths/construction.h.
 * @property {Lines[]} [slits]
 * @property {Numbers} tips
 * @property {Lines} chords
 * @property {Numbers} left
 * @property {Numbers} right
 * @property {number} position
 * @property {Box[]} patches
 * @property {Lines[]} [squares] these three alternate between the planes before and after the map
 * @property {Lines[]} [horizontals]
 * @property {Lines[]} [verticals]
 */

/**
 * @typedef {object} Results What each of the module's functions gives.
 * @property {{text: string}} read_number
 * @property {{walk: string}} read_walk
 * @property {object} check_curve
 * @property {{domain: string, isPlain: Flag, runsToTarget: Flag, unit: number, usualTime: number,
 *   longestTime: number, zoom: number}} about_curve
 * @property {{walk: string}} tosses
 * @property {{walk: string}} flip_step
 * @property {{from?: Point, to?: Point}} move_end
 * @property {{view: Box}} fit_view
 * @property {{view: Box}} show_view
 * @property {{view: Box}} zoom_view
 * @property {{step: number}} round_step
 * @property {{foci?: Numbers[]}} foci_towards
 * @property {HeldPath} quick_path
 * @property {HeldPath} adopt_path
 * @property {HeldPath} path_before_domain
 * @property {{frame: Box}} shared_frame
 * @property {object} drop_path
 * @property {Traced} trace_path
 * @property {Stretch} stretch
 * @property {Moment | {step: undefined}} moment
 * @property {Moment | {step: undefined}} first_hit
 * @property {{cursor: number, needsSteps: Flag}} playhead
 * @property {{runs: Lines[]}} curve_runs
 * @property {{runs: Lines[], tip: Point}} rest_runs
 * @property {{lines: Lines}} visible
 * @property {{whole: Lines, runs: Lines[]}} driver_graph
 * @property {{lines: Lines, inside: Lines, outside: Lines}} boundary
 * @property {{lines: Lines}} target_arc
 * @property {{polygons: Lines}} left_fill
 * @property {{shades: Lines[], resolution: number, isCoarserOutside: Flag}} hull_fill
 * @property {{lines: Lines}} mapped_grid
 * @property {{point: Point}} point_to_follow
 * @property {Following} following
 * @property {{laid: Numbers, tracks?: Lines[]}} mapped_points
 * @property {{before: Numbers, after: Numbers}} axis_graphs
 * @property {{graph: Numbers}} left_graph
 * @property {{count: number, graphs?: Lines[], mean: Numbers, error: number}} martingales
 * @property {{lines: Lines, resolution: number, exact: number, dimension?: Numbers}} outer_boundary
 * @property {{outline: Numbers}} limit_of_hull
 * @property {{bounds: Box, limitHeight: number}} network
 * @property {{lines: Lines}} network_edges
 * @property {{points: Numbers}} network_vertices
 * @property {{point: Point, walk: string}} nearest_vertex
 * @property {{points: Numbers}} walk_path
 * @property {{before: Box, after: Box, aspect: number, viewBefore?: Box,
 *   firstMap?: Numbers}} construction_frames
 * @property {{image: Point}} construction_image
 * @property {Slits} construction
 * @property {{samples: number, levels: Numbers, fit: Numbers, exact: number, estimate?: Numbers,
 *   counts?: Numbers[], slopes?: Numbers[]}} dimension
 * @property {{samples?: number, fit: Numbers, undecided: number, estimate?: Numbers,
 *   prefactor: number, points?: Numbers[]}} cardy
 * @property {{dimension: number}} dimension_law
 * @property {{exponent: number, probability: number}} cardy_law
 */

export {};
