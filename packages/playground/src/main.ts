import { LINE_BREAKS } from '@tsheg/core/internal';
import { Analyser } from './analyser.js';
import { Comparison } from './compare/comparison.js';
import { byId, link, say } from './dom.js';
import { fillPicker } from './picker.js';
import type { Failure } from './protocol.js';
import { Runner } from './runner.js';
import { sampleOf } from './sources.js';
import { TextBox } from './text-box.js';
import { Editor } from './workshop/editor.js';
import { Trainer } from './workshop/trainer.js';
import { type Choice, Workspace } from './workspace.js';

/** How long typing must pause, in milliseconds, before the text or the pack is read again. */
const PAUSE = { text: 100, pack: 400 };

const labelled = <T extends string>(values: readonly T[]): [T, T][] => values.map((value) => [value, value]);

/** A stale model's message ends with the command that retrains it, and this page has a button for that. */
const withPageAdvice = (stale: Failure): Failure => ({
  ...stale,
  message: stale.message.replace(/ Run "tsheg train.*/, ''),
});

function start(workspaces: readonly Workspace[], analyser: Analyser): void {
  const asked = new URLSearchParams(location.search);
  const first = workspaces.find(({ language }) => language.code === asked.get('lang')) ?? workspaces[0];
  const firstLevel = asked.get('level') === 'sentences' ? 'sentences' : 'words';
  const lineBreaks = LINE_BREAKS.find((value) => value === asked.get('lineBreaks')) ?? 'hard';
  let choice: Choice = {
    workspace: first,
    level: firstLevel,
    standard: first.language.standards[0],
    lineBreaks,
  };
  let page = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const textBox = new TextBox((replaced) => {
    if (replaced) page = 0;
    refresh(PAUSE.text);
  });
  const editor = new Editor(
    () => choice,
    () => refresh(PAUSE.pack),
  );
  const trainer = new Trainer(() => choice, {
    onModel: () => refresh(),
    describe: (failure) => editor.describe(failure),
  });
  const comparison = new Comparison({
    locate: (kind, name) => editor.locate(kind, name),
    onPage(asked) {
      page = asked;
      refresh();
    },
  });

  function refresh(pause = 0): void {
    byId('compare').ariaBusy = 'true';
    analyser.forget();
    clearTimeout(timer);
    timer = setTimeout(analyse, pause);
  }

  async function analyse(): Promise<void> {
    const { workspace, level } = choice;
    const draft = workspace.draft(choice);
    const outcome = await analyser.analyse(draft, textBox.text, page);
    if (!outcome) return;
    const { value, failure } = outcome;
    const stale = value?.stale && withPageAdvice(value.stale);
    editor.report(failure ?? stale, draft.edited);
    say(byId('failure'), ...(failure ? editor.describe(failure) : []));
    byId('compare').classList.toggle('failed', failure !== undefined);
    byId('compare').ariaBusy = 'false';
    if (!value) return;
    const trained = workspace.models.get(level);
    byId('hybrid-title').textContent = trained ? `Rules + your model ${trained.number}` : 'Rules + maxent';
    say(
      byId('stale'),
      ...(stale ? [...editor.describe(stale), ' ', link('Retrain it', () => trainer.retrain())] : []),
    );
    page = value.page;
    comparison.show(value, level, workspace.language.code);
  }

  function choose(change: Partial<Choice>): void {
    choice = { ...choice, ...change };
    const breaks = choice.lineBreaks === 'hard' ? '' : `&lineBreaks=${choice.lineBreaks}`;
    history.replaceState(null, '', `?lang=${choice.workspace.language.code}&level=${choice.level}${breaks}`);
    if (change.level) editor.open(`${choice.level}.yaml`);
    trainer.draw();
    refresh();
  }

  function chooseLanguage(workspace: Workspace): void {
    const { levels, language, shipped } = workspace;
    const { code, standards } = language;
    const level = levels.includes(choice.level) ? choice.level : levels[0];
    const isOwnText = ![sampleOf(choice.workspace.language.code), ''].includes(textBox.text);
    if (!isOwnText) textBox.replace(sampleOf(code));
    fillPicker(byId('level'), labelled(levels), level, (picked) => choose({ level: picked }));
    fillPicker(byId('standard'), labelled(standards), standards[0], (standard) => choose({ standard }));
    byId('text').lang = code;
    byId('sample').hidden = !sampleOf(code);
    byId('notice').textContent = shipped.get('NOTICE') ?? '';
    byId('credits').hidden = !shipped.has('NOTICE');
    choose({ workspace, level, standard: standards[0] });
  }

  const names = workspaces.map((workspace) => [workspace, workspace.language.name] as const);
  fillPicker(byId('language'), names, first, chooseLanguage);
  fillPicker(byId('line-breaks'), labelled(LINE_BREAKS), lineBreaks, (picked) =>
    choose({ lineBreaks: picked }),
  );
  byId('sample').onclick = () => textBox.replace(sampleOf(choice.workspace.language.code));
  addEventListener('beforeunload', (event) => {
    if (workspaces.some(({ hasWork }) => hasWork)) event.preventDefault();
  });
  chooseLanguage(first);
}

const runner = new Runner();
const { value: languages, failure } = await runner.run('languages');
if (languages) {
  const workspaces = languages.map((language) => new Workspace(language));
  start(workspaces, new Analyser(runner));
} else {
  say(byId('failure'), failure?.message ?? '');
  byId('compare').ariaBusy = 'false';
}
