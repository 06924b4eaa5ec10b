import { GEOMETRY } from '@glast/eds';

const [FIRST_CENTRE, SECOND_CENTRE] = GEOMETRY.towerCentres;
const TOWER_PITCH = SECOND_CENTRE - FIRST_CENTRE;

/** A straight line going down: a point in mm, and how far it moves sideways for each mm it falls. */
export interface Line {
  x: number;
  y: number;
  z: number;
  slopeX: number;
  slopeY: number;
}

/** A line whose point moves as a particle does. */
export class Path implements Line {
  x = 0;
  y = 0;
  z = 0;
  slopeX = 0;
  slopeY = 0;

  follow(line: Line): this {
    this.x = line.x;
    this.y = line.y;
    this.z = line.z;
    this.slopeX = line.slopeX;
    this.slopeY = line.slopeY;
    return this;
  }

  moveTo(z: number): void {
    this.x += this.slopeX * (this.z - z);
    this.y += this.slopeY * (this.z - z);
    this.z = z;
  }

  /** The distance travelled for each mm of fall. */
  get stretch(): number {
    return Math.sqrt(1 + this.slopeX * this.slopeX + this.slopeY * this.slopeY);
  }
}

/** The tower whose square holds a point, or -1. */
export function towerAt(x: number, y: number): number {
  const column = x / TOWER_PITCH + 2;
  const row = y / TOWER_PITCH + 2;
  return column >= 0 && column < 4 && row >= 0 && row < 4 ? 4 * (row | 0) + (column | 0) : -1;
}
