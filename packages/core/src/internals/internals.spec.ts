import { Event, MessageClient, MessageService } from '@theia/core';
import { ForwardingChannel } from '@theia/core/lib/common/message-rpc/channel';
import { Uint8ArrayReadBuffer, Uint8ArrayWriteBuffer } from '@theia/core/lib/common/message-rpc/uint8-array-message-buffer';
import { Range } from '@theia/monaco-editor-core/esm/vs/editor/common/core/range';
import { TextModel } from '@theia/monaco-editor-core/esm/vs/editor/common/model/textModel';
import { UndoRedoService } from '@theia/monaco-editor-core/esm/vs/platform/undoRedo/common/undoRedoService';
import { createProxyIdentifier, RPCProtocolImpl } from '@theia/plugin-ext/lib/common/rpc-protocol';
import { ShellTerminalProfile } from '@theia/terminal/lib/browser/shell-terminal-profile';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { internalModel } from './monaco-interfaces';
import { observeMessages } from './services';
import { interceptEdits } from './text-editor';
import { optionsOfProfile, stopListening } from './workbench';

describe('on the real libraries', () => {
    /** A model of Monaco's. It is given just enough of the services for languages, which need a browser. */
    function createModel(text) {
        const languages = { requestRichLanguageFeatures() {}, onDidChange: Event.None };
        const tokenization = { dispose() {}, handleDidChangeContent() {}, onDidChangeFontTokens: Event.None };
        const options = TextModel.DEFAULT_CREATION_OPTIONS;
        const instantiation = { createInstance: () => tokenization };
        return new TextModel(text, 'plaintext', options, null, new UndoRedoService(), languages, languages, instantiation);
    }

    test('interceptEdits filters commands, and hears of every edit before it is applied, also of Undo', async () => {
        const model = createModel('a');
        const heard = [];
        interceptEdits(model, {
            filter: edits => (edits.some(({ text }) => text === '!') ? undefined : edits.slice(0, 1)),
            willApply: edits => heard.push([model.getValue(), ...edits.map(({ text }) => text)])
        });
        const insert = (...texts) =>
            model.pushEditOperations(
                [],
                texts.map(text => ({ range: new Range(1, 1, 1, 1), text })),
                () => null
            );
        insert('!');
        insert('b', 'c');
        await model.undo();
        expect(heard).toEqual([
            ['a', 'b'],
            ['ba', '']
        ]);
        expect(model.getValue()).toBe('a');
    });

    test('internalModel has the tokens', () => {
        expect(internalModel(createModel('')).tokenization).toBeDefined();
    });

    test('observeMessages hears once of each message that the service shows', async () => {
        const client = new MessageClient();
        const heard = [];
        client.showMessage = async () => 'Retry';
        const listener = ({ text }) => heard.push(text);
        const service = new MessageService(observeMessages(observeMessages(client, listener), listener));
        expect(await service.error('It failed.', 'Retry')).toBe('Retry');
        expect(heard).toEqual(['It failed.']);
    });

    test('optionsOfProfile gives what the profile would start a terminal with', () => {
        const options = { shellPath: '/bin/zsh', env: { A: '1' } };
        expect(optionsOfProfile(new ShellTerminalProfile(undefined, options))).toEqual(options);
    });

    test('after stopListening, only the new connection to a plugin host answers', async () => {
        const writerTo = receiver => () => {
            const buffer = new Uint8ArrayWriteBuffer();
            buffer.onCommit(bytes => receiver().onMessageEmitter.fire(() => new Uint8ArrayReadBuffer(bytes)));
            return buffer;
        };
        const page = new ForwardingChannel(
            'page',
            () => {},
            writerTo(() => host)
        );
        const host = new ForwardingChannel(
            'host',
            () => {},
            writerTo(() => page)
        );
        const service = createProxyIdentifier('service');
        const answerers = [];
        const [old] = ['old', 'new'].map(name => {
            const connection = new RPCProtocolImpl(page);
            connection.set(service, { $ask: async () => void answerers.push(name) });
            return connection;
        });
        stopListening(old);
        await new RPCProtocolImpl(host).getProxy(service).$ask();
        expect(answerers).toEqual(['new']);
    });
});

