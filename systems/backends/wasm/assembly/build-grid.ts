// Sorts the fish into the grid, in three passes. In each pass, a thread does partition number `part` of `parts`.
import {
  Fish_id,
  Grid_bounds,
  Grid_cell,
  Grid_cellStart,
  Grid_fish,
  Grid_slot,
  Search_hits,
} from './columns';
import { cellAt, cellCount, copyToSlot, layOutCells } from './grid';
import { intAt, positionOf, setInt } from './lanes';

/** As `sliceStart` in ../../../core/system.ts. */
function sliceStart(count: i32, part: i32, parts: i32): i32 {
  return i32((i64(count) * part) / parts);
}

/** Pass 1: stores the bounding box of one partition of the list. */
export function findBounds(list: usize, count: i32, part: i32, parts: i32): void {
  let low = f32x4.splat(Infinity);
  let high = f32x4.splat(-Infinity);
  for (let n = sliceStart(count, part, parts), end = sliceStart(count, part + 1, parts); n < end; n++) {
    const position = inline.always(positionOf(intAt(list, n)));
    low = f32x4.pmin(low, position);
    high = f32x4.pmax(high, position);
  }
  v128.store(Grid_bounds + (usize(part) << 5), low);
  v128.store(Grid_bounds + (usize(part) << 5), high, 16);
}

/** Pass 2: lays out the cells, which every thread does identically, and stores the cell of each fish in one partition. */
export function assignCells(list: usize, count: i32, part: i32, parts: i32, cellSize: f32): void {
  let low = f32x4.splat(Infinity);
  let high = f32x4.splat(-Infinity);
  for (let other = 0; other < parts; other++) {
    low = f32x4.pmin(low, v128.load(Grid_bounds + (usize(other) << 5)));
    high = f32x4.pmax(high, v128.load(Grid_bounds + (usize(other) << 5), 16));
  }
  layOutCells(low, high, cellSize);
  for (let n = sliceStart(count, part, parts), end = sliceStart(count, part + 1, parts); n < end; n++)
    setInt(Grid_cell, n, inline.always(cellAt(inline.always(positionOf(intAt(list, n))))));
}

/** The first cell of a partition. If the list is roughly in cell order, the partitions hold about equally many fish. */
function firstCellOf(count: i32, part: i32, parts: i32): i32 {
  if (part === parts) return cellCount() + 1;
  if (count === 0) return 0;
  let cell = 0;
  for (let earlier = 1; earlier <= part; earlier++)
    cell = max(cell, intAt(Grid_cell, sliceStart(count, earlier, parts)));
  return cell;
}

/** Pass 3: a counting sort of the fish that are in one partition's cells. */
export function fillCells(list: usize, count: i32, part: i32, parts: i32): void {
  const first = firstCellOf(count, part, parts);
  const cells = u32(firstCellOf(count, part + 1, parts) - first);
  const starts = Grid_cellStart + (usize(first) << 2);
  memory.fill(starts, 0, usize(cells) << 2);
  let firstSlot = 0;
  for (let n = 0; n < count; n++) {
    const cell = intAt(Grid_cell, n) - first;
    if (u32(cell) < cells) setInt(starts, cell, intAt(starts, cell) + 1);
    firstSlot += cell >>> 31;
  }
  let end = firstSlot;
  for (let cell = 0; u32(cell) < cells; cell++) setInt(starts, cell, (end += intAt(starts, cell)));
  // Filling each cell from its end leaves its table entry at its start. Until `orderById`, a slot holds a list index.
  for (let n = count - 1; n >= 0; n--) {
    const cell = intAt(Grid_cell, n) - first;
    if (u32(cell) >= cells) continue;
    const slot = intAt(starts, cell) - 1;
    setInt(starts, cell, slot);
    setInt(Grid_fish, slot, n);
  }
  orderById(list, firstSlot, end);
  for (let slot = firstSlot; slot < end; slot++) {
    const fish = intAt(Grid_fish, slot);
    setInt(Grid_slot, fish, slot);
    inline.always(copyToSlot(fish, slot));
  }
}

/**
 * Replaces each slot's list index with its entity, and orders the fish within a cell by id. That fixes the order of
 * every sum, whatever the order of the list.
 */
function orderById(list: usize, from: i32, to: i32): void {
  let lastCell = -1;
  let lastId = 0;
  for (let slot = from; slot < to; slot++) {
    const cell = intAt(Grid_cell, intAt(Grid_fish, slot));
    const fish = intAt(list, intAt(Grid_fish, slot));
    const id = intAt(Fish_id, fish);
    let insertAt = slot;
    if (i32(cell === lastCell) & i32(id < lastId)) {
      const start = intAt(Grid_cellStart, cell);
      for (; insertAt > start && intAt(Fish_id, intAt(Grid_fish, insertAt - 1)) > id; insertAt--)
        setInt(Grid_fish, insertAt, intAt(Grid_fish, insertAt - 1));
    } else {
      lastCell = cell;
      lastId = id;
    }
    setInt(Grid_fish, insertAt, fish);
  }
}

/** All three passes, on one thread. */
export function buildGrid(list: usize, count: i32, cellSize: f32): void {
  findBounds(list, count, 0, 1);
  assignCells(list, count, 0, 1, cellSize);
  fillCells(list, count, 0, 1);
}

/**
 * Reorders a column of four-byte rows into grid order: the value of the fish in slot n moves to the list's n-th
 * entity.
 */
export function permute(column: usize, list: usize, count: i32): void {
  for (let slot = 0; slot < count; slot++) setInt(Search_hits, slot, intAt(column, intAt(Grid_fish, slot)));
  for (let slot = 0; slot < count; slot++) setInt(column, intAt(list, slot), intAt(Search_hits, slot));
}

/** Zeroes one partition of a column of four-byte rows. */
export function clear(column: usize, rows: i32, part: i32, parts: i32): void {
  const from = sliceStart(rows, part, parts);
  memory.fill(column + (usize(from) << 2), 0, usize(sliceStart(rows, part + 1, parts) - from) << 2);
}
