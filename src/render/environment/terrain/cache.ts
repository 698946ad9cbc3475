/** Keeps what was asked for in this round or the last, so that memory stays bounded however far the camera goes. */
export class RecentCache<Value> {
  private current = new Map<string, Value>();
  private previous = new Map<string, Value>();

  get(key: string, make: () => Value): Value {
    const value = this.current.get(key) ?? this.previous.get(key) ?? make();
    this.current.set(key, value);
    return value;
  }

  nextRound(): void {
    this.previous = this.current;
    this.current = new Map();
  }
}
