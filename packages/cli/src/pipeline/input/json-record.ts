// A record is parsed only to read its text. What is written back is the line as it came, so that a 64-bit id,
// the order of the keys and every escape stay as they were.
import { TshegError } from '@tsheg/core';
import { unknownName } from '@tsheg/core/internal';

export interface JsonRecord {
  readonly text: string;
  /** The object as written, without its closing brace or the fields that the output replaces. */
  readonly opening: string;
}

const SHOWN_FIELDS = 12;

function parseObject(line: string): Record<string, unknown> {
  let value: unknown;
  try {
    value = JSON.parse(line);
  } catch (error) {
    // The engine's message may quote the line, which could hold anything.
    const position = /at position \d+/.exec((error as Error).message);
    const where = position ? ` (${position[0]})` : '';
    throw new TshegError('input', `This line is not JSON${where}. Each line must be one whole object.`);
  }
  if (typeof value === 'object' && value !== null && !Array.isArray(value))
    return value as Record<string, unknown>;
  throw new TshegError('input', 'This line is JSON, but not an object. Each line must be one whole object.');
}

/** The index of the quote that closes the string at `start`. */
function closingQuote(json: string, start: number): number {
  let index = start + 1;
  while (json[index] !== '"') index += json[index] === '\\' ? 2 : 1;
  return index;
}

/** The `"key": value` members of a valid JSON object, as written. */
function membersOf(json: string): string[] {
  const members: string[] = [];
  for (let i = 0, depth = 0, start = 1; i < json.length; i++) {
    const character = json[i];
    if (character === '"') i = closingQuote(json, i);
    else if (character === '{' || character === '[') depth++;
    else if (depth === 1 && (character === ',' || character === '}')) {
      members.push(json.slice(start, i));
      start = i + 1;
    } else if (character === '}' || character === ']') depth--;
  }
  return members;
}

function keyOf(member: string): string {
  const start = member.indexOf('"');
  return JSON.parse(member.slice(start, closingQuote(member, start) + 1));
}

/** `line` has no white space at either end. */
export function readJsonRecord(line: string, field: string, replaced: readonly string[]): JsonRecord {
  const record = parseObject(line);
  if (!Object.hasOwn(record, field)) {
    const known = Object.keys(record)
      .slice(0, SHOWN_FIELDS)
      .map((key) => JSON.stringify(key.slice(0, 40)).slice(1, -1));
    throw new TshegError(
      'input',
      `${unknownName('field', field, known)} Name the text's field with --field.`,
    );
  }
  const text = record[field];
  if (typeof text !== 'string') throw new TshegError('input', `The field "${field}" must be a string.`);
  if (!replaced.some((key) => Object.hasOwn(record, key))) return { text, opening: line.slice(0, -1) };
  const kept = membersOf(line).filter((member) => !replaced.includes(keyOf(member)));
  return { text, opening: `{${kept.join(',')}` };
}
