import { evaluate, learningCurve } from '@tsheg/train';
import { curveSection, evaluationSections } from '../report/sections.js';
import { textReport } from '../report/text.js';
import { type ScoringFlags, setUp } from './scoring-setup.js';

export async function runEvaluate(gold: readonly string[], flags: ScoringFlags): Promise<void> {
  const { pack, documents, options, summary, finish } = await setUp(gold, flags, flags.curve ?? false);
  const settings = { ...options, mode: flags.mode };
  const evaluation = evaluate(pack, documents, settings);
  const curve = flags.curve ? learningCurve(pack, documents, { ...settings, sizes: flags.sizes }) : undefined;
  finish();
  const sections = [
    ...evaluationSections(evaluation),
    ...(curve ? [curveSection(curve, options.level, 'span')] : []),
  ];
  console.log(
    flags.json
      ? JSON.stringify({ ...evaluation, curve }, null, 2)
      : textReport({ summary: `${summary}, mode ${flags.mode}`, sections, errors: [] }),
  );
}
