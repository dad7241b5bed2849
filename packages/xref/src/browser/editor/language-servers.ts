import { internalModel } from '@ecb/core/lib/internals/monaco-interfaces';
import * as monaco from '@theia/monaco-editor-core';
import { ILanguageFeaturesService } from '@theia/monaco-editor-core/esm/vs/editor/common/services/languageFeatures';
import { StandaloneServices } from '@theia/monaco-editor-core/esm/vs/editor/standalone/browser/standaloneServices';

/** Marks the providers that answer from the index. */
export const FROM_INDEX = Symbol('FROM_INDEX');

export type Feature =
    'definitionProvider' | 'implementationProvider' | 'referenceProvider' | 'hoverProvider' | 'completionProvider';

/**
 * Whether a language server provides a feature. Many plugins add hovers or completions without understanding the language, so
 * those count only if a plugin also finds definitions.
 */
export function hasLanguageServer(model: monaco.editor.ITextModel, feature: Feature): boolean {
    const features = StandaloneServices.get(ILanguageFeaturesService);
    const hasOther = (name: Feature): boolean =>
        features[name].all(internalModel(model)).some(provider => !(FROM_INDEX in provider));
    return hasOther(feature) && (feature === 'referenceProvider' || hasOther('definitionProvider'));
}
