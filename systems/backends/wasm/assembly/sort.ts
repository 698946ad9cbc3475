// A bucket sort by key. It takes linear time for keys that are spread evenly, as bearings round a fish are.
import { Sort_bucket, Sort_key, Sort_order } from './columns';
import { doubleAt, intAt, setInt } from './lanes';

function keyAtRank(rank: i32): f64 {
  return inline.always(doubleAt(Sort_key, inline.always(intAt(Sort_order, rank))));
}

/** Sorts the keys into as many buckets as there are keys, and returns the size of the fullest. */
function fillBuckets(count: i32): i32 {
  let low = Infinity;
  let high = -Infinity;
  for (let n = 0; n < count; n++) {
    const key = doubleAt(Sort_key, n);
    if (key < low) low = key;
    if (key > high) high = key;
  }
  const perKey = f64(count - 1) / (high - low);
  memory.fill(Sort_bucket, 0, usize(count) << 2);
  let fullest = 0;
  for (let n = 0; n < count; n++) {
    const bucket = inline.always(bucketOf(n, low, perKey, count));
    const size = intAt(Sort_bucket, bucket) + 1;
    setInt(Sort_bucket, bucket, size);
    fullest = max(fullest, size);
  }
  for (let bucket = 1; bucket < count; bucket++) {
    setInt(Sort_bucket, bucket, intAt(Sort_bucket, bucket) + intAt(Sort_bucket, bucket - 1));
  }
  for (let n = count - 1; n >= 0; n--) {
    const bucket = inline.always(bucketOf(n, low, perKey, count));
    const rank = intAt(Sort_bucket, bucket) - 1;
    setInt(Sort_bucket, bucket, rank);
    setInt(Sort_order, rank, n);
  }
  return fullest;
}

function bucketOf(n: i32, low: f64, perKey: f64, count: i32): i32 {
  return min(i32((doubleAt(Sort_key, n) - low) * perKey), count - 1);
}

/** Fills `Sort_order` with the indices of the first `count` of `Sort_key`, smallest key first. */
export function sortByKey(count: i32): void {
  // Shell sort orders the keys within the buckets, so its gaps need be no wider than the fullest bucket.
  let gap = fillBuckets(count) / 4;
  do {
    gap = ((gap * 3) / 7) | 1;
    for (let rank = gap; rank < count; rank++) {
      const moving = intAt(Sort_order, rank);
      const key = doubleAt(Sort_key, moving);
      let to = rank;
      for (; to >= gap && inline.always(keyAtRank(to - gap)) > key; to -= gap) {
        setInt(Sort_order, to, intAt(Sort_order, to - gap));
      }
      setInt(Sort_order, to, moving);
    }
  } while (gap > 1);
}
