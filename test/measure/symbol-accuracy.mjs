// Compares ECB's definitions and references with a compiler's. docs/symbols.md describes the method.
import {
    Catalog,
    definitionsAt,
    IndexReader,
    Lookup,
    occurrencesOf,
    ProgressReporter,
    referencesAt,
    Sources,
    updateIndex
} from '@ecb/index';
import { namesIn } from '@ecb/tags';
import path from 'node:path';
import { COMPILED_TREES } from './compilers/trees.mjs';
import { idOf, Verdicts } from './compilers/verdicts.mjs';
import { filesIn } from './debian-trees.mjs';
import { sampleOf, withScratchCache } from './index-runs.mjs';
import { count, percent, printTable } from './table.mjs';

/** So many words are drawn from the code. About half of them are keywords or declarations, which do not count. */
const WORDS = 4000;
const MEMBERS = 40;

const placeOfId = id => {
    const [, file, line, character] = /^(.*?)(?::(\d+):(\d+))?$/.exec(id);
    return { path: file, line: Number(line), character: Number(character) };
};

class Comparison {
    tally = Object.fromEntries(['first', 'jumps', 'certain', 'found', 'listed'].map(key => [key, { right: 0, of: 0 }]));

    constructor(tree, catalog, report) {
        Object.assign(this, { tree, catalog, report, verdicts: new Verdicts(tree) });
    }

    count(key, isRight) {
        this.tally[key].of++;
        this.tally[key].right += Number(isRight);
    }

    isInTree(file) {
        return file.startsWith(this.tree.root + path.sep);
    }

    async placesOf(spansIn) {
        const places = [];
        for (const file of this.tree.files) {
            const unit = await this.catalog.sources.unitOf(file);
            const code = await unit.code();
            for (const span of spansIn(code, unit)) {
                const followsDot = /[.>]/.test(code.characterBefore(span.start));
                places.push({ ...unit.placeAt(span.start), name: code.slice(span), followsDot });
            }
        }
        return places;
    }

    async sampledUses() {
        const words = sampleOf(await this.placesOf((code, unit) => namesIn(code.text, unit.language))).slice(0, WORDS);
        await this.verdicts.learn(words);
        return words.filter(word => this.verdicts.at(word).length > 0 && !this.verdicts.at(word).includes(idOf(word)));
    }

    async judgeDefinitions(uses) {
        const answers = [];
        for (const use of uses) {
            answers.push((await definitionsAt(new Lookup(this.catalog), use)) ?? { candidates: [] });
        }
        // A compiler names one declaration of a symbol, so it is also asked what ECB's choice is a declaration of.
        const others = answers.flatMap(({ candidates: [first] }, index) =>
            first && this.tree.flags && !this.verdicts.at(uses[index]).includes(idOf(first)) ? first : []
        );
        await this.verdicts.learn(others);
        for (const [index, use] of uses.entries()) {
            const { candidates, isClear, outside } = answers[index];
            // The answer "outside the tree" stands before any namesakes.
            const first = outside && !candidates[0]?.isInLibrary ? undefined : candidates[0];
            const isJump = Boolean(isClear && first && first.specifier !== 'import');
            const isRight = Boolean(first ?? outside) && (await this.isRight(first, use, isJump));
            this.count('first', isRight);
            if (isJump) {
                this.count('jumps', isRight);
            }
            if (!isRight) {
                await this.report(
                    isJump ? 'wrong jump' : 'wrong first',
                    use,
                    first ? `${idOf(first)} (${first.reason})` : outside?.certainty,
                    this.verdicts.at(use)[0]
                );
            }
        }
    }

    async isRight(candidate, use, isJump) {
        const verdict = this.verdicts.at(use);
        const places = verdict.filter(id => path.isAbsolute(id)).map(placeOfId);
        const isOutside = !candidate || candidate.specifier === 'import' || !this.isInTree(candidate.path);
        if (isOutside) {
            return places.some(place => !this.isInTree(place.path)) && (!isJump || mayBeSameInLibrary(candidate, places));
        }
        // Only clangd is asked about the candidate. For another compiler, a verdict on it would be left from an earlier run.
        // A use would always agree with itself, which is right only for a namespace or a variable that is declared once more.
        const isAsked = this.tree.flags && (idOf(candidate) !== idOf(use) || /^(?:module|variable)$/.test(candidate.kind));
        if ([idOf(candidate), ...(isAsked ? this.verdicts.at(candidate) : [])].some(id => verdict.includes(id))) {
            return true;
        }
        const inFile = places.filter(place => place.path === candidate.path);
        if (candidate.specifier === 'file' || candidate.kind !== 'type') {
            return candidate.specifier === 'file' && inFile.length > 0;
        }
        // At `new Shape()`, both the type and its constructor count.
        for (const place of places) {
            const tag = (await this.catalog.sources.unitOf(place.path))?.tagNamedAt(place);
            if (tag?.specifier === 'constructor' && tag.name === candidate.name) {
                return true;
            }
        }
        return false;
    }

