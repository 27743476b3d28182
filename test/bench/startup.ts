// From process start to the first Chinese result, and the memory then held, beside @node-rs/jieba.
import { execFileSync } from 'node:child_process';

const TEXT = "'今天下午我们去图书馆看书。'";
const REPORT = 'console.log(JSON.stringify([performance.now(), process.resourceUsage().maxRSS / 1024]));';
const PROGRAMS = {
  tsheg: `import { createSegmenter } from 'tsheg'; import zh from 'tsheg/zh'; createSegmenter(zh).words(${TEXT});`,
  '@node-rs/jieba': `import { Jieba } from '@node-rs/jieba'; import { dict } from '@node-rs/jieba/dict.js'; Jieba.withDict(dict).cut(${TEXT}, true);`,
  'Node alone': '',
};
const RUNS = 15;

function measure(program: string): [milliseconds: number, mebibytes: number] {
  const options = { cwd: import.meta.dirname, encoding: 'utf8' } as const;
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', program + REPORT], options));
}

export async function run(): Promise<void> {
  const runs = Array.from({ length: RUNS }, () => Object.values(PROGRAMS).map(measure));
  const median = (program: number, figure: number): string =>
    runs
      .map((results) => results[program][figure])
      .sort((a, b) => a - b)
      [RUNS >> 1].toFixed(0);
  console.log('| Program | First result, ms | Peak resident, MiB |\n| --- | --- | --- |');
  Object.keys(PROGRAMS).forEach((name, i) => {
    console.log(`| ${name} | ${median(i, 0)} | ${median(i, 1)} |`);
  });
}