describe('in the shipped source of what needs a browser or a running backend', () => {
    const MONACO = '@theia/monaco-editor-core/esm/vs/editor';
    const THEIA_MONACO = '@theia/monaco/src/browser';
    const DOCK = '@lumino/widgets/src/docklayout.ts';
    const sourceOf = file => readFileSync(`node_modules/${file}`, 'utf8').replace(/\s+/g, ' ');

    /** For each helper, the files and the pieces of them on which it relies. */
    const RELIED_ON = {
        internalEditor: [
            [`${THEIA_MONACO}/monaco-editor.ts`, 'createInstance(StandaloneEditor,', 'createInstance(EmbeddedCodeEditor,']
        ],
        internalDiffEditor: [
            [
                `${THEIA_MONACO}/monaco-diff-editor.ts`,
                'createInstance(StandaloneDiffEditor2,',
                'class EmbeddedDiffEditor extends EmbeddedDiffEditorWidget'
            ],
            [`${MONACO}/standalone/browser/standaloneCodeEditor.d.ts`, 'class StandaloneDiffEditor2 extends DiffEditorWidget']
        ],
        interceptEdits: [
            [
                `${MONACO}/common/cursor/cursor.js`,
                '.pushEditOperations(this.getSelections(), edits',
                '.pushEditOperations(ctx.selectionsBefore,'
            ]
        ],
        interceptNavigation: [
            [
                `${MONACO}/contrib/gotoSymbol/browser/link/goToDefinitionAtPosition.js`,
                'new DefinitionAction(',
                'action.run(accessor)'
            ],
            [`${MONACO}/browser/editorExtensions.js`, 'return this.runEditorCommand(editorAccessor, editor, ...args)'],
            [
                `${MONACO}/contrib/gotoSymbol/browser/goToCommands.js`,
                'class DefinitionAction extends SymbolNavigationAction { async _getLocationModel(',
                'class ImplementationAction extends SymbolNavigationAction { async _getLocationModel('
            ]
        ],
        claimBanner: [[`${MONACO}/contrib/unicodeHighlighter/browser/bannerController.js`, 'this._editor.setBanner(null, 0)']],
        currentFoldingModel: [[`${MONACO}/contrib/folding/browser/folding.js`, 'this.foldingModel = new FoldingModel(']],
        leaveRoomForBar: [[`${THEIA_MONACO}/monaco-diff-editor.ts`, 'this._diffEditor.layout(layoutSize)']],
        skipLateJumpToFirstDiff: [[`${THEIA_MONACO}/monaco-diff-editor.ts`, 'this._diffEditor.revealFirstDiff()']],
        spareOtherEditors: [
            [
                '@theia/editor/src/browser/editor-widget.ts',
                '=> this.handleTabBarChange(oldTabBar, newTabBar)',
                'newTabBar?.titles.filter('
            ]
        ],
        keepInStoredLayout: [
            [
                '@theia/core/src/browser/shell/shell-layout-restorer.ts',
                'const innerState = widget.storeState(); return innerState ?'
            ]
        ],
        baseVersionOf: [
            [
                `${THEIA_MONACO}/monaco-editor-model.ts`,
                'const version = this.resourceVersion;',
                'this.resourceVersion = this.resource.version;'
            ]
        ],
        splitsOf: [
            [
                DOCK,
                'private _root: Private.LayoutNode | null',
                'type LayoutNode = TabLayoutNode | SplitLayoutNode;',
                'readonly tabBar: TabBar<Widget>;'
            ],
            [DOCK, 'readonly orientation: Orientation;', 'readonly children: LayoutNode[]', 'readonly sizers: BoxSizer[]'],
            [DOCK, 'if (this.normalized) { for (const sizer of this.sizers) { sizer.sizeHint *= space; }']
        ],
        bindTabMethods: [
            [
                '@theia/plugin-ext-vscode/src/browser/plugin-vscode-commands-contribution.ts',
                'performActionOnGroup(this.shell.closeTabs,',
                'performActionOnGroup(this.shell.saveTabs,'
            ]
        ],
        watchRequestsForText: [
            [
                `${THEIA_MONACO}/monaco-editor.ts`,
                'this.baseEditor.restoreViewState(this.savedViewState); this.baseEditor.focus();'
            ],
            ['@theia/editor/src/browser/editor-widget.ts', 'this.editor.handleVisibilityChanged(', 'this.editor.focus();'],
            ['@theia/editor/src/browser/editor-manager.ts', 'editor.revealPosition(selection,', 'editor.revealRange(selection,'],
            ['@theia/monaco-editor-core/esm/vs/editor/contrib/find/browser/findController.js', "'editor.contrib.findController'"]
        ],
        extendStoredState: [
            [`${THEIA_MONACO}/monaco-editor.ts`, 'return this.savedViewState!;'],
            [
                '@theia/monaco-editor-core/esm/vs/editor/browser/widget/codeEditor/codeEditorWidget.js',
                'if (codeEditorState && codeEditorState.cursorState && codeEditorState.viewState) {'
            ]
        ],
        isInKeySequence: [['@theia/core/src/browser/keybinding.ts', 'this.keySequence.push(keyCode);', 'this.keySequence = [];']],
        observeLog: [
            ['@theia/core/src/common/logger.ts', 'this.server.log(this.name, logLevel,'],
            ['@theia/core/src/node/logger-backend-module.ts', 'container.get<ILoggerServer>(ILoggerServer)']
        ],
        ignoreUnknownKeys: [[`${THEIA_MONACO}/monaco-resolved-keybinding.ts`, 'KEY_CODE_MAP[keyCode.key!.keyCode]']],
        stopScrollingOnDispose: [
            ['xterm/src/browser/public/Terminal.ts', 'this._core = this.register(new TerminalCore(options));'],
            ['xterm/src/browser/Terminal.ts', 'this.viewport = this._instantiationService.createInstance(Viewport,'],
            [
                'xterm/src/browser/Viewport.ts',
                'requestAnimationFrame(() => this._innerRefresh())',
                '(() => this.syncScrollArea())'
            ]
        ],
        ignoreFailedResizes: [
            ['@theia/terminal/src/node/base-terminal-server.ts', 'async resize(id: number'],
            ['@theia/terminal/src/node/terminal-backend-module.ts', 'return ctx.container.get(identifier);']
        ]
    };

    test.each(Object.entries(RELIED_ON))('%s', (_helper, places) => {
        for (const [file, ...pieces] of places) {
            const source = sourceOf(file);
            expect(
                pieces.filter(piece => !source.includes(piece)),
                `missing from ${file}`
            ).toEqual([]);
        }
    });

    test("setBaseVersion is enough, because Theia's own save assigns no other field of the document", () => {
        const [save] = /async doSave\(.*? protected /.exec(sourceOf(`${THEIA_MONACO}/monaco-editor-model.ts`));
        expect(save.match(/this\.\w+(?= = )/g)).toEqual(['this.resourceVersion']);
    });
});
