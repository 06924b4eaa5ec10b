/**
 * A place in one view of the instrument, in millimetres.
 *
 * @group Handlers
 */
export interface ProjectionPoint {
  /** The x or the y, from the instrument's axis. */
  readonly position: number;
  /** The height. */
  readonly z: number;
}

/**
 * Hits that line up within a tower, seen along x or y. Layer 0 is at the bottom.
 *
 * @group Handlers
 */
export interface Projection {
  /** The tower, 0 to 15. */
  readonly tower: number;
  /** The coordinate that it measures. */
  readonly view: 'x' | 'y';
  /** The layer of its first hit. */
  readonly topLayer: number;
  /** The layer of its last hit. */
  readonly bottomLayer: number;
  /**
   * A position for each layer from the top down, in strip pitches from the tower's first strip. A
   * silent layer that the track crosses has an interpolated one.
   */
  readonly hits: readonly number[];
  /** The same hits in millimetres, to draw to scale. */
  readonly points: readonly ProjectionPoint[];
}

/**
 * What a handler worked out about an event, for later handlers to read. It may hold more than this.
 *
 * @group Handlers
 */
export interface SharedFindings {
  /** The calorimeter's energy, if the handler summed it. */
  readonly energyMeV?: number | undefined;
  /** The tracks that the handler found. */
  projections?(): Projection[];
}
