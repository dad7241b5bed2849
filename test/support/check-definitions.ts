import { definitionsAt } from '@ecb/index';
import { FileMeanings } from '@ecb/index/lib/resolve/bulk/file-meanings';
import { loneMeanings } from '@ecb/index/lib/resolve/bulk/lone-definitions';
import { SourceUnit } from '@ecb/index/lib/resolve/text/source-unit';
import { namesIn } from '@ecb/tags';
import { appendFileSync } from 'node:fs';
import { expect } from 'vitest';
import { markedTree } from './marked-tree';

/**
 * `«>a»` is a use that certainly means the definition `«a»`. `«>a|b»` offers these first, `«>a?»` has one that is only possible, and
 * `«>»` has none. `«>outside»` is certainly defined outside the tree.
 */
export async function checkDefinitions(files) {
    const tree = await markedTree(files);
    const uses = tree.marks.filter(({ label }) => label.startsWith('>'));
    await expectSameInBulk(tree, Object.keys(files));
    // The answers are the same from the index as from files that have changed since.
    for (const isTouched of [false, true]) {
        Object.keys(isTouched ? files : {}).forEach(name => appendFileSync(tree.at(name), '\n'));
        const answers = [];
        for (const { label, place } of uses) {
            const { candidates = [], isClear, outside } = (await definitionsAt(tree.lookup(), place)) ?? {};
            const shown = candidates.slice(0, isClear ? 1 : Math.max(2, label.split('|').length));
            const isOutside =
                label === '>outside' && outside?.certainty === 'certain' && shown.every(each => each.specifier === 'import');
            const answer = isOutside
                ? 'outside'
                : shown.map(tree.labelOf).join('|') + (shown.length === 1 && !isClear ? '?' : '');
            answers.push(`${tree.labelOf(place)} >${answer}`);
        }
        expect(answers).toEqual(uses.map(({ label, place }) => `${tree.labelOf(place)} ${label}`));
    }
}

/** For every name, an export's short cuts give what the resolver does. */
async function expectSameInBulk(tree, files) {
    const shown = ({ items, isClear }) =>
        items.slice(0, isClear ? 1 : undefined).map(({ candidate }) => tree.labelOf(candidate) + (isClear ? '' : '?'));
    for (const file of files.map(tree.at)) {
        const unit = await tree.lookup().unitOf(file);
        if (!unit?.language) {
            continue;
        }
        const bulk = await SourceUnit.read(file, unit.source.text, unit.language, true);
        const code = await bulk.code();
        const names = namesIn(code.text, unit.language);
        const lone = new Map();
        const answers = [];
        for (const name of names) {
            lone.set(code.slice(name), loneMeanings(await tree.catalog.entries('n', code.slice(name)), unit.conventions.family));
            answers.push(await tree.lookup().names.at(unit, name.start));
        }
        const all = await new FileMeanings(
            tree.lookup(),
            bulk,
            code,
            unit.conventions.hasFlatNames ? name => lone.get(name) : undefined
        ).of(names);
        const listed = list => list.map((meanings, index) => `${code.slice(names[index])} ${shown(meanings)}`);
        expect(listed(all), file).toEqual(listed(answers));
    }
}
