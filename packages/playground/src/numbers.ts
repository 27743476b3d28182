/** `1 word`, `1,200 words`. */
export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** `+0.25`, `−1.50`. */
export const signed = (value: number): string => `${value < 0 ? '−' : '+'}${Math.abs(value).toFixed(2)}`;

/** `8 s`, `3 min`. */
export const duration = (milliseconds: number): string =>
  milliseconds < 90_000
    ? `${Math.ceil(milliseconds / 1000)}\xa0s`
    : `${Math.round(milliseconds / 60_000)}\xa0min`;
