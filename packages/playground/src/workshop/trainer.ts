import type { Level } from '@tsheg/core';
import type { Progress } from '@tsheg/train';
import { byId, download, say } from '../dom.js';
import { counted } from '../numbers.js';
import type { Failure } from '../protocol.js';
import { type Outcome, Runner } from '../runner.js';
import type { Choice } from '../workspace.js';
import { drawScores, type Run } from './scores.js';

interface Listeners {
  onModel(): void;
  describe(failure: Failure): (Node | string)[];
}

/** A gold file, and all that has been scored on it. */
interface Experiment {
  readonly gold: File;
  readonly runs: Run[];
}

const FORMATS: Record<Level, string> = {
  sentences: 'JSON lines of {"text", "sentences"}, CoNLL-U, or one sentence to a line',
  words: 'JSON lines of {"text", "words"}, CoNLL-U, IOB2, or words between spaces',
};

const keyOf = ({ workspace, level, standard }: Choice): string =>
  `${workspace.language.folder} ${level} ${standard}`;

/** Scores and retrains on a gold file, in a worker of its own, so that the text above stays live. */
export class Trainer {
  private readonly runner = new Runner((progress) => this.advance(progress));
  private readonly bar = byId<HTMLProgressElement>('progress');
  private readonly experiments = new Map<string, Experiment>();
  private trainings = 0;
  private isBusy = false;

  constructor(
    private readonly choice: () => Choice,
    private readonly listeners: Listeners,
  ) {
    const input = byId<HTMLInputElement>('gold');
    input.onchange = () => {
      this.load(input.files?.[0]);
      // So that the same file can be chosen again, once it is mended.
      input.value = '';
    };
    this.acceptDrops();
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
    const experiment = this.experiments.get(keyOf(this.choice()));
    const split = experiment?.runs[0].split;
    byId('gold-name').textContent = experiment?.gold.name ?? 'Drop a gold file here, or choose one';
    byId('gold-note').textContent = split
      ? `${counted(split.training, 'document')} to train on, ${split.heldOut.toLocaleString('en')} held out`
      : FORMATS[level];
    for (const id of ['score', 'retrain']) byId<HTMLButtonElement>(id).disabled = this.isBusy || !experiment;
    byId<HTMLInputElement>('gold').disabled = this.isBusy;
    byId('cancel').hidden = !this.isBusy;
    this.bar.hidden = !this.isBusy;
    byId('model').hidden = !workspace.models.has(level);
    drawScores(experiment?.runs ?? []);
  }

  /** Anywhere on the page, since a browser would leave the page for a file that missed the target. */
  private acceptDrops(): void {
    const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;
    addEventListener('dragover', (event) => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      byId('drop').classList.add('over');
    });
    addEventListener('dragleave', () => byId('drop').classList.remove('over'));
    addEventListener('drop', (event) => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      byId('drop').classList.remove('over');
      byId('drop').scrollIntoView({ block: 'nearest' });
      if (this.isBusy)
        say(byId('training-error'), 'Wait for this run or cancel it, then drop the file again.');
      else this.load(event.dataTransfer?.files[0]);
    });
  }

  private async load(gold: File | undefined): Promise<void> {
    if (!gold) return;
    const choice = this.choice();
    const shipped = choice.workspace.draft(choice.level, choice.standard, 'shipped');
    const result = await this.follow('Scoring the shipped pack…', this.runner.run('score', shipped, gold));
    if (result) this.experiments.set(keyOf(choice), { gold, runs: [{ ...result, label: 'As shipped' }] });
    this.draw();
  }

  private async score(): Promise<void> {
    const { workspace, level, standard } = this.choice();
    const { gold, runs } = this.experiments.get(keyOf(this.choice())) as Experiment;
    const draft = workspace.draft(level, standard);
    const trained = workspace.models.get(level);
    const result = await this.follow('Scoring…', this.runner.run('score', draft, gold));
    const caution = trained?.gold === gold ? '' : ', which may have seen these documents';
    const note = trained ? `with model ${trained.number}${caution}` : 'with the shipped model';
    if (result) runs.push({ ...result, label: draft.edited ? 'Edited' : 'Unedited', note });
    this.draw();
  }

  private async retrain(): Promise<void> {
    const { workspace, level, standard } = this.choice();
    const { gold, runs } = this.experiments.get(keyOf(this.choice())) as Experiment;
    const draft = workspace.draft(level, standard);
    const result = await this.follow('Gathering features…', this.runner.run('retrain', draft, gold));
    if (result) {
      const { model: bytes, ...scores } = result;
      const number = ++this.trainings;
      workspace.models.set(level, { bytes, gold, number });
      const note = `${draft.edited ? 'edited' : 'unedited'} pack, ${(bytes.length / 1000).toFixed(1)}\xa0kB`;
      runs.push({ ...scores, label: `Model ${number}`, note });
      this.listeners.onModel();
    }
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

  private advance({ iteration, iterations, loss, examples, features }: Progress): void {
    this.bar.value = iteration / iterations;
    const sizes = `${counted(examples, 'example')}, ${counted(features, 'feature')}`;
    say(
      byId('training-status'),
      `Iteration ${iteration} of at most ${iterations}: loss ${loss.toFixed(3)}, ${sizes}`,
    );
  }
}
