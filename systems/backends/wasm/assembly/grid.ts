// The grid: fish sorted by cell into slots, so that a row of cells along x is one run of memory.
//
// Cell coordinates wrap around the table. In a periodic box that is the geometry. Elsewhere it happens only when the
// school's bounds need more cells than the budget: distant cells then share a table entry, and the distance test tells
// their fish apart. So memory depends on the number of fish, and never on the bounds.
import {
  Grid_cellStart,
  Grid_heading,
  Grid_slot,
  Grid_x,
  Grid_y,
  Grid_z,
  Search_hits,
  cellBudget,
  period,
} from './columns';
import { dot, headingOf, intAt, lengthOf, offsetIn, offsetTo, positionOf, setFloat, vectorAt } from './lanes';

/**
 * Cells are this many times shorter along x, which shortens the runs that a search scans without adding to their
 * number.
 */
const SLICES: f32 = 4;
const FARTHEST_CELL: i32 = 1 << 29;

/** For each 4-bit mask, the numbers of its set bits, packed to the left. */
// prettier-ignore
const PACKED = memory.data<i32>([
  0,0,0,0, 0,0,0,0, 1,0,0,0, 0,1,0,0, 2,0,0,0, 0,2,0,0, 1,2,0,0, 0,1,2,0,
  3,0,0,0, 0,3,0,0, 1,3,0,0, 0,1,3,0, 2,3,0,0, 0,2,3,0, 1,2,3,0, 0,1,2,3,
], 16);

let cellsPerUnit = f32x4(0, 0, 0, 0);
let lowestCell = i32x4(0, 0, 0, 0);
let highestCell = i32x4(0, 0, 0, 0);
let firstCell = i32x4(0, 0, 0, 0);
let cellsX: i32 = 1;
let cellsY: i32 = 1;
let cellsZ: i32 = 1;
/** Whether every cell of the school's bounds has a table entry of its own. */
let holdsAllCells = false;
/** The furthest that any fish has moved since the grid was built. */
let drift: f32 = 0;
/** Incremented each time the grid is rebuilt. */
export let gridVersion = 0;

function cellOf(point: v128): v128 {
  const cell = i32x4.trunc_sat_f32x4_s(f32x4.floor(f32x4.mul(point, cellsPerUnit)));
  return i32x4.sub(i32x4.min_s(i32x4.max_s(cell, lowestCell), highestCell), firstCell);
}

function wrap(cell: i32, cells: i32): i32 {
  return u32(cell) < u32(cells) ? cell : ((cell % cells) + cells) % cells;
}

/** Takes the cells wanted on each axis, and halves the longest axis until they fit the budget. */
function fitTable(wanted: v128): void {
  cellsX = max(1, i32x4.extract_lane(wanted, 0));
  cellsY = max(1, i32x4.extract_lane(wanted, 1));
  cellsZ = max(1, i32x4.extract_lane(wanted, 2));
  while (f64(cellsX) * f64(cellsY) * f64(cellsZ) > f64(cellBudget)) {
    if (cellsX / i32(SLICES) > max(cellsY, cellsZ)) cellsX = (cellsX + 1) >> 1;
    else if (cellsY > cellsZ) cellsY = (cellsY + 1) >> 1;
    else cellsZ = (cellsZ + 1) >> 1;
  }
}

/** Chooses the cells for fish in the bounding box from `low` to `high`. */
export function layOutCells(low: v128, high: v128, cellSize: f32): void {
  drift = 0;
  gridVersion++;
  holdsAllCells = false;
  cellsPerUnit = f32x4.div(f32x4(SLICES, 1, 1, 0), f32x4.splat(max<f32>(cellSize, 1e-6)));
  lowestCell = i32x4.splat(-FARTHEST_CELL);
  highestCell = i32x4.splat(FARTHEST_CELL);
  firstCell = i32x4.splat(0);
  if (period > 0) {
    fitTable(cellOf(f32x4.splat(period)));
    cellsPerUnit = f32x4.div(f32x4(f32(cellsX), f32(cellsY), f32(cellsZ), 0), f32x4.splat(period));
    firstCell = cellOf(f32x4.splat(-period / 2));
    return;
  }
  lowestCell = cellOf(low);
  highestCell = cellOf(high);
  firstCell = lowestCell;
  const wanted = i32x4.add(i32x4.sub(highestCell, lowestCell), i32x4.splat(1));
  fitTable(wanted);
  holdsAllCells = i32x4.all_true(i32x4.eq(wanted, i32x4(cellsX, cellsY, cellsZ, 1)));
}