    /** The first of the uses that follow a dot or an arrow and mean different members of the tree. */
    async sampledMembers(uses) {
        const members = new Map();
        for (const use of uses.filter(each => each.followsDot)) {
            const place = placeOfId(this.verdicts.at(use)[0]);
            const unit = this.isInTree(place.path) ? await this.catalog.sources.unitOf(place.path) : undefined;
            const tag = unit?.tagNamedAt(place);
            const isMember = tag ? unit.definitionOf(tag).reach === 'member' : unit && place.line > 0 && place.character > 0;
            if (isMember && members.size < MEMBERS && !members.has(idOf(place))) {
                members.set(idOf(place), use);
            }
        }
        return [...members.values()];
    }

    async judgeReferences(members) {
        const names = [...new Set(members.map(({ name }) => name))];
        const words = await this.placesOf((code, unit) =>
            names.flatMap(name =>
                occurrencesOf(code.text, name, unit.language).map(start => ({ start, end: start + name.length }))
            )
        );
        await this.verdicts.learn(words);
        for (const member of members) {
            const rows = new Map();
            for await (const { path: file, hits } of referencesAt(new Lookup(this.catalog), member)) {
                hits.forEach(hit => rows.set(idOf({ ...hit, path: file }), hit));
            }
            const ids = this.verdicts.at(member);
            for (const word of words.filter(each => each.name === member.name && this.verdicts.at(each).length > 0)) {
                const isTrue = this.verdicts.at(word).some(id => ids.includes(id));
                const row = rows.get(idOf(word));
                // A row with `via` says that it is a use of another member, which this one implements.
                const isCertain = row !== undefined && row.certainty !== 'possible' && !row.via;
                if (isCertain) {
                    this.count('certain', isTrue);
                }
                if (isTrue) {
                    this.count('found', isCertain);
                    this.count('listed', row !== undefined);
                }
                if (isTrue !== isCertain) {
                    await this.report(
                        isCertain ? 'false reference' : row ? 'only possible' : 'not listed',
                        word,
                        ids[0],
                        this.verdicts.at(word)[0]
                    );
                }
            }
        }
    }
}

/**
 * Whether a jump into a library agrees with the compiler. The compiler may have read another copy of the library, or its stubs or
 * classes. So only a jump into the file that the compiler names, or into a class of another name, can be shown to be wrong.
 */
function mayBeSameInLibrary({ path: file, line, specifier }, places) {
    const inFile = places.filter(place => place.path === file);
    const isClass = places.every(place => Number.isNaN(place.line));
    return isClass
        ? places.some(place => file.endsWith(place.path))
        : inFile.length === 0 || specifier === 'file' || inFile.some(place => place.line === line);
}

async function measure(row, showDifferences) {
    const root = row.root();
    const tree = { ...row, root, files: filesIn(root, row.files) };
    await updateIndex(root, { progress: new ProgressReporter('', () => undefined) });
    const catalog = new Catalog(new Sources(), [new IndexReader(root, console.error)]);
    const report = async (fault, place, ours, theirs) => {
        if (showDifferences && !row.isHeldOut) {
            const text = (await catalog.sources.unitOf(place.path)).source.line(place.line);
            const marked = `${text.slice(0, place.character).trimStart().slice(-70)}«${text.slice(place.character, place.character + 50)}`;
            const line = `${row.name}: ${fault}: ${idOf(place)} ${marked} | ECB ${ours} | compiler ${theirs}`;
            console.log(
                line.replaceAll(root + path.sep, '').replace(/:(\d+):(\d+)/g, (_, ...at) => `:${+at[0] + 1}:${+at[1] + 1}`)
            );
        }
    };
    const comparison = new Comparison(tree, catalog, report);
    try {
        const uses = await comparison.sampledUses();
        await comparison.judgeDefinitions(uses);
        await comparison.judgeReferences(await comparison.sampledMembers(uses));
    } finally {
        comparison.verdicts.close();
        catalog.close();
    }
    const { first, jumps, certain, found, listed } = comparison.tally;
    const share = ({ right, of }) => percent(right, of);
    return [
        row.language,
        row.name + (row.isHeldOut ? ' (held out)' : ''),
        count(first.of),
        share(first),
        percent(jumps.of, first.of),
        `${((100 * (jumps.of - jumps.right)) / jumps.of).toFixed(2)} %`,
        count(listed.of),
        ...[certain, found, listed].map(share)
    ];
}

export async function symbolAccuracy(names, showDifferences) {
    const isChosen = ({ name }) => names.length === 0 || names.includes('definitions') || names.includes(name);
    const rows = [];
    for (const tree of COMPILED_TREES.filter(isChosen)) {
        rows.push(await withScratchCache(() => measure(tree, showDifferences)));
    }
    if (rows.length > 0) {
        const ofUses = ['Uses', 'First is right', 'Jumps at once', 'Jump is wrong'];
        printTable(['Language', 'Tree', ...ofUses, 'References', 'Certain is true', 'True is certain', 'True is listed'], rows);
    }
}
