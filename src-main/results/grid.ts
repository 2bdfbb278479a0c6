/**
 * The times at which to draw a series: its own, and about `budget` more between them. Each gap gets
 * its share of a linear axis or of a log-like one, whichever is larger, so the curve is smooth on both.
 */
export function fineGrid(times: ArrayLike<number>, budget: number): Float64Array {
  const first = times[0];
  const span = times[times.length - 1] - first;
  const logLike = (time: number): number => Math.asinh((time - first) / (times[1] - first));
  const grid = [first];
  for (let k = 1; k < times.length; k++) {
    const [from, to] = [times[k - 1], times[k]];
    const share = Math.max(
      (to - from) / span,
      (logLike(to) - logLike(from)) / logLike(first + span),
    );
    const pieces = Math.ceil(budget * share);
    // Closer together near the samples, where the band narrows quickly.
    for (let piece = 1; piece < pieces; piece++) {
      grid.push(from + (to - from) * Math.sin((Math.PI * piece) / (2 * pieces)) ** 2);
    }
    grid.push(to);
  }
  return Float64Array.from(grid);
}
