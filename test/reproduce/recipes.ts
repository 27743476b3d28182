import { jacobsWong } from './papers/jacobs-wong.js';
import { leHo } from './papers/le-ho.js';
import { li } from './papers/li.js';
import { punkt } from './papers/punkt.js';
import { royMm, royMmPlus } from './papers/roy.js';
import type { Recipe } from './recipe.js';

export const RECIPES: readonly Recipe[] = [leHo, royMm, royMmPlus, ...jacobsWong, ...li, punkt];