export function cellCount(): i32 {
  return cellsX * cellsY * cellsZ;
}

export function fishCount(): i32 {
  return intAt(Grid_cellStart, cellCount());
}

export function hasDrifted(): bool {
  return drift > 0;
}

/** The table index of a point's cell. */
export function cellAt(point: v128): i32 {
  const at = inline.always(cellOf(point));
  const x = inline.always(wrap(i32x4.extract_lane(at, 0), cellsX));
  const y = inline.always(wrap(i32x4.extract_lane(at, 1), cellsY));
  const z = inline.always(wrap(i32x4.extract_lane(at, 2), cellsZ));
  return (z * cellsY + y) * cellsX + x;
}

export function copyToSlot(fish: i32, slot: i32): void {
  const position = inline.always(positionOf(fish));
  setFloat(Grid_x, slot, f32x4.extract_lane(position, 0));
  setFloat(Grid_y, slot, f32x4.extract_lane(position, 1));
  setFloat(Grid_z, slot, f32x4.extract_lane(position, 2));
  // The fourth lane is 1, so that a sum of headings counts its fish too.
  v128.store(Grid_heading + (usize(slot) << 4), f32x4.replace_lane(inline.always(headingOf(fish)), 3, 1));
}

export function slotPosition(slot: i32): v128 {
  return inline.always(vectorAt(Grid_x, Grid_y, Grid_z, slot));
}

/**
 * Copies the new positions of fish that have moved, at most once each. They stay in their old cells, and searches
 * widen to allow for that.
 */
export function updateGrid(list: usize, from: i32, to: i32): void {
  for (let n = from; n < to; n++) {
    const fish = intAt(list, n);
    const slot = intAt(Grid_slot, fish);
    drift = max(drift, f32x4.extract_lane(lengthOf(offsetTo(positionOf(fish), slotPosition(slot))), 0));
    copyToSlot(fish, slot);
  }
}

/** A bit for each of four slots that is within the limit. */
function testFour(wraps: bool, slot: i32, x: v128, y: v128, z: v128, limit: v128): i32 {
  const offset = usize(slot) << 2;
  const dx = inline.always(offsetIn(wraps, v128.load(Grid_x + offset), x));
  const dy = inline.always(offsetIn(wraps, v128.load(Grid_y + offset), y));
  const dz = inline.always(offsetIn(wraps, v128.load(Grid_z + offset), z));
  return i32x4.bitmask(f32x4.lt(inline.always(dot(dx, dy, dz, dx, dy, dz)), limit));
}

/** Appends to the hits, at `end`, those of a run of slots that are within the limit. Returns the new end. */
function scanRun(
  wraps: bool,
  slot: i32,
  stop: i32,
  x: v128,
  y: v128,
  z: v128,
  limit: v128,
  end: usize,
): usize {
  // Eight slots at a time: most runs are no longer, so the loop's exit branch is well predicted.
  do {
    const lanes = (1 << min(stop - slot, 8)) - 1;
    const low = lanes & inline.always(testFour(wraps, slot, x, y, z, limit));
    const high = (lanes >> 4) & inline.always(testFour(wraps, slot + 4, x, y, z, limit));
    end = inline.always(appendHits(slot + 4, high, inline.always(appendHits(slot, low, end))));
    slot += 8;
  } while (slot < stop);
  return end;
}

function appendHits(slot: i32, bits: i32, end: usize): usize {
  v128.store(end, i32x4.add(i32x4.splat(slot), v128.load(usize(bits) << 4, PACKED)));
  return end + (usize(popcnt(bits)) << 2);
}

