import type { Level } from '@tsheg/core';
import { byId, download, say } from '../dom.js';
import { counted, duration } from '../numbers.js';
import type { Failure, Gold, Source } from '../protocol.js';
import { type Outcome, Runner } from '../runner.js';
import type { Choice } from '../workspace.js';
import { acceptGold } from './gold-picker.js';
import { createProgressBar } from './progress.js';
import { drawScores, type Run } from './scores.js';

interface Listeners {
  onModel(): void;
  describe(failure: Failure): (Node | string)[];
}

/** A gold text, and all that has been scored on it. */
interface Experiment {
  readonly gold: Gold;
  readonly runs: Run[];
}

const FORMATS: Record<Level, string> = {
  sentences: 'JSON lines of {"text", "sentences"}, CoNLL-U, or one sentence to a line',
  words: 'JSON lines of {"text", "words"}, CoNLL-U, IOB2, or words between spaces',
};

const TIMES: Record<Level, string> = {
  sentences: 'Sentences take seconds.',
  words: 'Words can take minutes; the page stays usable meanwhile.',
};

const keyOf = ({ workspace, level, standard }: Choice): string =>
  `${workspace.language.folder} ${level} ${standard}`;

const sourceOf = (gold: Gold, choice: Choice): Source =>
  gold === 'own' ? choice.workspace.draft(choice, 'shipped') : gold;

/** Scores and retrains on the pack's own text or a gold file, in a worker of its own, so that the text above stays live. */
export class Trainer {
  private readonly runner = new Runner(createProgressBar());
  private readonly bar = byId<HTMLProgressElement>('progress');
  private readonly own = new Map<string, Experiment>();
  private readonly uploads = new Map<string, Experiment>();
  private trainings = 0;
  private isBusy = false;

  constructor(
    private readonly choice: () => Choice,
    private readonly listeners: Listeners,
  ) {
    acceptGold((file) => this.load(file));
    byId('use-own').onclick = () => {
      this.uploads.delete(keyOf(choice()));
      this.draw();
      byId('retrain').focus();
    };
    byId('score').onclick = () => this.score();
    byId('retrain').onclick = () => this.retrain();
    byId('cancel').onclick = () => this.runner.cancel();
    byId('download-model').onclick = () => {
      const { workspace, level } = choice();
      download(`${level}.model`, workspace.models.get(level)?.bytes ?? '');
    };
    byId('discard-model').onclick = () => {
      choice().workspace.models.delete(choice().level);
      this.draw();
      listeners.onModel();
    };
  }

  draw(): void {
    const { workspace, level } = this.choice();
    const { gold, runs } = this.experimentOf(this.choice());
    const isOwn = gold === 'own';
    const { training = 0, heldOut = 0 } = runs[0]?.split ?? {};
    byId('gold-name').textContent = isOwn ? 'Or drop a gold file here, or choose one' : gold.name;
    byId('gold-note').textContent = isOwn
      ? FORMATS[level]
      : `${counted(training, 'document')} to train on, ${heldOut.toLocaleString('en')} held out`;
    byId('retrain').textContent = isOwn ? "Retrain on the pack's own text" : 'Retrain on this file';
    say(byId('own-note'), isOwn ? `That text is model-written and model-labelled. ${TIMES[level]}` : '');
    byId('use-own').hidden = isOwn;
    for (const id of ['score', 'retrain', 'use-own', 'adapt'])
      byId<HTMLButtonElement>(id).disabled = this.isBusy;
    byId<HTMLInputElement>('gold').disabled = this.isBusy;
    byId('cancel').hidden = !this.isBusy;
    this.bar.hidden = !this.isBusy;
    byId('model').hidden = !workspace.models.has(level);
    drawScores(runs, isOwn);
  }

  async retrain(): Promise<void> {
    byId('retrain').scrollIntoView({ block: 'nearest' });
    if (this.isBusy) return;
    const choice = this.choice();
    const { gold, runs } = this.experimentOf(choice);
    // From the shipped model: one of the user's may have seen the documents that are now held out.
    const draft = choice.workspace.draft(choice, 'untrained');
    const adapt = byId<HTMLInputElement>('adapt').checked;
    const started = performance.now();
    if (runs.length === 0 && !(await this.scoreShipped(choice, { gold, runs }))) return;
    const result = await this.follow(
      'Gathering features…',
      this.runner.run('retrain', draft, sourceOf(gold, choice), adapt),
    );
    if (!result) return;
    const { model: bytes, ...scores } = result;
    const number = ++this.trainings;
    choice.workspace.models.set(choice.level, { bytes, gold, number });
    const note = [
      draft.edited ? 'edited pack' : 'unedited pack',
      adapt ? 'adapted' : 'from nothing',
      counted(scores.split.training ?? 0, 'document'),
      duration(performance.now() - started),
    ].join(', ');
    runs.push({ ...scores, label: `Model ${number}`, note });
    this.listeners.onModel();
    this.draw();
  }

  private experimentOf(choice: Choice): Experiment {
    const key = keyOf(choice);
    const own = this.own.get(key) ?? { gold: 'own', runs: [] };
    this.own.set(key, own);
    return this.uploads.get(key) ?? own;
  }

  /** Adds the first row, against which the others are measured. */
  private async scoreShipped(choice: Choice, { gold, runs }: Experiment): Promise<boolean> {
    const shipped = choice.workspace.draft(choice, 'shipped');
    const result = await this.follow(
      'Scoring the shipped pack…',
      this.runner.run('score', shipped, sourceOf(gold, choice)),
    );
    if (result) runs.push({ ...result, label: 'As shipped' });
    return result !== undefined;
  }

  private async load(gold: File): Promise<void> {
    if (this.isBusy)
      return say(byId('training-error'), 'Wait for this run or cancel it, then drop the file again.');
    const choice = this.choice();
    const experiment = { gold, runs: [] };
    if (await this.scoreShipped(choice, experiment)) this.uploads.set(keyOf(choice), experiment);
    this.draw();
  }

  private async score(): Promise<void> {
    const choice = this.choice();
    const { gold, runs } = this.experimentOf(choice);
    const draft = choice.workspace.draft(choice);
    const trained = choice.workspace.models.get(choice.level);
    if (runs.length === 0 && !(await this.scoreShipped(choice, { gold, runs }))) return;
    const result = await this.follow('Scoring…', this.runner.run('score', draft, sourceOf(gold, choice)));
    const caution = trained?.gold === gold ? '' : ', which may have seen these documents';
    const note = trained ? `with model ${trained.number}${caution}` : 'with the shipped model';
    if (result) runs.push({ ...result, label: draft.edited ? 'Edited' : 'Unedited', note });
    this.draw();
  }

  /** Shows a task's progress, and its failure if it fails. */
  private async follow<T>(status: string, task: Promise<Outcome<T>>): Promise<T | undefined> {
    const starter = document.activeElement as HTMLElement;
    this.isBusy = true;
    this.bar.removeAttribute('value');
    say(byId('training-status'), status);
    say(byId('training-error'));
    this.draw();
    // The control that started the task is now disabled, and would drop the keyboard's focus.
    byId('cancel').focus({ preventScroll: true });
    const { value, failure } = await task;
    const hasFocus = document.activeElement === byId('cancel');
    this.isBusy = false;
    say(byId('training-status'), value || failure ? '' : 'Cancelled. Nothing has changed.');
    if (failure) say(byId('training-error'), ...this.listeners.describe(failure));
    this.draw();
    if (hasFocus) starter.focus({ preventScroll: true });
    return value;
  }
}
