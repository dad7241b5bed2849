import { ContainerModule } from '@theia/core/shared/inversify';
import { LanguageGrammarDefinitionContribution } from '@theia/monaco/lib/browser/textmate';
import { SyntaxContribution } from './syntax-contribution';

export default new ContainerModule(bind => {
    bind(LanguageGrammarDefinitionContribution).to(SyntaxContribution).inSingletonScope();
});
