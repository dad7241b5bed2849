import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { LANGUAGES } from '.';
import { chooseLanguage } from '../detection/language-choice';
import { literalsOf } from '../literals/literals-of';
import { signatureOf } from '../model/signature';
import { SourceText } from '../model/source-text';
import { rangeContains } from '../model/tag';
import { positionAt } from '../model/text-edit';
import { nameAt, namesIn } from '../reading/names';
import { definitionsOf, outlineOf, ParsedSource } from '../reading/parsed-source';
import { scopesOf } from '../scopes/scopes-of';

const fixtures = readdirSync(__dirname, { recursive: true, encoding: 'utf8' })
    .filter(file => path.basename(path.dirname(file)) === 'fixtures' && !file.endsWith('.outline'))
    .map(file => {
        const text = readFileSync(path.join(__dirname, file), 'utf8');
        return { file, text, language: chooseLanguage(file, text) };
    });

function describeTags(tags, language, indent = '') {
    return tags.flatMap(tag => {
        const lines = `${tag.range.start.line + 1}-${tag.range.end.line + 1}`.padEnd(7);
        const facts = [tag.specifier, tag.protection, tag.prototype && 'prototype', tag.owner && `in ${tag.owner}`].filter(
            Boolean
        );
        return [
            `${lines}${indent}${tag.kind} ${tag.name}${signatureOf(tag, language)}${facts.length ? `  [${facts.join(', ')}]` : ''}\n`,
            ...(tag.doc?.split('\n') ?? []).map(line => `${`       ${indent}  | ${line}`.trimEnd()}\n`),
            ...describeTags(tag.children ?? [], language, `${indent}    `)
        ];
    });
}

function expectSoundPositions(tags, text) {
    const lines = text.split('\n');
    for (const tag of tags) {
        const { start, end } = tag.selectionRange;
        const selected = lines.slice(start.line, end.line + 1);
        selected.push(selected.pop().slice(0, end.character));
        const name = selected.join('\n').slice(start.character).replace(/\s+/g, ' ');
        // An Objective-C selector is spread over its parameters.
        expect(tag.name.endsWith(':') ? tag.name.slice(0, name.length) : tag.name).toBe(name);
        expect(rangeContains(tag.range, start) && rangeContains(tag.range, end), tag.name).toBe(true);
        expectSoundPositions(tag.children ?? [], text);
    }
}

async function expectSoundLiteralsAndScopes(text, language) {
    const source = new SourceText(text);
    const literals = await literalsOf(source, language);
    expect(
        literals.filter(({ start, end }, index) => start < (literals[index - 1]?.end ?? 0) || end <= start || end > text.length)
    ).toEqual([]);
    const { locals = [], calls = [] } = (await scopesOf(source, language)) ?? {};
    const isSound = ({ name, at, scope }) =>
        text.startsWith(name, at) && scope.start <= at && at < scope.end && scope.end <= text.length;
    expect(locals.filter(local => !isSound(local))).toEqual([]);
    const names = [...calls, ...locals.map(({ name, at }) => ({ start: at, end: at + name.length }))];
    // To some grammars, an emoji is a letter.
    expect(names.filter(({ start, end }) => !nameAt(text.slice(start, end).replaceAll('🙂', 'x'), 0, language))).toEqual([]);
}

const splices = fc.array(
    fc.record({
        at: fc.nat(),
        remove: fc.nat(12),
        insert: fc.constantFrom('', 'x', ' ', '\n', '\r\n', '{', '}', '(', ')', ';', '"', '/*', '🙂', 'int f() {}\n')
    }),
    { minLength: 1, maxLength: 4 }
);

/** Gives the edit for a splice, and the text after it. */
function splice(text, { at, remove, insert }) {
    const characters = [...text];
    const from = at % (characters.length + 1);
    const head = characters.slice(0, from).join('');
    const tail = characters.slice(from + remove).join('');
    const range = { start: positionAt(text, head.length), end: positionAt(text, text.length - tail.length) };
    return [{ range, text: insert }, head + insert.replace('\r', '') + tail];
}

test('every language has a fixture', () => {
    expect(new Set(fixtures.map(fixture => fixture.language))).toEqual(new Set(LANGUAGES));
});

describe.each(fixtures)('$file', ({ file, text, language }) => {
    test('has the outline of its snapshot', async () => {
        const { tags } = await outlineOf(text, language);
        await expect(describeTags(tags, language.id).join('')).toMatchFileSnapshot(`${file}.outline`);
        expectSoundPositions(tags, text);
    });

    test('has the same definitions in bulk', async () => {
        const essentials = tags =>
            tags.flatMap(({ kind, name, range, prototype, children = [] }) =>
                kind === 'region' ? essentials(children) : { kind, name, range, prototype, children: essentials(children) }
            );
        expect(essentials((await definitionsOf(text, language)).tags)).toEqual(
            essentials((await outlineOf(text, language)).tags)
        );
    });

    test.each(['\r\n', '\r'])('has the same tags with %j for a line end', async lineEnd => {
        expect(await outlineOf(text.replaceAll('\n', lineEnd), language)).toEqual(await outlineOf(text, language));
    });

    // A space after a here-document's last line makes it part of the document.
    test.skipIf(/<<[-~]?["']?[A-Z]/.test(text))('has the same names in the same places with spaces at line ends', async () => {
        const places = tags => tags.map(tag => [tag.name, tag.selectionRange.start, places(tag.children ?? [])]);
        expect(places((await outlineOf(text.replace(/(?<!\\)\n/g, ' \t\n'), language)).tags)).toEqual(
            places((await outlineOf(text, language)).tags)
        );
    });

    test('after any edits, and cut anywhere, has sound literals and scopes', async () => {
        await fc.assert(
            fc.asyncProperty(splices, fc.nat(2 * text.length), (steps, length) =>
                expectSoundLiteralsAndScopes(
                    steps.reduce((current, step) => splice(current, step)[1], text).slice(0, length),
                    language
                )
            ),
            { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 10) }
        );
    });

    test('after any edits, has the tags of a fresh parse, each on its name', async () => {
        await fc.assert(
            fc.asyncProperty(splices, async steps => {
                const source = await ParsedSource.parse(text, language);
                let current = text;
                for (const step of steps) {
                    const [edit, edited] = splice(current, step);
                    source.outline();
                    source.edit([edit]);
                    current = edited;
                }
                const outline = source.outline();
                source.dispose();
                expect(outline).toEqual(await outlineOf(current, language));
                expectSoundPositions(outline.tags, current);
            }),
            // Each run repairs several broken texts, and there are dozens of fixtures.
            { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 8) }
        );
    });
});

test('namesIn finds what nameAt does', () => {
    for (const { file, text, language } of fixtures) {
        const starts = Array.from(text, (_, offset) => offset).filter(offset => nameAt(text, offset, language)?.start === offset);
        expect(namesIn(text, language), file).toEqual(starts.map(offset => nameAt(text, offset, language)));
    }
});
