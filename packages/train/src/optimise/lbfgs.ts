/** Returns the function's value at `point`, and writes its gradient there to `gradient`. */
export type Objective = (point: Float64Array, gradient: Float64Array) => number;

export interface LbfgsOptions {
  readonly iterations: number;
  /** A guess at the inverse of the Hessian's diagonal. Rare and common features differ a millionfold in it. */
  readonly scales?: Float32Array;
  /** Stops once ten iterations improve the value by less than this share of it. */
  readonly tolerance?: number;
  readonly onIteration?: (iteration: number, value: number) => void;
}

const MEMORY = 6;
const PATIENCE = 10;
const SUFFICIENT_DECREASE = 1e-4;
const MOST_HALVINGS = 40;

/** One step `s`, the change `y` in the gradient along it, and their product. */
interface Correction {
  readonly s: Float32Array;
  readonly y: Float32Array;
  curvature: number;
}

function dot(a: Float32Array, b: Float32Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function addScaled(target: Float32Array, factor: number, source: Float32Array): void {
  for (let i = 0; i < target.length; i++) target[i] += factor * source[i];
}

/** The two-loop recursion: turns a gradient, in place, into an estimate of the Newton step. */
function applyInverseHessian(
  vector: Float32Array,
  history: readonly Correction[],
  scales: Float32Array,
): void {
  const alphas = history.map(() => 0);
  for (let k = history.length - 1; k >= 0; k--) {
    alphas[k] = dot(history[k].s, vector) / history[k].curvature;
    addScaled(vector, -alphas[k], history[k].y);
  }
  const latest = history.at(-1);
  let gain = 1;
  if (latest) {
    let norm = 0;
    for (let i = 0; i < vector.length; i++) norm += latest.y[i] * scales[i] * latest.y[i];
    gain = latest.curvature / norm;
  }
  for (let i = 0; i < vector.length; i++) vector[i] *= gain * scales[i];
  history.forEach(({ s, y, curvature }, k) => {
    addScaled(vector, alphas[k] - dot(y, vector) / curvature, s);
  });
}

/** Minimises a smooth function from the origin, by limited-memory BFGS with a backtracking line search. */
export function minimise(objective: Objective, size: number, options: LbfgsOptions): Float64Array {
  const { iterations, scales = new Float32Array(size).fill(1), tolerance = 1e-5, onIteration } = options;
  let [point, gradient, nextPoint, nextGradient] = [0, 0, 0, 0].map(() => new Float64Array(size));
  const direction = new Float32Array(size);
  const history: Correction[] = [];
  const values = [objective(point, gradient)];

  /** Leaves the new point and gradient in `next…`. Returns undefined if no step lowers the value. */
  function searchLine(value: number): number | undefined {
    let slope = 0;
    for (let i = 0; i < size; i++) slope += gradient[i] * direction[i];
    for (let halvings = 0, step = 1; slope > 0 && halvings < MOST_HALVINGS; halvings++, step /= 2) {
      for (let i = 0; i < size; i++) nextPoint[i] = point[i] - step * direction[i];
      const reached = objective(nextPoint, nextGradient);
      if (reached <= value - SUFFICIENT_DECREASE * step * slope) return reached;
    }
    return undefined;
  }

  for (let iteration = 1; iteration <= iterations; iteration++) {
    direction.set(gradient);
    applyInverseHessian(direction, history, scales);
    const value = searchLine(values[iteration - 1]);
    if (value === undefined) break;
    const recycled = history.length === MEMORY ? history.shift() : undefined;
    const { s, y } = recycled ?? { s: new Float32Array(size), y: new Float32Array(size) };
    for (let i = 0; i < size; i++) {
      s[i] = nextPoint[i] - point[i];
      y[i] = nextGradient[i] - gradient[i];
    }
    const curvature = dot(s, y);
    if (curvature > 0) history.push({ s, y, curvature });
    else history.length = 0;
    [point, nextPoint, gradient, nextGradient] = [nextPoint, point, nextGradient, gradient];
    values.push(value);
    onIteration?.(iteration, value);
    if (values[iteration - PATIENCE] - value < tolerance * Math.abs(value)) break;
  }
  return point;
}
