/**
 * Converts between a fish's id in its school and its id in the world. Each school numbers its fish from 0, as it would
 * alone. In the world, the schools' first fish are numbered school by school, and new fish take the later ids by turns.
 */
export class FishIds {
  private readonly stocks: readonly number[];
  /** The id of each school's first fish, and then the number of all the first fish. */
  private readonly starts = [0];

  constructor(stocks: readonly number[]) {
    this.stocks = stocks;
    for (const stock of stocks) this.starts.push(this.starts[this.starts.length - 1] + stock);
  }

  inWorld(place: number, id: number): number {
    const { stocks, starts } = this;
    if (id < stocks[place]) return starts[place] + id;
    return starts[stocks.length] + (id - stocks[place]) * stocks.length + place;
  }

  inSchool(worldId: number): { place: number; id: number } {
    const { stocks, starts } = this;
    const later = worldId - starts[stocks.length];
    const place = later >= 0 ? later % stocks.length : starts.findIndex((start) => start > worldId) - 1;
    return {
      place,
      id: later >= 0 ? stocks[place] + Math.floor(later / stocks.length) : worldId - starts[place],
    };
  }
}
