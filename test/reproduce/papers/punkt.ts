import { evaluate } from 'tsheg/train';
import type { Recipe } from '../recipe.js';
import { openRecipe } from '../sources.js';
import { leHoCorpus } from './le-ho.js';

export const punkt: Recipe = {
  id: 'punkt',
  published: null,
  data: "Lê and Hồ's corpus; its documentation has no figure",
  f1: (root) => evaluate(openRecipe('vi', 'punkt'), leHoCorpus(root), { mode: 'rules' }).span.f1,
};
