import { Disposable, DisposableCollection, Emitter, Event, PreferenceService, URI } from '@theia/core';
import * as monaco from '@theia/monaco-editor-core';
import { ITextModel } from '@theia/monaco-editor-core/esm/vs/editor/common/model';
import { WorkspaceService } from '@theia/workspace/lib/browser';
import { FallbackConfiguration } from '../../common/fallbacks/fallback-preferences';
import { FallbackServer, MAX_FALLBACK_MEGABYTES } from '../../common/fallbacks/fallback-protocol';
import { EditorText, TagResult } from '../../common/tag-protocol';
import { EcbEvents } from '../contributions/ecb-events';
import { PluginSymbols } from './plugin-symbols';

/** No source gave tags for a language that has none built in. */
export interface NoFallback {
    status: 'no-fallback';
    languageId: string;
    ctagsMissing: boolean;
    /** The names of the settings. */
    switchedOff: string[];
}

const SWITCHES = ['ecb.fallback.plugins', 'ecb.fallback.ctags', 'ecb.fallback.regexps'] as const;

/** The tags of one editor's text from plugins, Universal Ctags or the user's regexps, whichever first has some. */
export class FallbackDocument implements Disposable {
    protected readonly onDidChangeEmitter = new Emitter<void>();
    /** The tags may have changed although the text has not. */
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    protected readonly toDispose = new DisposableCollection(this.onDidChangeEmitter);
    protected readonly plugins: PluginSymbols;

    constructor(
        protected readonly model: monaco.editor.ITextModel & ITextModel,
        protected readonly server: FallbackServer,
        protected readonly preferences: PreferenceService,
        protected readonly workspace: WorkspaceService,
        protected readonly events?: EcbEvents
    ) {
        this.plugins = new PluginSymbols(model);
        this.toDispose.pushAll([
            this.plugins,
            this.plugins.onDidChange(() => void this.onDidChangeEmitter.fire()),
            preferences.onPreferenceChanged(({ preferenceName }) => {
                if (preferenceName.includes('ecb.fallback.')) {
                    this.onDidChangeEmitter.fire();
                }
            })
        ]);
    }

    async outline(): Promise<TagResult | NoFallback> {
        if (this.events?.allows('onWillAskFallbacks', { uri: new URI(this.model.uri.toString()) }) === false) {
            return { status: 'failed', reason: 'not outlined, because an extension has ruled it out' };
        }
        const languageId = this.model.getLanguageId();
        const switchedOff = SWITCHES.filter(name => this.setting(name) === false);
        const tags = switchedOff.includes('ecb.fallback.plugins') ? [] : await this.plugins.tags();
        if (tags.length > 0) {
            return { status: 'ready', outline: { language: languageId, tags } };
        }
        const usesCtags = !switchedOff.includes('ecb.fallback.ctags');
        const ctags = usesCtags ? await this.withText(source => this.ctags(source)) : undefined;
        if (hasTags(ctags)) {
            return ctags;
        }
        const regexps = switchedOff.includes('ecb.fallback.regexps') ? undefined : await this.regexps();
        if (hasTags(regexps)) {
            return regexps;
        }
        const failure = [regexps, ctags].find(result => result?.status === 'failed');
        return failure ?? { status: 'no-fallback', languageId, ctagsMissing: usesCtags && !ctags, switchedOff };
    }

    invalidate(): void {
        this.plugins.forget();
    }

    dispose(): void {
        this.toDispose.dispose();
    }

    protected async ctags(source: EditorText): Promise<TagResult | undefined> {
        const trees = (await this.workspace.roots).map(root => root.resource.toString());
        return this.server.ctags(source, trees);
    }

    protected async regexps(): Promise<TagResult | undefined> {
        const patterns = this.setting('ecb.fallback.patterns') ?? [];
        return Array.isArray(patterns) && patterns.length === 0
            ? undefined
            : this.withText(source => this.server.regexps(source, patterns));
    }

    protected async withText(ask: (source: EditorText) => Promise<TagResult | undefined>): Promise<TagResult | undefined> {
        if (this.model.getValueLength() > MAX_FALLBACK_MEGABYTES * 1024 * 1024) {
            return { status: 'failed', reason: `larger than the limit of ${MAX_FALLBACK_MEGABYTES} MB for ctags and regexps` };
        }
        return ask({
            fileName: new URI(this.model.uri.toString()).path.base,
            languageId: this.model.getLanguageId(),
            text: this.model.getValue(monaco.editor.EndOfLinePreference.LF)
        }).catch((error: Error) => ({ status: 'failed', reason: error.message }));
    }

    /** Without a default of ours, Theia goes on from the language's value to the general one. */
    protected setting<K extends keyof FallbackConfiguration>(preferenceName: K): FallbackConfiguration[K] | undefined {
        const name = this.preferences.overridePreferenceName({ preferenceName, overrideIdentifier: this.model.getLanguageId() });
        return this.preferences.get(name, undefined, this.model.uri.toString());
    }
}

function hasTags(result: TagResult | undefined): result is TagResult & { status: 'ready' } {
    return result?.status === 'ready' && result.outline.tags.length > 0;
}
