// How high Find Anything lists the definition that is meant, for each way of typing its name.
import { definitionsAt, filesOfTree, findAnything, Lookup } from '@ecb/index';
import path from 'node:path';
import { sampleOf } from './index-runs.mjs';

const USES_PER_FILE = 5;
const TRIES_PER_FILE = 60;
const SHOWN_ROWS = 10;

const wordsOf = name => name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g)?.map(word => word.toLowerCase()) ?? [];

/** Each gives the text for a definition, or nothing if the name is too short for that form. */
export const FORMS = {
    'Whole name': ({ name }) => name,
    'In lower case': ({ name }) => name.toLowerCase(),
    'First two thirds': ({ name }) => name.length >= 6 && name.slice(0, Math.ceil((2 * name.length) / 3)),
    'Last two words': ({ name }, words = wordsOf(name)) => words.length >= 3 && words.slice(-2).join(' '),
    'First word and initials': ({ name }, [first, ...rest] = wordsOf(name)) =>
        rest.length >= 2 && first + rest.map(word => word[0]).join(''),
    Initials: ({ name }, words = wordsOf(name)) => words.length >= 3 && words.map(word => word[0]).join(''),
    'Type.member': ({ name, scope, reach }) => reach === 'member' && scope && `${scope.split('.').at(-1)}.${name}`
};

/** The definitions that random names in random source files certainly refer to, each once, and in another file than the name. */
export async function sampledTargets(catalog, tree, wanted) {
    const targets = new Map();
    const files = filesOfTree(new Lookup(catalog), tree);
    // An import can lead into installed packages, which are not searched.
    const listed = new Set(files.map(file => path.join(tree, file.path)));
    for (const file of sampleOf(files.filter(({ role }) => role === 'source'))) {
        const from = path.join(tree, file.path);
        const unit = await catalog.sources.unitOf(from);
        const names = unit ? [...(await unit.code()).text.matchAll(/\b[A-Za-z_]\w{2,}/g)] : [];
        const enough = Math.min(wanted, targets.size + USES_PER_FILE);
        for (const { index } of sampleOf(names).slice(0, TRIES_PER_FILE)) {
            const found = targets.size < enough ? await definitionsAt(new Lookup(catalog), unit.placeAt(index)) : undefined;
            const target = found?.isClear ? found.candidates[0] : undefined;
            if (
                listed.has(target?.path) &&
                target.path !== from &&
                !target.prototype &&
                !['module', 'include'].includes(target.kind)
            ) {
                targets.set(`${target.path}:${target.line}`, { target, from });
            }
        }
        if (targets.size === wanted) {
            break;
        }
    }
    return [...targets.values()];
}

/** For each form, the rank of each target. It is 0 for one that is not listed. Any overload in the same file counts. */
export async function ranksOf(catalog, targets, { knowsFile }) {
    const ranks = Object.fromEntries(Object.keys(FORMS).map(form => [form, []]));
    for (const { target, from } of targets) {
        const isTarget = ({ definition }) =>
            ['name', 'path'].every(key => definition?.[key] === target[key]) &&
            (definition.scope === target.scope || definition.line === target.line);
        for (const [form, textOf] of Object.entries(FORMS)) {
            const text = textOf(target);
            if (text) {
                const { findings } = await findAnything(new Lookup(catalog), text, {
                    listing: {},
                    from: knowsFile ? from : undefined
                });
                ranks[form].push(findings.findIndex(isTarget) + 1);
            }
        }
    }
    return ranks;
}

/** The shares of the targets that are first and among the first ten, and their number. */
export function summaryOf(ranks) {
    const share = worst => Math.floor((100 * ranks.filter(rank => rank > 0 && rank <= worst).length) / ranks.length);
    return ranks.length > 0 ? `${share(1)} / ${share(SHOWN_ROWS)} (${ranks.length})` : '';
}
