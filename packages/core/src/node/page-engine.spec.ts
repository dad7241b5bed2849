import { applyEdit, positionAt } from '@ecb/tags/lib/model/text-edit';
import { CancellationToken } from '@theia/core/lib/common/cancellation';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scratchTree } from '../../../../test/support/marked-tree';
import { DocumentLog } from '../common/document-log';
import { PageEngine } from './page-engine';

const CLIENT = { onIndexStatus() {}, onIndexProgress() {}, onPart() {} };

const edit = fc.record({
    from: fc.nat(),
    length: fc.nat(6),
    text: fc.string({ unit: fc.constantFrom('a', 'é', '\n', ' '), maxLength: 5 })
});
const step = fc.oneof(
    { weight: 2, arbitrary: edit },
    fc.constantFrom('ask', 'ask', 'save', 'overwrite', 'reconnect', 'language')
);

test("whatever a user does, and however questions overlap, each question sees the editor's text or a later one", async () => {
    const tree = scratchTree();
    const path = tree.at('a.c');
    const property = fc.asyncProperty(fc.array(step, { size: '+1' }), async steps => {
        const editor = { text: 'one\ntwo', languageId: 'c', isSaved: true };
        const versions = [{ text: editor.text, languageId: 'c' }];
        const log = new DocumentLog(path);
        let engine = new PageEngine(CLIENT, []);
        const ask = async (since = versions.length - 1) => {
            const changes = [log.takeChange({ ...editor, text: () => editor.text }) ?? []].flat();
            const reply = await engine.request({ id: 0, name: 'textOf', args: [path], changes }, CancellationToken.None);
            if (reply.lacks) {
                log.reset(true);
                return ask(since);
            }
            expect(versions.slice(since)).toContainEqual(reply.result.value);
        };
        tree.write('a.c', editor.text);
        const questions = [];
        for (const each of [...steps, 'ask']) {
            if (each === 'ask') {
                questions.push(ask());
            } else if (each === 'save' || each === 'overwrite') {
                tree.write('a.c', each === 'save' ? editor.text : 'by another program');
                editor.isSaved ||= each === 'save';
            } else if (each === 'reconnect') {
                await Promise.all(questions);
                engine = new PageEngine(CLIENT, []);
                log.reset();
            } else if (each === 'language') {
                editor.languageId = editor.languageId === 'c' ? 'cpp' : 'c';
            } else {
                const from = each.from % (editor.text.length + 1);
                const [start, end] = [from, Math.min(from + each.length, editor.text.length)].map(at =>
                    positionAt(editor.text, at)
                );
                log.addEdit({ range: { start, end }, text: each.text });
                Object.assign(editor, {
                    text: applyEdit(editor.text, { range: { start, end }, text: each.text }),
                    isSaved: false
                });
            }
            versions.push({ text: editor.text, languageId: editor.languageId });
        }
        await Promise.all(questions);
    });
    await fc.assert(property);
});

test('a saved text is not sent, an edited one only as its edits, and an unchanged one not at all', () => {
    const log = new DocumentLog('/a.c');
    const take = isSaved => log.takeChange({ languageId: 'c', isSaved, text: () => 'text' })?.type;
    const position = { line: 0, character: 0 };
    const type = count =>
        Array.from({ length: count }, () => log.addEdit({ range: { start: position, end: position }, text: 'x' }));
    expect([take(true), take(true)]).toEqual(['openSaved', undefined]);
    type(2);
    expect([take(false), take(false)]).toEqual(['edit', undefined]);
    type(5000);
    expect([take(false), take(true)]).toEqual(['open', 'openSaved']);
});
