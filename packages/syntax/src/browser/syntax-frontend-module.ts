import { ContainerModule } from '@theia/core/shared/inversify';
import { EditorCommandContribution } from '@theia/editor/lib/browser/editor-command';
import { MonacoTextModelService } from '@theia/monaco/lib/browser/monaco-text-model-service';
import { LanguageGrammarDefinitionContribution } from '@theia/monaco/lib/browser/textmate';
import { LanguageChooser } from './language-chooser';
import { LanguageChoosingModels } from './language-choosing-models';
import { LanguageModeCommand } from './language-mode-command';
import { SyntaxContribution } from './syntax-contribution';

export default new ContainerModule((bind, _unbind, _isBound, rebind) => {
    bind(LanguageGrammarDefinitionContribution).to(SyntaxContribution).inSingletonScope();

    bind(LanguageChooser).toSelf().inSingletonScope();
    rebind(MonacoTextModelService).to(LanguageChoosingModels).inSingletonScope();
    rebind(EditorCommandContribution).to(LanguageModeCommand).inSingletonScope();
});