/** Scans a box of cells that may wrap round the table. It starts at `low`, and has `span` more cells along each axis. */
function scanBox(wraps: bool, low: v128, span: v128, x: v128, y: v128, z: v128, limit: v128): usize {
  const firstX = inline.always(wrap(i32x4.extract_lane(low, 0), cellsX));
  const firstY = inline.always(wrap(i32x4.extract_lane(low, 1), cellsY));
  const firstZ = inline.always(wrap(i32x4.extract_lane(low, 2), cellsZ));
  // A search wider than the table goes round it once.
  const pastX = firstX + min(i32x4.extract_lane(span, 0) + 1, cellsX);
  const rows = min(i32x4.extract_lane(span, 1) + 1, cellsY);
  const layers = min(i32x4.extract_lane(span, 2) + 1, cellsZ);
  let end = Search_hits;
  for (let left = firstX, right = pastX; right > 0; left = 0, right -= cellsX) {
    const past = min(right, cellsX);
    for (let k = 0, cellZ = firstZ; k < layers; k++, cellZ = cellZ + 1 === cellsZ ? 0 : cellZ + 1) {
      for (let j = 0, cellY = firstY; j < rows; j++, cellY = cellY + 1 === cellsY ? 0 : cellY + 1) {
        const row = (cellZ * cellsY + cellY) * cellsX;
        const start = intAt(Grid_cellStart, row + left);
        end = inline.always(scanRun(wraps, start, intAt(Grid_cellStart, row + past), x, y, z, limit, end));
      }
    }
  }
  return end;
}

/**
 * The same scan, in the same order, for the usual box: three rows deep, in a table that does not wrap. Unrolled, it
 * is a fifth quicker, since the nested loops have more variables than there are registers.
 */
function scanThreeRows(low: v128, span: v128, x: v128, y: v128, z: v128, limit: v128): usize {
  // All in bytes of the table.
  const row = usize(cellsX) << 2;
  const layer = row * cellsY;
  const width = usize(i32x4.extract_lane(span, 0) + 1) << 2;
  let at =
    Grid_cellStart +
    (i32x4.extract_lane(low, 0) << 2) +
    i32x4.extract_lane(low, 1) * row +
    i32x4.extract_lane(low, 2) * layer;
  const last = at + i32x4.extract_lane(span, 2) * layer;
  let end = Search_hits;
  do {
    end = inline.always(scanRun(false, load<i32>(at), load<i32>(at + width), x, y, z, limit, end));
    end = inline.always(
      scanRun(false, load<i32>(at + row), load<i32>(at + row + width), x, y, z, limit, end),
    );
    end = inline.always(
      scanRun(false, load<i32>(at + 2 * row), load<i32>(at + 2 * row + width), x, y, z, limit, end),
    );
  } while ((at += layer) <= last);
  return end;
}

/**
 * Lists in `Search_hits` every slot whose squared distance from slot `own` is under `limit`, and returns
 * their number. The list has `own` in it, and is padded with `own` to a multiple of four.
 */
export function gather(own: i32, limit: f32): i32 {
  const centre = inline.always(slotPosition(own));
  // The margins cover rounding, in the distance and in the box's images.
  const reach = f32x4.splat((sqrt(limit) + drift) * 1.00001 + period * 1e-6);
  const low = inline.always(cellOf(f32x4.sub(centre, reach)));
  const span = i32x4.sub(inline.always(cellOf(f32x4.add(centre, reach))), low);
  const x = v128.load32_splat(Grid_x + (usize(own) << 2));
  const y = v128.load32_splat(Grid_y + (usize(own) << 2));
  const z = v128.load32_splat(Grid_z + (usize(own) << 2));
  const limits = f32x4.splat(limit);
  const end =
    holdsAllCells && i32x4.extract_lane(span, 1) === 2
      ? inline.always(scanThreeRows(low, span, x, y, z, limits))
      : period > 0
        ? inline.always(scanBox(true, low, span, x, y, z, limits))
        : inline.always(scanBox(false, low, span, x, y, z, limits));
  v128.store(end, i32x4.splat(own));
  return i32((end - Search_hits) >> 2);
}
