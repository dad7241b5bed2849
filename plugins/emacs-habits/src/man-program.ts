import { execFile } from 'node:child_process';
import { readdir } from 'node:fs/promises';
import * as os from 'node:os';
import * as path from 'node:path';
import { labelOf, parseApropos, plainText, Topic, topicOfFile } from './man-text';

const TIMEOUT_SECONDS = 20;
const MAX_BYTES = 32 * 2 ** 20;
/** The status with which `man` says that it has found nothing: that of GNU, and that of BSD. */
const NOT_FOUND: unknown[] = [16, 1];

/** Gives no text if `man` finds nothing. It runs outside the tree that is being read. */
function man(...args: string[]): Promise<string> {
    const env = { ...process.env, MANWIDTH: '90', MANPAGER: 'cat', PAGER: 'cat', MANOPT: undefined };
    return new Promise((resolve, reject) =>
        execFile(
            'man',
            args,
            { env, cwd: path.parse(os.homedir()).root, timeout: TIMEOUT_SECONDS * 1000, maxBuffer: MAX_BYTES },
            (error, stdout, stderr) => {
                if (!error || NOT_FOUND.includes(error.code)) {
                    resolve(stdout);
                } else if (error.code === 'ENOENT') {
                    reject(new Error('The program man is not installed on the machine that runs the IDE.'));
                } else {
                    reject(
                        new Error(
                            `man has failed: ${error.killed ? `no answer in ${TIMEOUT_SECONDS} seconds` : stderr.trim() || error.message}`
                        )
                    );
                }
            }
        )
    );
}

export async function readPage(topic: Topic): Promise<string> {
    const text = await man('--', ...(topic.section ? [topic.section] : []), topic.name);
    if (!text) {
        throw new Error(`There is no manual page for ${labelOf(topic)}.`);
    }
    return plainText(text);
}

export async function apropos(words: string): Promise<Topic[]> {
    return parseApropos(await man('-k', '--', words));
}

/** From the directories, which unlike the index of `apropos` are never missing or out of date. */
export async function allTopics(): Promise<Topic[]> {
    const namesIn = (folder: string): Promise<string[]> => readdir(folder).catch(() => []);
    const topics = new Map<string, Topic>();
    for (const root of (await man('-w')).trim().split(path.delimiter)) {
        for (const section of (await namesIn(root)).filter(name => name.startsWith('man'))) {
            const found = (await namesIn(path.join(root, section))).flatMap(name => topicOfFile(name) ?? []);
            found.forEach(topic => topics.set(labelOf(topic), topic));
        }
    }
    return [...topics.keys()].sort().map(label => topics.get(label)!);
}
