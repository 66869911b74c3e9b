// What the page asks of a figure, and what it gets. This file has no code.

/** @import {Box, Point} from "../results.js" */
/** @import {Changes, Scene, Subject} from "../scene.js" */
/** @import {Pane} from "./pane.js" */
/** @import {Sheet} from "./sheet.js" */

/** @typedef {{whole: Box, second?: Box}} Ranges What a figure takes in when it is not zoomed. */

/**
 * @typedef {object} Request
 * @property {Scene} scene
 * @property {Subject} subject
 * @property {number} width in page units
 * @property {number} height
 * @property {number} ratio pixels to a page unit
 * @property {boolean} isDark
 * @property {boolean} isQuick more changes may follow at once, so detail may give way to speed
 * @property {number} effort how many steps of a walk a quick frame has time for
 * @property {number} coarseness by how much it may then enlarge the finest detail
 * @property {Ranges} [held] a drag holds these still, so that they only grow
 * @property {boolean} [isSaved] it goes into a file, so it must carry all its words
 */

/**
 * @typedef {object} Handle A point that can be dragged.
 * @property {"start" | "target" | "point" | "x" | "epsilon" | "followed"} name
 * @property {number} [number] which of the followed points it is
 * @property {number} pane
 * @property {Point} z
 */

/**
 * @typedef {object} Facts What is known about a painted figure.
 * @property {Pane[]} panes
 * @property {string} description for a screen reader
 * @property {Ranges} [ranges]
 * @property {Handle[]} [handles]
 * @property {Point} [tip] the last point of a complete path
 * @property {number} [played] the share of the stretch in view that has been played
 * @property {string} [notice]
 * @property {string} [headline] a chart's result
 * @property {boolean} [isSampling] another request would add samples
 */

/**
 * @typedef {object} Pointing What is at a place of a pane.
 * @property {string} label
 * @property {Point} [centre] the point that a zoom there keeps still
 * @property {Changes} [onClick]
 */

/**
 * @typedef {{by: number} | {place: number} | {share: number}} Move Steps, a place on the driver's
 *   plot, or a share of playback.
 */

/**
 * @typedef {object} Painted
 * @property {Facts} facts
 * @property {(sheet: Sheet, pane: Pane, z: Point, reach: number) => Pointing} [point] marks what is
 *   within `reach` page units
 * @property {(scene: Scene, move: Move) => Changes} [play]
 */

export {};
